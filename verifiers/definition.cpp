#include "verifiers/definition.hpp"

#include <fmt/core.h>

#include "engine/support/bits.hpp"
#include "engine/support/errors.hpp"

namespace ped {
namespace {

std::vector<EdgeSet> adjacent_edges(const Graph& graph) {
  std::vector<EdgeSet> adjacent(graph.edges.size());
  for (int i = 0; i < graph.size(); ++i) {
    for (int j = 0; j < graph.size(); ++j) {
      const Edge e = graph.edges[i];
      const Edge f = graph.edges[j];
      if (i != j && (e.u == f.u || e.u == f.v || e.v == f.u || e.v == f.v)) adjacent[i] |= bit(j);
    }
  }
  return adjacent;
}

}  // namespace

void for_each_ped_set(const Graph& graph, const std::function<void(EdgeSet, bool)>& visit,
                      const StopToken& stop) {
  if (graph.size() > max_definition_edges) {
    throw UsageError(
        fmt::format("the definition is tried on at most {} edges, and the graph has {}",
                    max_definition_edges, graph.size()));
  }
  const std::vector<EdgeSet> adjacent = adjacent_edges(graph);
  unsigned steps = 0;
  // Decides the edges in turn, and abandons a choice once an edge left out is beyond repair.
  const std::function<void(int, EdgeSet)> extend = [&](int next, EdgeSet chosen) {
    stop.check_every_so_often(steps);
    const EdgeSet decided = first_vertices(next);
    for (const int outside : Members(decided & ~chosen)) {
      const int dominators = std::popcount(adjacent[outside] & chosen);
      if (dominators > 1 || (dominators == 0 && (adjacent[outside] & ~decided) == 0)) return;
    }
    if (next < graph.size()) {
      extend(next + 1, chosen | bit(next));
      return extend(next + 1, chosen);
    }
    bool matching = true;
    for (const int inside : Members(chosen))
      matching = matching && (adjacent[inside] & chosen) == 0;
    visit(chosen, matching);
  };
  extend(0, 0);
}

Tally count_by_definition(const Graph& graph, const StopToken& stop) {
  Counts counts{0, 0};
  const auto tally = [&](EdgeSet /*set*/, bool is_dim) {
    ++counts.ped;
    if (is_dim) ++counts.dim;
  };
  for_each_ped_set(graph, tally, stop);
  return {counts, "definition"};
}

}  // namespace ped
