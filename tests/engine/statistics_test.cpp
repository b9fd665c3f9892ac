// Every statistic against its definition, by every method and for every measure.
#include <algorithm>
#include <set>

#include "engine/count/backtracking.hpp"
#include "engine/count/by_size.hpp"
#include "engine/count/cnf.hpp"
#include "engine/count/least.hpp"
#include "engine/count/set_counter.hpp"
#include "engine/count/state.hpp"
#include "engine/graph/graph6.hpp"
#include "engine/graph/names.hpp"
#include "engine/graph/parse_tree.hpp"
#include "engine/recount/second_opinion.hpp"
#include "engine/rule/rule.hpp"
#include "engine/support/errors.hpp"
#include "tests/support/graphs.hpp"
#include "verifiers/definition.hpp"

namespace ped::testing {
namespace {

std::vector<Statistic> named() {
  std::vector<Statistic> statistics;
  for (const NamedStatistic& entry : named_statistics()) statistics.push_back(entry.statistic);
  return statistics;
}

/// Each word before each kind of small ranges that takes it, and all small degrees.
std::vector<Statistic> derived() {
  std::vector<std::string> names = {"maximal-induced-matchings"};
  for (const std::string kind : {"vertices(", "edges("}) {
    for (const char* ranges : {"0;0)", "0;0..1)", "0;0..)", "0..1;0..1)", "0..1;0..2)", "0..1;0..)",
                               "0..2;0..)", "0..;0..)"})
      names.push_back("maximal-" + kind + ranges);
    for (const char* ranges : {"0..;0..)", "0..;1..)", "1..;1..)", "0..;2..)", "1..;2..)"})
      names.push_back("minimal-" + kind + ranges);
  }
  for (const char* name :
       {"degrees(0)", "degrees(2)", "degrees(0..2)", "degrees(1..2)", "degrees(2..)",
        "maximal-degrees(0)", "maximal-degrees(0..1)", "maximal-degrees(0..2)",
        "maximal-degrees(0..)", "minimal-degrees(0..)", "minimal-edge-covers",
        "minimal-degrees(2..)", "minimal-vertices(2..;2..)"})
    names.emplace_back(name);
  std::vector<Statistic> statistics;
  statistics.reserve(names.size());
  for (const std::string& name : names) statistics.push_back(parse_statistic(name));
  return statistics;
}

/// All with bounds of at most 3.
std::vector<Statistic> small_ranges() {
  std::vector<Range> ranges;
  for (int low = 0; low <= 3; ++low) {
    ranges.push_back({low, unbounded});
    for (int high = low; high <= 3; ++high) ranges.push_back({low, high});
  }
  std::vector<Statistic> statistics;
  for (const SetOf members : {SetOf::vertices, SetOf::edges}) {
    for (const Range sigma : ranges) {
      for (const Range rho : ranges) statistics.emplace_back(members, sigma, rho);
    }
  }
  return statistics;
}

Graph random_graph(Random& random, int order, int edges) {
  Graph graph{order, {}};
  for (; edges > 0; --edges) {
    const int u = random.between(0, order - 1);
    graph.add_edge(u, (u + random.between(1, order - 1)) % order);
  }
  graph.drop_repeated_edges();
  return graph;
}

std::vector<CountMethod> general_methods(const Graph& graph, const Statistic& statistic) {
  std::vector methods = {CountMethod::automatic, CountMethod::treewidth};
  if (graph.size() <= 15 && graph.order <= 12 &&
      Rule::of(statistic.of_any_size()).ways().size() <= Backtracking::max_ways)
    methods.push_back(CountMethod::backtracking);
  if (parse_series_parallel(graph)) methods.push_back(CountMethod::series_parallel);
  return methods;
}

bool all_counters_give(const Graph& graph, const Statistic& statistic, const Count& expected) {
  return second_opinion::count(graph, statistic) == expected &&
         std::ranges::all_of(general_methods(graph, statistic), [&](CountMethod method) {
           return count_sets(graph, statistic, {method}).count == expected;
         });
}

Count count_of(const char* name, const char* statistic) {
  return count_sets(graph_named(name), parse_statistic(statistic)).count;
}

SetVisitor into(std::multiset<SmallSet>& sets) {
  return [&sets](const Membership& members) {
    SmallSet set = 0;
    for (std::size_t i = 0; i < members.size(); ++i) set |= SmallSet{members[i]} << i;
    sets.insert(set);
    return true;
  };
}

void check_measures(const Graph& graph, const Statistic& statistic, Random& random) {
  INFO(to_string(statistic), " ", to_graph6(graph));
  std::vector<Weight> weights(elements_of(graph, statistic));
  for (Weight& weight : weights) weight = random.between(-1, 2);
  std::multiset<SmallSet> all;
  std::map<int, std::vector<Count>> by_size;
  std::map<Weight, std::multiset<SmallSet>> by_weight;
  for_each_set_by_definition(graph, statistic, [&](SmallSet set) {
    Weight weight = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) weight += (set >> i & 1U) * weights[i];
    all.insert(set);
    ++by_size.try_emplace(std::popcount(set), 1).first->second[0];
    by_weight[weight].insert(set);
  });
  for (const CountMethod method : general_methods(graph, statistic)) {
    std::multiset<SmallSet> listed;
    std::multiset<SmallSet> lightest;
    for_each_set(graph, statistic, {method}, into(listed));
    for_each_least(graph, statistic, weights, {method}, into(lightest));
    CHECK((listed == all));
    CHECK((lightest == (all.empty() ? all : by_weight.begin()->second)));
    CHECK((least_weights(graph, {&statistic, 1}, weights, {method})[0] ==
           (all.empty() ? std::nullopt : std::optional(by_weight.begin()->first))));
    CHECK((count_by_size(graph, {&statistic, 1}, {method}) == by_size));
  }
}

/// The models, each cut down to its first `shown` variables. It tries the others first, in order.
std::multiset<SmallSet> models(const Graph& graph, const Statistic& statistic, int shown) {
  std::vector<std::vector<int>> clauses;
  const int variables = for_each_clause(
      graph, statistic, [&](Clause clause) { clauses.emplace_back(clause.begin(), clause.end()); });
  const auto turn = [&](int literal) {
    return (std::abs(literal) - 1 - shown + variables) % variables;
  };
  std::vector<std::vector<Clause>> decided_in(variables);
  for (const std::vector<int>& clause : clauses) {
    if (clause.empty()) return {};
    decided_in[turn(std::ranges::max(clause, {}, turn))].emplace_back(clause);
  }
  std::multiset<SmallSet> found;
  std::vector<bool> truth(variables);
  const auto holds = [&](Clause clause) {
    return std::ranges::any_of(clause,
                               [&](int literal) { return truth[turn(literal)] == (literal > 0); });
  };
  const std::function<void(int)> extend = [&](int next) {
    if (next == variables) {
      into(found)(Membership(truth.end() - shown, truth.end()));
      return;
    }
    for (const bool value : {false, true}) {
      truth[next] = value;
      if (std::ranges::all_of(decided_in[next], holds)) extend(next + 1);
    }
  };
  extend(0);
  return found;
}

}  // namespace

