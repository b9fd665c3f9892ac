#pragma once

#include <string>

#include "engine/graph/graph.hpp"
#include "engine/support/stop.hpp"

namespace ped {

/// The largest order that gets a canonical form: nauty's dense routine and graph6 are quadratic.
inline constexpr int max_canonical_order = 2000;

/// The graph6 string that nauty-labelg prints for this graph. Safe to call from any thread.
/// It can take minutes on a graph of 300 components.
std::string canonical_graph6(const Graph& graph, const StopToken& stop = {});

std::string nauty_version();

}  // namespace ped
