#include "reports/html/report.hpp"

#include "tests/support/graphs.hpp"
#include "tests/support/process.hpp"

namespace ped::testing {
namespace {

constexpr const char* sweep_header =
    "class,statistic,n,rank,count,ties,graph6,edges,name,method,examined,status\n";

std::string report_of(const std::string& content) {
  const Scratch folder;
  folder.write("a<b>.csv", content);
  return html_report(folder.path(), [](const std::string&) {});
}

}  // namespace

TEST_CASE("text from files stays text in the report") {
  const std::string hostile = "<img src=x>";
  for (const std::string& content :
       {sweep_header + hostile + ",ped,4,1,5," + hostile + ",Cr,4," + hostile + "," + hostile +
            ",6,complete\n",
        "claim,status,orders,checked,detail\n" + join(std::vector(5, hostile), ",") + "\n",
        "r," + hostile + "\npath," + hostile + "\n"}) {
    const std::string page = report_of(content);
    CHECK(mentions(page, "&lt;img src=x&gt;"));
    CHECK_FALSE(mentions(page, "<img"));
    CHECK_FALSE(mentions(page, "a<b>"));
    CHECK_FALSE(mentions(page, "http"));
  }
}

TEST_CASE("partial results look partial") {
  const std::string row = std::string(sweep_header) + "connected,ped,4,1,5,1,Cr,4,C4,exhaustive,6,";
  CHECK_FALSE(mentions(report_of(row + "complete\n"), "<tr class=\"partial\">"));
  CHECK(mentions(report_of(row + "partial\n"), "<tr class=\"partial\">"));
  CHECK(mentions(report_of(row + "complete\nconnected,ped,5,,,,,,,,,partial\n"),
                 "no graph found yet"));
}

TEST_CASE("a file saved again by a spreadsheet is read, unless its counts were rounded") {
  std::string content =
      std::string(sweep_header) + "connected,ped,4,1,5,1,Cr,4,C4,exhaustive,6,complete\r\n";
  const std::string page = report_of(content);
  std::replace(content.begin(), content.end(), ',', ';');
  CHECK(report_of("\xEF\xBB\xBF" + content) == page);
  CHECK_THROWS_WITH_AS(
      report_of(std::string(sweep_header) + "connected,ped,4,1,5E+20,1,Cr,4,C4,sieve,,complete\n"),
      doctest::Contains(":2: the count '5E+20'"), UsageError);
  CHECK_THROWS_AS(report_of("other,columns\n1,2\n"), UsageError);
}

}  // namespace ped::testing
