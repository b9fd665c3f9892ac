#include "tests/support/graphs.hpp"
#include "tests/support/process.hpp"

namespace ped::testing {

TEST_CASE("a histogram has one row for each count") {
  CHECK(output_of("histogram connected 9")
            .starts_with("class,statistic,n,count,graphs\nconnected,ped,9,1,250561\n"));
  for (const char* statistic : {"ped", "dim"}) {
    const std::string show = std::string(" --show ") + statistic;
    const std::string tally = " | tail -n +2 | sort -n | uniq -c | awk '{print $2 \",\" $1}'";
    const std::string ours =
        std::string(" --show count,graphs --count ") + statistic + " | tail -n +2";
    CHECK(shell("$P histogram all 8 --claw-free" + ours).out ==
          shell("nauty-geng -qF 8 | $P count" + show + tally).out);
    CHECK(shell("$P histogram trees 16" + ours).out ==
          shell("nauty-gentreeg -q 16 | $P count" + show + tally).out);
  }
}

TEST_CASE("a histogram that is cut short has no counts") {
  const Finished stopped = run("histogram connected 12 --time-limit 0.3");
  CHECK(stopped.code == 3);
  CHECK(stopped.out == "class,statistic,n,count,graphs\nconnected,partial,12,,\n");
  CHECK(run("histogram connected 40").code == 2);
}

TEST_CASE("--minimize ranks the fewest first, and says so") {
  CHECK(output_of("sweep cacti 8 --minimize --top 2 --max-ties 1 --show rank,count,ties,filters") ==
        "rank,count,ties,filters\n1,1,14,minimize\n2,2,31,minimize\n");
  CHECK(
      output_of("histogram cacti 8 --show count,graphs").starts_with("count,graphs\n1,14\n2,31\n"));
  for (const char* rest : {"all 9 --method components", "connected 9 --method sieve",
                           "cubic 10 --method dense", "connected 40"}) {
    const Finished refused = run(std::string("sweep --minimize ") + rest);
    CHECK(refused.code == 2);
    CHECK(mentions(refused.err, "--minimize"));
  }
}

TEST_CASE("shards with new filters and --minimize merge into the whole") {
  const Scratch folder;
  const std::string sweep = "sweep planar 8 --girth 4..5 --diameter ..4 --minimize --top 3";
  for (const char* shard : {"0/2", "1/2"})
    CHECK(run(sweep + " --out " + folder.path() + " --shard " + shard).code == 0);
  CHECK(output_of("merge " + folder.path()) == output_of(sweep));
}

TEST_CASE("--from gives the same rows on any number of workers") {
  const std::string rest = " --planar --top 4 --show rank,count,ties,graph6,examined";
  const std::string expected = output_of("sweep connected 8 --method exhaustive" + rest);
  for (const char* threads : {"1", "4"}) {
    CHECK(shell("nauty-geng -qc 8 | $P sweep --from - --threads " + (threads + rest)).out ==
          expected);
  }
  const Finished bad = shell("(nauty-geng -qc 8; echo 'G!') | $P sweep --from - --threads 4");
  CHECK(bad.code == 2);
  CHECK(bad.out.empty());
}

TEST_CASE("the rows of a local search are partial, for every order") {
  const Finished local =
      run("sweep cubic 8..10 --method local --seed 7 --time-limit 1 --max-ties 1 --show "
          "n,method,status");
  CHECK(local.code == 3);
  CHECK(local.out == "n,method,status\n8,local,partial\n10,local,partial\n");
  CHECK(mentions(local.err, "seed 7"));
  CHECK(run("sweep cubic 8 --seed 7").code == 2);
}

TEST_CASE("a sweep that runs out of time shows a graph") {
  const Finished stopped =
      run("sweep cubic 30 --time-limit 0.000001 --max-ties 1 --show edges,status");
  CHECK(stopped.code == 3);
  CHECK(stopped.out == "edges,status\n45,partial\n");
}

}  // namespace ped::testing
