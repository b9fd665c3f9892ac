#include "reports/tables/family_table.hpp"

#include <fmt/format.h>

namespace ped {
namespace {

std::string narrowing(const Question& question) {
  return std::string(
      trim(to_string(question.filter) + (question.selection.minimize ? " minimize" : "")));
}

}  // namespace

std::vector<Column> family_columns(const Question& question) {
  std::vector<Column> columns = {{"class", Cell::text},        {"statistic", Cell::text},
                                 {"rank", Cell::number},       {"orders", Cell::text},
                                 {"family", Cell::graph_name}, {"ratio", Cell::number},
                                 {"status", Cell::text}};
  // Without this, a statement on a narrowed class could be cited for the whole one.
  if (!narrowing(question).empty()) columns.push_back({"filters", Cell::text});
  return columns;
}

Row family_cells(const Question& question, const FamilyRow& row) {
  Row cells = {question.graph_class,
               std::string(to_string(question.statistic)),
               std::to_string(row.rank),
               orders_text(row.orders, row.step),
               row.family,
               row.ratio ? fmt::format("{:.8f}", *row.ratio) : "",
               row.proved ? "proved" : "observed"};
  if (!narrowing(question).empty()) cells.push_back(narrowing(question));
  return cells;
}

Row partial_family_cells(const Question& question) {
  Row cells = {question.graph_class, to_string(question.statistic), "", "", "", "", "partial"};
  if (!narrowing(question).empty()) cells.push_back(narrowing(question));
  return cells;
}

void write_statements(Output& output, const Format& format, const certificate::Certificate& sound) {
  Question question{"connected"};
  question.filter.biconnected = sound.graphs.biconnected;
  question.filter.bipartite = sound.graphs.bipartite;
  question.filter.degrees = sound.graphs.degrees;
  question.filter.cyclomatic = sound.graphs.cyclomatic;
  for (const std::string_view condition : split(sound.graphs.within, ' ')) {
    if (!condition.empty()) question.filter.narrow(condition, "");
  }
  // The checker has no use for ratios, and so confirms none.
  constexpr int ratio_column = 5;
  std::vector<Column> columns = family_columns(question);
  columns.erase(columns.begin() + ratio_column);
  std::vector<Row> rows;
  for (const auto& [rank, family, from, step] : all_statements(sound)) {
    Row& row = rows.emplace_back(
        family_cells(question, {rank, {from, unbounded}, step, family, std::nullopt, true}));
    row.erase(row.begin() + ratio_column);
  }
  write_table(output, format, columns, rows);
}

}  // namespace ped
