#pragma once

#include <array>
#include <stdexcept>

#include "engine/graph/graph.hpp"
#include "engine/support/bits.hpp"

namespace ped {

/// A small graph as one set of neighbours for each vertex.
struct BitGraph {
  static constexpr int max_order = 64;

  int order = 0;
  std::array<VertexSet, max_order> rows{};

  BitGraph() = default;
  explicit BitGraph(const Graph& graph) : order(graph.order) {
    if (order > max_order) throw std::length_error("a BitGraph has at most 64 vertices");
    for (const Edge& edge : graph.edges) {
      rows[edge.u] |= bit(edge.v);
      rows[edge.v] |= bit(edge.u);
    }
  }

  [[nodiscard]] int degree(int v) const { return std::popcount(rows[v]); }

  [[nodiscard]] Graph to_graph() const {
    Graph graph{order, {}};
    for (int v = 0; v < order; ++v) {
      for (const int u : Members(rows[v] & first_vertices(v))) graph.add_edge(u, v);
    }
    return graph;
  }
};

}  // namespace ped
