#include "engine/sweep/recount.hpp"

#include <fmt/core.h>

#include "engine/count/branching.hpp"
#include "engine/graph/graph6.hpp"

namespace ped {

void recount(const Outcome& outcome, const Filter& filter, Statistic statistic) {
  for (const auto& [count, tier] : outcome.board.tiers()) {
    int listed = 0;
    for (const std::string& graph6 : tier.graphs) {
      if (listed++ == outcome.board.selection().max_ties) break;
      const Graph graph = from_graph6(graph6);
      if (graph.order != outcome.order || !filter.accepts(graph)) {
        throw CrossCheckError(graph6 + " is not in the class");
      }
      const Count second = count_general(graph, statistic, Tactic::mixed).count;
      if (second != count) {
        throw CrossCheckError(fmt::format("{} was counted as {} and as {}", graph6, count.get_str(),
                                          second.get_str()));
      }
    }
  }
}

}  // namespace ped
