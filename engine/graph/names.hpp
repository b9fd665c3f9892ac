// Names such as P7, C5, K1,3, spider(1,2,4), theta(2,2,3), tadpole(3,4) and 2K3+P4.
#pragma once

#include <string>
#include <string_view>

#include "engine/graph/graph.hpp"

namespace ped {

/// The name of a graph, or "" if a component has none.
std::string name_of(const Graph& graph);

/// The graph with this name. Throws UsageError.
Graph graph_named(std::string_view name);

}  // namespace ped
