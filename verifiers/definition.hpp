// PED-sets straight from the definition: sets P of edges such that every edge outside P shares an
// end with exactly one edge of P. It knows nothing of colourings, and so can judge the rest.
#pragma once

#include <cstdint>
#include <functional>

#include "engine/count/methods.hpp"

namespace ped {

/// Bit i stands for edge i of the graph.
using EdgeSet = std::uint64_t;

inline constexpr int max_definition_edges = 64;

/// Calls `visit(set, is_dim)` for each PED-set. Throws UsageError above max_definition_edges.
void for_each_ped_set(const Graph& graph, const std::function<void(EdgeSet, bool)>& visit,
                      const StopToken& stop = {});

Tally count_by_definition(const Graph& graph, const StopToken& stop = {});

}  // namespace ped
