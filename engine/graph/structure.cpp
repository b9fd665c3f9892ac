#include "engine/graph/structure.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace ped {

std::vector<int> maximum_cardinality_search(const Adjacency& neighbours) {
  const int order = neighbours.order();
  std::vector<int> position(order, -1);
  std::vector<int> seen(order);
  std::vector<std::vector<int>> buckets(1);  // by `seen`; outdated entries are skipped
  for (int v = order - 1; v >= 0; --v) buckets[0].push_back(v);
  for (int visited = 0; visited < order;) {
    while (buckets.back().empty()) buckets.pop_back();
    const int v = buckets.back().back();
    buckets.back().pop_back();
    if (position[v] >= 0) continue;
    position[v] = visited++;
    for (const int u : neighbours[v]) {
      if (position[u] >= 0) continue;
      if (++seen[u] == std::ssize(buckets)) buckets.emplace_back();
      buckets[seen[u]].push_back(u);
    }
  }
  return position;
}

std::vector<int> component_numbers(const Graph& graph) {
  // Union-find, in which each set is named by its least vertex.
  std::vector<int> parent(graph.order);
  std::iota(parent.begin(), parent.end(), 0);
  const auto find = [&](int v) {
    for (; parent[v] != v; v = parent[v]) parent[v] = parent[parent[v]];
    return v;
  };
  for (const Edge& edge : graph.edges) {
    const int u = find(edge.u);
    const int v = find(edge.v);
    parent[std::max(u, v)] = std::min(u, v);
  }
  std::vector<int> number(graph.order);
  for (int v = 0, count = 0; v < graph.order; ++v)
    number[v] = parent[v] == v ? count++ : number[parent[v]];
  return number;
}

int count_components(const Graph& graph) {
  return graph.order == 0 ? 0 : std::ranges::max(component_numbers(graph)) + 1;
}

std::vector<Graph> components_of(const Graph& graph) {
  const std::vector<int> number = component_numbers(graph);
  std::vector<Graph> components;
  std::vector<int> renamed(graph.order);
  for (int v = 0; v < graph.order; ++v) {
    if (number[v] == std::ssize(components)) components.emplace_back();
    renamed[v] = components[number[v]].add_vertex();
  }
  for (const Edge& edge : graph.edges)
    components[number[edge.u]].add_edge(renamed[edge.u], renamed[edge.v]);
  return components;
}

std::vector<int> breadth_first_depths(const Graph& graph, int first_root) {
  const Adjacency neighbours(graph);
  std::vector<int> depth(graph.order, -1);
  std::vector<int> queue;
  for (int turn = 0; turn < graph.order; ++turn) {
    const int root = (first_root + turn) % graph.order;
    if (depth[root] >= 0) continue;
    depth[root] = 0;
    queue.assign(1, root);
    for (std::size_t i = 0; i < queue.size(); ++i) {
      for (const int u : neighbours[queue[i]]) {
        if (depth[u] >= 0) continue;
        depth[u] = depth[queue[i]] + 1;
        queue.push_back(u);
      }
    }
  }
  return depth;
}

bool is_bipartite(const Graph& graph) {
  const std::vector<int> depth = breadth_first_depths(graph, 0);
  return std::none_of(graph.edges.begin(), graph.edges.end(),
                      [&](Edge edge) { return depth[edge.u] == depth[edge.v]; });
}

bool is_biconnected(const Graph& graph) {
  if (graph.order < 3) return false;
  const Adjacency neighbours(graph);
  std::vector<int> number(graph.order);  // depth-first numbers, from 1
  std::vector<int> low(graph.order);
  std::vector<std::pair<int, int>> stack = {{0, 0}};  // a vertex and its next neighbour's index
  int visited = number[0] = low[0] = 1;
  while (true) {
    const int v = stack.back().first;
    if (const int next = stack.back().second++; next < neighbours.degree(v)) {
      const int u = neighbours[v][next];
      if (number[u] == 0) {
        number[u] = low[u] = ++visited;
        stack.emplace_back(u, 0);
      }
      low[v] = std::min(low[v], number[u]);
      continue;
    }
    stack.pop_back();
    // The root is no cut vertex exactly when its first child's subtree is all the rest.
    if (stack.size() <= 1) return visited == graph.order;
    const int parent = stack.back().first;
    if (low[v] >= number[parent]) return false;
    low[parent] = std::min(low[parent], low[v]);
  }
}

bool has_triangle(const Graph& graph, const StopToken& stop) {
  const Adjacency neighbours(graph);
  const auto rank = [&](int v) { return std::pair(neighbours.degree(v), v); };
  std::vector<int> marked_by(graph.order, -1);
  unsigned steps = 0;
  for (int v = 0; v < graph.order; ++v) {
    for (const int u : neighbours[v]) marked_by[u] = v;
    for (const int u : neighbours[v]) {
      if (rank(u) > rank(v)) continue;
      stop.check_every_so_often(steps);
      for (const int w : neighbours[u]) {
        if (marked_by[w] == v) return true;
      }
    }
  }
  return false;
}

std::optional<std::vector<int>> chordal_positions(const Adjacency& neighbours) {
  std::vector<int> position = maximum_cardinality_search(neighbours);
  std::vector<int> vertex_at(position.size());
  for (int v = 0; v < neighbours.order(); ++v) vertex_at[position[v]] = v;
  // It suffices that each vertex's earlier neighbours are adjacent to the latest of them.
  std::vector<int> latest(position.size(), -1);
  std::vector<int> marked_by(position.size(), -1);
  for (auto v = vertex_at.rbegin(); v != vertex_at.rend(); ++v) {
    marked_by[*v] = *v;
    for (const int u : neighbours[*v]) marked_by[u] = *v;
    for (const int u : neighbours[*v]) {
      if (position[u] < position[*v]) continue;
      if (latest[u] < 0) latest[u] = *v;
      if (marked_by[latest[u]] != *v) return std::nullopt;
    }
  }
  return position;
}

}  // namespace ped
