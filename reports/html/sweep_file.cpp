#include "reports/html/sweep_file.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "engine/graph/graph6.hpp"
#include "engine/graph/names.hpp"
#include "engine/support/text.hpp"
#include "generators/catalog.hpp"

namespace ped {
namespace {

/// The last word of the `filters` column, in a sweep for the fewest.
constexpr std::string_view minimize_word = "minimize";

void add_line(SweepFile& sweep, const CsvFile& csv, const CsvFile::Line& line) {
  SweepFile::Order& order = sweep.orders[csv.number(line, "n")];
  order.method = csv.cell(line, "method");
  order.partial = order.partial || csv.cell(line, "status") != "complete";
  if (csv.cell(line, "count").empty() && order.partial) return;
  const Count count = csv.count(line, "count");
  csv.stop().check();
  const std::string graph6 = csv.cell(line, "graph6");
  const int n = csv.number(line, "n");
  std::string name;  // the file's own could be wrong
  try {
    const Graph graph = from_graph6(graph6);
    if (!csv.cell(line, "name").empty()) name = name_of(graph);
    if (graph.order != n) throw UsageError("its order is not n");
  } catch (const UsageError& error) {
    csv.fail(line, fmt::format("bad graph6: {}", error.what()));
  }
  SweepFile::Place& place = order.places[csv.number(line, "rank")];
  place.count = count;
  place.ties = csv.cell(line, "ties");
  place.graphs.push_back({graph6, name});
}

}  // namespace

bool minimizes(const CsvFile& csv, const CsvFile::Line& line) {
  return csv.cell(line, "filters").ends_with(minimize_word);
}

std::string filters_of(const CsvFile& csv, const CsvFile::Line& line) {
  std::string filters = csv.cell(line, "filters");
  if (minimizes(csv, line)) filters.resize(filters.size() - minimize_word.size());
  return std::string(trim(filters));
}

bool SweepFile::partial() const {
  return std::any_of(orders.begin(), orders.end(),
                     [](const auto& entry) { return entry.second.partial; });
}

int SweepFile::ranks() const {
  int most = 0;
  for (const auto& [n, order] : orders)
    most = std::max(most, order.places.empty() ? 0 : order.places.rbegin()->first);
  return most;
}

std::string SweepFile::aim() const {
  return fmt::format("{} {}", minimizes ? "fewest" : "most", counted_things(statistic));
}

Statistic statistic_of(const CsvFile& csv, const CsvFile::Line& line) {
  const std::string text = csv.cell(line, "statistic");
  try {
    return parse_statistic(text);
  } catch (const UsageError& error) {
    csv.fail(line, error.what());
  }
}

std::string class_title(const CsvFile& csv, const CsvFile::Line& line) {
  std::string title = csv.cell(line, "class");
  // What is true of the class `planar` is false of planar graphs at large.
  const auto silently_connected = [&](const GraphClass& known) {
    return known.name == title && known.filter.connected && title != "connected" &&
           title != "trees";
  };
  if (std::ranges::any_of(graph_classes(), silently_connected)) title.insert(0, "connected ");
  const std::string filters = filters_of(csv, line);
  return title + (filters.empty() ? "" : ", " + filters);
}

void require_one_question(const CsvFile& csv) {
  for (const CsvFile::Line& line : csv.lines()) {
    for (const char* column : {"class", "statistic", "filters"}) {
      if (csv.cell(line, column) != csv.cell(csv.lines().front(), column))
        csv.fail(line, "this row is of another sweep; keep one sweep in each file");
    }
  }
}

SweepFile read_sweep_file(const CsvFile& csv) {
  require_one_question(csv);
  SweepFile sweep;
  sweep.file = sweep.title = csv.path().filename();
  if (csv.lines().empty()) return sweep;
  const CsvFile::Line& first = csv.lines().front();
  sweep.title = class_title(csv, first);
  sweep.narrowed = !filters_of(csv, first).empty();
  sweep.minimizes = minimizes(csv, first);
  sweep.statistic = statistic_of(csv, first);
  for (const CsvFile::Line& line : csv.lines()) add_line(sweep, csv, line);
  return sweep;
}

}  // namespace ped
