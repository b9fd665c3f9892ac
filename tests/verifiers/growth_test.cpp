// The checker of growth against the counters, and against damaged certificates.
#include <cmath>

#include "engine/count/methods.hpp"
#include "engine/graph/names.hpp"
#include "generators/catalog.hpp"
#include "generators/growth/prover.hpp"
#include "tests/support/graphs.hpp"
#include "tests/support/growth_flaw.hpp"
#include "tests/support/process.hpp"
#include "verifiers/certificate/growth_checker.hpp"
#include "verifiers/certificate/repetition.hpp"

namespace ped::testing {
namespace {

using growth::Certificate;

/// The sharpest that the checker accepts.
Certificate certificate_for(const Question& question) {
  Certificate last;
  find_certificates(growth::class_of(filter_for(question)).value(), question.statistic, {},
                    [&](const Certificate& draft) {
                      if (certificate::find_growth_flaw(draft)) return false;
                      last = growth::from_json(to_json(draft), "a test");
                      return true;
                    });
  return last;
}

const Certificate& dims_of_trees() {
  static const Certificate sound = certificate_for({"trees", {}, PaperStatistic::dim});
  return sound;
}

template <class Damage>
std::string flaw_after(Certificate certificate, const Damage& damage) {
  damage(certificate);
  return certificate::find_growth_flaw(certificate).value_or("none");
}

}  // namespace

TEST_CASE("the checker's own labellings count what the engine counts") {
  std::vector<Statistic> statistics;
  for (const NamedStatistic& named : named_statistics()) statistics.push_back(named.statistic);
  for (const char* text :
       {"vertices(1..2;2..)", "vertices(2;0..1)", "edges(1..2;0..2)", "edges(2..;2)",
        "maximal-dissociation", "maximal-induced-matchings", "maximal-vertices(0..1;0..2)",
        "minimal-total-dominating", "minimal-vertices(1..;2..)", "minimal-edge-dominating",
        "minimal-edges(1..;1..)", "maximal-edges(0..1;0..1)", "maximal-edges(0..1;0..)",
        "degrees(1..2)", "maximal-degrees(0..2)", "minimal-edge-covers"})
    statistics.push_back(parse_statistic(text));
  const std::vector<Graph> graphs = graphs_of({.connected = true, .cyclomatic = {0, 1}}, {1, 6});
  for (const Statistic& statistic : statistics) {
    const growth::Table table = certificate::table_from_definition(statistic);
    for (const Graph& graph : graphs) {
      // Each way of the edge that closes a cycle is a count of its own.
      if (table.states > 30 && graph.size() == graph.order &&
          graph.order > (table.states > 100 ? 3 : 4))
        continue;
      CHECK_MESSAGE(certificate::close(table, certificate::rooted(table, graph, 0)) ==
                        count_sets(graph, statistic).count,
                    to_string(statistic));
    }
  }
}

TEST_CASE("the checker refuses the sets of the best size") {
  CHECK_THROWS(certificate::table_from_definition(parse_statistic("maximum-independent")));
}

TEST_CASE("the checker knows the counts and the growth of a family") {
  const growth::Table table = certificate::table_from_definition(PaperStatistic::ped);
  const growth::Class sparse{false, {0, 3}};
  const StopToken stop;
  for (const char* name : {"Pn", "chain(P3,0,1,n/3)", "bouquet(P2,0,(n-7)/2;K3,0,2)", "(n/4)K1,3",
                           "bouquet(chain(P2,0,1,(n-5)/2),0,1;C4,0,1)"}) {
    CHECK(certificate::Repetition(name, sparse, table, stop).count(name[0] == 'b' ? 25 : 24) ==
          count_graph(graph_named(name, name[0] == 'b' ? 25 : 24)).counts.ped);
  }
  const certificate::Repetition paths("Pn", sparse, table, stop);
  CHECK(paths.gains({1'465'571, 1'000'000}));
  CHECK_FALSE(paths.gains({1'465'573, 1'000'000}));
}

TEST_CASE("rates are those in the literature") {
  for (const auto& [question, factor, period] : std::vector<std::tuple<Question, int, int>>{
           {{"trees", {}, PaperStatistic::dim}, 4, 5},
           {{"unicyclic", {}, PaperStatistic::dim}, 4, 5},
           {{"forests", {}, PaperStatistic::dim}, 4, 5},
           {{"trees", {.diameter = {4, 4}}}, 2, 2},
           {{"trees", {.diameter = {7, 7}}}, 2, 2},
           {{"trees", {}, parse_statistic("perfect-codes")}, 3, 7}}) {
    const Certificate found = certificate_for(question);
    const std::string subject = to_string(question);
    INFO(subject);
    CHECK(found.exact);
    CHECK(found.rate.factor == factor);
    CHECK(found.rate.period == period);
  }
  const Certificate matchings = certificate_for({"trees", {}, parse_statistic("matchings")});
  const double golden = (1 + std::sqrt(5.0)) / 2;
  CHECK(!matchings.exact);
  CHECK(matchings.lower <= golden);
  CHECK(matchings.rate.factor >= golden);
  CHECK(matchings.rate.factor - matchings.lower < 0.01);
}

TEST_CASE("the best counts repeat from the order that is stated") {
  REQUIRE(dims_of_trees().from == 13);
  const auto best = [](int order) {
    return sweep_one({"trees", {}, PaperStatistic::dim}, order).board.tiers().begin()->first;
  };
  for (int order = 13; order <= 35; ++order) CHECK(best(order + 5) == 4 * best(order));
  CHECK(best(17) != 4 * best(12));
}

TEST_CASE("no graph is above the constant and the rate that are stated") {
  for (const Question& question :
       std::vector<Question>{{"trees", {.diameter = {0, 6}}},
                             {"trees", {.diameter = {0, 3}}, parse_statistic("dominating")},
                             {"trees", {.diameter = {5, 5}}},
                             {"trees", {.degrees = {0, 3}}, PaperStatistic::dim},
                             {"trees", {}, parse_statistic("maximal-matchings")},
                             {"forests", {}, parse_statistic("perfect-codes")},
                             {"unicyclic", {}, parse_statistic("maximal-independent")},
                             {"bicyclic", {}, PaperStatistic::dim}}) {
    const certificate::GrowthTheorem theorem = certificate::confirm(certificate_for(question), {});
    const growth::Rate& rate = theorem.certificate.rate;
    mpq_class bound = theorem.constant.value();
    for (int order = 1; order <= 20; ++order) {
      bound *= rate.factor;
      for (const Outcome outcome = sweep_one(question, order);
           const auto& [count, tier] : outcome.board.tiers()) {
        CHECK(power(count, rate.period) <= bound);
      }
    }
  }
}

TEST_CASE("a narrower class has no worse upper bound, and a wider one no worse lower bound") {
  const Certificate narrow = certificate_for({"trees", {.degrees = {0, 40}}, PaperStatistic::dim});
  CHECK((narrow.rate.period == 5 && narrow.rate.factor == 4 && !narrow.exact));
  CHECK(certificate_for({"trees", {.diameter = {0, 66}}}).lower >= mpq_class(1'449'451, 1'000'000));
  CHECK(certificate_for({"unicyclic", {.degrees = {0, 2}}}).family == "Cn");
}

TEST_CASE("a certificate of growth with any tree removed or lowered is refused") {
  const Certificate sound = certificate_for({"trees", {.diameter = {0, 4}}});
  CHECK(flaw_after(sound, [](Certificate&) {}) == "none");
  int damaged = 0;
  for (std::size_t level = 0; level < sound.pieces.size(); ++level) {
    for (int size = 0; size < sound.rate.sizes; ++size) {
      const growth::Pieces& pieces = sound.pieces[level][size];
      const auto flaw = [&](const auto& damage) {
        ++damaged;
        return flaw_after(sound, [&](Certificate& c) { damage(c.pieces[level][size]); });
      };
      for (long i = 0; i < std::ssize(pieces.trees.vectors); ++i) {
        CHECK(flaw([&](growth::Pieces& p) {
                p.trees.vectors.erase(p.trees.vectors.begin() + i);
              }) != "none");
        CHECK(flaw([&](growth::Pieces& p) {
                *std::ranges::max_element(p.trees.vectors[i]) /= 2;
              }) != "none");
      }
      // One by one would not do for branches: a limit among them only helps to find the trees.
      if (!pieces.branches.vectors.empty())
        CHECK(flaw([](growth::Pieces& p) { p.branches = {}; }) != "none");
    }
  }
  CHECK(damaged > 10);
}

TEST_CASE("a certificate of growth for another class or statistic is refused") {
  const auto flaw = [](const auto& damage) { return flaw_after(dims_of_trees(), damage); };
  for (const NamedStatistic& other : named_statistics()) {
    CHECK(mentions(flaw([&](Certificate& c) { c.statistic = other.statistic; }),
                   other.name == "dim" ? "none" : "does not count its statistic"));
  }
  CHECK(mentions(flaw([](Certificate& c) { c.table.ways.pop_back(); }), "does not count"));
  CHECK(mentions(flaw([](Certificate& c) { c.graphs.cyclomatic = {}; }), "no limit on the cycles"));
  CHECK(mentions(flaw([](Certificate& c) { c.graphs.cyclomatic = {1, 1}; }), "not in its class"));
  CHECK(mentions(flaw([](Certificate& c) { c.graphs.cyclomatic = {0, 1}; }), "only all trees"));
  CHECK(mentions(flaw([](Certificate& c) { c.graphs.max_degree = 9; }), "not in its class"));

  const Certificate low = certificate_for({"trees", {.diameter = {0, 5}}});
  for (const Range diameter : {Range{0, 6}, Range{}}) {
    CHECK(
        mentions(flaw_after(low, [&](Certificate& c) { c.graphs.diameter = diameter; }), "levels"));
  }
  CHECK(mentions(flaw_after(low, [](Certificate& c) { c.graphs.cyclomatic = {0, 1}; }), "levels"));
  CHECK(mentions(flaw_after(low, [](Certificate& c) { c.family = "Pn"; }), "not in its class"));

  // A single edge has two perfect codes, and outgrows every large tree.
  const Certificate codes = certificate_for({"trees", {}, parse_statistic("perfect-codes")});
  CHECK(
      mentions(flaw_after(codes, [](Certificate& c) { c.graphs.connected = false; }), "component"));
  // Only a cycle has a set in which all degrees are 2.
  const Certificate rings = certificate_for({"trees", {}, parse_statistic("vertices(2;0..)")});
  CHECK(mentions(flaw_after(rings,
                            [](Certificate& c) {
                              c.graphs.cyclomatic = {0, 1};
                            }),
                 "on a cycle"));
}

TEST_CASE("a certificate of growth that states too much is refused") {
  const auto flaw = [](const auto& damage) { return flaw_after(dims_of_trees(), damage); };
  CHECK(mentions(flaw([](Certificate& c) { --c.from; }), "best count at n=12"));
  CHECK(mentions(flaw([](Certificate& c) { c.best[0] = c.best[1]; }), "best count"));
  CHECK(mentions(flaw([](Certificate& c) { c.rate.factor = 5; }), "does not keep up"));
  CHECK(mentions(flaw([](Certificate& c) { c.lower = mpq_class(33, 25); }), "more slowly"));
  CHECK(
      mentions(flaw([](Certificate& c) { c.family = "bouquet(K1,3,0,(n-1)/4)"; }), "more slowly"));
  for (const char* family :
       {"", "Cn", "P5", "bouquet(K1,4,0,n)", "bouquet(C5,0,(n-1)/5)", "spider(n-3,1,1)",
        "bouquet(K1+K1,3,0,(n-1)/5)", "bouquet(K1,4,7,(n-1)/5)"})
    CHECK(flaw([&](Certificate& c) { c.family = family; }) != "none");

  const Certificate paths = certificate_for({"trees"});
  CHECK(mentions(flaw_after(paths, [](Certificate& c) { c.exact = true; }), "does not keep up"));
  CHECK(mentions(flaw_after(paths, [](Certificate& c) { c.rate.factor = c.lower; }), "not closed"));
  CHECK(mentions(flaw_after(paths,
                            [](Certificate& c) {
                              c.pieces[0][0].trees.mixtures.push_back({{999, 1}});
                            }),
                 "not there"));
}

}  // namespace ped::testing
