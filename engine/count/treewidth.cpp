#include "engine/count/treewidth.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "engine/count/elimination.hpp"
#include "engine/count/from_word.hpp"
#include "engine/count/long_axis.hpp"
#include "engine/support/errors.hpp"

namespace ped {
namespace {

/// Whether an edge may be in or out of the set whatever the labels of its ends. Each such edge
/// multiplies the rows, so it comes as late as it can. Any other only prunes, and comes at once.
bool edges_are_choices(const Rule& rule) {
  for (const Rule::Way& in : rule.ways()) {
    for (const Rule::Way& out : rule.ways()) {
      if (in.member && !out.member && rule.glue(in.from, out.from) != Rule::invalid &&
          rule.glue(in.to, out.to) != Rule::invalid)
        return true;
    }
  }
  return false;
}

template <class Value>
class Eliminator {
 public:
  Eliminator(const LabellingProblem<Value>& labelling, std::span<const int> order,
             const CountOptions& options)
      : labelling_(labelling),
        order_(order),
        stop_(options.stop),
        steps_(labelling.rule, labelling.viable, 2 * options.table_bytes, options.stop),
        eager_(!edges_are_choices(labelling.rule)),
        position_(order.size()),
        unlinked_(order.size()),
        waiting_(order.size()) {
    for (int i = 0; i < std::ssize(order); ++i) position_[order[i]] = i;
    for (int id = 0; id < labelling.graph.size(); ++id) {
      const auto [u, v] = labelling.graph.edges[id];
      unlinked_[position_[u] < position_[v] ? u : v].push_back(id);
    }
  }

  std::optional<Value> run(const Referee& referee) {
    std::vector<Value> totals;
    for (const int v : order_) {
      stop_.check();
      Table table = eliminate(v);
      const double done = position_[v] / static_cast<double>(order_.size());
      if (!referee(work_per_row * std::max(steps_.rows_handled(), prospect_), done))
        return std::nullopt;
      if (table.entries.empty()) return Value{};
      if (table.bag.empty()) {
        totals.push_back(std::move(table.entries.front().value));
      } else {
        const int next = std::ranges::min(table.bag, {}, [&](int u) { return position_[u]; });
        waiting_[next].push_back(std::move(table));
      }
    }
    return product_of(std::move(totals), labelling_.one);
  }

 private:
  using Table = BagTable<Value>;

  Table eliminate(int v) {
    Table table{{}, {{0, labelling_.one}}};
    if (waiting_[v].empty()) {
      steps_.attach(table, v);
    } else {
      table = balanced_fold(std::move(waiting_[v]), [&](Table a, Table b) {
        Table joined = steps_.join(std::move(a), std::move(b));
        link_within(joined, v);
        require_prospects(joined);
        return joined;
      });
    }
    for (link_within(table, v); !unlinked_[v].empty(); link_within(table, v)) {
      const Edge edge = labelling_.graph.edges[unlinked_[v].back()];
      require_prospects(table);
      steps_.attach(table, edge.u + edge.v - v);
    }
    const std::optional<Value> factor = ask(labelling_.of_vertex, v);
    steps_.forget(table, v, labelling_.accepted[v], labelling_.charged,
                  factor ? &*factor : nullptr);
    return table;
  }

  /// The widest table is taken to have as many rows for each vertex as this one. The margin is
  /// wide, since in a clique they grow far more slowly.
  void require_prospects(const Table& table) {
    constexpr double telling_rows = 1 << 17;
    constexpr double hopeless_rows = 1e12;
    constexpr double most_credit = 16;
    const auto rows = static_cast<double>(table.entries.size());
    const double widest =
        std::pow(rows, labelling_.widest_bag / static_cast<double>(table.bag.size()));
    if (rows > telling_rows && widest > hopeless_rows) throw TableTooLarge{};
    prospect_ = std::max(prospect_, std::min(widest, most_credit * steps_.rows_handled()));
  }

  /// Adds the edges within the bag that are due while `v` is being eliminated.
  void link_within(Table& table, int v) {
    for (const int u : table.bag) {
      if (u != v && !eager_) continue;
      std::erase_if(unlinked_[u], [&](int id) {
        const Edge edge = labelling_.graph.edges[id];
        if (!table.holds(edge.u + edge.v - u)) return false;
        const std::optional<Value> factor = ask(labelling_.of_left_out, id);
        steps_.link(table, edge, factor ? &*factor : nullptr);
        return true;
      });
    }
  }

  static std::optional<Value> ask(const std::function<Value(int)>& factor, int element) {
    if (has_factors<Value> && factor) return factor(element);
    return std::nullopt;
  }

