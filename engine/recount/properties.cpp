#include <algorithm>
#include <array>
#include <numeric>
#include <random>
#include <utility>

#include "engine/recount/plain_graph.hpp"
#include "engine/recount/second_opinion.hpp"
#include "engine/support/range.hpp"
#include "engine/support/text.hpp"

namespace ped::second_opinion {
namespace {

/// A breadth-first forest that starts at `root` and leaves out the vertex `without`.
struct Forest {
  std::vector<int> depth;
  std::vector<int> parent;
  int trees = 0;

  explicit Forest(const PlainGraph& graph, int root = 0, int without = -1)
      : depth(graph.size(), -1), parent(graph.size(), -1) {
    const int order = static_cast<int>(graph.size());
    for (int k = 0; k < order; ++k) {
      std::vector<int> queue = {(root + k) % order};
      if (queue[0] == without || depth[queue[0]] >= 0) continue;
      depth[queue[0]] = 0;
      ++trees;
      for (std::size_t i = 0; i < queue.size(); ++i) {
        for (const int u : graph[queue[i]]) {
          if (u == without || depth[u] >= 0) continue;
          depth[u] = depth[queue[i]] + 1;
          parent[u] = queue[i];
          queue.push_back(u);
        }
      }
    }
  }

  [[nodiscard]] bool has(Edge edge) const {
    return parent[edge.u] == edge.v || parent[edge.v] == edge.u;
  }
};

bool connected(const Graph& graph) { return Forest(plain(graph)).trees == 1; }

bool biconnected(const Graph& graph, const StopToken& stop) {
  const PlainGraph neighbours = plain(graph);
  for (int v = 0; v < graph.order; ++v) {
    stop.check();
    if (Forest(neighbours, 0, v).trees != 1) return false;
  }
  return graph.order >= 3;
}

bool bipartite(const Graph& graph) {
  const Forest forest(plain(graph));
  return std::all_of(graph.edges.begin(), graph.edges.end(),
                     [&](Edge edge) { return forest.depth[edge.u] != forest.depth[edge.v]; });
}

bool triangle_free(const Graph& graph, const StopToken& stop) {
  const PlainGraph neighbours = plain(graph);
  for (const Edge& edge : graph.edges) {
    stop.check();
    for (const int w : neighbours[edge.u]) {
      if (neighbours[edge.v].contains(w)) return false;
    }
  }
  return true;
}

/// Dirac: it can be taken apart by removing vertices whose neighbours form a clique.
bool chordal(const Graph& graph, const StopToken& stop) {
  PlainGraph rest = plain(graph);
  const auto simplicial = [&](int v) {
    stop.check();
    return std::all_of(rest[v].begin(), rest[v].end(), [&](int u) {
      return std::all_of(rest[v].upper_bound(u), rest[v].end(),
                         [&](int w) { return rest[u].contains(w); });
    });
  };
  return std::ssize(eliminate(rest, simplicial)) == graph.order;
}

/// No K4 minor, which is a treewidth of at most 2.
bool series_parallel(const Graph& graph) {
  PlainGraph rest = plain(graph);
  return std::ssize(eliminate(rest, [&](int v) { return rest[v].size() <= 2; })) == graph.order;
}

/// It stays planar with a new vertex that is joined to all.
bool outerplanar(const Graph& graph, const StopToken& stop) {
  Graph cone = graph;
  const int apex = cone.add_vertex();
  for (int v = 0; v < graph.order; ++v) cone.add_edge(v, apex);
  return is_planar(cone, stop);
}

/// The cycles that the other edges close in a spanning forest share no edge.
bool cactus(const Graph& graph) {
  const Forest forest(plain(graph));
  std::vector<int> cycles_above(graph.order);
  for (const Edge& edge : graph.edges) {
    for (auto [u, v] = edge; u != v && !forest.has(edge); u = forest.parent[u]) {
      if (forest.depth[u] < forest.depth[v]) std::swap(u, v);
      if (++cycles_above[u] > 1) return false;
    }
  }
  return true;
}

bool claw_free(const Graph& graph, const StopToken& stop) {
  const PlainGraph neighbours = plain(graph);
  for (const std::set<int>& around : neighbours) {
    for (auto a = around.begin(); a != around.end(); ++a) {
      stop.check();
      for (auto b = std::next(a); b != around.end(); ++b) {
        const auto third = [&](int c) {
          return !neighbours[*a].contains(c) && !neighbours[*b].contains(c);
        };
        if (!neighbours[*a].contains(*b) && std::any_of(std::next(b), around.end(), third))
          return false;
      }
    }
  }
  return true;
}

/// If it is a clique and an independent set, the vertices of the largest degrees are such a clique.
bool split_graph(const Graph& graph) {
  const PlainGraph neighbours = plain(graph);
  std::vector<int> by_degree(graph.order);
  std::iota(by_degree.begin(), by_degree.end(), 0);
  std::sort(by_degree.begin(), by_degree.end(),
            [&](int a, int b) { return neighbours[a].size() > neighbours[b].size(); });
  std::set<int> clique;
  for (const int v : by_degree) {
    if (!std::includes(neighbours[v].begin(), neighbours[v].end(), clique.begin(), clique.end()))
      break;
    clique.insert(v);
  }
  return std::all_of(graph.edges.begin(), graph.edges.end(),
                     [&](Edge edge) { return clique.contains(edge.u) || clique.contains(edge.v); });
}

/// An edge outside the forest closes a walk through a root that holds a cycle, and from a root on a
/// shortest cycle one of them is that cycle.
int girth(const Graph& graph, const StopToken& stop) {
  const PlainGraph neighbours = plain(graph);
  int shortest = unbounded;
  for (int root = 0; root < graph.order; ++root) {
    stop.check();
    const Forest forest(neighbours, root);
    for (const Edge& edge : graph.edges) {
      if (!forest.has(edge))
        shortest = std::min(shortest, forest.depth[edge.u] + forest.depth[edge.v] + 1);
    }
  }
  return shortest;
}

int diameter(const Graph& graph, const StopToken& stop) {
  const PlainGraph neighbours = plain(graph);
  int longest = 0;
  for (int root = 0; root < graph.order; ++root) {
    stop.check();
    const Forest forest(neighbours, root);
    if (forest.trees > 1) return unbounded;
    longest = std::max(longest, *std::max_element(forest.depth.begin(), forest.depth.end()));
  }
  return longest;
}

bool degrees_within(const Graph& graph, Range range) {
  const PlainGraph neighbours = plain(graph);
  return std::all_of(neighbours.begin(), neighbours.end(), [&](const std::set<int>& around) {
    return range.contains(std::ssize(around));
  });
}

int leaves(const Graph& graph) {
  return static_cast<int>(
      std::ranges::count_if(plain(graph), [](const auto& around) { return around.size() == 1; }));
}

/// Lovasz: half the rank of the Tutte matrix. Its entries are drawn modulo a prime, and lose rank
/// with a chance of at most n in 2^61.
int matching_number(const Graph& graph, const StopToken& stop) {
  constexpr std::uint64_t prime = (std::uint64_t{1} << 61U) - 1;
  const auto times = [](std::uint64_t x, std::uint64_t y) {
    return static_cast<std::uint64_t>(__uint128_t{x} * y % prime);
  };
  std::mt19937_64 random(graph.order);
  std::vector rows(graph.order, std::vector<std::uint64_t>(graph.order));
  for (const auto [u, v] : graph.edges) {
    rows[u][v] = 1 + random() % (prime - 1);
    rows[v][u] = prime - rows[u][v];
  }
  auto used = rows.begin();
  for (int column = 0; column < graph.order; ++column) {
    stop.check();
    const auto holds = [&](const std::vector<std::uint64_t>& row) { return row[column] != 0; };
    const auto last = std::partition(used, rows.end(), holds);
    if (last == used) continue;
    const std::vector<std::uint64_t>& pivot = *used++;
    for (auto row = used; row != last; ++row) {
      const std::uint64_t opposite = prime - (*row)[column];
      for (int k = column; k < graph.order; ++k) {
        if ((*row)[k] != 0 || pivot[k] != 0)
          (*row)[k] = (times((*row)[k], pivot[column]) + times(pivot[k], opposite)) % prime;
      }
    }
  }
  return static_cast<int>(used - rows.begin()) / 2;
}

int edges(const Graph& graph) { return graph.size(); }
int cyclomatic(const Graph& graph) {
  return graph.size() - graph.order + Forest(plain(graph)).trees;
}

bool min_degree(const Graph& graph, Range range) {
  return degrees_within(graph, {range.low, unbounded});
}
bool max_degree(const Graph& graph, Range range) { return degrees_within(graph, {0, range.high}); }
bool largest_degree(const Graph& graph, Range range) {
  return max_degree(graph, range) && !max_degree(graph, {0, range.low - 1});
}

/// The function takes the range, or else gives a value. If it is slow, it takes the stop token.
template <auto function>
bool passes(const Graph& graph, Range range, const StopToken& stop) {
  if constexpr (requires { function(graph, range); }) {
    return function(graph, range);
  } else if constexpr (requires { function(graph, stop); }) {
    return range.contains(function(graph, stop));
  } else {
    return range.contains(function(graph));
  }
}

struct Test {
  std::string_view name;
  bool (*passes)(const Graph&, Range, const StopToken&);
};

constexpr auto tests = std::to_array<Test>({
    {"connected", passes<connected>},
    {"biconnected", passes<biconnected>},
    {"bipartite", passes<bipartite>},
    {"triangle-free", passes<triangle_free>},
    {"chordal", passes<chordal>},
    {"series-parallel", passes<series_parallel>},
    {"planar", passes<is_planar>},
    {"outerplanar", passes<outerplanar>},
    {"cactus", passes<cactus>},
    {"claw-free", passes<claw_free>},
    {"split", passes<split_graph>},
    {"regular", passes<degrees_within>},
    {"min-degree", passes<min_degree>},
    {"max-degree", passes<max_degree>},
    {"edges", passes<edges>},
    {"cyclomatic", passes<cyclomatic>},
    {"girth", passes<girth>},
    {"diameter", passes<diameter>},
    {"leaves", passes<leaves>},
    {"largest-degree", passes<largest_degree>},
    {"matching-number", passes<matching_number>},
});

}  // namespace

bool satisfies(const Graph& graph, std::string_view condition, const StopToken& stop) {
  const std::vector<std::string_view> parts = split(condition, '=');
  for (const Test& test : tests) {
    if (test.name == parts[0])
      return test.passes(graph, parts.size() > 1 ? parse_range(parts[1], test.name) : Range{1, 1},
                         stop);
  }
  throw CrossCheckError("the recount has no test for " + std::string(condition));
}

}  // namespace ped::second_opinion
