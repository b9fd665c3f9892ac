// Sets straight from the definition: each vertex or edge has a number of neighbours in the set that
// lies in sigma or rho. It knows nothing of states or colourings, and so can judge the rest.
#pragma once

#include <cstdint>
#include <functional>

#include "engine/count/methods.hpp"

namespace ped {

/// Bit i stands for vertex i of the graph, or for edge i.
using SmallSet = std::uint64_t;

inline constexpr int max_definition_elements = 64;

/// Throws UsageError above max_definition_elements.
void for_each_set_by_definition(const Graph& graph, const Statistic& statistic,
                                const std::function<void(SmallSet)>& visit,
                                const StopToken& stop = {});

Count count_by_definition(const Graph& graph, const Statistic& statistic,
                          const StopToken& stop = {});

/// Whether the vertices or edges that are `chosen` form such a set, in a graph of any size. For
/// maximal and minimal sets it takes quadratic time, and for the best size it asks a counter.
bool meets_definition(const Graph& graph, const Statistic& statistic,
                      const std::vector<bool>& chosen);

/// The paper's two counts.
CountedBoth count_by_definition(const Graph& graph, const StopToken& stop = {});

}  // namespace ped
