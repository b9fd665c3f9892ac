#include "generators/sieve/inherited.hpp"

namespace ped {
namespace {

/// What `filter` asks beyond the rules of GrowingGraph, if anything.
std::optional<Filter> unenforced(const Filter& filter) {
  const Filter rest = filter.without_edge_counts().without(
      &Filter::bipartite, &Filter::triangle_free, &Filter::chordal);
  return rest.asks_nothing() ? std::nullopt : std::optional(rest);
}

}  // namespace

InheritedConditions::InheritedConditions(const Filter& filter)
    : of_subgraphs_(unenforced(filter.inherited_by_subgraphs())),
      of_induced_subgraphs_(unenforced(
          filter.inherited_by_induced_subgraphs().beyond(filter.inherited_by_subgraphs()))) {}

bool InheritedConditions::hold_after_link(const GrowingGraph& graph) const {
  return !of_subgraphs_ || of_subgraphs_->accepts(graph.to_graph());
}

bool InheritedConditions::hold_after_closing(const GrowingGraph& graph,
                                             const GrowingGraph::Stack& open) const {
  if (!of_induced_subgraphs_) return true;
  const Graph whole = graph.to_graph();
  constexpr int left_out = -1;
  std::vector<int> number(whole.order);
  // One open vertex can stay, as only edges between two of them are undecided.
  for (int slot = 0; slot < std::ssize(open) - 1; ++slot) number[open[slot].vertex] = left_out;
  Graph induced;
  for (int& each : number) each = each == left_out ? left_out : induced.add_vertex();
  for (const Edge& edge : whole.edges) {
    if (number[edge.u] != left_out && number[edge.v] != left_out)
      induced.add_edge(number[edge.u], number[edge.v]);
  }
  return of_induced_subgraphs_->accepts(induced);
}

}  // namespace ped
