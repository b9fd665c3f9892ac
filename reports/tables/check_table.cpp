#include "reports/tables/check_table.hpp"

#include "engine/graph/canonical.hpp"
#include "engine/graph/graph6.hpp"
#include "engine/graph/names.hpp"
#include "engine/sweep/objective.hpp"

namespace ped {

std::vector<Column> check_columns(const Question& question) {
  std::vector<Column> columns = {{"class", Cell::text},    {"n", Cell::number},
                                 {"status", Cell::text},   {"equalities", Cell::number},
                                 {"graph6", Cell::graph6}, {"name", Cell::graph_name},
                                 {"left", Cell::count},    {"right", Cell::count}};
  if (question.filter != Filter{}) columns.push_back({"filters", Cell::text});
  return columns;
}

CheckRow check_row(const Question& question, const Outcome& outcome, const StopToken& stop) {
  const Formula formula = formula_of(question.selection);
  const Term& root = formula.expression().root;
  CheckRow row;
  std::string equalities = question.selection.any ? "" : "0";
  Row shown(4);
  try {
    for (const Listing& first : outcome.board.listing()) {
      const Graph graph = from_graph6(first.graph6);
      Reading reading(formula, graph, stop, Reading::Measured::twice);
      const Score score = reading.score();
      const auto sides = root.is_comparison() ? reading.sides() : std::array<std::string, 2>{};
      shown = {canonical_graph6(graph), name_of(graph), sides[0], sides[1]};
      row.fails = score.fails;
      if (score.value == 0)
        equalities = outcome.board.selection().any ? "" : std::to_string(first.ties);
    }
  } catch (const Stopped& undecided) {
    row.undecided = undecided;
  }
  const bool holds = outcome.complete && !row.fails && !row.undecided;
  const bool has_equalities = holds && (root.op == Term::at_most || root.op == Term::at_least);
  const char* const status = holds ? "holds" : "partial";
  row.cells = {question.graph_class, std::to_string(outcome.order), row.fails ? "fails" : status,
               has_equalities ? equalities : ""};
  row.cells.insert(row.cells.end(), shown.begin(), shown.end());
  if (question.filter != Filter{}) row.cells.push_back(to_string(question.filter));
  return row;
}

}  // namespace ped
