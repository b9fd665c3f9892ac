// Throughout, the difference of two counts, or of a count and the floor, obeys
// x(s) = x(s-1) + x(s-3). So a sign that three values in a row share is kept for ever.
#include "verifiers/certificate/checker.hpp"

#include <algorithm>
#include <list>
#include <set>

#include <fmt/format.h>

#include "engine/count/count.hpp"
#include "engine/graph/names.hpp"
#include "engine/recount/second_opinion.hpp"
#include "engine/support/text.hpp"
#include "verifiers/certificate/cores.hpp"

namespace ped::certificate {
namespace {

Lengths corner_of(const Box& box) {
  Lengths lengths;
  for (const Side side : box) lengths.push_back(side.length);
  return lengths;
}

/// Whether the boxes hold all lengths from `least` on, looking at the sides from `side` on.
bool cover(const std::vector<const Box*>& boxes, const Lengths& least, std::size_t side,
           const StopToken& stop) {
  stop.check();
  if (boxes.empty() || side == least.size()) return !boxes.empty();
  const auto holds_all = [&](const Box* box) {
    return (*box)[side].open && (*box)[side].length == least[side];
  };
  int longest = 0;  // beyond it, all lengths are in the same boxes
  for (const Box* box : boxes)
    longest = std::max(longest, holds_all(box) ? 0 : (*box)[side].length);
  for (int length = least[side]; length <= std::max(longest + 1, least[side]); ++length) {
    std::vector<const Box*> holding;
    for (const Box* box : boxes) {
      const Side own = (*box)[side];
      if (own.open ? own.length <= length : own.length == length) holding.push_back(box);
    }
    if (!cover(holding, least, side + 1, stop)) return false;
  }
  return true;
}

/// A name in which one length is n plus a constant.
bool is_family_name(const std::string& name) {
  const std::size_t open = name.find('(');
  if (open == std::string::npos) return name == "Cn" || name == "Pn";
  const std::set<std::string> kinds = {"spider", "tadpole", "theta", "threads"};
  return kinds.contains(name.substr(0, open)) && std::ranges::count(name, 'n') == 1 &&
         name.find_first_not_of("0123456789n+-:,", open + 1) == name.size() - 1;
}

/// Conditions that no longer change once a thread has four edges, however it grows from there.
constexpr std::array steady_conditions = {
    "planar", "outerplanar", "cactus", "series-parallel", "triangle-free", "claw-free", "chordal"};

bool is_within(const std::string& conditions, const Neighbours& neighbours) {
  if (conditions.empty()) return true;
  Graph graph{static_cast<int>(neighbours.size()), {}};
  for (int v = 0; v < graph.order; ++v) {
    for (const int u : neighbours[v]) {
      if (u < v) graph.add_edge(u, v);
    }
  }
  return std::ranges::all_of(split(conditions, ' '), [&](std::string_view condition) {
    return second_opinion::satisfies(graph, condition);
  });
}

class Checker {
 public:
  Checker(const Certificate& certificate, const StopToken& stop)
      : certificate_(certificate),
        stop_(stop),
        floor_(certificate.floor.begin(), certificate.floor.end()) {}

  void run() {
    for (const std::string_view condition : split(certificate_.graphs.within, ' ')) {
      require(certificate_.graphs.within.empty() ||
                  std::ranges::count(steady_conditions, condition) > 0,
              "its class has a condition that the checker cannot follow");
    }
    check_threshold();
    const auto name = [&](const Case& entry) {
      return fmt::format("case {}", &entry - certificate_.cases.data() + 1);
    };
    for (const Case& entry : certificate_.cases) check_case(entry, name(entry));
    for (const Case& entry : certificate_.cases) check_singles(entry, name(entry));
    check_horizon();
    require(!certificate_.statements.empty(), "it states nothing");
    for (const Statement& statement : certificate_.statements) {
      require(is_family_name(statement.family),
              fmt::format("a family of rank {} has a name of no known kind", statement.rank));
      require(certificate_.from <= statement.from &&
                  statement.from + settled_orders <= certificate_.horizon,
              fmt::format("{} starts outside the orders that are checked", statement.family));
    }
    for (int order = certificate_.from; order <= certificate_.horizon; ++order)
      check_statements(order);
    check_cores();
  }

 private:
  /// Three orders of each parity, up to the horizon, stand for all later ones.
  static constexpr int settled_orders = 6;

  /// Counting goes one call deeper for each edge.
  static constexpr std::size_t most_threads = 64;
  static constexpr int largest_corner = 1000;

