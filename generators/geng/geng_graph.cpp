#include "generators/geng/geng_graph.hpp"

namespace ped {
namespace {

/// Removes one component from `rest`, and returns all the neighbours of its vertices.
VertexSet take_component(GengGraph graph, VertexSet& rest) {
  VertexSet reached = 0;
  for (VertexSet layer = bit(least(rest)); layer != 0; layer = reached & rest) {
    rest &= ~layer;
    for (const int v : Members(layer)) reached |= graph[v];
  }
  return reached;
}

}  // namespace

bool stays_chordal(GengGraph graph) {
  // A hole through the newest vertex joins two non-adjacent neighbours of it by a path that
  // avoids the other neighbours, and so lies within one component of its non-neighbours.
  const VertexSet neighbours = graph[graph.newest()];
  for (VertexSet rest = graph.vertices() & ~neighbours & ~bit(graph.newest()); rest != 0;) {
    const VertexSet touched = take_component(graph, rest) & neighbours;
    for (const int v : Members(touched)) {
      if ((touched & ~graph[v]) != bit(v)) return false;
    }
  }
  return true;
}

bool has_k4_minor(GengGraph graph) {
  // Contracting at vertices of degree at most 2 removes everything exactly when there is none.
  std::array<VertexSet, 64> rows;
  for (const int v : Members(graph.vertices())) rows[v] = graph[v];
  VertexSet rest = graph.vertices();
  for (VertexSet before = 0; rest != before;) {
    before = rest;
    for (const int v : Members(before)) {
      const VertexSet neighbours = rows[v] & rest;
      if (has_several(neighbours & (neighbours - 1))) continue;
      rest ^= bit(v);
      for (const int u : Members(neighbours)) rows[u] |= neighbours ^ bit(u);
    }
  }
  return rest != 0;
}

int cyclomatic_number(GengGraph graph) {
  int degrees = 0;
  for (const int v : Members(graph.vertices())) degrees += std::popcount(graph[v]);
  int components = 0;
  for (VertexSet rest = graph.vertices(); rest != 0; ++components) take_component(graph, rest);
  return degrees / 2 - graph.order() + components;
}

}  // namespace ped
