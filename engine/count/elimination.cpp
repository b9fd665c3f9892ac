#include "engine/count/elimination.hpp"

#include <algorithm>
#include <queue>
#include <set>
#include <tuple>

namespace ped {

std::optional<Elimination> elimination_order(const Graph& graph, int width, const StopToken& stop,
                                             std::span<const int> sweep) {
  if (graph.size() > long{width} * graph.order) return std::nullopt;  // each vertex takes so many
  std::vector<std::set<int>> neighbours(graph.order);
  unsigned steps = 0;
  for (const Edge& edge : graph.edges) {
    stop.check_every_so_often(steps);
    neighbours[edge.u].insert(edge.v);
    neighbours[edge.v].insert(edge.u);
  }
  // Among equal degrees the shallowest table goes first, which keeps the products balanced.
  std::vector<int> depth(graph.order);
  using Rank = std::tuple<std::ptrdiff_t, int, int>;
  const auto rank = [&](int v) {
    const std::ptrdiff_t degree = std::ssize(neighbours[v]);
    return sweep.empty() || degree <= 2 ? Rank(degree, depth[v], v) : Rank(3, sweep[v], v);
  };
  std::priority_queue<Rank, std::vector<Rank>, std::greater<>> queue;
  for (int v = 0; v < graph.order; ++v) queue.push(rank(v));

  Elimination elimination;
  while (!queue.empty()) {
    stop.check_every_so_often(steps);
    const Rank entry = queue.top();
    queue.pop();
    const int v = std::get<2>(entry);
    if (entry != rank(v)) continue;
    if (std::ssize(neighbours[v]) > width) return std::nullopt;
    for (const int u : neighbours[v]) {
      neighbours[u].insert(neighbours[v].begin(), neighbours[v].end());
      neighbours[u].erase(u);
      neighbours[u].erase(v);
      depth[u] = std::max(depth[u], depth[v] + 1);
      queue.push(rank(u));
    }
    elimination.order.push_back(v);
    elimination.widths.push_back(static_cast<int>(neighbours[v].size()));
    neighbours[v].clear();
    depth[v] = -1;  // outdates v's other entries
  }
  return elimination;
}

}  // namespace ped
