#include "engine/sweep/recount.hpp"

#include <fmt/format.h>

#include "engine/graph/graph6.hpp"
#include "engine/recount/second_opinion.hpp"
#include "engine/support/text.hpp"
#include "engine/sweep/objective.hpp"

namespace ped {
namespace {

void confirm_objective(const Leaderboard& board, const Listing& row, const Graph& graph,
                       const StopToken& stop) {
  const Formula formula = formula_of(board.selection());
  const Score score = Reading(formula, graph, stop, Reading::Measured::twice).score();
  if (board.refutes() ? score.fails : score.value == board.value_of(row.count)) return;
  throw CrossCheckError(fmt::format("{} does not rank as {} by {}", row.graph6,
                                    board.value_of(row.count).get_str(),
                                    formula.expression().text));
}

}  // namespace

void recount(const Outcome& outcome, const Filter& filter, Statistic statistic,
             const StopToken& stop, const Stopwatch& recounting) {
  const StopToken patient = stop.with_grace(recounting);
  Filter plain = filter;
  plain.requirements.clear();
  const std::string conditions = to_string(plain);
  for (const Listing& row : outcome.board.listing()) {
    const Graph graph = from_graph6(row.graph6);
    if (graph.order != outcome.order) throw CrossCheckError(row.graph6 + " has the wrong order");
    for (const std::string_view condition : split(conditions, ' ')) {
      if (!condition.empty() && !second_opinion::satisfies(graph, condition, patient))
        throw CrossCheckError(fmt::format("{} is not in the class: {}", row.graph6, condition));
    }
    for (const Requirement& requirement : filter.requirements) {
      if (!requirement.test->confirmed(graph, patient))
        throw CrossCheckError(fmt::format("{} is not in the class: {}={}", row.graph6,
                                          requirement.option, requirement.text));
    }
    if (!outcome.board.selection().objective.empty()) {
      confirm_objective(outcome.board, row, graph, patient);
      continue;
    }
    const Count second = second_opinion::count(graph, statistic, stop, recounting);
    if (second != row.count) {
      throw CrossCheckError(fmt::format("{} was counted as {} and as {}", row.graph6,
                                        row.count.get_str(), second.get_str()));
    }
  }
}

}  // namespace ped