  struct Line {
    const Ends* ends;
    CaseCounter* counter;
    Lengths lengths;  ///< of its smallest graph
    std::size_t growing;
    Range orders;  ///< one, for a single graph

    [[nodiscard]] Lengths at(int order) const {
      Lengths longer = lengths;
      longer[growing] += order - orders.low;
      return longer;
    }
  };

  mpz_class floor(std::size_t order) {
    while (floor_.size() < order)
      floor_.emplace_back(mpz_class(floor_.back() + floor_[floor_.size() - 3]));
    return floor_[order - 1];
  }

  /// So a graph that reaches the floor has the threshold's ratio, and its core has it too.
  void check_threshold() {
    const auto excess = [](unsigned long x) -> mpz_class {
      return power(x, 3) + x * power(unit, 2) - power(unit, 3);
    };
    require(excess(shrink - 1) < 0 && excess(shrink) > 0,
            "the checker's own value of psi is wrong");
    for (int order = certificate_.from; order < certificate_.from + 3; ++order) {
      require(floor(order) * power(shrink - 1, order) * threshold_unit >=
                  certificate_.threshold * power(unit, order),
              fmt::format("the floor is below the threshold at n={}", order));
    }
  }

  [[nodiscard]] bool misses_threshold(const mpz_class& count, std::size_t order) const {
    return count * power(shrink, order) * threshold_unit <
           certificate_.threshold * power(unit, order);
  }

  void check_case(const Case& entry, const std::string& name) {
    require(entry.ends.size() <= most_threads,
            name + " has more threads than the checker can count");
    const Lengths least = least_lengths(entry.ends);
    const Neighbours smallest = graph_of(entry.ends, least);
    require(!least.empty() && contains({}, smallest), name + " is not connected");
    require(form_of(smallest, false).size() == least.size(), name + " has a junction of degree 2");
    CaseCounter& counter = counters_.emplace_back(entry.ends, stop_);
    for (const auto* kind : {&entry.below, &entry.lines, &entry.singles}) {
      for (const Box& box : *kind) {
        const auto open = std::ranges::count(box, true, &Side::open);
        require(std::ranges::equal(corner_of(box), least, std::greater_equal<>()) &&
                    (kind == &entry.below || open == (kind == &entry.lines ? 1 : 0)),
                name + " has a box of the wrong shape");
        const auto order = static_cast<int>(graph_of(entry.ends, corner_of(box)).size());
        require(order <= largest_corner, name + " has a box beyond the checker's reach");
        if (kind == &entry.below) continue;
        const auto growing =
            open == 0 ? 0 : std::ranges::find(box, true, &Side::open) - box.begin();
        lines_.push_back({&entry.ends,
                          &counter,
                          corner_of(box),
                          static_cast<std::size_t>(growing),
                          {order, open == 0 ? order : unbounded}});
      }
    }
    for (const Box& box : entry.singles)
      singles_.insert(form_of(graph_of(entry.ends, corner_of(box)), true));
    if (!entry.singles.empty()) return;
    check_boxes(entry, name, counter);
    forms_in_boxes_.insert(form_of(smallest, false));
  }

  /// A graph that reaches the threshold comes from a core by steps of one or three edges, all of
  /// which reach it. So if its core is listed, it is too.
  void check_singles(const Case& entry, const std::string& name) {
    CaseCounter counter(entry.ends, stop_);
    for (const Box& box : entry.singles) {
      for (std::size_t thread = 0; thread < box.size(); ++thread) {
        for (const int step : {1, 3}) {
          stop_.check();
          Lengths longer = corner_of(box);
          longer[thread] += step;
          const Neighbours graph = graph_of(entry.ends, longer);
          require(misses_threshold(counter.count(longer), graph.size()) ||
                      singles_.contains(form_of(graph, true)),
                  name + " leaves out a graph that reaches the threshold");
        }
      }
    }
  }

  /// So each graph of the case is on one of its lines, or below the floor.
  void check_boxes(const Case& entry, const std::string& name, CaseCounter& counter) {
    std::vector<const Box*> boxes;
    for (const auto* kind : {&entry.below, &entry.lines}) {
      for (const Box& box : *kind) boxes.push_back(&box);
    }
    require(cover(boxes, least_lengths(entry.ends), 0, stop_),
            name + " has lengths that none of its boxes holds");
    for (const Box& box : entry.below) {
      Lengths lengths = corner_of(box);
      require(is_below(box, lengths, 0, graph_of(entry.ends, lengths).size(), counter),
              name + " has a box that is not below the floor");
    }
  }

