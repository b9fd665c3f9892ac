#include "generators/catalog.hpp"
#include "generators/overlay/overlay_search.hpp"
#include "generators/sweep/sweeper.hpp"
#include "tests/support/graphs.hpp"

namespace ped::testing {
namespace {

/// Compares all graphs with at least `least` DIMs, and returns their number.
std::size_t compare_with(const char* method, const Filter& filter, int order, int least) {
  Question question{
      "connected", filter, PaperStatistic::dim, {unbounded, least, unbounded}, method};
  const Leaderboard expected = sweep_one(question, order).board;
  question.method = "overlay";
  INFO(to_string(question), " n=", order);
  CHECK(sweep_one(question, order).board.tiers() == expected.tiers());
  return expected.listing().size();
}

}  // namespace

TEST_CASE("overlays give every graph of the class that has a DIM") {
  std::size_t graphs = 0;
  for (int order = 3; order <= 9; ++order) {
    graphs += compare_with("exhaustive", {.biconnected = true}, order, 1);
    graphs += compare_with("exhaustive", {.degrees = {3, unbounded}}, order, 1);
    graphs += compare_with("exhaustive", {.biconnected = true, .degrees = {0, 4}}, order, 1);
  }
  CHECK(graphs > 300);
}

TEST_CASE("overlays agree with enumeration and the sieve on larger graphs (long)") {
  CHECK(compare_with("exhaustive", {.biconnected = true, .degrees = {0, 3}}, 14, 2) > 10);
  CHECK(compare_with("exhaustive", {.degrees = {3, 3}}, 10, 1) > 0);
  CHECK(compare_with("sieve", {.biconnected = true}, 13, 3) > 10);
}

TEST_CASE("overlays in parts give the same graphs, also in shards") {
  const Question question{
      "connected", {.biconnected = true}, PaperStatistic::dim, {unbounded, 4, unbounded}};
  const Task task = task_for(question, 14);
  const Leaderboard expected = sweep_one(question, 14).board;
  REQUIRE(expected.listing().size() > 10);
  const StopToken never;
  Stats stats;
  const auto run = [&](Shard shard) {
    return run_afresh(*overlays_in_parts(task, 4, {never, stats}), task, shard).board;
  };
  CHECK(run({}).tiers() == expected.tiers());
  Leaderboard merged(task.selection, Repeats::possible);
  for (int index = 0; index < 5; ++index) merged.merge(run({index, 5}));
  CHECK(merged.tiers() == expected.tiers());
}

TEST_CASE("overlays in parts get past the crowds above a poor floor (long)") {
  const Question question{"connected", {.biconnected = true}, PaperStatistic::dim, {1, 1}};
  const Task task = task_for(question, 19);
  const StopToken never;
  Stats stats;
  CHECK(run_afresh(*overlays_in_parts(task, 1, {never, stats}), task, {}, 1).board.tiers() ==
        sweep_one(question, 19).board.tiers());
}

TEST_CASE("overlays give way when graphs without a DIM are wanted") {
  Question question{"connected", {.biconnected = true}, PaperStatistic::dim, {2}};
  CHECK(sweep_one(question, 8).method == "overlay");
  question.selection.top = 3;
  const Outcome outcome = sweep_one(question, 8);
  CHECK(outcome.method != "overlay");
  CHECK(counts_of(outcome.board) == "2 1 0");
}

TEST_CASE("overlays take no condition that they do not enforce") {
  const auto suits = [](const Filter& filter, PaperStatistic statistic) {
    return !methods_for(task_for({"connected", filter, statistic}, 12), "overlay").empty();
  };
  CHECK(suits({.biconnected = true}, PaperStatistic::dim));
  CHECK_FALSE(suits({.biconnected = true}, PaperStatistic::ped));
  CHECK_FALSE(suits({.biconnected = true, .bipartite = true}, PaperStatistic::dim));
  CHECK_FALSE(suits({.biconnected = true, .cyclomatic = {2, 2}}, PaperStatistic::dim));
}

}  // namespace ped::testing
