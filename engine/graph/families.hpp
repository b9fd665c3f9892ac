#pragma once

#include <vector>

#include "engine/graph/graph.hpp"

namespace ped {

Graph path_graph(int order);
Graph cycle_graph(int order);
Graph complete_graph(int order);

/// Vertex 0 is on the left, so it is the centre of the star K(1, right).
Graph complete_bipartite_graph(int left, int right);

/// Paths with the given numbers of edges that share one end.
Graph spider_graph(const std::vector<int>& legs);

/// Paths with the given numbers of edges that share both ends. At most one has a single edge.
Graph theta_graph(const std::vector<int>& lengths);

/// A cycle with a path of `tail` further vertices hanging from it.
Graph tadpole_graph(int cycle, int tail);

}  // namespace ped
