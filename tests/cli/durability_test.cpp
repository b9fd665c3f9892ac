// Real processes meet signals, damage and failed writes, and must end as an undisturbed run does.
#include <csignal>

#include "tests/support/graphs.hpp"
#include "tests/support/process.hpp"

namespace ped::testing {
namespace {

Path only_entry(const std::string& folder, std::string_view extension) {
  const std::vector<Path> entries = entries_of(folder, extension);
  REQUIRE(entries.size() == 1);
  return entries[0];
}

/// Waits until a sweep has stored an order, and so has its signal handlers and its lock.
void await_record(const Scratch& folder) {
  const auto stored = [&] { return shell("ls " + folder.path() + "/*.work/*.state").code == 0; };
  for (int waited = 0; waited < 3000 && !stored(); ++waited) pause_for(10);
  REQUIRE(stored());
}

}  // namespace

TEST_CASE("a sweep that is killed at random moments ends as if undisturbed (long)") {
  Random random(13);
  for (const std::string sweep : {"sweep connected 8..10 --top 3 --method exhaustive --threads 1",
                                  "sweep forests 23..25 --top 2 --method exhaustive --threads 1",
                                  "sweep connected 60 --top 3 --threads 1"}) {
    const Scratch folder;
    const std::string command = "exec \"$P\" " + sweep + " --out " + folder.path();
    int kills = 0;
    Finished finished;
    do {
      Process process(command);
      pause_for(random.between(100, 900) + 400 * kills);
      process.send(SIGKILL);
      finished = process.wait();
    } while (finished.code == -SIGKILL && ++kills < 40);
    CHECK(kills > 0);
    CHECK(finished.code == 0);
    const std::string expected = output_of(sweep);
    CHECK(finished.out == expected);
    CHECK(read_file(only_entry(folder.path(), ".csv")) == expected);
  }
}

TEST_CASE("short time limits add up to the whole sweep (long)") {
  const Scratch folder;
  const std::string sweep = "sweep chordal 11 --top 3 --method exhaustive";
  int stops = 0;
  Finished finished;
  while ((finished = run(sweep + " --time-limit 0.4 --threads 1 --out " + folder.path())).code ==
             3 &&
         ++stops < 200) {
  }
  CHECK(stops > 0);
  CHECK(finished.out == output_of(sweep));
}

TEST_CASE("a signal gives partial rows and the command that resumes") {
  for (const int signal : {SIGINT, SIGTERM}) {
    const Scratch folder;
    const std::string sweep = "sweep connected 12 --method exhaustive --out " + folder.path();
    Process process("exec \"$P\" " + sweep);
    await_record(folder);
    const Finished second = run(sweep);
    CHECK(second.code == 4);
    CHECK(mentions(second.err, "another process"));

    process.send(signal);
    const Finished finished = process.wait();
    CHECK(finished.code == 3);
    CHECK(finished.out.ends_with(",partial\n"));
    CHECK(finished.err.ends_with(sweep + "\n"));
    CHECK(read_file(only_entry(folder.path(), ".csv")) == finished.out);
    CHECK(output_of("status " + folder.path()).ends_with(",partial\n"));
  }
}

TEST_CASE("damaged records are noticed and redone") {
  Random random(17);
  const Scratch folder;
  const std::string sweep = "sweep connected 5..12 --top 2 --out " + folder.path();
  const std::string expected = output_of(sweep);
  for (const Path& path : entries_of(only_entry(folder.path(), ".work"), ".state")) {
    std::string content = read_file(path);
    const int position = random.between(0, static_cast<int>(content.size()) - 1);
    if (random.one_in(2)) {
      content.resize(position);
    } else {
      content[position] ^= 4;
    }
    replace_file(path, content);
    const Finished finished = run(sweep);
    CHECK(mentions(finished.err, path.filename().string() + " is damaged"));
    CHECK(finished.out == expected);
  }
}

TEST_CASE("sweeps share a folder, reuse their orders and never each other's") {
  const Scratch folder;
  const std::string out = " --out " + folder.path();
  output_of("sweep trees 5..9" + out);
  const Path record = only_entry(folder.path(), ".work") / "order-9.state";
  const std::string stored = read_file(record);
  CHECK(output_of("sweep trees 3..12" + out) == output_of("sweep trees 3..12"));
  CHECK(read_file(record) == stored);
  output_of("sweep trees 4" + out);
  CHECK(read_file(folder / "trees_ped.csv") == output_of("sweep trees 3..12"));

  CHECK(output_of("sweep trees 9 --count dim" + out) == output_of("sweep trees 9 --count dim"));
  CHECK(entries_of(folder.path(), ".csv").size() == 2);
  folder.write("trees_dim.work/order-9.state", stored);
  CHECK(run("sweep trees 9 --count dim" + out).code == 2);
}

TEST_CASE("a failed write exits 4 and leaves stored work intact") {
  const Scratch folder;
  const std::string options = " --top 40 --out " + folder.path();
  output_of("sweep connected 3..4" + options);
  const std::string before = output_of("merge " + folder.path());
  const Finished too_large =
      shell("(ulimit -f 1; exec \"$P\" sweep connected 7" + options + ") | cat");
  CHECK(too_large.code == 4);
  CHECK(mentions(too_large.err, "cannot write"));
  CHECK(output_of("merge " + folder.path()) == before);

  for (const char* target : {">/dev/full", ">&-"}) {
    CHECK(run("sweep connected 3..7" + options + " " + target).code == 4);
    CHECK(run(std::string("count --graph P3 ") + target).code == 4);
  }
  CHECK(output_of("sweep connected 3..7" + options) == output_of("sweep connected 3..7 --top 40"));
}

TEST_CASE("shards merge in any order into the one-machine result") {
  for (const std::string sweep :
       {"sweep all 1..8 --top 3 --max-ties 2 --method exhaustive", "sweep connected 6..16 --top 3",
        "sweep forests 3..16 --method exhaustive", "sweep chordal 6..14 --top 2"}) {
    const Scratch folder;
    for (const std::string shard : {"0", "1", "2"}) {
      const std::string rows =
          output_of(sweep + " --shard " + shard + "/3 --out " + folder / shard);
      CHECK(mentions(rows, ",partial\n"));
      CHECK_FALSE(mentions(rows, "complete"));
    }
    const auto merge = [&](const std::string& shards) {
      return shell("cd " + folder.path() + "; \"$P\" merge " + shards);
    };
    const std::string expected = output_of(sweep);
    for (const char* shards : {"0 1 2", "2 0 1", "1 1 2 0 2"})
      CHECK_MESSAGE(merge(shards).out == expected, sweep);

    const Finished incomplete = merge("2 0");
    CHECK(incomplete.code == 3);
    CHECK(mentions(incomplete.err, "shard 1 of 3"));
    CHECK_FALSE(mentions(incomplete.out, "complete"));

    output_of(sweep + " --count dim --shard 1/3 --out " + folder / "other");
    CHECK(merge("0 other 2").code == 2);
  }
}

TEST_CASE("work stored in format 1 still resumes (long)") {
  for (const auto& [name, sweep] :
       {std::pair("connected_ped_top-2_exhaustive",
                  "sweep connected 9..10 --top 2 --method exhaustive"),
        {"forests_ped_exhaustive", "sweep forests 25 --method exhaustive"},
        {"connected_ped_top-3", "sweep connected 50 --top 3"}}) {
    const Scratch folder;
    const std::string work = std::string(name) + ".work";
    std::filesystem::copy(Path(PEDSEARCH_TEST_DATA) / "format-1" / work, folder / work);
    CHECK(output_of("status " + folder.path()).ends_with(",partial\n"));
    const Finished finished = run(sweep + (" --out " + folder.path()));
    CHECK(finished.err.empty());
    CHECK(finished.out == output_of(sweep));
  }
}

}  // namespace ped::testing
