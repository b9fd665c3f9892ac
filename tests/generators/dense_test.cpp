#include "generators/catalog.hpp"
#include "generators/dense/dense_search.hpp"
#include "generators/sweep/sweeper.hpp"
#include "tests/support/graphs.hpp"

namespace ped::testing {
namespace {

/// Every threshold that some graph attains is tried without seeds, so a bound that is too low on
/// the way to any of these graphs loses it.
void compare_at_each_count(const Filter& filter, int order, int least) {
  Question question{
      "connected", filter, PaperStatistic::ped, {unbounded, least, unbounded}, "exhaustive"};
  const Leaderboard all = sweep_one(question, order).board;
  REQUIRE_FALSE(all.tiers().empty());
  for (const auto& entry : all.tiers()) {
    question.selection.at_least = entry.first;
    INFO(to_string(question), " n=", order);
    Leaderboard expected(question.selection);
    expected.merge(all);
    const Task task = task_for(question, order);
    Stats stats;
    const StopToken never;
    Meter free;
    const Outcome found = run_afresh(*dense_search(task, entry.first, free, {never, stats}), task);
    CHECK(found.complete);
    CHECK(found.board.tiers() == expected.tiers());
  }
}

}  // namespace

TEST_CASE("the dense search finds all graphs that reach each count") {
  for (int order = 4; order <= 7; ++order)
    compare_at_each_count({.degrees = {3, unbounded}}, order, 1);
  compare_at_each_count({.degrees = {3, unbounded}}, 9, 3);
  compare_at_each_count({.degrees = {3, 3}}, 12, 1);
  compare_at_each_count({.degrees = {4, 4}}, 9, 1);
  compare_at_each_count({.degrees = {4, unbounded}}, 9, 2);
  compare_at_each_count({.bipartite = true, .degrees = {3, unbounded}}, 10, 2);
}

TEST_CASE("the dense search finds all graphs that reach each count (long)") {
  compare_at_each_count({.degrees = {3, 3}}, 16, 4);
  compare_at_each_count({.degrees = {3, unbounded}}, 10, 4);
  compare_at_each_count({.degrees = {3, 4}}, 12, 6);
}

TEST_CASE("the dense search honours every filter and selection") {
  Random random(3);
  int inhabited = 0;
  for (int round = 0; round < 80; ++round) {
    const int order = random.between(6, 8);
    Question question{"connected",
                      random_filter(random, 2 * order).intersect({.degrees = {3, unbounded}}),
                      PaperStatistic::ped,
                      {random.between(1, 2), 0, unbounded},
                      "exhaustive"};
    const Leaderboard expected = sweep_one(question, order).board;
    question.method = "dense";
    INFO(to_string(question), " n=", order);
    CHECK(sweep_one(question, order).board.tiers() == expected.tiers());
    question.selection.any = true;
    CHECK(counts_of(sweep_one(question, order).board) == counts_of(expected));
    inhabited += expected.tiers().empty() ? 0 : 1;
  }
  CHECK(inhabited > 15);
}

TEST_CASE("dense classes beyond enumeration") {
  const Outcome cubic = sweep_one({"cubic"}, 18);
  CHECK(cubic.method == "dense");
  CHECK(counts_of(cubic.board) == "43");
  const Question min_degree{"connected", {.degrees = {3, unbounded}}};
  CHECK(counts_of(sweep_one(min_degree, 14).board) == "22");
  CHECK(counts_of(sweep_one(min_degree, 16).board) == "30");
}

}  // namespace ped::testing
