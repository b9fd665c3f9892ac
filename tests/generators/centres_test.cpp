#include "engine/count/methods.hpp"
#include "engine/graph/graph6.hpp"
#include "engine/properties/implications.hpp"
#include "engine/support/text.hpp"
#include "generators/catalog.hpp"
#include "generators/sweep/enumerating.hpp"
#include "generators/trees/centre_search.hpp"
#include "tests/support/graphs.hpp"
#include "tests/support/process.hpp"

namespace ped::testing {
namespace {

Filter random_forest_filter(Random& random, int order) {
  Filter filter{.connected = random.one_in(2), .split = random.one_in(30), .cyclomatic = {0, 0}};
  if (random.one_in(5)) filter.degrees.low = 1;
  for (Range Filter::*range : {&Filter::edges, &Filter::diameter, &Filter::leaves,
                               &Filter::largest_degree, &Filter::matching_number}) {
    const int value = random.between(0, random.between(order / 2, order));
    if (random.one_in(4)) (filter.*range).low = value;
    if (random.one_in(4)) (filter.*range).high = value + random.between(0, 2);
  }
  return filter;
}

}  // namespace

TEST_CASE("the search around centres meets each forest of a class once, with its count") {
  Random random(21);
  int inhabited = 0;
  for (const int order : {1, 2, 3, 4, 5, 7, 8, 10, 11}) {
    const std::vector<Graph> forests = graphs_of({.cyclomatic = {0, 0}}, {order, order});
    for (int round = 0; round < 12 * order; ++round) {
      const Filter filter = random_forest_filter(random, order);
      const Task task{order,
                      filter.at_order(order),
                      named_statistics()[round % named_statistics().size()].statistic,
                      {unbounded, 0, unbounded}};
      Leaderboard expected(task.selection);
      for (const Graph& forest : forests) {
        if (filter.accepts(forest))
          expected.offer(forest, count_sets(forest, task.statistic).count);
      }
      INFO(to_string(filter), " n=", order);
      if (plainly_empty(task.filter, order)) {
        CHECK(expected.tiers().empty());
        continue;
      }
      CHECK(run_afresh(*centre_search(task), task, {}, 1).board.tiers() == expected.tiers());
      inhabited += expected.tiers().empty() ? 0 : 1;
    }
  }
  CHECK(inhabited > 200);
}

TEST_CASE("narrow classes of large trees have the sizes that gentreeg finds") {
  const auto check = [](const Filter& filter, int order, const std::string& options) {
    INFO(options);
    const Question question{"trees", filter, {}, {}, "exhaustive"};
    const std::string lines =
        shell("nauty-gentreeg -q " + options + " " + std::to_string(order) + " | wc -l").out;
    CHECK(sweep_one(question, order).examined == std::stoul(lines));
  };
  check({.diameter = {4, 4}}, 24, "-Z4:4");
  check({.diameter = {5, 5}}, 21, "-Z5:5");
  check({.diameter = {18, 20}}, 23, "-Z18:20");
  check({.degrees = {0, 3}, .diameter = {0, 7}}, 24, "-D3 -Z0:7");
}

TEST_CASE("a class with few members is enumerated at any order") {
  const auto members = [](const char* graph_class, const Filter& filter, int order) {
    const Question question{
        graph_class, filter, {}, {.max_ties = 0, .minimize = true}, "exhaustive"};
    return sweep_one(question, order).examined;
  };
  // Spiders with three legs are the partitions of n - 1 into three parts: (n - 1)^2 / 12, rounded.
  CHECK(members("trees", {.leaves = {3, 3}}, 70) == 397);
  // The star; then one leaf moved to another; then two, in three ways.
  CHECK(members("trees", {.largest_degree = {97, unbounded}}, 100) == 5);
  // Two stars whose centres are adjacent, or have one common neighbour.
  CHECK(members("trees", {.matching_number = {2, 2}}, 80) == 39 + 38);
  CHECK(members("trees", {.degrees = {0, 3}, .diameter = {0, 10}}, 94) == 1);
  CHECK(members("forests", {.edges = {3, 3}}, 90) == 4);
  CHECK(members("trees", {.degrees = {0, 2}}, 63) == 1);
  // Single edges, and a tree on four vertices or two on three.
  CHECK(members("forests", {.degrees = {1, unbounded}, .edges = {21, 21}}, 40) == 3);
  CHECK_FALSE(can_enumerate(task_for({"trees", {.diameter = {20, 20}}}, 100)));
}

}  // namespace ped::testing
