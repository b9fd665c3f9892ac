#include <set>

#include <fmt/core.h>

#include "reports/escape.hpp"
#include "reports/html/sections.hpp"
#include "verifiers/proof/proof.hpp"

namespace ped {

std::string badge(const std::string& status) {
  static const std::set<std::string> styled = {"holds", "erratum", "fails", "partial"};
  return fmt::format(R"(<span class="badge {}">{}</span>)", styled.contains(status) ? status : "",
                     markup_text(status));
}

bool is_verdict_file(const CsvFile& csv) { return csv.has("claim") && csv.has("status"); }

std::string verdict_section(const CsvFile& csv) {
  std::map<std::string, int> totals;
  std::string notable;
  std::string rest;
  for (const CsvFile::Line& line : csv.lines()) {
    const auto cell = [&](const char* column) { return markup_text(csv.cell(line, column)); };
    const std::string status = csv.cell(line, "status");
    ++totals[status];
    std::string extent = status == "argued"
                             ? ""
                             : fmt::format("orders {}, {} cases", cell("orders"), cell("checked"));
    if (csv.has("basis")) extent = cell("basis") + (extent.empty() ? "" : "; " + extent);
    (status == "holds" || status == "argued" ? rest : notable) +=
        fmt::format("<li><div>{} <b>{}</b> <small>{}</small></div>{}</li>\n", badge(status),
                    cell("claim"), extent, cell("detail"));
  }
  std::string summary;
  for (const auto& [status, total] : totals)
    summary += fmt::format("{} {} &nbsp; ", badge(status), total);
  const std::string title =
      csv.has("basis")
          ? fmt::format("The proof of both conjectures</h3><p>Note that {}.</p>", proof_standing)
          : "The claims of the paper</h3>";
  return fmt::format(
      R"(<h3>{}<p>{}<small>from <code>{}</code></small></p><ul class="verdicts">{}</ul>)"
      R"(<details><summary>The rows without a finding</summary><ul class="verdicts">{}</ul></details>)",
      title, summary, markup_text(csv.path().filename().native()), notable, rest);
}

bool is_forest_table(const CsvFile& csv) {
  return csv.has("r") && !csv.lines().empty() && csv.lines().front().cells.front() == "path";
}

std::string forest_table_section(const CsvFile& csv) {
  std::string rows = "<tr>";
  for (const std::string& column : csv.header())
    rows += "<th>" + (column == "r" ? "r \\ n" : markup_text(column)) + "</th>";
  for (const CsvFile::Line& line : csv.lines()) {
    rows += "</tr>\n<tr><th>" + markup_text(csv.cell(line, "r")) + "</th>";
    for (std::size_t i = 1; i < line.cells.size(); ++i)
      rows += "<td>" + markup_text(line.cells[i]) + "</td>";
  }
  return fmt::format(
      R"(<p>Row <i>r</i> has the most PED-sets of a forest on <i>n</i> vertices with a path on <i>r</i> vertices )"
      R"(as a component. From <code>{}</code>.</p><div class="wide"><table class="numbers">{}</tr></table></div>)",
      markup_text(csv.path().filename().native()), rows);
}

}  // namespace ped
