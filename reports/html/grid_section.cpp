// A sweep with --by: a row for each order, and a column for each value.
#include <fmt/format.h>

#include "engine/properties/property.hpp"
#include "engine/support/text.hpp"
#include "reports/escape.hpp"
#include "reports/html/markup.hpp"
#include "reports/html/sections.hpp"

namespace ped {
namespace {

// These keep the page small and quick; the CSV file has the rest.
constexpr std::size_t ties_drawn = 3;
constexpr int cells_drawn = 1000;
constexpr std::size_t most_unfolded_orders = 16;

std::string grid_cell(const SweepFile::Order& order, bool is_drawn) {
  std::string partial = order.partial ? badge("partial") : "";
  const auto best = order.places.find(1);
  if (best == order.places.end()) return partial;
  const auto& [count, ties, graphs] = best->second;
  std::string html;
  for (std::size_t i = 0; is_drawn && i < std::min(graphs.size(), ties_drawn); ++i) {
    const auto& [graph6, name] = graphs[i];
    const std::optional<Picture> picture = small_picture(graph6, !name.empty());
    html +=
        fmt::format("<figure{}>{}<figcaption>{}</figcaption></figure>",
                    order.partial ? " class=\"partial\"" : "",
                    picture ? thumbnail_svg(*picture) : "", name.empty() ? "" : name_markup(name));
  }
  return fmt::format(
      "{}<b>{}</b> {}{}", html, fraction_markup(count), partial,
      ties.empty() || ties == "1" ? "" : "<small>(" + markup_text(ties) + "&nbsp;graphs)</small>");
}

}  // namespace

Contribution grid_section(const SweepGrid& grid, const StopToken& stop) {
  // As a filter, this name is a limit.
  const std::string property =
      grid.property == "max_degree" ? "largest degree" : replaced(grid.property, '_', ' ');
  std::set<int> orders;
  std::vector<std::vector<std::string>> rows = {{"<i>n</i>"}};
  for (const auto& [value, column] : grid.columns) {
    rows[0].push_back((rows[0].size() == 1 ? markup_text(property) + " " : "") + value_text(value));
    for (const auto& order : column.orders) orders.insert(order.first);
  }
  int cells = 0;
  for (const int n : orders) {
    stop.check();
    std::vector<std::string>& row = rows.emplace_back(1, std::to_string(n));
    for (const auto& [value, column] : grid.columns)
      row.push_back(
          column.orders.contains(n) ? grid_cell(column.orders.at(n), ++cells <= cells_drawn) : "");
  }
  const SweepFile& some = grid.columns.begin()->second;
  return {fmt::format(
      "<details class=\"sweep\"{}><summary><b>{}</b> <span>{} by {}, {}</span></summary>{}"
      "<p class=\"source\">{} The file has any further ranks, ties and graphs.</p></details>\n",
      orders.size() <= most_unfolded_orders ? " open" : "", markup_text(grid.title), some.aim(),
      markup_text(property), orders_markup(*orders.begin(), *orders.rbegin()),
      table_markup(rows, "by"), source_markup(some.file))};
}

}  // namespace ped
