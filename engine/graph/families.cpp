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
  graph.edges.reserve(order * (order - 1L) / 2);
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

Graph broom_graph(int first_leaves, int length, int last_leaves) {
  Graph graph = path_graph(length + 1);
  for (int i = 0; i < first_leaves + last_leaves; ++i)
    graph.add_tail(i < first_leaves ? 0 : length, 1);
  return graph;
}

Graph chain_graph(const Graph& gadget, int u, int v, int copies) {
  Graph graph = gadget;
  for (int i = 1; i < copies; ++i) {
    graph.add_edge(graph.order - gadget.order + v, graph.order + u);
    graph.append(gadget);
  }
  return graph;
}

Graph corona(Graph graph) {
  for (int v = 0, order = graph.order; v < order; ++v) graph.add_tail(v, 1);
  return graph;
}

Graph wheel_graph(int order) {
  Graph graph = cycle_graph(order - 1);
  const int hub = graph.add_vertex();
  for (int v = 0; v < hub; ++v) graph.add_edge(v, hub);
  return graph;
}

Graph cube_graph(int dimension) {
  Graph graph{1, {}};
  for (int i = 0; i < dimension; ++i) graph = cartesian_product(path_graph(2), graph);
  return graph;
}

Graph petersen_graph(int cycle, int step) {
  Graph graph = cycle_graph(cycle);
  for (int v = 0; v < cycle; ++v) graph.add_tail(v, 1);
  for (int v = 0; v < cycle; ++v) graph.add_edge(cycle + v, cycle + (v + step) % cycle);
  return graph;
}

Graph hexagonal_lattice(int rows, int columns) {
  // A brick wall of zigzag paths. The outer two lack the end that would be a leaf.
  Graph graph;
  int previous = 0;  // the vertex at height 0 of the path before
  for (int column = 0; column <= columns; ++column) {
    const int low = column == columns && columns % 2 == 0 ? 1 : 0;
    const int high = 2 * rows + (column == 0 || (column == columns && low == 0) ? 0 : 1);
    const int current = graph.order - low;
    graph.append(path_graph(high - low + 1));
    for (int rung = 0; column > 0 && rung <= rows; ++rung) {
      const int height = 2 * rung + (column - 1) % 2;
      graph.add_edge(previous + height, current + height);
    }
    previous = current;
  }
  return graph;
}

Graph cartesian_product(const Graph& first, const Graph& second) {
  Graph graph;
  for (int u = 0; u < first.order; ++u) graph.append(second);
  for (const Edge& edge : first.edges) {
    for (int v = 0; v < second.order; ++v) {
      graph.add_edge(edge.u * second.order + v, edge.v * second.order + v);
    }
  }
  return graph;
}

Graph subdivided(const Graph& graph, int times) {
  Graph result{graph.order, {}};
  for (const Edge& edge : graph.edges) result.add_edge(result.add_tail(edge.u, times), edge.v);
  return result;
}

}  // namespace ped
