// Counts any statistic in a graph of no special class: by a tree decomposition, by backtracking, or
// by whichever of them turns out to be quicker.
#pragma once

#include "engine/count/general.hpp"

namespace ped {

/// Throws Stopped if the graph is too wide and has too many sets, or UsageError if that shows at
/// once and the method was asked for by name.
template <class Value>
GeneralCount<Value> count_by_rule(const Graph& graph, const Measure<Value>& measure,
                                  const CountOptions& options);

}  // namespace ped
