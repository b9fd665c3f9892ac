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

std::vector<SmallSet> edges_at_vertices(const Graph& graph) {
  std::vector<SmallSet> edges(graph.order);
  for (int id = 0; id < graph.size(); ++id) {
    for (const int end : {graph.edges[id].u, graph.edges[id].v}) edges[end] |= bit(id);
  }
  return edges;
}

std::vector<SmallSet> adjacent_vertices(const Graph& graph) {
  std::vector<SmallSet> adjacent(graph.order);
  for (const auto [u, v] : graph.edges) {
    adjacent[u] |= bit(v);
    adjacent[v] |= bit(u);
  }
  return adjacent;
}

/// The least changes that may lead to a larger set of the kind, or for minimal sets to a smaller
/// one. Each is given by two elements, which are the same but for the ends of an induced edge.
template <class IsChosen>
std::vector<Edge> least_changes(const Graph& graph, const Statistic& statistic, int elements,
                                IsChosen is_chosen) {
  if (statistic.only == Only::all) return {};
  std::vector<Edge> changes = statistic.is_induced_matching() ? graph.edges : std::vector<Edge>();
  for (int element = 0; element < elements; ++element) changes.push_back({element, element});
  const bool from = statistic.only == Only::minimal;
  std::erase_if(changes, [&](Edge change) {
    return is_chosen(change.u) != from || is_chosen(change.v) != from;
  });
  return changes;
}

bool meets_ranges(const Graph& graph, const Statistic& statistic, const std::vector<bool>& chosen) {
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
  if (statistic.by_degrees)
    return std::ranges::all_of(seen, [&](int degree) { return statistic.sigma.contains(degree); });
  for (int id = 0; of_edges && id < graph.size(); ++id) {
    const auto [u, v] = graph.edges[id];
    if (!allows(id, seen[u] + seen[v] - (chosen[id] ? 2 : 0))) return false;
  }
  for (int v = 0; !of_edges && v < graph.order; ++v) {
    if (!allows(v, seen[v])) return false;
  }
  return true;
}

void for_each_best(const Graph& graph, const Statistic& statistic,
                   const std::function<void(SmallSet)>& visit, const StopToken& stop) {
  const auto score = [&](SmallSet set) { return statistic.gain() * std::popcount(set); };
  int best = -unbounded;
  const auto compare = [&](SmallSet set) { best = std::max(best, score(set)); };
  for_each_set_by_definition(graph, statistic.of_any_size(), compare, stop);
  const auto choose = [&](SmallSet set) {
    if (score(set) == best) visit(set);
  };
  for_each_set_by_definition(graph, statistic.of_any_size(), choose, stop);
}

}  // namespace

void for_each_set_by_definition(const Graph& graph, const Statistic& statistic,
                                const std::function<void(SmallSet)>& visit, const StopToken& stop) {
  if (statistic.best != Best::any) return for_each_best(graph, statistic, visit, stop);
  const bool of_edges = statistic.members == SetOf::edges;
  const int elements = of_edges ? graph.size() : graph.order;
  if (elements > max_definition_elements) {
    throw UsageError(fmt::format("the definition is tried on at most {} {}, and the graph has {}",
                                 max_definition_elements, of_edges ? "edges" : "vertices",
                                 elements));
  }
  const std::vector<SmallSet> adjacent = statistic.by_degrees ? edges_at_vertices(graph)
                                         : of_edges           ? adjacent_edges(graph)
                                                              : adjacent_vertices(graph);
  // Whether the choices for the elements below `next` may still be those of a set.
  const auto may_hold = [&](int next, SmallSet chosen) {
    const SmallSet decided = first_vertices(next);
    for (int element = 0; element < (statistic.by_degrees ? graph.order : next); ++element) {
      const Range allowed =
          statistic.by_degrees || contains(chosen, element) ? statistic.sigma : statistic.rho;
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
    const auto is_chosen = [&](int element) { return contains(chosen, element); };
    for (const auto [first, second] : least_changes(graph, statistic, elements, is_chosen)) {
      if (may_hold(elements, chosen ^ (bit(first) | bit(second)))) return;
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
  const auto leads_to_a_set = [&](Edge change) {
    std::vector<bool> changed = chosen;
    changed[change.u] = changed[change.v] = !chosen[change.u];
    return meets_ranges(graph, statistic, changed);
  };
  const auto is_chosen = [&](int element) { return chosen[element]; };
  return meets_ranges(graph, statistic, chosen) &&
         std::ranges::none_of(
             least_changes(graph, statistic, static_cast<int>(chosen.size()), is_chosen),
             leads_to_a_set) &&
         (statistic.best == Best::any ||
          std::ranges::count(chosen, true) == count_sets(graph, statistic).size);
}

CountedBoth count_by_definition(const Graph& graph, const StopToken& stop) {
  return {{count_by_definition(graph, PaperStatistic::ped, stop),
           count_by_definition(graph, PaperStatistic::dim, stop)},
          "definition"};
}

}  // namespace ped
