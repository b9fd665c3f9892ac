// The extremal chordal graphs, and the lemmas on the way to them.
#include <algorithm>

#include "engine/graph/bit_graph.hpp"
#include "engine/graph/structure.hpp"
#include "verifiers/extremal.hpp"
#include "verifiers/paper.hpp"
#include "verifiers/valid_colourings.hpp"

namespace ped {
namespace {

Graph induced(const Graph& graph, VertexSet kept) {
  Graph part{std::popcount(kept), {}};
  const auto position = [&](int v) { return std::popcount(kept & first_vertices(v)); };
  for (const Edge& edge : graph.edges) {
    if (contains(kept, edge.u) && contains(kept, edge.v))
      part.add_edge(position(edge.u), position(edge.v));
  }
  return part;
}

/// The least vertex of `set` takes its place; the others stay behind, isolated.
Graph contracted(const Graph& graph, VertexSet set) {
  Graph smaller{graph.order, {}};
  const auto image = [&](int v) { return contains(set, v) ? least(set) : v; };
  for (const Edge& edge : graph.edges) {
    if (image(edge.u) != image(edge.v)) smaller.add_edge(image(edge.u), image(edge.v));
  }
  smaller.drop_repeated_edges();
  return smaller;
}

void check_operations(Evidence& evidence) {
  evidence.for_each({.chordal = true}, [&](const Graph& graph) {
    for (VertexSet set = 1; set <= first_vertices(graph.order); ++set) {
      const Graph part = induced(graph, set);
      Graph both = graph;
      both.append(part);
      const bool contraction = count_components(part) > 1 || is_chordal(contracted(graph, set));
      evidence.expect(is_chordal(part) && is_chordal(both) && contraction, graph,
                      [] { return "one of the operations makes a hole"; });
    }
  });
}

void check_recolouring(Evidence& evidence) {
  evidence.for_each({}, [&](const Graph& graph) {
    const BitGraph bits(graph);
    for (const Colouring& colouring : valid_colourings(graph)) {
      VertexSet near_white = 0;
      for (int v = 0; v < graph.order; ++v)
        near_white |= colouring[v] == colour::white ? bit(v) | bits.rows[v] : 0;
      for (VertexSet set = 1; set <= first_vertices(graph.order); ++set) {
        if ((set & near_white) != 0 || count_components(induced(graph, set)) > 1) continue;
        const Graph smaller = contracted(graph, set);
        const Adjacency neighbours(smaller);
        Colouring recoloured = colouring;
        for (int v = 0; v < graph.order; ++v) {
          if (!contains(set, v) && colouring[v] != colour::black) continue;
          recoloured[v] = std::array{colour::white, colour::yellow,
                                     colour::black}[std::min(neighbours.degree(v), 2)];
        }
        evidence.expect(is_valid_colouring(smaller, recoloured), graph,
                        [] { return "a recolouring is not valid"; });
      }
    }
  });
}

/// Expects `allowed` of each component of each maximizer.
void check_best_components(Evidence& evidence, const std::string& graph_class,
                           bool (*allowed)(const Graph&)) {
  for (const auto& entry : sweep_maximizers(evidence, graph_class, evidence.orders())) {
    for (const Graph& graph : entry.second.graphs) {
      const std::vector<Graph> components = components_of(graph);
      evidence.expect(std::all_of(components.begin(), components.end(), allowed), graph,
                      [] { return "a maximizer with another kind of component"; });
    }
  }
}

void check_triangles(Evidence& evidence) {
  for (const char* graph_class : {"all", "chordal"}) {
    check_best_components(evidence, graph_class,
                          [](const Graph& part) { return part.order == 3 || !has_triangle(part); });
  }
}

void check_decomposition(Evidence& evidence) {
  check_best_components(evidence, "chordal", [](const Graph& part) {
    return part.order == 3 || part.size() < part.order;
  });
}

Prediction best_chordal(int n) {
  if (n <= 2)
    return {1, n == 1 ? std::vector<std::string>{"K1"} : std::vector<std::string>{"K2", "2K1"}};
  const int triangles = n / 3;
  if (n % 3 == 0) return {triangle_factor(triangles), {with_triangles(triangles, "")}};
  if (n % 3 == 1) {
    return {triangle_factor(triangles),
            {with_triangles(triangles - 1, "P4"), with_triangles(triangles - 1, "K1,3"),
             with_triangles(triangles, "K1")}};
  }
  return {5 * triangle_factor(triangles - 1),
          {with_triangles(triangles - 1, "P5"), with_triangles(triangles - 1, "K1,4")}};
}

}  // namespace

Claims chordal_claims() {
  return {
      {"chordal-operations",
       "induced subgraphs, contractions and disjoint unions keep a graph chordal",
       {1, 7},
       10,
       check_operations},
      {"contraction",
       "contracting a connected set that no white vertex touches gives a valid recolouring",
       {3, 7},
       9,
       check_recolouring},
      {"triangles",
       "in a best graph, or a best chordal graph, each triangle is a whole component",
       {1, 100},
       1000,
       check_triangles},
      {"chordal-decomposition",
       "a best chordal graph consists of triangles and a forest",
       {1, 100},
       1000,
       check_decomposition},
      {"chordal",
       "the chordal maximum is f(n), attained by triangles beside at most one listed tree",
       {1, 100},
       1000,
       [](Evidence& evidence) { check_extremal(evidence, "chordal", best_chordal); }},
  };
}

}  // namespace ped
