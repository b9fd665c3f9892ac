#include "generators/families/certifier.hpp"

#include <algorithm>
#include <map>

#include "generators/families/cases.hpp"
#include "generators/threads/thread_counter.hpp"

namespace ped {
namespace {

/// At small orders the floor swings around its limit. Statements may start where it stays above
/// this share of it: a lower one would let them start earlier, and make the check much longer.
constexpr double share_of_limit = 0.9;

/// With more cycles, the checker needs hours.
constexpr int most_cycles = 4;

/// So it does where a subclass has its best graphs far below those of the class that is enumerated.
constexpr double least_sparse_ratio = 0.33;
constexpr double least_dense_ratio = 0.45;

/// The checker rounds up, and so meets cores just under the threshold.
constexpr double rounding_margin = 1e-3;

/// The checker wants three orders of each parity that stand for all later ones.
constexpr int settled_orders = 6;
constexpr int farthest_horizon = 400;

/// The lines of a certificate, and its single graphs as lines of one order.
class Lines {
 public:
  Lines(const std::vector<certificate::Case>& cases, const Floor& floor) : floor_(floor) {
    for (const certificate::Case& entry : cases) {
      for (const certificate::Box& box : entry.lines) {
        const Skeleton start = corner_of(entry.ends, box);
        const auto open = std::ranges::find(box, true, &certificate::Side::open) - box.begin();
        lines_.push_back({start, static_cast<std::size_t>(open), unbounded, ThreadCounter(start)});
      }
      for (const certificate::Box& box : entry.singles) {
        const Skeleton single = corner_of(entry.ends, box);
        lines_.push_back({single, 0, single.order(), ThreadCounter(single)});
      }
    }
  }

  Ranks ranking(int order, const Filter& filter) {
    Ranks ranking;
    for (const std::vector<std::size_t>& tied : places(order)) {
      std::vector<Graph> graphs;
      for (const std::size_t line : tied) {
        if (Graph graph = at(line, order).to_graph(); filter.accepts(graph))
          graphs.push_back(std::move(graph));
      }
      if (!graphs.empty()) ranking.push_back(graphs);
    }
    return ranking;
  }

  std::optional<int> horizon(int from) {
    int first = from;
    for (const Line& line : lines_) first = std::max(first, 2 * line.start.order() + 1);
    for (int order = first, unchanged = 0; order <= farthest_horizon; ++order) {
      unchanged = places(order) == places(order + 1) ? unchanged + 1 : 0;
      if (unchanged == 2 * settled_orders) return order + 1;
    }
    return std::nullopt;
  }

 private:
  struct Line {
    Skeleton start;
    std::size_t growing;
    int last_order;
    ThreadCounter counter;
  };

  [[nodiscard]] Skeleton at(std::size_t line, int order) const {
    Skeleton graph = lines_[line].start;
    graph.threads[lines_[line].growing].length += order - graph.order();
    return graph;
  }

  /// The lines that reach the floor, best first.
  std::vector<std::vector<std::size_t>> places(int order) {
    std::map<Count, std::vector<std::size_t>, std::greater<>> by_count;
    for (std::size_t line = 0; line < lines_.size(); ++line) {
      if (order < lines_[line].start.order() || order > lines_[line].last_order) continue;
      const Count count = lines_[line].counter.count(at(line, order));
      if (count >= floor_.at(order)) by_count[count].push_back(line);
    }
    std::vector<std::vector<std::size_t>> ranked;
    ranked.reserve(by_count.size());
    for (auto& [count, tied] : by_count) ranked.push_back(std::move(tied));
    return ranked;
  }

  const Floor& floor_;
  std::vector<Line> lines_;
};

/// Without the conditions that a certificate only tests on its lines.
Filter widened(Filter filter) {
  filter.planar = filter.outerplanar = filter.cactus = filter.series_parallel = false;
  filter.triangle_free = filter.claw_free = filter.chordal = false;
  if (filter.edges.low == 1) filter.edges.low = 0;  // no statement starts before n = 3
  return filter;
}

certificate::Class class_of(const Filter& filter) {
  const Filter within = filter.without_edge_counts().without(
      &Filter::connected, &Filter::biconnected, &Filter::bipartite);
  return {filter.cyclomatic, filter.degrees, filter.biconnected, filter.bipartite,
          to_string(within)};
}

std::optional<Draft> draft_from(int from, const Filter& filter, int ranks, const Floor& floor,
                                const StopToken& stop) {
  const double threshold = floor.least_ratio(from) * (1 - rounding_margin);
  auto cases = find_cases(widened(filter), floor, threshold * (1 - rounding_margin), stop);
  if (!cases) return std::nullopt;
  Lines lines(*cases, floor);
  const std::optional<int> horizon = lines.horizon(from);
  if (!horizon) return std::nullopt;
  Draft draft{find_patterns(
                  {1, ranks}, {from, *horizon}, Guess::threads,
                  [&](int order) { return lines.ranking(order, filter); }, stop),
              {class_of(filter),
               {},
               from,
               *horizon,
               {floor.at(1), floor.at(2), floor.at(3)},
               static_cast<int>(threshold * certificate::threshold_unit),
               std::move(*cases)}};
  std::erase_if(draft.patterns, [&](const FamilyPattern& pattern) {
    return pattern.orders.high + pattern.step <= *horizon;
  });
  for (const FamilyPattern& pattern : draft.patterns) {
    draft.certificate.statements.push_back(
        {pattern.rank, pattern.name, pattern.orders.low, pattern.step});
  }
  const auto is_family = [](const FamilyPattern& pattern) {
    return pattern.by_thread && pattern.lists_all;
  };
  return draft.patterns.empty() || !std::ranges::all_of(draft.patterns, is_family)
             ? std::nullopt
             : std::optional(std::move(draft));
}

}  // namespace

bool can_certify(const Filter& filter) {
  return (filter.connected || filter.biconnected) && filter.cyclomatic.low <= most_cycles &&
         widened(filter).asks_only(
             {"connected", "biconnected", "bipartite", "min_degree", "max_degree", "cyclomatic"});
}

std::optional<Draft> draft_certificate(const Filter& filter, int ranks, const Family& last,
                                       const StopToken& stop) {
  const double least_ratio =
      filter.cyclomatic.high <= most_cycles ? least_sparse_ratio : least_dense_ratio;
  if (!class_of(filter).within.empty() && last.ratio() < least_ratio) return std::nullopt;
  const Floor floor(last);
  int from = 3;
  while (floor.least_ratio(from) < share_of_limit * last.ratio()) ++from;
  const std::optional<Draft> generous = draft_from(from, filter, ranks, floor, stop);
  if (!generous) return std::nullopt;
  // Orders that no statement speaks of would only lower the threshold.
  const auto start = [](const FamilyPattern& pattern) { return pattern.orders.low; };
  const int first = start(*std::ranges::min_element(generous->patterns, {}, start));
  return first == from ? generous : draft_from(first, filter, ranks, floor, stop);
}

}  // namespace ped
