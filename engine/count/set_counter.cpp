#include "engine/count/set_counter.hpp"

#include <algorithm>

#include "engine/count/from_word.hpp"
#include "engine/count/methods.hpp"
#include "engine/rule/rule.hpp"

namespace ped {
namespace {

/// Branching takes longest on graphs with few cycles, which count_sets() takes apart quickly.
bool is_too_sparse_for_bits(const Graph& graph) {
  constexpr int order_of_quick_trees = 18;
  constexpr int vertices_per_cycle = 3;
  const long cycles = std::max<long>(graph.size() - graph.order + 1, 0);
  return graph.order > order_of_quick_trees + vertices_per_cycle * cycles;
}

}  // namespace

SetCounter::SetCounter(const Statistic& statistic) : statistic_(statistic) {
  if (statistic.in_paper()) {
    paper_ = statistic.paper();
  } else {
    Rule::of(statistic.of_any_size());  // so that a refusal does not depend on the size of a graph
    subsets_.emplace(statistic);
  }
}

Count SetCounter::count(const Graph& graph, const CountOptions& options) const {
  if (graph.order <= BitGraph::max_order && (subsets_ || !is_too_sparse_for_bits(graph))) {
    if (const auto count = count_small(BitGraph(graph))) return count_from(*count);
  }
  return count_sets(graph, statistic_, options).count;
}

int SetCounter::size(const Graph& graph, const StopToken& stop) const {
  if (subsets_ && graph.order <= BitGraph::max_order) {
    if (const auto found = subsets_->count(BitGraph(graph))) return found->size;
  }
  return count_sets(graph, statistic_, {.stop = stop}).size;
}

}  // namespace ped
