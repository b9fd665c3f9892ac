// Dynamic programming over a tree decomposition, given as an elimination order, for any rule.
// With s states, width w costs O(s^w) rows a table at worst; tables are sparse and usually far
// smaller.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "engine/count/bag_table.hpp"
#include "engine/count/options.hpp"
#include "engine/count/work.hpp"
#include "engine/graph/graph.hpp"
#include "engine/support/errors.hpp"

namespace ped {

inline constexpr Work work_per_row = 100;

/// A rule on a graph, with what is already known of each vertex.
template <class Value>
struct LabellingProblem {
  const Graph& graph;
  const Rule& rule;
  std::vector<StateSet> viable;    ///< the states that each vertex may pass through
  std::vector<StateSet> accepted;  ///< and those in which it may end
  Value one;
  StateSet charged = 0;                     ///< the states that take a vertex's factor
  std::function<Value(int)> of_vertex{};    ///< empty if there is none
  std::function<Value(int)> of_left_out{};  ///< for an edge outside the set; likewise
  int widest_bag =
      0;  ///< if given, the referee hears of the work to come, and hopeless tables are refused
};

/// Nothing if the referee ends the count. It hears of the real work. Throws TableTooLarge.
template <class Value>
std::optional<Value> count_along(const LabellingProblem<Value>& labelling,
                                 std::span<const int> order, const CountOptions& options,
                                 const Referee& referee);

struct TooWide : Stopped {
  using Stopped::Stopped;
};

/// Finds an order, and counts along it unless the referee ends that. Throws TooWide, or UsageError
/// if that shows at once and this method was asked for by name.
template <class Value>
std::optional<Value> count_by_treewidth(const Graph& graph, const Measure<Value>& measure,
                                        const CountOptions& options, const Referee& referee);

}  // namespace ped
