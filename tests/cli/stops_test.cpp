// Every command stops when it is told to, or when it runs short of memory, and its rows say so.
#include <csignal>
#include <map>

#include "api/command.hpp"
#include "tests/support/graphs.hpp"
#include "tests/support/process.hpp"

namespace ped::testing {
namespace {

/// For each command, arguments that would keep it busy for many minutes or for ever. IDLE is a pipe
/// that nobody writes to, and WAITING a folder with such a pipe as a CSV file.
const std::multimap<std::string, std::string> endless_runs = {
    {"sweep", "connected 13 --method exhaustive"},
    {"sweep", "cubic 1000 --method local"},
    {"sweep", "trees 40 --forbid 20K1"},
    {"sweep", "connected 30 --forbid 11K2"},
    {"histogram", "connected 13"},
    {"histogram", "connected 9 --where 'independent(P60xP60) > 0'"},
    {"check", "'ped + dim + matchings <= 9^n' connected 13"},
    {"count", "IDLE"},
    {"count", "--graph P60xP60 --count independent"},
    {"list", "--graph C300 --show set,kind"},
    {"sequence", "--graph P40xPn"},
    {"convert", "IDLE --to graph6"},
    {"table", "13..1000"},
    {"verify", "--orders 12..13"},
    {"prove", "--orders 12..13"},
    {"prove", "--certificate IDLE"},
    {"families", "connected --min-degree 3 --orders 3..1000"},
    {"growth", "trees --count minimal-dominating"},
    {"report", "WAITING"},
    {"draw", "IDLE"},
};

/// These take as long as there is stored work, so they get a limit that is over at once.
const std::multimap<std::string, std::string> brief_runs = {{"status", "STORED"},
                                                            {"merge", "STORED"}};

/// A stop takes less than a second. The margin is for a busy machine and for the sanitizers.
constexpr double patience = 20;

class Setting {
 public:
  Setting() {
    const std::string waiting = folder_ / "WAITING";
    REQUIRE(
        shell("mkdir " + waiting + " && mkfifo " + waiting + "/a.csv " + folder_ / "IDLE").code ==
        0);
    output_of("sweep trees 5 --out " + folder_ / "STORED");
  }

  [[nodiscard]] std::string line(const std::string& name, const std::string& arguments) const {
    return "cd " + folder_.path() + " && exec \"$P\" " + name + " " + arguments;
  }

 private:
  Scratch folder_;
};

void check_stop(const Command& command, Process& process) {
  const Stopwatch waiting;
  const Finished finished = process.wait();
  CHECK(waiting.seconds() < patience);
  CHECK_MESSAGE(finished.code == 3, finished.err);
  if (command.prints != Command::Prints::text) CHECK(mentions(finished.out, "partial"));
}

}  // namespace

TEST_CASE("every command obeys the time limit and Ctrl-C, and adds a partial row") {
  const Setting setting;
  for (const Command& command : commands()) {
    INFO(command.name);
    const bool is_brief = brief_runs.contains(command.name);
    const auto [first, last] = (is_brief ? brief_runs : endless_runs).equal_range(command.name);
    REQUIRE_MESSAGE(first != last, "each command needs a run in this file");
    for (auto entry = first; entry != last; ++entry) {
      const std::string line = setting.line(command.name, entry->second);
      INFO(line);
      Process limited(line + (is_brief ? " --time-limit 1e-9" : " --time-limit 0.05"));
      if (is_brief) {
        check_stop(command, limited);
        continue;
      }
      Process interrupted(line);
      check_stop(command, limited);
      pause_for(100);
      interrupted.send(SIGINT);
      check_stop(command, interrupted);
    }
  }
}

TEST_CASE("a refusal gives its true cause, and advice that the command can take") {
  for (const char* command : {"growth", "families"}) {
    const Finished finished = run(command + std::string(" connected --count dominating"));
    CHECK(finished.code == 2);
    CHECK_MESSAGE(finished.err.ends_with("too large for that; choose smaller --orders\n"),
                  finished.err);
  }
  CHECK(mentions(run("count --graph 'P(n/0)' --n 3").err, "divided by a positive number"));
  CHECK(mentions(run("count --graph P3 --n 3").err, "--n needs a name with an n"));
}

TEST_CASE("a comparison is decided although a side has too many digits") {
  const auto row = [](const std::string& left) {
    return output_of("check '" + left + " > ped' trees 5 --show status,left");
  };
  CHECK(row("2^(140001/2)") == "status,left\nholds,1.779146e21072\n");
  CHECK(row("max(2^(140001/2) - 2^(140001/2), 99)") == "status,left\nholds,\n");
}

TEST_CASE("graph6 that would outlast the time limit is not begun") {
  const Finished finished = run("count --graph P100000 --count dim --with graph6 --time-limit 2");
  CHECK(finished.code == 3);
  CHECK(finished.out.ends_with("partial,\n"));
}

#ifndef PEDSEARCH_SANITIZED  // sanitizers reserve terabytes
TEST_CASE("short of memory, a sweep takes fewer workers or ends with a partial row") {
  const std::string sweep = "sweep connected 8 --method exhaustive";
  CHECK(shell("ulimit -v 400000; exec \"$P\" " + sweep + " --threads 64").out == output_of(sweep));
  for (const char* line : {"ulimit -d 90000; exec \"$P\" sweep connected 23 --method exhaustive "
                           "--threads 1 --time-limit 20",
                           "ulimit -d 45000; exec \"$P\" sweep trees 900 --top 300 --method "
                           "tree-dp --time-limit 20"}) {
    const Finished finished = shell(line);
    CHECK(finished.code == 3);
    CHECK(mentions(finished.out, "partial"));
    CHECK_MESSAGE(mentions(finished.err, "out of memory"), finished.err);
  }
}
#endif

TEST_CASE("JSON that is nested too deeply is refused") {
  const std::string deep = std::string(500'000, '[') + std::string(500'000, ']');
  for (const std::string& text : {deep, "{\"format\": " + deep + ", \"a\": 1}"}) {
    const Finished finished = run("prove --certificate -", text);
    CHECK(finished.code == 2);
    CHECK_MESSAGE(mentions(finished.err, "the nesting exceeds"), finished.err);
  }
}

TEST_CASE("a written girth is finite, however large") {
  CHECK(output_of("sweep connected 5 --girth 10..2147483647 --format graph6").empty());
  CHECK(output_of("sweep connected 5 --girth 2147483647 --format graph6").empty());
  CHECK(!output_of("sweep connected 5 --girth 10.. --format graph6").empty());
}

TEST_CASE("a drawing holds no character that XML forbids") {
  const std::string svg = output_of("draw --labels", "a\xEF\xBF\xBE b\nb c\xEF\xBF\xBF\n");
  CHECK(!mentions(svg, "\xEF\xBF"));
  CHECK(mentions(svg, "a\\xef\\xbf\\xbe"));
}

}  // namespace ped::testing
