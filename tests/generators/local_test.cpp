#include "engine/count/bit_counter.hpp"
#include "engine/graph/graph6.hpp"
#include "engine/sweep/recount.hpp"
#include "generators/catalog.hpp"
#include "generators/local/local_search.hpp"
#include "generators/local/moves.hpp"
#include "generators/local/quick_count.hpp"
#include "tests/support/graphs.hpp"

namespace ped::testing {
namespace {

bool is_simple(Graph graph) {
  const auto sound = [&](Edge edge) {
    return 0 <= edge.u && edge.u < edge.v && edge.v < graph.order;
  };
  return std::ranges::all_of(graph.edges, sound) && graph.drop_repeated_edges() == 0;
}

}  // namespace

TEST_CASE("the quick counter agrees with the counter on bits") {
  for (const PaperStatistic statistic : {PaperStatistic::ped, PaperStatistic::dim}) {
    QuickCounter counter(statistic);
    for (const Graph& graph : graphs_of({}, {1, 8})) {
      const auto expected = static_cast<double>(count_on_bits(BitGraph(graph))[statistic]);
      if (counter.count(graph) != expected) FAIL(to_graph6(graph));
    }
  }
}

TEST_CASE("moves keep a graph simple, and give it the order that they promise") {
  Dice dice(1, 0);
  const std::vector<Graph> graphs = graphs_of({}, {1, 5});
  for (int round = 0; round < 30'000; ++round) {
    const Graph& graph = graphs[dice.below(std::ssize(graphs))];
    const Graph& other = graphs[dice.below(std::ssize(graphs))];
    const int more = std::array{-1, 0, 2}[round % 3];
    const auto check = [&](const Graph& moved, int order) {
      if (moved.order != order || !is_simple(moved)) FAIL(to_graph6(graph), " in round ", round);
    };
    check(varied(graph, dice.one_in(2), dice), graph.order);
    check(grown(graph, more + 2, dice), graph.order + more + 2);
    check(spliced(graph, other, more, dice), graph.order + other.order + more);
  }
}

TEST_CASE("the local search stays in the class, and nearly always finds its best count (long)") {
  Random random(9);
  int inhabited = 0;
  int hits = 0;
  for (int round = 0; round < 260; ++round) {
    const int order = random.between(5, 8);
    const Question question{std::string(graph_classes()[round % graph_classes().size()].name),
                            random_filter(random, order),
                            random.one_in(3) ? PaperStatistic::dim : PaperStatistic::ped,
                            {.any = true, .minimize = random.one_in(4)},
                            "exhaustive"};
    const Leaderboard exact = sweep_one(question, order, 1).board;
    if (exact.tiers().empty()) continue;
    const Task task = task_for(question, order);
    Meter free;
    const Outcome found{order, "local", first_graphs(task, 4, free, {})};
    INFO(to_string(question), " n=", order);
    CHECK_NOTHROW(recount(found, task.filter, task.statistic));
    ++inhabited;
    hits += counts_of(found.board) == counts_of(exact) ? 1 : 0;
  }
  CHECK(inhabited > 60);
  CHECK(100 * hits >= 95 * inhabited);
}

TEST_CASE("the local search depends on its seed alone") {
  Task task = task_for({"cubic", {}, PaperStatistic::ped, {5}}, 40);
  Meter free;
  const Leaderboard first = first_graphs(task, 1, free, {});
  CHECK(first.full());
  CHECK(first_graphs(task, 1, free, {}).tiers() == first.tiers());
  task.seed = 1;
  CHECK(first_graphs(task, 1, free, {}).tiers() != first.tiers());
}

}  // namespace ped::testing