TEST_CASE("the named states of PED-sets are those of their rule") {
  const Rule& rule = Rule::of(PaperStatistic::ped);
  REQUIRE(rule.states() == index(State::invalid));
  for (int a = 0; a < rule.states(); ++a) {
    CHECK(rule.accepts(a) == is_settled(static_cast<State>(a)));
    for (int b = 0; b < rule.states(); ++b) {
      const State glued = glue(static_cast<State>(a), static_cast<State>(b), PaperStatistic::ped);
      CHECK(rule.glue(a, b) == (glued == State::invalid ? Rule::invalid : static_cast<int>(glued)));
    }
  }
}

TEST_CASE("each named statistic equals its definition on all graphs up to 6 vertices") {
  std::vector<Graph> graphs = graphs_of({}, {1, 6});
  graphs.emplace_back();
  REQUIRE(graphs.size() == 209);
  for (const Statistic& statistic : named()) {
    for (const Graph& graph : graphs) {
      CHECK_MESSAGE(all_counters_give(graph, statistic, count_by_definition(graph, statistic)),
                    to_string(statistic), " ", to_graph6(graph));
    }
  }
}

TEST_CASE("each statistic with small ranges equals its definition") {
  Random random(1);
  for (const Statistic& statistic : small_ranges()) {
    for (int round = 0; round < 4; ++round) {
      const Graph graph = random_graph(random, random.between(4, 7), random.between(2, 12));
      CHECK_MESSAGE(all_counters_give(graph, statistic, count_by_definition(graph, statistic)),
                    to_string(statistic), " ", to_graph6(graph));
    }
  }
}

