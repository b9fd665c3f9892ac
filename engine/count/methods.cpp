#include "engine/count/methods.hpp"

#include <array>
#include <set>

#include "engine/count/bit_counter.hpp"
#include "engine/count/branching.hpp"
#include "engine/count/chordal.hpp"
#include "engine/count/series_parallel.hpp"
#include "engine/graph/structure.hpp"
#include "engine/support/text.hpp"

namespace ped {
namespace {

/// Up to this order, branching on bit sets ends before any recognition would.
constexpr int tiny_order = 16;

Tally by_tactic(const Graph& graph, Tactic tactic, const StopToken& stop) {
  GeneralCount ped = count_general(graph, Statistic::ped, tactic, stop);
  GeneralCount dim = count_general(graph, Statistic::dim, tactic, stop);
  const bool branched = tactic == Tactic::branch || ped.branched || dim.branched;
  return {{std::move(ped.count), std::move(dim.count)}, branched ? "branch" : "treewidth"};
}

Tally by_branching(const Graph& graph, const StopToken& stop) {
  return by_tactic(graph, Tactic::branch, stop);
}

Tally by_treewidth(const Graph& graph, const StopToken& stop) {
  return by_tactic(graph, Tactic::decompose, stop);
}

Tally by_series_parallel(const Graph& graph, const StopToken& stop) {
  if (auto counts = count_series_parallel(graph, stop))
    return {std::move(*counts), "series-parallel"};
  throw UsageError("the graph is not series-parallel: it has a K4 minor");
}

Tally by_chordal(const Graph& graph, const StopToken& stop) {
  if (auto counts = count_chordal(graph, stop)) return {std::move(*counts), "chordal"};
  throw UsageError("the graph is not chordal: it has a chordless cycle of length 4 or more");
}

Tally on_bits(const Graph& graph) {
  const auto counts = count_on_bits(BitGraph(graph));
  return {{counts.ped, counts.dim}, "branch"};
}

Tally count_connected(const Graph& graph, const StopToken& stop) {
  if (graph.order <= tiny_order) return on_bits(graph);
  if (auto counts = count_series_parallel(graph, stop))
    return {std::move(*counts), "series-parallel"};
  if (auto counts = count_chordal(graph, stop)) return {std::move(*counts), "chordal"};
  if (graph.order <= max_order_on_bits) return on_bits(graph);
  return by_tactic(graph, Tactic::mixed, stop);
}

}  // namespace

Tally count_graph(const Graph& graph, const StopToken& stop) {
  if (graph.order <= tiny_order) return on_bits(graph);
  if (count_components(graph) == 1) return count_connected(graph, stop);
  std::vector<Count> ped;
  std::vector<Count> dim;
  std::set<std::string> methods;
  unsigned steps = 0;
  for (const Graph& component : components_of(graph)) {
    stop.check_every_so_often(steps);
    if (component.order == 1) continue;
    Tally tally = count_connected(component, stop);
    ped.push_back(std::move(tally.counts.ped));
    dim.push_back(std::move(tally.counts.dim));
    methods.insert(tally.method);
  }
  return {{balanced_product(std::move(ped)), balanced_product(std::move(dim))},
          methods.empty() ? "branch" : join({methods.begin(), methods.end()}, "+")};
}

std::span<const CountMethod> count_methods() {
  static constexpr std::array methods = {
      CountMethod{"auto", count_graph},    CountMethod{"series-parallel", by_series_parallel},
      CountMethod{"chordal", by_chordal},  CountMethod{"treewidth", by_treewidth},
      CountMethod{"branch", by_branching},
  };
  return methods;
}

}  // namespace ped
