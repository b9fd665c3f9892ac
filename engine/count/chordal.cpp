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

std::optional<ChordalRemainder> chordal_remainder(const Graph& graph, const StopToken& stop) {
  stop.check();
  const Adjacency neighbours(graph);
  stop.check();
  const auto position = chordal_positions(neighbours);
  if (!position) return std::nullopt;
  stop.check();
  const std::vector<bool> black = in_large_cliques(neighbours, *position);

  // A black vertex only forces its edges into the set, so each of them can end in a leaf of its
  // own instead. The remainder is chordal without a K4, hence series-parallel.
  Graph rest{0, {}};
  std::vector<int> number(graph.order);
  for (int v = 0; v < graph.order; ++v) number[v] = black[v] ? -1 : rest.add_vertex();
  const bool lost_vertices = rest.order < graph.order;
  for (const auto [u, v] : graph.edges) {
    if (black[u] != black[v]) rest.add_tail(number[black[u] ? v : u], 1);
  }
  const int pinned = rest.size();
  std::vector<int> original;
  for (int id = 0; id < graph.size(); ++id) {
    const auto [u, v] = graph.edges[id];
    if (black[u] || black[v]) continue;
    rest.add_edge(number[u], number[v]);
    original.push_back(id);
  }
  ParseForest forest = parse_series_parallel(rest, stop).value();
  return ChordalRemainder{std::move(rest), std::move(forest), pinned, std::move(original),
                          lost_vertices};
}

template <class Value>
Value count_remainder(const ChordalRemainder& remainder, const Measure<Value>& measure,
                      const StopToken& stop) {
  if (measure.statistic.paper() == PaperStatistic::dim && remainder.lost_vertices) return Value{};
  const auto left_out = [&](int id) {
    return measure.left_out(remainder.original[id - remainder.pinned]);
  };
  return count_parsed<Value>(remainder.graph, remainder.forest,
                             {measure.statistic, measure.one, left_out}, stop, remainder.pinned);
}

#define PEDSEARCH_INSTANTIATE(Value) \
  template Value count_remainder(const ChordalRemainder&, const Measure<Value>&, const StopToken&);
PEDSEARCH_FOR_EACH_SEMIRING(PEDSEARCH_INSTANTIATE)
#undef PEDSEARCH_INSTANTIATE

std::optional<Counts> count_chordal(const Graph& graph, const StopToken& stop) {
  const std::optional<ChordalRemainder> remainder = chordal_remainder(graph, stop);
  if (!remainder) return std::nullopt;
  return Counts{count_remainder<Count>(*remainder, {PaperStatistic::ped, 1}, stop),
                count_remainder<Count>(*remainder, {PaperStatistic::dim, 1}, stop)};
}

}  // namespace ped
