#include "generators/families/families.hpp"

#include <set>

#include "api/options.hpp"
#include "api/question.hpp"
#include "engine/count/formula.hpp"
#include "engine/support/files.hpp"
#include "generators/catalog.hpp"
#include "generators/sweep/sweeper.hpp"
#include "reports/tables/family_table.hpp"
#include "verifiers/certificate/checker.hpp"

namespace ped {
namespace {

std::vector<Column> extra_families_columns() { return {{"formula", Cell::formula}}; }

/// Empty if the counts show no recurrence, or the time is up.
std::string formula_for(const FamilyRow& row, const Statistic& statistic, const Call& call,
                        Families& families) {
  if (row.count) return row.count->get_str();
  try {
    const Sequence counts = find_sequence(row.family, statistic, {.stop = call.stop});
    if (!counts.proved) {
      call.sink.note(fmt::format("the formula for {} is a guess, tested up to n={}", row.family,
                                 counts.tested));
    }
    return formula_of(counts) +
           (counts.from > row.orders.low ? fmt::format(" from n = {}", counts.from) : "");
  } catch (const Stopped& stopped) {
    if (!families.stopped) families.stopped = stopped;
  } catch (const UsageError& error) {
    call.sink.note(error.what());
  }
  return "";
}

ExitCode run_families(const Call& call) {
  const Question question = read_question(call, call.operands[0]);
  const bool with_formula = !chosen_columns(call, extra_families_columns()).empty();
  std::vector<Column> columns = family_columns(question);
  if (with_formula) columns.push_back(extra_families_columns().front());
  TableWriter table = call.table(columns);
  const Range orders = call.has("orders") ? parse_orders(call.text("orders"), max_sweep_order)
                                          : usual_observed_orders;
  Families families = find_families(question, orders, make_runtime(call), certificate::find_flaw);
  const auto add_rows = [&] {
    for (const FamilyRow& row : families.rows) {
      Row cells = family_cells(question, row);
      if (with_formula) cells.push_back(formula_for(row, question.statistic, call, families));
      table.add(cells);
    }
    if (call.has("certificate") && families.certificate)
      replace_file(call.text("certificate"), *families.certificate);
    if (families.stopped) throw Stopped(*families.stopped);
  };
  fill_table(table, add_rows, [&] {
    Row cells = partial_family_cells(question);
    cells.resize(columns.size());
    return cells;
  });
  if (call.has("certificate") && !families.certificate)
    throw Stopped("no row is proved, so no certificate was written");
  return ExitCode::complete;
}

/// A statement lists every graph of a rank.
Options ranking_options() {
  const std::set<std::string> left_out = {"at_least", "max_ties", "any", "method", "seed"};
  Options options = question_options();
  std::erase_if(options, [&](const Option& option) { return left_out.contains(option.name); });
  return options;
}

}  // namespace

Command families_command() {
  const Options own = {
      {"certificate", "FILE", "write the proof, for prove --certificate"},
      {"orders", "A..B", "the orders on which to observe what is not proved; 3..40 by default"}};
  return {"families",
          "State the best graphs of a class for every order, with a proof",
          "CLASS",
          "a class of graphs",
          {1, 1},
          names_in(graph_classes()),
          ranking_options() + own + with_option(extra_families_columns()) + threads_option(),
          "families connected --top 3",
          run_families};
}

}  // namespace ped
