#include <fmt/core.h>

#include "engine/graph/graph6.hpp"
#include "engine/support/range.hpp"
#include "reports/drawing/picture.hpp"
#include "reports/escape.hpp"
#include "reports/html/sections.hpp"

namespace ped {
namespace {

// These keep the page small and quick; the CSV file has the rest.
constexpr int largest_drawn_order = 30;
constexpr int most_drawn_orders = 20;
constexpr int places_shown = 10;
constexpr std::size_t ties_shown = 4;

/// Large graphs are mostly '?'. graph6 has no digits, so a number can stand for a run of them.
std::string packed(std::string_view graph6) {
  std::string text;
  while (!graph6.empty()) {
    const std::size_t run = std::min(graph6.find_first_not_of('?'), graph6.size());
    text += run > 2 ? std::to_string(run) : std::string(1, graph6[0]);
    graph6.remove_prefix(run > 2 ? run : 1);
  }
  return text;
}

std::string drawn_entry(const SweepFile::Entry& entry) {
  return fmt::format(
      "<figure>{}<figcaption>{}<span><code>{}</code><button>copy</button></span></figcaption></"
      "figure>",
      thumbnail_svg(from_graph6(entry.graph6)), markup_text(entry.name), markup_text(entry.graph6));
}

std::string listed_entry(const SweepFile::Entry& entry) {
  return fmt::format(R"(<span>{} <button data-graph6="{}">copy graph6</button></span> )",
                     markup_text(entry.name), markup_text(packed(entry.graph6)));
}

std::string order_rows(int n, const SweepFile::Order& order, bool drawn) {
  const std::string start = order.partial ? "<tr class=\"partial\">" : "<tr>";
  const std::string heading =
      fmt::format("<th>{}{}</th>", n, order.partial ? " " + badge("partial") : "");
  if (order.places.empty())
    return start + heading + "<td></td><td></td><td>no graph found yet</td></tr>\n";
  std::string rows;
  int shown = 0;
  for (const auto& [rank, place] : order.places) {
    if (shown == places_shown)
      return rows + start +
             "<th></th><td></td><td></td><td>more ranks are in the CSV file</td></tr>\n";
    std::string graphs;
    const std::size_t listed = std::min(place.graphs.size(), ties_shown);
    for (std::size_t i = 0; i < listed; ++i)
      graphs += drawn ? drawn_entry(place.graphs[i]) : listed_entry(place.graphs[i]);
    if (place.ties != std::to_string(listed))
      graphs += fmt::format("<em>{} of {} ties</em>", listed, markup_text(place.ties));
    rows += fmt::format(
        R"({}{}<td>{}</td><td class="count">{}</td><td><div class="graphs">{}</div></td></tr>)"
        "\n",
        start, shown++ == 0 ? heading : "<th></th>", rank, place.count.get_str(), graphs);
  }
  return rows;
}

std::string table_of(const std::string& rows) {
  return "<table class=\"sweep\"><tr><th>n</th><th>rank</th><th>count</th><th>graphs</th></tr>\n" +
         rows + "</table>";
}

}  // namespace

std::string sweep_section(const SweepFile& sweep) {
  std::string drawn_rows;
  std::string other_rows;
  std::vector<int> orders;
  std::vector<int> other_orders;
  std::map<std::string, std::vector<int>> by_method;
  for (const auto& [n, order] : sweep.orders) {
    const bool drawn = (n <= largest_drawn_order && std::ssize(orders) < most_drawn_orders) ||
                       (orders.empty() && n <= 100);
    (drawn ? drawn_rows : other_rows) += order_rows(n, order, drawn);
    if (!drawn) other_orders.push_back(n);
    orders.push_back(n);
    if (!order.method.empty()) by_method[order.method].push_back(n);
  }
  std::string about = "From <code>" + markup_text(sweep.file) + "</code>.";
  for (const auto& [method, swept] : by_method)
    about += fmt::format(" Method {} for n = {}.", markup_text(method), spans_text(swept));
  if (orders.empty()) about += " It has no rows.";
  if (sweep.partial())
    about += " <strong>Partial rows show the best graphs so far; better ones may exist.</strong>";
  std::string body = drawn_rows.empty() ? "" : table_of(drawn_rows);
  if (!other_rows.empty()) {
    body += fmt::format("<details><summary>n = {}, without drawings</summary>{}</details>",
                        spans_text(other_orders), table_of(other_rows));
  }
  return fmt::format(
      "<details{}><summary><b>{}</b> <span>most {}, n = {}</span> "
      "{}</summary><p>{}</p>{}</details>\n",
      sweep.title == "connected" && !sweep.counts_dims ? " open" : "", markup_text(sweep.title),
      sweep.counts_dims ? "DIMs" : "PED-sets", spans_text(orders),
      sweep.partial() ? badge("partial") : "", about, body);
}

}  // namespace ped
