#include <cmath>

#include <fmt/format.h>

#include "reports/escape.hpp"
#include "reports/html/markup.hpp"
#include "reports/html/sections.hpp"

namespace ped {
namespace {

/// The number of graphs with each count.
using GraphsByCount = std::map<Count, Count>;

/// With more bars than this, it is a wall. The least and the greatest counts are kept.
constexpr long most_bars = 30;

Count total_of(const GraphsByCount& histogram) {
  Count total = 0;
  for (const auto& entry : histogram) total += entry.second;
  return total;
}

std::string bars(const GraphsByCount& histogram) {
  const double longest = std::log1p(total_of(histogram).get_d());
  std::vector<std::vector<std::string>> rows = {{"count", "graphs", "on a logarithmic scale"}};
  for (const auto& [count, graphs] : histogram) {
    rows.push_back({count_markup(count), count_markup(graphs),
                    fmt::format(R"(<div class="bar" style="width:{:.1f}%"></div>)",
                                longest > 0 ? 100 * std::log1p(graphs.get_d()) / longest : 0)});
  }
  if (std::ssize(histogram) > most_bars) {
    const auto gap = rows.erase(rows.begin() + 1 + most_bars / 2, rows.end() - most_bars / 2);
    rows.insert(gap, {"⋮", "", ""});
  }
  return table_markup(rows, "numbers bars");
}

}  // namespace

Contribution histogram_section(const CsvFile& csv) {
  if (csv.lines().empty()) return {};
  require_one_question(csv);
  std::map<Count, GraphsByCount> orders;
  for (const CsvFile::Line& line : csv.lines()) {
    GraphsByCount& histogram = orders[csv.count(line, "n")];
    if (!histogram.emplace(csv.count(line, "count"), csv.count(line, "graphs")).second)
      csv.fail(line, "an earlier row has the same n and count");
  }
  const std::string title = markup_text(class_title(csv, csv.lines().front()));
  const std::string things = counted_things(statistic_of(csv, csv.lines().front()));
  Contribution section{
      fmt::format("<h3>{} <small>by the number of {}</small></h3>", title, things)};
  const auto& [last, largest] = *orders.rbegin();
  for (const auto& [n, histogram] : orders) {
    section.body +=
        fmt::format("<details{}><summary><i>n</i> = {}: <span>{}</span></summary>{}</details>\n",
                    n == last ? " open" : "", n.get_str(),
                    counted(total_of(histogram).get_si(), "graph"), bars(histogram));
  }
  const auto& [least, graphs] = *largest.begin();
  section.finding = fmt::format(
      "In the class <b>{0}</b> at <i>n</i>&nbsp;=&nbsp;{1}, the number of {2} runs from {3} to "
      "{4}, "
      "and is {3} for {5} of the {6} graphs.",
      title, last.get_str(), things, count_markup(least), count_markup(largest.rbegin()->first),
      count_markup(graphs), count_markup(total_of(largest)));
  section.body += "<p class=\"source\">" + source_markup(csv.path()) + "</p>";
  return section;
}

}  // namespace ped
