#include "reports/html/report.hpp"

#include <algorithm>
#include <tuple>

#include <fmt/core.h>

#include "engine/support/version.hpp"
#include "reports/html/page_assets.hpp"
#include "reports/html/sections.hpp"

namespace ped {
namespace {

struct Contents {
  std::vector<SweepFile> sweeps;
  std::string verdicts;
  std::string proofs;
  std::string forest_tables;
};

Contents read_contents(const Path& folder, const Notify& notify) {
  Contents contents;
  for (const Path& path : entries_of(folder, ".csv")) {
    const CsvFile csv(path);
    if (is_sweep_file(csv)) {
      contents.sweeps.push_back(read_sweep_file(csv));
    } else if (is_verdict_file(csv)) {
      (csv.has("basis") ? contents.proofs : contents.verdicts) += verdict_section(csv);
    } else if (is_forest_table(csv)) {
      contents.forest_tables += forest_table_section(csv);
    } else {
      notify(printable(path.native()) +
             " is left out: it is not from sweep, verify, prove or table");
    }
  }
  std::stable_sort(
      contents.sweeps.begin(), contents.sweeps.end(), [](const SweepFile& x, const SweepFile& y) {
        return std::tie(x.counts_dims, x.narrowed) < std::tie(y.counts_dims, y.narrowed);
      });
  return contents;
}

}  // namespace

std::string html_report(const Path& folder, const Notify& notify) {
  const Contents contents = read_contents(folder, notify);
  std::string links;
  std::string sections;
  const auto add = [&](std::string_view id, std::string_view heading, const std::string& body) {
    if (body.empty()) return;
    links += fmt::format(R"(<a href="#{}">{}</a>)", id, heading);
    sections += fmt::format("<section id=\"{0}\"><h2>{1}</h2><div>\n{2}</div></section>\n", id,
                            heading, body);
  };
  std::string sweeps;
  for (const SweepFile& sweep : contents.sweeps) sweeps += sweep_section(sweep);
  add("verdicts", "Verdicts", contents.verdicts + contents.proofs);
  add("growth", "Growth", growth_plots(contents.sweeps));
  add("sweeps", "Maximizers", sweeps);
  add("forest-table", "Forest table", contents.forest_tables);
  if (sections.empty())
    throw UsageError(printable(folder.native()) +
                     " has no CSV file from sweep, verify, prove or table");

  const bool partial = std::any_of(contents.sweeps.begin(), contents.sweeps.end(),
                                   [](const SweepFile& s) { return s.partial(); });
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Graphs with the most PED-sets</title><style>{}</style></head><body>
<header><h1>Graphs with the most PED-sets</h1>
<p>A set of edges is a <dfn>perfect edge dominating set</dfn> (PED-set) if every other edge shares an end with
exactly one of them, and a <dfn>dominating induced matching</dfn> (DIM) if, besides, no two of them meet.
“The paper” is Grippo, Lin, Moyano and Vera, <cite>Counting perfect edge dominating sets: extremal results and
linear-time algorithms</cite>.</p>{}<nav>{}</nav></header>
{}<footer>Made by pedsearch {}.</footer><script>{}</script></body></html>
)",
                     page_style,
                     partial ? "<p class=\"warning\">Some sweeps are partial: they stopped early, "
                               "or are single shards.</p>"
                             : "",
                     links, sections, program_version, page_script);
}

}  // namespace ped
