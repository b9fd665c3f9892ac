#include "engine/count/sequence.hpp"

#include "api/sources.hpp"
#include "engine/count/formula.hpp"

namespace ped {
namespace {

std::string listed(const std::vector<Count>& numbers) {
  std::string text;
  for (const Count& number : numbers) text += (text.empty() ? "" : " ") + number.get_str();
  return text;
}

std::vector<Column> extra_sequence_columns() {
  return {{"formula", Cell::formula}, {"tested", Cell::number}};
}

ExitCode run_sequence(const Call& call) {
  std::vector<std::string> families = call.all("graph");
  families.insert(families.end(), call.operands.begin(), call.operands.end());
  if (families.empty()) throw UsageError(spelled("sequence needs a family, such as --graph=P2xPn"));
  const Statistic statistic = chosen_statistic(call);
  const std::string counted(to_string(statistic));
  const CountOptions options = count_options(call);
  const std::vector<Column> extras = chosen_columns(call, extra_sequence_columns());
  std::vector<Column> columns = {{"family", Cell::graph_name}, {"statistic", Cell::text},
                                 {"from", Cell::number},       {"recurrence", Cell::recurrence},
                                 {"initial", Cell::text},      {"growth", Cell::number},
                                 {"status", Cell::text}};
  columns.insert(columns.end(), extras.begin(), extras.end());
  TableWriter table = call.table(columns);
  std::string family;
  const auto add_rows = [&] {
    for (const std::string& name : families) {
      family = name;
      const Sequence found = find_sequence(family, statistic, options);
      Row row = {family,
                 counted,
                 std::to_string(found.from),
                 listed(found.recurrence),
                 listed(found.initial),
                 found.growth,
                 found.proved ? "proved" : "guessed"};
      for (const Column& extra : extras)
        row.push_back(extra.name == "formula" ? formula_of(found) : std::to_string(found.tested));
      table.add(row);
      if (found.proved) continue;
      call.sink.note(
          fmt::format("the guess for {} was tested up to n={}", in_quotes(family), found.tested));
    }
  };
  fill_table(table, add_rows, [&] {
    Row row = {family, counted, "", "", "", "", "partial"};
    row.resize(columns.size());
    return row;
  });
  return ExitCode::complete;
}

}  // namespace

Command sequence_command() {
  return {"sequence",
          "Find the linear recurrence of a family's counts",
          "[NAME...]",
          "as for --graph",
          {0, unbounded},
          {},
          Options{{"graph",
                   "NAME",
                   "a name with an n in it, such as Cn or P2xPn; may be repeated",
                   {},
                   true}} +
              statistic_option() + with_option(extra_sequence_columns()),
          "sequence --graph P2xPn",
          run_sequence};
}

}  // namespace ped
