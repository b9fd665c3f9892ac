#include "generators/sieve/growing_graph.hpp"

#include <algorithm>

namespace ped {

GrowingGraph::GrowingGraph(int order, const Filter& filter)
    : filter_(filter), neighbours_(order), depth_(order) {}

bool GrowingGraph::are_twins(OpenVertex x, OpenVertex y) const {
  return x.max_degree == y.max_degree && neighbours_[x.vertex] == neighbours_[y.vertex];
}

int GrowingGraph::first_twin(const Stack& open) const {
  int slot = static_cast<int>(open.size()) - 1;
  while (slot > 0 && are_twins(open[slot - 1], open.back())) --slot;
  return slot;
}

bool GrowingGraph::may_link(const Stack& open, int slot) const {
  const int v = open.back().vertex;
  const int u = open[slot].vertex;
  if (links_ == filter_.cyclomatic.high || degree(v) >= open.back().max_degree ||
      degree(u) >= open[slot].max_degree || (slot > 0 && are_twins(open[slot - 1], open[slot])) ||
      (filter_.bipartite && (depth_[u] + depth_[v]) % 2 == 0)) {
    return false;
  }
  if (!filter_.triangle_free && !filter_.chordal) return true;
  const bool triangle =
      std::find_first_of(neighbours_[u].begin(), neighbours_[u].end(), neighbours_[v].begin(),
                         neighbours_[v].end()) != neighbours_[u].end();
  // The closed vertices are connected and have all their edges. A shortest path from u to v
  // through them makes a hole with the link, unless it is a triangle.
  return triangle ? !filter_.triangle_free : !filter_.chordal;
}

void GrowingGraph::link(int u, int v) {
  neighbours_[u].push_back(v);
  neighbours_[v].push_back(u);
  ++links_;
}

void GrowingGraph::unlink(int u, int v) {
  neighbours_[u].pop_back();
  neighbours_[v].pop_back();
  --links_;
}

Range GrowingGraph::children_allowed(const Stack& open) const {
  const int have = degree(open.back().vertex);
  // The vertices to come need an open vertex to descend from, and a lone one would be a cut vertex.
  const int needed_open = rest() == 0 ? 0 : filter_.biconnected && rest() > 1 ? 2 : 1;
  const int others = static_cast<int>(open.size()) - 1;
  return {std::max({0, filter_.degrees.low - have, needed_open - others}),
          std::min(rest(), open.back().max_degree - have)};
}

void GrowingGraph::close(const Stack& open, int first_twin, int children, Stack& after) {
  const int v = open.back().vertex;
  after.assign(open.begin(), open.end() - 1);
  for (int i = 0; i < children; ++i, ++order_) {
    neighbours_[v].push_back(order_);
    neighbours_[order_].assign(1, v);
    depth_[order_] = depth_[v] + 1;
    after.push_back({order_, v == 0 ? children : degree(0)});
  }
  for (int slot = first_twin; slot < std::ssize(open) - 1; ++slot)
    after[slot].max_degree = degree(v);
}

void GrowingGraph::reopen(int vertex, int children) {
  neighbours_[vertex].resize(degree(vertex) - children);
  order_ -= children;
}

Graph GrowingGraph::to_graph() const {
  Graph graph{order_, {}};
  for (int v = 0; v < order_; ++v) {
    for (const int u : neighbours_[v]) {
      if (u < v) graph.add_edge(u, v);
    }
  }
  return graph;
}

}  // namespace ped
