// Names such as P7, K1,3, 2K3+P4, P3xP4 and spider(1,1,n-3). docs/counting.md lists them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/graph/graph.hpp"
#include "engine/support/stop.hpp"

namespace ped {

/// The name of a graph, or "" if a component has none.
std::string name_of(const Graph& graph);

/// The graph with this name, or with this graph6 or sparse6 text. A name with an n in it needs
/// a value for it. Throws UsageError.
Graph graph_named(std::string_view name, std::optional<int> n = std::nullopt,
                  const StopToken& stop = {});

/// Throws what graph_named() would for a name without n, as far as it can tell in a moment.
void check_name(std::string_view name);

}  // namespace ped
