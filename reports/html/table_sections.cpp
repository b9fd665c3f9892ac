// The sections that are one table each.
#include <fmt/format.h>

#include "engine/count/formula.hpp"
#include "engine/graph/graph6.hpp"
#include "engine/graph/name_tree.hpp"
#include "engine/support/text.hpp"
#include "reports/escape.hpp"
#include "reports/html/markup.hpp"
#include "reports/html/sections.hpp"

namespace ped {
namespace {

using Rows = std::vector<std::vector<std::string>>;

std::string captioned(const CsvFile& csv, const std::string& table, std::string_view explanation) {
  return fmt::format(R"({}<p class="source">{} {}</p>)", table, explanation,
                     source_markup(csv.path()));
}

/// Only a short one is unfolded, since beyond two lines nobody reads it in passing.
std::string recurrence_markup(const std::string& coefficients) {
  constexpr std::size_t most_terms = 12;
  const std::string formula = name_markup(recurrence_formula(coefficients));
  const std::size_t terms = split(coefficients, ' ').size();
  if (terms <= most_terms) return formula + "<br>";
  return fmt::format("<details><summary>a recurrence of order {}</summary>{}</details>", terms,
                     formula);
}

}  // namespace

Contribution forest_table_section(const CsvFile& csv) {
  Rows rows(1);
  for (const std::string& column : csv.header())
    rows[0].push_back(column == "r" ? "<i>r</i> \\ <i>n</i>" : markup_text(column));
  for (const CsvFile::Line& line : csv.lines()) {
    std::vector<std::string>& row = rows.emplace_back();
    for (const std::string& column : csv.header())
      row.push_back(markup_text(csv.cell(line, column)));
  }
  return {fmt::format(
      "<details><summary>The forest table</summary>{}</details>",
      captioned(csv, table_markup(rows, "numbers forests"),
                "Row <i>r</i> has the most PED-sets of a forest on <i>n</i> vertices with a path "
                "on <i>r</i> vertices as a component."))};
}

Contribution families_section(const CsvFile& csv) {
  constexpr std::size_t most_in_a_sentence = 3;
  if (csv.lines().empty()) return {};
  require_one_question(csv);
  const bool formulas = csv.has_all("formula");
  Rows rows = {{"rank", "family", formulas ? "count" : "ratio", "orders"}};
  std::string last_rank;
  std::vector<std::string> proved;
  for (const CsvFile::Line& line : csv.lines()) {
    const auto cell = [&](const char* column) { return csv.cell(line, column); };
    if (!cell("rank").empty()) last_rank = markup_text(cell("rank"));
    // A graph that fits no family may have no name either.
    const bool code = is_graph6(cell("family")) && !is_family(cell("family"));
    rows.push_back({markup_text(cell("rank")),
                    name_markup(code ? "{" + cell("family") + "}" : cell("family")),
                    formulas ? name_markup(cell("formula")) : markup_text(cell("ratio")),
                    badge(cell("status")) + " " + markup_text(cell("orders"))});
    if (cell("status") == "proved" && cell("orders").ends_with("..") &&
        proved.size() < most_in_a_sentence) {
      proved.push_back(fmt::format("{} has rank {} from <i>n</i>&nbsp;=&nbsp;{}",
                                   name_markup(cell("family")), markup_text(cell("rank")),
                                   markup_text(split(cell("orders"), '.').front())));
    }
  }
  const CsvFile::Line& first = csv.lines().front();
  const std::string title = markup_text(class_title(csv, first));
  const bool leads = title == "connected";
  Contribution section{
      fmt::format("<details class=\"sweep\"{}><summary><b>{}</b> <span>{}, to rank "
                  "{}</span></summary>{}</details>\n",
                  leads ? " open" : "", title,
                  (csv.cell(first, "filters").ends_with("minimize") ? "fewest " : "") +
                      counted_things(statistic_of(csv, first)),
                  last_rank,
                  captioned(csv, table_markup(rows, "words"),
                            "The ratio is the limit of count / ψ<sup><i>n</i></sup>. The proofs "
                            "are model-derived."))};
  section.leads = leads;
  if (!proved.empty()) {
    section.finding = fmt::format(
        "In the class <b>{}</b>, a checked certificate proves for <b>every order</b> that {}.",
        title, listed(proved, "and"));
  }
  return section;
}

Contribution rate_section(const CsvFile& csv) {
  std::string items;
  for (const CsvFile::Line& line : csv.lines()) {
    const auto cell = [&](const char* column) { return csv.cell(line, column); };
    std::string rate =
        cell("lower").empty() ? "an unknown factor" : "at least " + markup_text(cell("lower"));
    if (!cell("upper").empty()) rate += " and at most " + markup_text(cell("upper"));
    if (!cell("factor").empty()) rate = name_markup(cell("factor") + "^(1/" + cell("period") + ")");
    items += fmt::format(
        "<li><div>{} <b>{}</b> <small>{}</small></div>The largest count grows by {} for each "
        "vertex{}.</li>\n",
        badge(cell("status")), markup_text(class_title(csv, line)),
        counted_things(statistic_of(csv, line)), rate,
        cell("family").empty() ? "" : ", as in " + name_markup(cell("family")));
  }
  return {captioned(csv, "<ul class=\"verdicts\">" + items + "</ul>", "Proofs are model-derived.")};
}

Contribution sequence_section(const CsvFile& csv) {
  std::string items;
  for (const CsvFile::Line& line : csv.lines()) {
    const auto cell = [&](const char* column) { return csv.cell(line, column); };
    items += fmt::format("<li><div>{} <b>{}</b> <small>{}</small></div>", badge(cell("status")),
                         name_markup(cell("family")), counted_things(statistic_of(csv, line)));
    if (cell("status") != "partial") {
      items += fmt::format("{}<small>from <i>n</i> = {}: {}; growth {}</small>",
                           recurrence_markup(cell("recurrence")), markup_text(cell("from")),
                           markup_text(cell("initial")), markup_text(cell("growth")));
    }
    items += "</li>\n";
  }
  if (csv.lines().empty()) return {};
  constexpr std::size_t most_unfolded = 4;  // more would push the rest off the screen
  return {fmt::format(
      "<details class=\"sweep\"{}><summary>{}, starting with {}</summary>{}</details>\n",
      csv.lines().size() <= most_unfolded ? " open" : "",
      counted(std::ssize(csv.lines()), "recurrence"),
      name_markup(csv.cell(csv.lines().front(), "family")) + " for " +
          counted_things(statistic_of(csv, csv.lines().front())),
      captioned(csv, "<ul class=\"verdicts\">" + items + "</ul>", ""))};
}

}  // namespace ped