TEST_CASE("maximal and minimal sets are those that lie in no other, or hold none") {
  Random random(4);
  for (const Statistic& statistic : derived()) {
    Statistic kind = statistic;
    kind.only = Only::all;
    const SetCounter small(statistic);
    for (int round = 0; round < 12; ++round) {
      const Graph graph = random_graph(random, random.between(2, 8), random.between(1, 11));
      std::vector<SmallSet> all;
      for_each_set_by_definition(graph, kind, [&](SmallSet set) { all.push_back(set); });
      const auto is_wanted = [&](SmallSet set) {
        return statistic.only == Only::all || std::ranges::none_of(all, [&](SmallSet other) {
                 return other != set &&
                        (statistic.only == Only::maximal ? set & ~other : other & ~set) == 0;
               });
      };
      const Count expected = std::ranges::count_if(all, is_wanted);
      INFO(to_string(statistic), " ", to_graph6(graph));
      CHECK(count_by_definition(graph, statistic) == expected);
      CHECK(all_counters_give(graph, statistic, expected));
      CHECK(small.count(graph, {}) == expected);
      if (round == 0) check_measures(graph, statistic, random);
    }
    CHECK(to_string(parse_statistic(to_string(statistic))) == to_string(statistic));
  }
}

TEST_CASE("maximum and minimum sets are those of the best size") {
  Random random(5);
  std::vector<Statistic> kinds = named();
  for (const char* name : {"maximal-dissociation", "minimal-edge-covers", "vertices(1..2;2..)"})
    kinds.push_back(parse_statistic(name));
  for (const Statistic& kind : kinds) {
    for (const std::string word : {"maximum-", "minimum-"}) {
      const Statistic statistic = parse_statistic(word + to_string(kind));
      CHECK(to_string(statistic) == word + to_string(kind));
      const SetCounter small(statistic);
      for (int round = 0; round < 8; ++round) {
        const Graph graph = random_graph(random, random.between(2, 9), random.between(1, 11));
        std::map<int, Count> by_size;
        for_each_set_by_definition(graph, kind,
                                   [&](SmallSet set) { ++by_size[std::popcount(set)]; });
        if (by_size.empty()) by_size[-1] = 0;
        const auto best = word == "maximum-" ? *by_size.rbegin() : *by_size.begin();
        INFO(to_string(statistic), " ", to_graph6(graph));
        CHECK(count_by_definition(graph, statistic) == best.second);
        CHECK(all_counters_give(graph, statistic, best.second));
        CHECK(small.count(graph, {}) == best.second);
        CHECK(small.size(graph, {}) == best.first);
        CHECK(count_sets(graph, statistic).size == best.first);
        CHECK(second_opinion::size(graph, statistic) == best.first);
        if (round < 2) check_measures(graph, statistic, random);
      }
    }
  }
}

TEST_CASE("the counters of PED-sets agree on those of the best size") {
  Random random(6);
  for (const char* name : {"minimum-ped", "maximum-dim"}) {
    const Statistic statistic = parse_statistic(name);
    for (int round = 0; round < 30; ++round) {
      const Graph graph = random_graph(random, random.between(8, 30), random.between(8, 36));
      const Count expected = second_opinion::count(graph, statistic);
      for (const CountMethod method : {CountMethod::automatic, CountMethod::treewidth,
                                       CountMethod::contraction, CountMethod::branch})
        CHECK(count_sets(graph, statistic, {method}).count == expected);
    }
  }
}

TEST_CASE("no rule stands for the sets of the best size") {
  const Statistic statistic = parse_statistic("maximum-independent");
  CHECK_THROWS_WITH_AS(Rule::of(statistic), doctest::Contains("every size"), UsageError);
  CHECK_THROWS_AS(for_each_clause(graph_named("P3"), statistic, [](Clause) {}), UsageError);
  CHECK(meets_definition(graph_named("P3"), statistic, {true, false, true}));
  CHECK_FALSE(meets_definition(graph_named("P3"), statistic, {false, true, false}));
  for (const char* name : {"maximal-maximum-independent", "minimum-maximum-ped"})
    CHECK_THROWS_WITH_AS(parse_statistic(name), doctest::Contains("only once"), UsageError);
}

