// The paper's algorithm for chordal graphs: cliques of four or more vertices are black, and what
// remains is series-parallel. O(n + m) arithmetic operations.
#pragma once

#include <optional>

#include "engine/count/count.hpp"
#include "engine/graph/graph.hpp"
#include "engine/support/stop.hpp"

namespace ped {

/// Nothing if the graph is not chordal.
std::optional<Counts> count_chordal(const Graph& graph, const StopToken& stop = {});

}  // namespace ped
