#include "verifiers/definition.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "engine/support/bits.hpp"
#include "engine/support/errors.hpp"

namespace ped {
namespace {

std::vector<SmallSet> adjacent_edges(const Graph& graph) {
  std::vector<SmallSet> adjacent(graph.edges.size());
  for (int i = 0; i < graph.size(); ++i) {
    for (int j = 0; j < graph.size(); ++j) {
      const Edge e = graph.edges[i];
      const Edge f = graph.edges[j];
      if (i != j && (e.u == f.u || e.u == f.v || e.v == f.u || e.v == f.v)) adjacent[i] |= bit(j);
    }
  }
  return adjacent;
}

std::vector<SmallSet> adjacent_vertices(const Graph& graph) {
  std::vector<SmallSet> adjacent(graph.order);
  for (const auto [u, v] : graph.edges) {
    adjacent[u] |= bit(v);
    adjacent[v] |= bit(u);
  }
  return adjacent;
}

}  // namespace

void for_each_set_by_definition(const Graph& graph, const Statistic& statistic,
                                const std::function<void(SmallSet)>& visit, const StopToken& stop) {
  const bool of_edges = statistic.members == SetOf::edges;
  const int elements = of_edges ? graph.size() : graph.order;
  if (elements > max_definition_elements) {
    throw UsageError(fmt::format("the definition is tried on at most {} {}, and the graph has {}",
                                 max_definition_elements, of_edges ? "edges" : "vertices",
                                 elements));
  }
  const std::vector<SmallSet> adjacent =
      of_edges ? adjacent_edges(graph) : adjacent_vertices(graph);
  // Whether the choices for the elements below `next` may still be those of a set.
  const auto may_hold = [&](int next, SmallSet chosen) {
    const SmallSet decided = first_vertices(next);
    for (const int element : Members(decided)) {
      const Range allowed = contains(chosen, element) ? statistic.sigma : statistic.rho;
      const int found = std::popcount(adjacent[element] & chosen);
      if (found > allowed.high || found + std::popcount(adjacent[element] & ~decided) < allowed.low)
        return false;
    }
    return true;
  };
  unsigned steps = 0;
  const std::function<void(int, SmallSet)> extend = [&](int next, SmallSet chosen) {
    stop.check_every_so_often(steps);
    if (!may_hold(next, chosen)) return;
    if (next < elements) {
      extend(next + 1, chosen | bit(next));
      return extend(next + 1, chosen);
    }
    for (const int member : Members(statistic.minimal ? chosen : 0)) {
      if (may_hold(elements, chosen ^ bit(member))) return;
    }
    visit(chosen);
  };
  extend(0, 0);
}

Count count_by_definition(const Graph& graph, const Statistic& statistic, const StopToken& stop) {
  Count count = 0;
  for_each_set_by_definition(
      graph, statistic, [&](SmallSet /*set*/) { ++count; }, stop);
  return count;
}

bool meets_definition(const Graph& graph, const Statistic& statistic,
                      const std::vector<bool>& chosen) {
  const auto allows = [&](int element, int neighbours) {
    return (chosen[element] ? statistic.sigma : statistic.rho).contains(neighbours);
  };
  const bool of_edges = statistic.members == SetOf::edges;
  std::vector<int> seen(graph.order);  // the chosen edges at each vertex, or its chosen neighbours
  for (int id = 0; id < graph.size(); ++id) {
    const auto [u, v] = graph.edges[id];
    seen[u] += chosen[of_edges ? id : v] ? 1 : 0;
    seen[v] += chosen[of_edges ? id : u] ? 1 : 0;
  }
  for (int id = 0; of_edges && id < graph.size(); ++id) {
    const auto [u, v] = graph.edges[id];
    if (!allows(id, seen[u] + seen[v] - (chosen[id] ? 2 : 0))) return false;
  }
  const Adjacency neighbours(graph);
  const auto depends = [&](int u) { return !allows(u, seen[u] - 1); };
  for (int v = 0; !of_edges && v < graph.order; ++v) {
    const bool spare = statistic.minimal && chosen[v] && statistic.rho.contains(seen[v]) &&
                       std::ranges::none_of(neighbours[v], depends);
    if (spare || !allows(v, seen[v])) return false;
  }
  return true;
}

CountedBoth count_by_definition(const Graph& graph, const StopToken& stop) {
  return {{count_by_definition(graph, PaperStatistic::ped, stop),
           count_by_definition(graph, PaperStatistic::dim, stop)},
          "definition"};
}

}  // namespace ped