TEST_CASE("a word is refused before a kind that is not closed") {
  for (const char* name : {"maximal-ped", "maximal-dominating", "maximal-vertices(0..2;0..1)",
                           "maximal-perfect-matchings", "maximal-maximal-independent"})
    CHECK_THROWS_WITH_AS(parse_statistic(name), doctest::Contains("closed under subsets"),
                         UsageError);
  for (const char* name : {"minimal-ped", "minimal-matchings", "minimal-vertices(2..;1..)",
                           "minimal-induced-matchings", "minimal-minimal-dominating"})
    CHECK_THROWS_WITH_AS(parse_statistic(name), doctest::Contains("closed under supersets"),
                         UsageError);
  for (const char* name : {"degrees(1;2)", "degrees(", "degrees()", "vertices(1)", "maximal-"})
    CHECK_THROWS_AS(parse_statistic(name), UsageError);
}

TEST_CASE("derived kinds have their known counts") {
  CHECK(count_of("C4xP2", "minimal-total-dominating") == 36);
  CHECK(count_of("K4", "edge-covers") == 41);
  CHECK(count_of("P8xP8", "perfect-matchings") == 12988816);  // the domino tilings of a chessboard
  CHECK(count_of("P20+K1", "edge-covers") == 0);
  CHECK(count_of("K1+P20+K1", "perfect-matchings") == 0);
  CHECK(Rule::of(parse_statistic("minimal-dominating")).states() == 7);
}

TEST_CASE("a wide graph with few sets is counted by backtracking (long)") {
  const Counted clique = count_sets(graph_named("K130"), parse_statistic("independent"));
  CHECK(clique.count == 131);
  CHECK(clique.method == "backtracking");
  CHECK(count_of("Q6", "maximal-independent") == 1281402);
  CHECK_THROWS_WITH_AS(count_of("Q7", "dominating"), doctest::Contains("too many to visit"),
                       Stopped);
}

TEST_CASE("the counters of any statistic agree on larger graphs") {
  Random random(2);
  for (const Statistic& statistic : named()) {
    std::vector<Graph> graphs;
    for (const char* name : {"P63", "P64", "C200", "K1,62", "K1,130", "K2,70", "W140", "P3xP12",
                             "9K1+3K4+C9", "K8", "K5,6", "K3xK3"})
      graphs.push_back(graph_named(name));
    for (const int order : {30, 60, 150}) {
      Graph& graph = graphs.emplace_back(random_graph(random, order, 6));
      for (int v = 1; v < order; ++v) graph.add_edge(random.between(0, v - 1), v);
      graph.drop_repeated_edges();
    }
    for (const Graph& graph : graphs) {
      CHECK_MESSAGE(all_counters_give(graph, statistic, count_sets(graph, statistic).count),
                    to_string(statistic), " ", to_graph6(graph));
    }
  }
}

TEST_CASE("sizes, least weights and lists of any statistic are the definition's") {
  Random random(3);
  std::vector<Graph> graphs = graphs_of({}, {1, 4});
  for (int round = 0; round < 12; ++round) graphs.push_back(random_graph(random, 7, 11));
  for (const Statistic& statistic : named()) {
    for (const Graph& graph : graphs) check_measures(graph, statistic, random);
  }
  // This one is large enough to be taken apart into its components.
  for (const char* statistic :
       {"minimal-dominating", "maximal-matchings", "total-dominating", "ped"})
    check_measures(graph_named("K2+K1+K4+C5+P5"), parse_statistic(statistic), random);
}

TEST_CASE("the models of any statistic's formula are its sets") {
  std::vector<Statistic> statistics = named();
  statistics.insert(
      statistics.end(),
      {parse_statistic("edges(1..2;2..)"), parse_statistic("vertices(2;0..1)"),
       parse_statistic("maximal-dissociation"), parse_statistic("minimal-edge-covers")});
  std::erase_if(statistics, [](const Statistic& statistic) { return statistic.in_paper(); });
  for (const Statistic& statistic : statistics) {
    for (const Graph& graph : graphs_of({}, {4, 4})) {
      std::multiset<SmallSet> sets;
      for_each_set_by_definition(graph, statistic, [&](SmallSet set) { sets.insert(set); });
      CHECK_MESSAGE((models(graph, statistic, elements_of(graph, statistic)) == sets),
                    to_string(statistic), " ", to_graph6(graph));
    }
  }
}

