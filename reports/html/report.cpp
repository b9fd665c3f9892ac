#include "reports/html/report.hpp"

#include <algorithm>
#include <array>
#include <tuple>

#include <fmt/format.h>

#include "engine/support/range.hpp"
#include "engine/support/version.hpp"
#include "reports/escape.hpp"
#include "reports/html/audit.hpp"
#include "reports/html/page_assets.hpp"
#include "reports/html/sections.hpp"

namespace ped {
namespace {

constexpr const char* commands =
    "sweep, families, growth, histogram, sequence, verify, prove or table";

/// The opening is to be read in a moment. The sections have the rest.
constexpr std::size_t most_sweep_findings = 4;
constexpr std::size_t most_findings_of_a_kind = 1;

/// A kind of CSV file other than a sweep's, known by its columns.
struct FileKind {
  std::string_view section;
  std::string_view columns;
  Contribution (*present)(const CsvFile&);
  std::set<int> (*audit)(const CsvFile&) = nullptr;
};

/// The first that fits a file is its kind.
constexpr std::array file_kinds = {
    FileKind{"families", "class statistic rank family status", families_section},
    FileKind{"rates", "class statistic lower upper period factor family status", rate_section},
    FileKind{"proof", "claim status basis", verdict_section},
    FileKind{"verdicts", "claim status", verdict_section},
    FileKind{"forest-table", "r", forest_table_section, audit_forest_table},
    FileKind{"histograms", "class statistic n count graphs", histogram_section, audit_histogram},
    FileKind{"sequences", "family statistic recurrence initial status", sequence_section,
             audit_sequences}};

struct Section {
  std::string body;
  std::vector<std::string> findings;