  const LabellingProblem<Value>& labelling_;
  std::span<const int> order_;
  const StopToken& stop_;
  BagSteps<Value> steps_;
  bool eager_;
  double prospect_ = 0;  ///< rows that it is all but sure to need
  std::vector<int> position_;
  std::vector<std::vector<int>> unlinked_;   ///< edges, by the end that goes first
  std::vector<std::vector<Table>> waiting_;  ///< by the vertex of the bag that goes first
};

double rows_along(const Elimination& elimination, double rows_per_vertex) {
  double rows = 0;
  for (const int width : elimination.widths) rows += std::pow(rows_per_vertex, width);
  return rows;
}

/// Least degree first suits graphs that branch. In a lattice, a straight front is narrower, and it
/// needs no joins, which cost this much more for each vertex of a bag.
constexpr double cost_of_joins = 1.25;
/// Tables with fewer rows than this for each vertex are done before a front would be found.
constexpr double few_rows = 200;
/// The smoothing that finds a front takes at most about so many steps.
constexpr double most_smoothing = 1e8;

/// Only near-cliques have tables that fit at a greater width, and in a large graph the search for
/// such an order would take longer than anyone waits for a refusal.
int widest_worth_trying(const Graph& graph, const Rule& rule) {
  constexpr int large_order = 2000;
  constexpr int widest_if_large = 40;
  return std::min(largest_bag(rule) - 1, graph.order > large_order ? widest_if_large : unbounded);
}

std::optional<Elimination> cheap_order(const Graph& graph, const Rule& rule,
                                       const StopToken& stop) {
  const int width = widest_worth_trying(graph, rule);
  const double states = std::clamp(rule.states(), 2, 4);  // few of any more go together
  std::optional<Elimination> tree = elimination_order(graph, width, stop);
  if (tree && rows_along(*tree, states) <= few_rows * graph.order) return tree;
  const double rounds = std::min(2.0 * graph.order, most_smoothing / (graph.order + graph.size()));
  std::optional<Elimination> front = elimination_order(
      graph, width, stop, ranks_along_axis(graph, static_cast<int>(rounds) + 1, stop));
  if (!tree || !front) return tree ? tree : front;
  return rows_along(*front, states) < rows_along(*tree, cost_of_joins * states) ? front : tree;
}

template <class Value>
std::optional<Value> count_all_along(const Graph& graph, const Measure<Value>& measure,
                                     const Elimination& elimination, const CountOptions& options,
                                     const Referee& referee) {
  const Rule& rule = Rule::of(measure.statistic);
  StateSet accepted = 0;
  StateSet outside = 0;
  for (int state = 0; state < rule.states(); ++state) {
    accepted |= rule.accepts(state) ? bit(state) : 0;
    outside |= rule.is_member(state) ? 0 : bit(state);
  }
  LabellingProblem<Value> labelling{graph,
                                    rule,
                                    std::vector(graph.order, first_vertices(rule.states())),
                                    std::vector(graph.order, accepted),
                                    measure.one,
                                    outside};
  (measure.statistic.members == SetOf::vertices ? labelling.of_vertex : labelling.of_left_out) =
      measure.left_out;
  if (options.method == CountMethod::automatic && graph.order > 0)
    labelling.widest_bag = std::ranges::max(elimination.widths) + 1;
  return count_along(labelling, elimination.order, options, referee);
}

}  // namespace

template <class Value>
std::optional<Value> count_along(const LabellingProblem<Value>& labelling,
                                 std::span<const int> order, const CountOptions& options,
                                 const Referee& referee) {
  return Eliminator<Value>(labelling, order, options).run(referee);
}

template <class Value>
std::optional<Value> count_by_treewidth(const Graph& graph, const Measure<Value>& measure,
                                        const CountOptions& options, const Referee& referee) {
  const Statistic& statistic = measure.statistic;
  const Rule& rule = Rule::of(statistic);
  const auto too_wide = [&](const std::string& cause) {
    return fmt::format("the graph is too wide to count its {}: {}", counted_things(statistic),
                       cause);
  };
  const std::optional<Elimination> elimination = cheap_order(graph, rule, options.stop);
  if (!elimination) {
    const std::string message = too_wide(fmt::format(
        "no tree decomposition of width {} or less was found", widest_worth_trying(graph, rule)));
    if (options.method == CountMethod::treewidth) throw UsageError(message);
    throw TooWide(message);
  }
  try {
    if constexpr (!has_factors<Value>) {
      // A row that reaches the result counts different sets, and any other may overflow.
      if (elements_of(graph, statistic) < 128) {
        const auto count =
            count_all_along<Wide>(graph, {statistic, 1}, *elimination, options, referee);
        return count ? std::optional(count_from_wide(*count)) : std::nullopt;
      }
    }
    return count_all_along(graph, measure, *elimination, options, referee);
  } catch (const TableTooLarge&) {
    throw TooWide(too_wide(fmt::format("at width {}, a table would exhaust memory",
                                       std::ranges::max(elimination->widths))));
  }
}

#define PEDSEARCH_INSTANTIATE(Value)                                                              \
  template std::optional<Value> count_along(const LabellingProblem<Value>&, std::span<const int>, \
                                            const CountOptions&, const Referee&);                 \
  template std::optional<Value> count_by_treewidth(const Graph&, const Measure<Value>&,           \
                                                   const CountOptions&, const Referee&);
PEDSEARCH_FOR_EACH_SEMIRING(PEDSEARCH_INSTANTIATE)
#undef PEDSEARCH_INSTANTIATE

}  // namespace ped
