#include "reports/html/sweep_file.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "engine/conditions/requirements.hpp"
#include "engine/graph/graph6.hpp"
#include "engine/graph/names.hpp"
#include "engine/properties/property.hpp"
#include "engine/support/text.hpp"
#include "engine/sweep/objective.hpp"
#include "generators/catalog.hpp"
#include "reports/escape.hpp"

namespace ped {
namespace {

/// The last word of the `filters` column, in a sweep for the fewest.
constexpr std::string_view minimize_word = "minimize";

void add_line(SweepFile& sweep, const CsvFile& csv, const CsvFile::Line& line) {
  SweepFile::Order& order = sweep.orders[csv.number(line, "n")];
  order.method = csv.cell(line, "method");
  order.partial = order.partial || csv.cell(line, "status") != "complete";
  if (csv.cell(line, "count").empty() && order.partial) return;
  const mpq_class count = csv.fraction(line, "count");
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

Filter filter_in(const CsvFile& csv, const CsvFile::Line& line) try {
  return parse_filter(filters_of(csv, line));
} catch (const UsageError& error) {
  csv.fail(line, error.what());
}

constexpr const char* mixed_rows = "this row is of another sweep; keep one sweep in each file";

}  // namespace

std::string objective_of(const CsvFile& csv, const CsvFile::Line& line) {
  std::string text = csv.cell(line, "statistic");
  try {
    parse_statistic(text);
    return "";
  } catch (const UsageError&) {
    if (text.starts_with('\'')) text.erase(0, 1);  // which is there for spreadsheets
  }
  try {
    return formula_of(Selection{.objective = text}).expression().text;
  } catch (const UsageError& error) {
    csv.fail(line, error.what());
  }
}

std::optional<Question> class_question(const CsvFile& csv, const CsvFile::Line& line) {
  Question question{csv.cell(line, "class")};
  if (std::ranges::count(graph_classes(), question.graph_class, &GraphClass::name) == 0) return {};
  question.filter = filter_in(csv, line);
  question.selection.minimize = minimizes(csv, line);
  return question;
}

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
  if (!objective.empty())
    return fmt::format("{} values of <code>{}</code>", minimizes ? "least" : "largest",
                       markup_text(objective));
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
  return class_title(csv.cell(line, "class"), filters_of(csv, line));
}

std::string class_title(std::string graph_class, const std::string& filters) {
  // What is true of the class `planar` is false of planar graphs at large.
  const auto silently_connected = [&](const GraphClass& known) {
    return known.name == graph_class && known.filter.connected && graph_class != "connected" &&
           graph_class != "trees";
  };
  if (std::ranges::any_of(graph_classes(), silently_connected)) graph_class.insert(0, "connected ");
  return graph_class + (filters.empty() ? "" : ", " + filters);
}

void require_one_question(const CsvFile& csv) {
  for (const CsvFile::Line& line : csv.lines()) {
    for (const char* column : {"class", "statistic", "filters"}) {
      if (csv.cell(line, column) != csv.cell(csv.lines().front(), column))
        csv.fail(line, mixed_rows);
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
  sweep.objective = objective_of(csv, first);
  if (sweep.objective.empty()) sweep.statistic = statistic_of(csv, first);
  for (const CsvFile::Line& line : csv.lines()) add_line(sweep, csv, line);
  return sweep;
}

SweepGrid read_sweep_grid(const std::map<std::string, CsvFile>& parts) {
  const CsvFile& some = parts.begin()->second;
  const auto after_filters = std::ranges::find(some.header(), "filters") + 1;
  if (after_filters == some.header().end()) some.fail(some.lines().front(), mixed_rows);
  SweepGrid grid{*after_filters, "", {}};
  try {
    find_property(grid.property);
  } catch (const UsageError&) {
    some.fail(some.lines().front(), mixed_rows);
  }
  std::map<int, const CsvFile*> by_value;
  for (const auto& [filters, csv] : parts) {
    const CsvFile::Line& line = csv.lines().front();
    if (!by_value.emplace(csv.value(line, grid.property), &csv).second) csv.fail(line, mixed_rows);
  }
  const auto [least, first] = *by_value.begin();
  Question whole{first->cell(first->lines().front(), "class")};
  whole.by = grid.property;
  const Filter added = narrowed(whole, least).filter;
  whole.filter = filter_in(*first, first->lines().front()).beyond(added);
  for (const Requirement& requirement : added.requirements)
    std::erase(whole.filter.requirements, requirement);
  grid.title = class_title(whole.graph_class, to_string(whole.filter));
  for (const auto& [value, csv] : by_value) {
    const CsvFile::Line& line = csv->lines().front();
    const SweepFile& column = grid.columns[value] = read_sweep_file(*csv);
    if (csv->cell(line, "class") != whole.graph_class ||
        column.aim() != grid.columns[least].aim() ||
        filter_in(*csv, line) != narrowed(whole, value).filter)
      csv->fail(line, mixed_rows);
  }
  return grid;
}

}  // namespace ped
