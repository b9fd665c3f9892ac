// Sweeps of every statistic, against the definition and the literature.
#include "engine/count/methods.hpp"
#include "engine/count/set_counter.hpp"
#include "engine/graph/families.hpp"
#include "engine/support/errors.hpp"
#include "generators/catalog.hpp"
#include "generators/sweep/file_sweep.hpp"
#include "generators/sweep/sweeper.hpp"
#include "tests/support/graphs.hpp"
#include "verifiers/definition.hpp"

namespace ped::testing {
namespace {

std::vector<Statistic> many_statistics() {
  std::vector<Statistic> all;
  for (const NamedStatistic& named : named_statistics()) all.push_back(named.statistic);
  for (const char* text : {"vertices(0..1;2..)", "vertices(2;0..1)", "edges(1..2;0..3)"})
    all.push_back(parse_statistic(text));
  return all;
}

Outcome extreme(const std::string& graph_class, const char* statistic, int order,
                bool minimize = false, const Filter& filter = {}) {
  return sweep_one(
      {graph_class, filter, parse_statistic(statistic), {.minimize = minimize}, "exhaustive"},
      order);
}

}  // namespace

TEST_CASE("testing subsets in words gives the count of the definition") {
  std::vector<Graph> graphs = graphs_of({}, {1, 5});
  Random random(3);
  for (int round = 0; round < 24; ++round) {
    Graph& graph = graphs.emplace_back(Graph{6 + round / 2, {}});
    for (int v = 0; v < graph.order; ++v) {
      for (int u = 0; u < v; ++u) {
        if (random.one_in(round % 2 == 0 ? 2 : graph.order / 2)) graph.add_edge(u, v);
      }
    }
  }
  for (const Statistic& statistic : many_statistics()) {
    const SubsetCounter counter(statistic);
    int counted = 0;
    for (const Graph& graph : graphs) {
      const auto found = counter.count(BitGraph(graph));
      if (!found) continue;
      ++counted;
      CHECK_MESSAGE(found->sets == count_by_definition(graph, statistic), to_string(statistic));
    }
    CHECK(counted > 60);
  }
}

TEST_CASE("a search's counter agrees with count_sets on both sides of its limits") {
  Random random(4);
  for (const Statistic& statistic : {Statistic(PaperStatistic::ped), Statistic(PaperStatistic::dim),
                                     parse_statistic("dominating"), parse_statistic("matchings")}) {
    const SetCounter counter(statistic);
    for (const int order : {12, 18, 19, 21, 36, 37, 64, 65}) {
      Graph graph = path_graph(order);
      for (int v = 0; v + 3 < order; v += random.one_in(2) ? 1 : 3) {
        CHECK(counter.count(graph, {.last_resort = CountMethod::branch}) ==
              count_sets(graph, statistic).count);
        graph.add_edge(v, v + 3);
        if (random.one_in(2)) graph.add_edge(v, v + 2);
      }
    }
  }
}

TEST_CASE("a search's counter refuses too many states before it sees a graph") {
  CHECK_THROWS_AS(SetCounter(parse_statistic("vertices(0..50;0..50)")), UsageError);
}

TEST_CASE("each exact method and a file give the leaderboard of the definition") {
  Random random(20);
  const std::vector<Statistic> statistics = many_statistics();
  std::vector<std::vector<Graph>> all(7);
  for (int order = 1; order <= 6; ++order) all[order] = graphs_of({}, {order, order});
  std::map<std::string, int> answers;
  for (std::size_t round = 0; round < 25 * statistics.size(); ++round) {
    const int order = random.between(3, 6);
    Question question{random.one_in(3) ? "forests" : "all",
                      random.one_in(2) ? Filter{} : random_filter(random, order),
                      statistics[round % statistics.size()],
                      {random.between(1, 4), 0, 100, false, random.one_in(4)}};
    const Filter filter = question.filter = filter_for(question);
    Leaderboard expected(question.selection);
    for (const Graph& graph : all[order]) {
      if (filter.accepts(graph))
        expected.offer(graph, count_by_definition(graph, question.statistic));
    }
    INFO(to_string(question), " n=", order);
    const GraphSource source = [&](const auto& take) { std::ranges::for_each(all[order], take); };
    for (const Outcome& outcome : sweep_graphs(question, source, {}).outcomes) {
      CHECK(counts_of(outcome.board) == counts_of(expected));
      ++answers["file"];
    }
    for (const char* method : {"exhaustive", "components"}) {
      question.method = method;
      if (methods_for(task_for(question, order), method).empty()) continue;
      if (question.selection.minimize && question.method == "components") continue;
      const Outcome outcome = sweep_one(question, order, 1);
      CHECK(outcome.board.tiers() == expected.tiers());
      ++answers[outcome.method];
    }
  }
  for (const char* method : {"file", "exhaustive", "components"}) CHECK(answers[method] > 100);
}

TEST_CASE("a method refuses the statistics that it does not serve") {
  for (const char* method : {"overlay", "dense", "threads", "sieve"}) {
    const Question question{"cubic", {}, parse_statistic("perfect-codes"), {}, method};
    CHECK_THROWS_AS(require_answerable(question, {10, 10}), UsageError);
  }
  CHECK_THROWS_AS(require_answerable({"connected", {}, parse_statistic("independent")}, {40, 40}),
                  UsageError);
  CHECK_THROWS_AS(require_answerable({"all", {}, parse_statistic("vertices(90;0..)")}, {5, 5}),
                  UsageError);
}

TEST_CASE("published extrema") {
  // Moon and Moser, "On cliques in graphs".
  CHECK(summary(extreme("all", "maximal-independent", 9).board) == "27:3K3");
  // Füredi, "The number of maximal independent sets in connected graphs".
  CHECK(counts_of(extreme("connected", "maximal-independent", 9).board) == "22");
  // Wilf, "The number of maximal independent sets in a tree".
  CHECK(counts_of(extreme("trees", "maximal-independent", 20).board) == "513");
  // Prodinger and Tichy, "Fibonacci numbers of graphs": 2^(n-1) + 1, and F(n + 2).
  CHECK(summary(extreme("trees", "independent", 14).board) == "8193:K1,13");
  CHECK(summary(extreme("trees", "independent", 14, true).board) == "987:P14");
  // Rote, "Minimal dominating sets in a tree: counting, enumeration, and extremal results".
  int order = 0;
  for (const int most : {1, 2, 2, 4, 4, 8, 9, 16, 19, 32, 41, 64, 85, 128, 177})
    CHECK(counts_of(extreme("trees", "minimal-dominating", ++order).board) == std::to_string(most));
}

TEST_CASE("counts beyond a machine word are ranked and tallied exactly") {
  // Any set of edges will do, and K12 has 66.
  const Question question{"all",
                          {.edges = {65, 66}},
                          parse_statistic("edges(0..;0..)"),
                          {.top = unbounded, .max_ties = 0}};
  CHECK(counts_of(sweep_one(question, 12).board) == "73786976294838206464 36893488147419103232");
  // A double star with a and b leaves has 2^(a+b) + 2^a + 2^b independent sets.
  const Outcome stars = extreme("trees", "independent", 102, true, {.diameter = {3, 3}});
  CHECK(stars.examined == 50);
  CHECK(stars.board.tiers().begin()->first == (Count(1) << 100) + (Count(1) << 51));
}

TEST_CASE("isolated vertices count in unions") {
  const auto best = [](const char* statistic) {
    return sweep_one({"forests", {}, parse_statistic(statistic), {}, "components"}, 12).board;
  };
  CHECK(summary(best("independent")) == "4096:12K1");
  CHECK(summary(best("total-dominating")) == "2047:K1,11");
}

}  // namespace ped::testing
