#include "engine/graph/families.hpp"

namespace ped {

Graph path_graph(int order) { return order == 0 ? Graph{} : spider_graph({order - 1}); }

Graph cycle_graph(int order) {
  Graph graph = path_graph(order);
  graph.add_edge(0, order - 1);
  return graph;
}

Graph complete_graph(int order) {
  Graph graph{order, {}};
  for (int v = 0; v < order; ++v) {
    for (int u = 0; u < v; ++u) graph.add_edge(u, v);
  }
  return graph;
}

Graph complete_bipartite_graph(int left, int right) {
  Graph graph{left + right, {}};
  for (int u = 0; u < left; ++u) {
    for (int v = left; v < graph.order; ++v) graph.add_edge(u, v);
  }
  return graph;
}

Graph spider_graph(const std::vector<int>& legs) {
  Graph graph{1, {}};
  for (const int leg : legs) graph.add_tail(0, leg);
  return graph;
}

Graph theta_graph(const std::vector<int>& lengths) {
  Graph graph{2, {}};
  for (const int length : lengths) graph.add_edge(graph.add_tail(0, length - 1), 1);
  return graph;
}

Graph tadpole_graph(int cycle, int tail) {
  Graph graph = cycle_graph(cycle);
  graph.add_tail(0, tail);
  return graph;
}

}  // namespace ped