  void add(const Contribution& contribution, std::size_t most_findings) {
    body.insert(contribution.leads ? 0 : body.size(), contribution.body);
    if (contribution.finding.empty()) return;
    findings.insert(contribution.leads ? findings.begin() : findings.end(), contribution.finding);
    if (findings.size() > most_findings) findings.pop_back();
  }
};

struct Contents {
  std::vector<SweepFile> sweeps;
  std::map<std::string_view, Section> sections;
  std::vector<std::string> doubts;  ///< about figures that could not be checked
};

/// The paper's classes lead, in the order of its questions; then the plainer before the narrower.
auto prominence(const SweepFile& sweep) {
  static constexpr std::array<std::string_view, 5> leading = {"connected", "all", "trees",
                                                              "forests", "chordal"};
  return std::tuple(!sweep.statistic.in_paper(), sweep.minimizes,
                    sweep.statistic != PaperStatistic::ped, sweep.narrowed,
                    std::find(leading.begin(), leading.end(), sweep.title) - leading.begin());
}

/// A sweep by an objective has no statistic, and one by a parameter has several questions.
bool is_plain_sweep(const CsvFile& csv) {
  if (csv.lines().empty()) return true;
  const CsvFile::Line& first = csv.lines().front();
  try {
    parse_statistic(csv.cell(first, "statistic"));
  } catch (const UsageError&) {
    return false;
  }
  const auto is_like_first = [&](const CsvFile::Line& line) {
    return csv.cell(line, "filters") == csv.cell(first, "filters");
  };
  return csv.header().back() == "filters" || std::ranges::all_of(csv.lines(), is_like_first);
}

Contents read_contents(const Path& folder, const Notify& notify, const StopToken& stop) {
  Contents contents;
  for (const Path& path : entries_of(folder, ".csv")) {
    CsvFile csv(path, stop);
    std::set<int> unchecked;
    const auto* kind = std::find_if(file_kinds.begin(), file_kinds.end(),
                                    [&](const FileKind& k) { return csv.has_all(k.columns); });
    const bool stray_r = kind != file_kinds.end() && kind->section == "forest-table" &&
                         (csv.lines().empty() || csv.lines().front().cells.front() != "path");
    if (csv.has_all("class statistic rank graph6 status")) {
      if (!is_plain_sweep(csv)) {
        notify(printable(path.native()) +
               " is left out: the report shows no sweep by an objective or a parameter");
        continue;
      }
      contents.sweeps.push_back(read_sweep_file(csv));
      unchecked = audit_sweep(csv);
    } else if (kind != file_kinds.end() && !stray_r) {
      // These two have no status, so a row of its own tells of a stop.
      if (kind->present == histogram_section) csv.drop_rows("statistic", "partial");
      if (kind->present == forest_table_section) csv.drop_rows("r", "partial");
      // No file's verdicts may be missing from the opening, lest a failure be.
      contents.sections[kind->section].add(kind->present(csv), kind->present == verdict_section
                                                                   ? SIZE_MAX
                                                                   : most_findings_of_a_kind);
      if (kind->audit != nullptr) unchecked = kind->audit(csv);
    } else {
      notify(fmt::format("{} is left out: it lacks the columns of {}", printable(path.native()),
                         commands));
    }
    if (unchecked.empty()) continue;
    contents.doubts.push_back(fmt::format("{} was not recounted for n={}",
                                          printable(path.filename().native()),
                                          spans_text({unchecked.begin(), unchecked.end()})));
    notify(contents.doubts.back());
  }
  std::stable_sort(
      contents.sweeps.begin(), contents.sweeps.end(),
      [](const SweepFile& x, const SweepFile& y) { return prominence(x) < prominence(y); });
  for (const SweepFile& sweep : contents.sweeps) {
    stop.check();
    contents.sections["sweeps"].add(sweep_section(sweep, &sweep == contents.sweeps.data()),
                                    most_sweep_findings);
  }
  return contents;
}

std::string opening(Contents& contents) {
  std::string items;
  for (const char* section : {"sweeps", "families", "histograms", "verdicts", "proof"}) {
    for (const std::string& finding : contents.sections[section].findings)
      items += "<li>" + finding + "</li>\n";
  }
  const bool partial = std::any_of(contents.sweeps.begin(), contents.sweeps.end(),
                                   [](const SweepFile& sweep) { return sweep.partial(); });
  const std::string doubts =
      contents.doubts.empty()
          ? ""
          : "<p class=\"warning\">" + markup_text(join(contents.doubts, "; ")) + ".</p>";
  return (items.empty() ? "" : "<ul id=\"findings\">" + items + "</ul>") + doubts +
         (partial ? "<p class=\"warning\">Some sweeps are partial: they stopped early, were "
                    "heuristic, or are single shards. Their partial rows are only bounds.</p>"
                  : "");
}

}  // namespace

std::string html_report(const Path& folder, const Notify& notify, const StopToken& stop) {
  Contents contents = read_contents(folder, notify, stop);
  if (contents.sections.empty())
    throw UsageError(
        fmt::format("{} has no CSV file from {}", printable(folder.native()), commands));
  std::string links;
  std::string sections;
  const auto add = [&](std::string_view id, std::string_view heading, const std::string& body) {
    if (body.empty()) return;
    links += fmt::format(R"(<a href="#{}">{}</a>)", id, heading);
    sections += fmt::format("<section id=\"{0}\"><h2>{1}</h2><div>\n{2}</div></section>\n", id,
                            heading, body);
  };
  const auto body = [&](std::string_view section) { return contents.sections[section].body; };
  add("definition", "What is counted", definition_section());
  add("sweeps", "Extremal graphs", body("sweeps"));
  add("families", "Families for every order", body("families"));
  add("growth", "Growth", growth_plots(contents.sweeps) + body("rates"));
  add("histograms", "Distributions", body("histograms"));
  add("sequences", "Recurrences", body("sequences"));
  add("verdicts", "The paper, checked", body("verdicts") + body("forest-table") + body("proof"));
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Graphs with the most PED-sets</title><style>{}</style></head><body>
<header><h1>Graphs with the most perfect edge dominating sets</h1>{}<nav>{}</nav></header>
{}<footer>Made by pedsearch {}, which recounted the graphs shown. That no others beat them, and each verdict and
proof, rests on the runs that wrote the files. “The paper” is Grippo, Lin, Moyano and Vera, <cite>Counting perfect edge
dominating sets: extremal results and linear-time algorithms</cite>.</footer><script>{}</script></body></html>
)",
                     page_style, opening(contents), links, sections, program_version, page_script);
}

}  // namespace ped
