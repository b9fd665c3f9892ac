// The preliminaries: colourings, components, and the bound by DIMs.
#include <algorithm>
#include <numeric>
#include <random>

#include <fmt/format.h>

#include "engine/graph/structure.hpp"
#include "engine/support/bits.hpp"
#include "verifiers/definition.hpp"
#include "verifiers/paper.hpp"
#include "verifiers/valid_colourings.hpp"

namespace ped {
namespace {

/// White, yellow or black as the vertex meets 0, 1 or more edges of the set.
Colouring colouring_of(const Graph& graph, SmallSet set) {
  Colouring colouring(graph.order, colour::white);
  for (const int i : Members(set)) {
    for (const int v : {graph.edges[i].u, graph.edges[i].v}) {
      colouring[v] = colouring[v] == colour::white ? colour::yellow : colour::black;
    }
  }
  return colouring;
}

void check_bijection(Evidence& evidence) {
  evidence.for_each({}, [&](const Graph& graph) {
    std::vector<Colouring> of_sets;
    for_each_set_by_definition(graph, PaperStatistic::ped,
                               [&](SmallSet set) { of_sets.push_back(colouring_of(graph, set)); });
    const std::vector<Colouring> valid = valid_colourings(graph);
    evidence.expect(std::is_permutation(valid.begin(), valid.end(), of_sets.begin(), of_sets.end()),
                    graph, [&] {
                      return fmt::format("{} PED-sets do not match {} valid colourings",
                                         of_sets.size(), valid.size());
                    });
  });
}

void check_dim_bound(Evidence& evidence) {
  std::vector<std::string> counterexamples;  // the least, and the least with an edge
  bool one_has_an_edge = false;
  evidence.for_each({}, [&](const Graph& graph) {
    const Counts counts = count_by_definition(graph).counts;
    const bool printed = counts.ped >= 1 + counts.dim;
    const bool edges_meet = !Filter{.degrees = {0, 1}}.accepts(graph);
    evidence.expect(printed || !edges_meet, graph,
                    [] { return "two edges meet, yet the bound fails"; });
    if (printed || one_has_an_edge || (graph.edges.empty() && !counterexamples.empty())) return;
    one_has_an_edge = !graph.edges.empty();
    counterexamples.push_back(fmt::format("{} has {} PED-set and {} DIM", Evidence::witness(graph),
                                          counts.ped.get_str(), counts.dim.get_str()));
  });
  if (counterexamples.empty()) return;
  evidence.erratum(join(counterexamples, " and "),
                   "if two edges meet, for otherwise the trivial PED-set is itself a DIM");
}

void check_components(Evidence& evidence) {
  evidence.for_each({}, [&](const Graph& graph) {
    const std::vector<Graph> components = components_of(graph);
    if (components.size() == 1) return;
    Count product = 1;
    for (const Graph& component : components) product *= count_by_definition(component).counts.ped;
    evidence.expect_equal(count_by_definition(graph).counts.ped, product, graph, "the count");
  });
}

void check_isomorphism(Evidence& evidence) {
  std::mt19937 random(1);  // NOLINT(cert-msc51-cpp): the verdict must be repeatable
  evidence.for_each({}, [&](const Graph& graph) {
    std::vector<int> image(graph.order);
    std::iota(image.begin(), image.end(), 0);
    std::shuffle(image.begin(), image.end(), random);
    Graph copy{graph.order, {}};
    for (const Edge& edge : graph.edges) copy.add_edge(image[edge.u], image[edge.v]);
    std::sort(copy.edges.begin(), copy.edges.end());
    evidence.expect_equal(count_by_definition(copy).counts.ped,
                          count_by_definition(graph).counts.ped, graph,
                          "the count of a relabelled copy");
  });
}

void check_vertex_colours(Evidence& evidence) {
  evidence.for_each({}, [&](const Graph& graph) {
    const Count whole = count_by_definition(graph).counts.ped;
    for (int v = 0; v < graph.order; ++v) {
      Count sum = 0;
      for (const Colours one : {colour::white, colour::yellow, colour::black})
        sum += count_with_colour(graph, v, one);
      evidence.expect_equal(sum, whole, graph, "the sum over a vertex's colours");
    }
  });
}

}  // namespace

Claims colouring_claims() {
  return {
      {"colourings",
       "PED-sets correspond one to one with valid 3-colourings",
       {1, 7},
       9,
       check_bijection},
      {"dim-bound",
       "a graph has at least one more PED-set than it has DIMs",
       {1, 7},
       9,
       check_dim_bound},
      {"components", "the count is the product over the components", {2, 8}, 9, check_components},
      {"isomorphism", "isomorphic graphs have equal counts", {1, 7}, 9, check_isomorphism},
      {"vertex-colours",
       "the count is the sum over the three colours of any vertex",
       {1, 7},
       9,
       check_vertex_colours},
  };
}

}  // namespace ped
