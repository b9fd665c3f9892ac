#include "engine/count/chordal.hpp"

#include <algorithm>

#include "engine/count/series_parallel.hpp"
#include "engine/graph/structure.hpp"

namespace ped {
namespace {

/// Marks the vertices that lie in a K4: each maximal clique is a vertex and its earlier neighbours.
std::vector<bool> in_large_cliques(const Adjacency& neighbours, const std::vector<int>& position) {
  std::vector<bool> marked(position.size());
  for (int v = 0; v < neighbours.order(); ++v) {
    const auto earlier = [&](int u) { return position[u] < position[v]; };
    if (std::count_if(neighbours[v].begin(), neighbours[v].end(), earlier) < 3) continue;
    marked[v] = true;
    for (const int u : neighbours[v]) {
      if (earlier(u)) marked[u] = true;
    }
  }
  return marked;
}

}  // namespace

std::optional<Counts> count_chordal(const Graph& graph, const StopToken& stop) {
  const Adjacency neighbours(graph);
  stop.check();
  const auto position = chordal_positions(neighbours);
  if (!position) return std::nullopt;
  const std::vector<bool> black = in_large_cliques(neighbours, *position);

  // A black vertex only forces its edges into the set, so each of them can end in a leaf of its
  // own instead. The remainder is chordal without a K4, hence series-parallel.
  Graph remainder{graph.order, {}};
  for (const Edge& edge : graph.edges) {
    if (black[edge.u] != black[edge.v]) remainder.add_tail(black[edge.u] ? edge.v : edge.u, 1);
  }
  const int pinned = remainder.size();
  for (const Edge& edge : graph.edges) {
    if (!black[edge.u] && !black[edge.v]) remainder.edges.push_back(edge);
  }
  const ParseForest forest = parse_series_parallel(remainder, stop).value();
  const bool any_black = std::find(black.begin(), black.end(), true) != black.end();
  return Counts{count_parsed(forest, Statistic::ped, pinned, stop),
                any_black ? 0 : count_parsed(forest, Statistic::dim, 0, stop)};
}

}  // namespace ped
