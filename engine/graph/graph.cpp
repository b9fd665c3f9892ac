#include "engine/graph/graph.hpp"

#include <algorithm>
#include <numeric>

namespace ped {

void Graph::append(const Graph& other) {
  for (const Edge& edge : other.edges) edges.push_back({edge.u + order, edge.v + order});
  order += other.order;
}

int Graph::add_tail(int start, int length) {
  for (int i = 0; i < length; ++i) {
    const int next = add_vertex();
    add_edge(start, next);
    start = next;
  }
  return start;
}

int Graph::drop_repeated_edges() {
  const int before = size();
  std::sort(edges.begin(), edges.end());
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return before - size();
}

Adjacency::Adjacency(const Graph& graph)
    : start_(graph.order + 1), neighbours_(2 * graph.edges.size()) {
  for (const Edge& edge : graph.edges) {
    ++start_[edge.u];
    ++start_[edge.v];
  }
  std::partial_sum(start_.begin(), start_.end(), start_.begin());
  for (auto edge = graph.edges.rbegin(); edge != graph.edges.rend(); ++edge) {
    neighbours_[--start_[edge->u]] = edge->v;
    neighbours_[--start_[edge->v]] = edge->u;
  }
}

}  // namespace ped
