#include "generators/file_sweep.hpp"

#include <fmt/core.h>

#include "engine/count/bit_counter.hpp"
#include "engine/count/branching.hpp"
#include "engine/count/chordal.hpp"
#include "engine/count/series_parallel.hpp"
#include "engine/graph/canonical.hpp"
#include "engine/sweep/recount.hpp"

namespace ped {

void FileSweep::add(const Graph& graph) {
  if (graph.order > max_canonical_order) {
    throw UsageError(
        fmt::format("a sweep takes graphs of up to {} vertices; `count` takes larger ones",
                    max_canonical_order));
  }
  if (question_.filter != Filter{} && !question_.filter.accepts(graph)) return;
  const Count value = count(graph);
  if (!outcomes_.contains(graph.order)) {
    outcomes_[graph.order] = {graph.order, "exhaustive",
                              Leaderboard(question_.selection, Repeats::possible), 0, false};
  }
  Outcome& outcome = outcomes_[graph.order];
  ++*outcome.examined;
  outcome.board.offer(graph, value, stop_);
}

/// As `auto` would, but without the tree decompositions that the recount uses.
Count FileSweep::count(const Graph& graph) const {
  const Statistic statistic = question_.statistic;
  if (graph.order <= max_order_on_bits) return count_on_bits(BitGraph(graph))[statistic];
  if (const auto counts = count_series_parallel(graph, stop_)) return (*counts)[statistic];
  if (const auto counts = count_chordal(graph, stop_)) return (*counts)[statistic];
  return count_general(graph, statistic, Tactic::branch, stop_).count;
}

std::vector<Outcome> FileSweep::finish(bool complete) {
  std::vector<Outcome> outcomes;
  // A run that stops before its first graph still needs a row that says so.
  if (!complete && outcomes_.empty()) outcomes_[0].method = "exhaustive";
  for (auto& [order, outcome] : outcomes_) {
    outcome.complete = complete;
    recount(outcome, question_.filter, question_.statistic);
    outcomes.push_back(std::move(outcome));
  }
  return outcomes;
}

}  // namespace ped