  bool is_below(const Box& box, Lengths& lengths, std::size_t side, std::size_t order,
                CaseCounter& counter) {
    stop_.check_every_so_often(steps_);
    if (side == box.size()) return counter.count(lengths) < floor(order);
    for (int extra = 0; extra < (box[side].open ? 3 : 1); ++extra) {
      lengths[side] = box[side].length + extra;
      if (!is_below(box, lengths, side + 1, order + extra, counter)) return false;
    }
    return true;
  }

  /// So the lines keep their ranking from the horizon on. The growing thread is the longest by
  /// then, so graphs that are isomorphic stay so. Being in the class repeats with period 2.
  void check_horizon() {
    const int horizon = certificate_.horizon;
    for (const Line& line : lines_) {
      require(2 * line.orders.low + settled_orders < horizon, "a line starts too near the horizon");
    }
    const auto places = [&](int order) {
      std::map<mpz_class, std::set<const Line*>> by_count;
      for (const Line& line : lines_) {
        if (!line.orders.contains(order)) continue;
        const mpz_class& count = line.counter->count(line.at(order));
        if (count >= floor(order)) by_count[count].insert(&line);
      }
      std::vector<std::set<const Line*>> ranking;
      ranking.reserve(by_count.size());
      for (const auto& [count, tied] : by_count) ranking.push_back(tied);
      return ranking;
    };
    for (int order = horizon - settled_orders; order < horizon; ++order) {
      require(order >= 1 && places(order) == places(horizon),
              "the lines still change places at the horizon");
    }
  }

  void check_statements(int order) {
    stop_.check();
    std::map<mpz_class, std::set<Form>, std::greater<>> ranking;
    for (const Line& line : lines_) {
      if (!line.orders.contains(order)) continue;
      const mpz_class& count = line.counter->count(line.at(order));
      if (count < floor(order)) continue;
      const Neighbours graph = graph_of(*line.ends, line.at(order));
      if (contains(certificate_.graphs, graph) && is_within(certificate_.graphs.within, graph))
        ranking[count].insert(form_of(graph, true));
    }
    std::map<int, std::set<Form>> stated;
    for (const Statement& statement : certificate_.statements) {
      if (order < statement.from || (order - statement.from) % statement.step != 0) continue;
      stated[statement.rank].insert(form_of(member(statement.family, order), true));
    }
    for (const auto& [rank, forms] : stated) {
      require(rank <= std::ssize(ranking) && std::next(ranking.begin(), rank - 1)->second == forms,
              fmt::format("the graphs of rank {} at n={} are not the stated ones", rank, order));
    }
  }

  static Neighbours member(const std::string& family, int order) {
    try {
      const Graph named = graph_named(family, order);
      Neighbours graph(named.order);
      for (const Edge& edge : named.edges) add_edge(graph, edge.u, edge.v);
      require(named.order == order && contains({}, graph),
              fmt::format("{} is no connected graph of order n", family));
      return graph;
    } catch (const UsageError& error) {
      throw Flaw(error.what());
    }
  }

  /// So every graph that reaches the floor belongs to a case. Shortening a thread changes neither
  /// its case nor whether it is in the class, except for being bipartite and the conditions
  /// `within`, which `contains` leaves aside.
  void check_cores() {
    Class cores = certificate_.graphs;
    cores.bipartite = false;
    for_each_core(cores, certificate_.threshold, stop_, [&](const Neighbours& core) {
      if (!contains(cores, core) || forms_in_boxes_.contains(form_of(core, false)) ||
          singles_.contains(form_of(core, true)))
        return;
      throw Flaw(
          fmt::format("no case holds a graph of order {} that reaches the threshold", core.size()));
    });
  }

  const Certificate& certificate_;
  const StopToken& stop_;
  std::vector<mpz_class> floor_;
  std::set<Form> forms_in_boxes_;
  std::set<Form> singles_;
  std::list<CaseCounter> counters_;
  std::vector<Line> lines_;
  unsigned steps_ = 0;
};

}  // namespace

std::optional<std::string> find_flaw(const Certificate& certificate, const StopToken& stop) {
  try {
    Checker(certificate, stop).run();
    for (const Certificate& part : certificate.earlier) {
      require(part.graphs == certificate.graphs, "one of its proofs is for another class");
      Checker(part, stop).run();
    }
    return std::nullopt;
  } catch (const Flaw& flaw) {
    return flaw.what();
  }
}

}  // namespace ped::certificate
