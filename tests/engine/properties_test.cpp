#include "engine/graph/canonical.hpp"
#include "engine/graph/graph6.hpp"
#include "engine/graph/names.hpp"
#include "engine/graph/structure.hpp"
#include "engine/properties/property.hpp"
#include "engine/recount/second_opinion.hpp"
#include "engine/support/text.hpp"
#include "tests/support/graphs.hpp"
#include "tests/support/process.hpp"

namespace ped::testing {
namespace {

bool adjacent(const Graph& graph, int u, int v) {
  return std::ranges::count(graph.edges, Edge{std::min(u, v), std::max(u, v)}) > 0;
}

Graph without_vertex(const Graph& graph, int gone) {
  Graph rest{graph.order - 1, {}};
  for (const auto [u, v] : graph.edges) {
    if (u != gone && v != gone) rest.add_edge(u > gone ? u - 1 : u, v > gone ? v - 1 : v);
  }
  return rest;
}

/// The graphs that are one step smaller in this way.
std::vector<Graph> heirs_of(const Graph& graph, Heirs heirs) {
  if (heirs == to_components) return components_of(graph);
  std::vector<Graph> found;
  const Adjacency neighbours(graph);
  for (int v = 0; v < graph.order; ++v) {
    Graph changed = graph;
    if (heirs == to_shortenings) {
      if (neighbours.degree(v) != 2 || adjacent(graph, neighbours[v][0], neighbours[v][1]))
        continue;
      changed.add_edge(neighbours[v][0], neighbours[v][1]);
    }
    found.push_back(without_vertex(changed, v));
  }
  for (int e = 0; e < graph.size() && heirs == to_subgraphs; ++e) {
    found.push_back(graph);
    found.back().edges.erase(found.back().edges.begin() + e);
  }
  return found;
}

std::string cell(const char* property, const char* name) {
  return find_property(property).cell(graph_named(name));
}

}  // namespace

TEST_CASE("each property passes to the graphs that its row names") {
  for (const Graph& graph : graphs_of({}, {2, 7})) {
    for (const Heirs heirs : {to_components, to_induced_subgraphs, to_subgraphs, to_shortenings}) {
      const std::vector<Graph> smaller = heirs_of(graph, heirs);
      for (const Property& property : properties()) {
        const bool keeps_least = (property.heirs_of_least & heirs) == heirs;
        const bool keeps_most = (property.heirs_of_most & heirs) == heirs;
        const int value = property.measure(graph, {});
        const Range kept{keeps_least ? value : 0, keeps_most ? value : unbounded};
        if (kept == Range{}) continue;
        const bool inherited = std::ranges::all_of(
            smaller, [&](const Graph& heir) { return kept.contains(property.measure(heir, {})); });
        if (!inherited) FAIL(std::string(property.name), " is lost by ", to_graph6(graph));
      }
    }
  }
}

TEST_CASE("a filter splits into the parts that smaller graphs inherit") {
  Filter filter{.connected = true, .bipartite = true, .planar = true, .claw_free = true};
  filter.narrow("regular", "3");
  filter.narrow("girth", "5..9");
  CHECK(to_string(filter.inherited_by_subgraphs()) == "bipartite max-degree=3 girth=5.. planar");
  CHECK(to_string(filter.inherited_by_induced_subgraphs()) ==
        "bipartite max-degree=3 claw-free girth=5.. planar");
  CHECK(to_string(filter.inherited_by_shortening()) ==
        "connected min-degree=3 max-degree=3 claw-free girth=0..9 planar");
  CHECK_THROWS_AS(filter.narrow("min-degree", "4"), UsageError);
  CHECK_THROWS_AS(Filter{}.narrow("planar", "3"), UsageError);
  CHECK_THROWS_AS(Filter{}.narrow("toroidal", ""), UsageError);
}

TEST_CASE("spelling out a filter for an order keeps its graphs") {
  Random random(21);
  for (int order = 1; order <= 6; ++order) {
    const std::vector<Graph> graphs = graphs_of({}, {order, order});
    for (int round = 0; round < 400; ++round) {
      const Filter filter = random_filter(random, order).intersect(random_filter(random, order));
      const Filter full = filter.at_order(order);
      for (const Graph& graph : graphs) {
        if (filter.accepts(graph) != (!full.contradictory() && full.accepts(graph)))
          FAIL(to_string(filter), " changes for ", to_graph6(graph));
      }
    }
  }
}

TEST_CASE("the properties select the graphs that nauty's tools select") {
  const std::vector<Graph> graphs = graphs_of({}, {8, 8});
  const std::vector<std::pair<Filter, std::string>> cases = {
      {{.planar = true}, "| nauty-planarg -q"},
      {{.claw_free = true}, "-F"},
      {{.split = true}, "-S"},
      {{.girth = {4, 4}}, "| nauty-pickg -q -g4"},
      {{.girth = {5, 7}}, "| nauty-pickg -q -g5:7"},
      {{.diameter = {2, 2}}, "| nauty-pickg -q -Z2"},
      {{.diameter = {4, 6}}, "| nauty-pickg -q -Z4:6"}};
  for (const auto& [filter, rest] : cases) {
    std::vector<std::string> ours;
    for (const Graph& graph : graphs) {
      if (filter.accepts(graph)) ours.push_back(canonical_graph6(graph));
    }
    std::sort(ours.begin(), ours.end());
    const std::string asked = to_string(filter);
    INFO(asked);
    CHECK(join(ours, "\n") + "\n" ==
          shell("nauty-geng -q 8 " + rest + " | nauty-labelg -qg | LC_ALL=C sort").out);
  }
}

TEST_CASE("properties as columns, on large graphs too") {
  CHECK(cell("girth", "P5") == "inf");
  CHECK(cell("diameter", "2K3") == "inf");
  CHECK(cell("regular", "C9") == "2");
  CHECK(cell("regular", "P9").empty());
  CHECK(cell("claw-free", "K1,100000") == "0");
  CHECK(cell("girth", "theta(30000,40000,50000)") == "70000");
  CHECK(cell("diameter", "P100000") == "99999");
  CHECK(cell("diameter", "C1001") == "500");
  CHECK(cell("cactus", "C100000+K3") == "1");
  CHECK(cell("outerplanar", "theta(1,400,500)") == "1");
  CHECK(cell("outerplanar", "theta(2,400,500)") == "0");
  CHECK(cell("planar", "K2,30000") == "1");
  CHECK(cell("planar", "K3,3+P1000") == "0");
}

TEST_CASE("a property that is slow on a large graph heeds a stop") {
  const StopToken over(nullptr, 0);
  const Graph grid = graph_named("P50xP50");
  for (const Property& property :
       {find_property("triangle-free"), find_property("planar"), find_property("girth")}) {
    CHECK_THROWS_AS(std::ignore = property.measure(grid, over), Stopped);
    const bool is_flag = property.form == Property::Form::flag;
    CHECK_THROWS_AS(
        second_opinion::satisfies(grid, property.option() + (is_flag ? "" : "=4"), over), Stopped);
  }
}

}  // namespace ped::testing
