#include "reports/html/sweep_file.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "engine/graph/graph6.hpp"
#include "engine/support/text.hpp"

namespace ped {
namespace {

std::string title_of(const CsvFile& csv, const CsvFile::Line& line) {
  const std::string filters = csv.cell(line, "filters");
  return csv.cell(line, "class") + (filters.empty() ? "" : ", " + filters);
}

void add_line(SweepFile& sweep, const CsvFile& csv, const CsvFile::Line& line) {
  const auto number = [&](const char* column) {
    const auto value = parse_natural<int>(csv.cell(line, column));
    if (!value)
      csv.fail(line, fmt::format("{} is {}, not a whole number", column,
                                 in_quotes(csv.cell(line, column))));
    return *value;
  };
  if (title_of(csv, line) != sweep.title ||
      (csv.cell(line, "statistic") == "dim") != sweep.counts_dims) {
    csv.fail(line, "this row is of another sweep; keep one sweep in each file");
  }
  SweepFile::Order& order = sweep.orders[number("n")];
  order.method = csv.cell(line, "method");
  order.partial = order.partial || csv.cell(line, "status") != "complete";
  const std::string count = csv.cell(line, "count");
  if (count.empty() && order.partial) return;
  if (!all_digits(count)) {
    csv.fail(line,
             fmt::format("the count {} is not a whole number; a spreadsheet may have rounded it",
                         in_quotes(count)));
  }
  const std::string graph6 = csv.cell(line, "graph6");
  const int n = number("n");
  try {
    if (from_graph6(graph6).order != n) throw UsageError("its order is not n");
  } catch (const UsageError& error) {
    csv.fail(line, fmt::format("bad graph6: {}", error.what()));
  }
  SweepFile::Place& place = order.places[number("rank")];
  place.count = Count(count, 10);
  place.ties = csv.cell(line, "ties");
  place.graphs.push_back({graph6, csv.cell(line, "name")});
}

}  // namespace

bool SweepFile::partial() const {
  return std::any_of(orders.begin(), orders.end(),
                     [](const auto& entry) { return entry.second.partial; });
}

bool is_sweep_file(const CsvFile& csv) {
  return csv.has("class") && csv.has("rank") && csv.has("graph6") && csv.has("status");
}

SweepFile read_sweep_file(const CsvFile& csv) {
  SweepFile sweep;
  sweep.file = sweep.title = csv.path().filename();
  if (csv.lines().empty()) return sweep;
  const CsvFile::Line& first = csv.lines().front();
  sweep.title = title_of(csv, first);
  sweep.narrowed = !csv.cell(first, "filters").empty();
  sweep.counts_dims = csv.cell(first, "statistic") == "dim";
  for (const CsvFile::Line& line : csv.lines()) add_line(sweep, csv, line);
  return sweep;
}

}  // namespace ped