TEST_CASE("the test of one set accepts just those that the definition lists") {
  std::vector<Statistic> statistics = named();
  std::ranges::copy(derived(), std::back_inserter(statistics));
  for (const Statistic& statistic : statistics) {
    for (const Graph& graph : graphs_of({}, {4, 4})) {
      std::multiset<SmallSet> listed;
      std::multiset<SmallSet> accepted;
      for_each_set_by_definition(graph, statistic, [&](SmallSet set) { listed.insert(set); });
      Membership chosen(elements_of(graph, statistic));
      for (SmallSet set = 0; set >> chosen.size() == 0; ++set) {
        for (std::size_t i = 0; i < chosen.size(); ++i) chosen[i] = (set >> i & 1U) != 0;
        if (meets_definition(graph, statistic, chosen)) accepted.insert(set);
      }
      CHECK_MESSAGE((accepted == listed), to_string(statistic), " ", to_graph6(graph));
    }
  }
}

TEST_CASE("lattices and dense graphs have their known counts") {
  CHECK(count_of("P8xP8", "independent") == Count("660647962955"));  // OEIS A006506
  CHECK(count_of("K10", "matchings") == 9496);                       // OEIS A000085
  // An independent set lies within one side, and a dominating set of a clique is any but the empty.
  CHECK(count_of("K100", "vertices(0; 0..)") == 101);
  CHECK(count_of("K8,9", "independent") == 256 + 512 - 1);
  CHECK(count_of("K12", "dominating") == 4095);
  CHECK(count_of("200K1", "independent") == Count(1) << 200);
  CHECK(count_of("P30+K1", "total-dominating") == 0);
  // An edge dominating set of a clique misses at most one vertex. Sieve over the missed ones.
  const auto covers = [](unsigned n) {
    Count sum = 0;
    for (unsigned met = 0; met <= n; ++met) {
      Count ways;
      mpz_bin_uiui(ways.get_mpz_t(), n, met);
      sum += ((n - met) % 2 == 0 ? 1 : -1) * (ways << (met * (met - 1) / 2));
    }
    return sum;
  };
  CHECK(count_of("K12", "edge-dominating") == covers(12) + 12 * covers(11));
  CHECK(second_opinion::count(graph_named("K20"), parse_statistic("edge-dominating")) ==
        covers(20) + 20 * covers(19));
}

TEST_CASE("a method refuses the statistics that it does not serve") {
  for (const NamedCountMethod& entry : count_methods()) {
    for (const Statistic& statistic : named()) {
      const auto count = [&] {
        return count_sets(graph_named("P5"), statistic, {entry.method}).count;
      };
      if (entry.serves_any || statistic.in_paper()) {
        CHECK(count() == count_by_definition(graph_named("P5"), statistic));
      } else {
        CHECK_THROWS_WITH_AS(count(), doctest::Contains("counts only ped and dim"), UsageError);
      }
    }
  }
}

TEST_CASE("too many states and too wide a graph are named as the cause") {
  for (const char* statistic : {"edges(0..;20)", "vertices(0..2147483646;1)"})
    CHECK_THROWS_WITH_AS(count_of("P3", statistic), doctest::Contains("states"), UsageError);
  CHECK_THROWS_WITH_AS(count_of("K70", "dominating"), doctest::Contains("too wide"), Stopped);
  CHECK_THROWS_WITH_AS(count_of("K46xP45", "independent"), doctest::Contains("width 40"), Stopped);
  const auto with_little_memory = [] {
    count_sets(graph_named("K30"), parse_statistic("dominating"), {.table_bytes = 10'000});
  };
  CHECK_THROWS_WITH_AS(with_little_memory(), doctest::Contains("exhaust memory"), Stopped);
}

TEST_CASE("a recount heeds a stop once its grace is over, and not before") {
  const StopToken stopped(nullptr, 0);
  const Stopwatch recounting;
  CHECK(second_opinion::count(graph_named("C7"), PaperStatistic::ped, stopped, recounting) == 15);
  for (const char* statistic : {"ped", "dominating"}) {
    CHECK_THROWS_AS(second_opinion::count(graph_named("subdivided(P30xP30)"),
                                          parse_statistic(statistic), stopped, recounting),
                    Stopped);
  }
  CHECK_THROWS_AS(
      second_opinion::count(graph_named("C7"), PaperStatistic::ped, stopped, recounting), Stopped);
}

}  // namespace ped::testing
