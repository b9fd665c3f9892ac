// Structural properties of a graph, each in nearly linear time unless it says otherwise.
#pragma once

#include <optional>
#include <vector>

#include "engine/graph/graph.hpp"
#include "engine/support/stop.hpp"

namespace ped {

/// The connected components, ordered by their least vertices and renumbered from 0.
std::vector<Graph> components_of(const Graph& graph);
int count_components(const Graph& graph);

/// For each vertex, the position of its component in components_of().
std::vector<int> component_numbers(const Graph& graph);

/// The distance of each vertex from the root of its component. One root is `first_root`.
std::vector<int> breadth_first_depths(const Graph& graph, int first_root);

/// At least three vertices, connected, and without a cut vertex.
bool is_biconnected(const Graph& graph);
bool is_bipartite(const Graph& graph);

/// Takes O(m sqrt m) time.
bool has_triangle(const Graph& graph, const StopToken& stop = {});

/// Tarjan and Yannakakis's: the position of each vertex in an order where the next always has the
/// most earlier neighbours.
std::vector<int> maximum_cardinality_search(const Adjacency& neighbours);

/// For a chordal graph, the position of each vertex in an order where the earlier neighbours of
/// every vertex form a clique. Nothing for any other graph.
std::optional<std::vector<int>> chordal_positions(const Adjacency& neighbours);
inline bool is_chordal(const Graph& graph) {
  return chordal_positions(Adjacency(graph)).has_value();
}

}  // namespace ped
