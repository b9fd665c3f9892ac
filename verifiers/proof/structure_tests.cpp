#include "verifiers/proof/structure_tests.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "engine/count/from_word.hpp"
#include "engine/count/general.hpp"
#include "engine/graph/bit_graph.hpp"
#include "verifiers/proof/bounds.hpp"

namespace ped {
namespace {

/// A breadth-first tree with the values of the search-tree bound. They are below 2^n.
struct SearchTree {
  SearchTree(const BitGraph& graph, int start) : root(start) {
    std::array<int, BitGraph::max_order> queue{root};
    VertexSet seen = bit(root);
    for (int i = 0, end = 1; i < graph.order; ++i) {
      children[queue[i]] = graph.rows[queue[i]] & ~seen;
      seen |= children[queue[i]];
      for (const int child : Members(children[queue[i]])) queue[end++] = child;
    }
    for (int i = graph.order - 1; i >= 0; --i) {
      const int v = queue[i];
      Bundle<std::uint64_t> below;
      size[v] = 1;
      for (const int child : Members(children[v])) {
        below = below + single(values[child]);
        size[v] += size[child];
      }
      values[v] = size[v] == 1 ? leaf<std::uint64_t>(Setting::graph)
                               : plant(below, PaperStatistic::ped, Setting::graph);
      bound = root_count(below, PaperStatistic::ped);  // the root comes last
    }
  }

  /// The children of `v`, by rising size.
  [[nodiscard]] std::vector<int> sorted_children(int v) const {
    std::vector<int> sorted;
    for (const int child : Members(children[v])) sorted.push_back(child);
    std::sort(sorted.begin(), sorted.end(), [&](int x, int y) { return size[x] < size[y]; });
    return sorted;
  }

  [[nodiscard]] Sizes legs(int v) const {
    Sizes sizes = sorted_children(v);
    for (int& entry : sizes) entry = size[entry];
    return sizes;
  }

  int root;
  std::array<VertexSet, BitGraph::max_order> children{};
  std::array<int, BitGraph::max_order> size{};
  std::array<Planted<std::uint64_t>, BitGraph::max_order> values{};
  std::uint64_t bound = 0;
};

/// By propagation, since the counter on bit sets follows the very argument under test.
Count independent_count(const Graph& graph) {
  return count_general(graph, PaperStatistic::ped, CountMethod::branch);
}

RootCase case_of(const BitGraph& graph, const SearchTree& tree) {
  const Sizes legs = tree.legs(tree.root);
  if (legs.size() > 3) return RootCase::many_legs;
  if (legs[1] > 1)
    return legs[0] == 2 && legs[1] == 2 ? RootCase::two_short_legs : RootCase::three_legs;
  const std::vector<int> around = tree.sorted_children(tree.root);
  if (graph.degree(around[0]) == 1 || graph.degree(around[1]) == 1) return RootCase::leaf;
  const bool triangle =
      ((graph.rows[around[0]] | graph.rows[around[1]]) & graph.rows[tree.root]) != 0;
  return triangle ? RootCase::triangle : RootCase::fork;
}

/// The largest count that the proof allows in a case; -1 if it says that the case cannot arise.
Count allowed_count(RootCase found, const SearchTree& tree) {
  Sizes legs = tree.legs(tree.root);
  if (found == RootCase::leaf) return leaf_bound(legs[2]);
  if (found == RootCase::triangle) return triangle_bound(legs[2]);
  if (found == RootCase::fork) {
    const Sizes branches = tree.legs(tree.sorted_children(tree.root)[2]);
    return branches.size() == 2 ? fork_bound(branches) : -1;
  }
  for (; legs.size() > 4; legs.pop_back()) legs[0] += legs.back();
  return found == RootCase::two_short_legs ? count_from(tree.bound - 1) : legs_bound(legs);
}

}  // namespace

void test_white_sets(Evidence& evidence) {
  evidence.for_each({.connected = true}, [&](const Graph& graph) {
    const BitGraph bits(graph);
    const auto allowed = [&](VertexSet white) {
      for (int v = 0; v < graph.order; ++v) {
        if ((bits.rows[v] & white) == 0) continue;
        if (contains(white, v) || !std::has_single_bit(bits.rows[v] & ~white)) return false;
      }
      return true;
    };
    int sets = 0;
    for (VertexSet white = 0; white <= first_vertices(graph.order); ++white)
      sets += allowed(white) ? 1 : 0;
    evidence.expect_equal(independent_count(graph), sets, graph, "the count");
  });
}

void test_tree_bound(Evidence& evidence) {
  evidence.for_each({.connected = true}, [&](const Graph& graph) {
    const BitGraph bits(graph);
    const Count count = independent_count(graph);
    for (int root = 0; root < graph.order; ++root) {
      if (bits.degree(root) < 2) continue;
      const std::uint64_t bound = SearchTree(bits, root).bound;
      evidence.expect(count <= count_from(bound), graph, [&] {
        return fmt::format("the count {} exceeds R = {}", count.get_str(), bound);
      });
    }
  });
}

void test_path_is_best(Evidence& evidence) {
  std::vector<Planted<Count>> paths = {{}};
  for (int size = 1; size < evidence.orders().high; ++size) paths.push_back(path_values(size));
  evidence.for_each({.connected = true}, [&](const Graph& graph) {
    const BitGraph bits(graph);
    for (int root = 0; root < graph.order; ++root) {
      const SearchTree tree(bits, root);
      bool dominated = true;
      for (const int v : Members(first_vertices(graph.order) ^ bit(root))) {
        const Planted<Count>& path = paths[tree.size[v]];
        dominated = dominated && count_from(tree.values[v].A) <= path.A &&
                    count_from(tree.values[v].B) <= path.B &&
                    count_from(tree.values[v].C) <= path.C;
      }
      evidence.expect(dominated, graph, [] { return "a subtree beats the path of its size"; });
    }
  });
}

void test_case(Evidence& evidence, RootCase wanted) {
  const int most_degree = wanted == RootCase::many_legs ? unbounded : 3;
  evidence.for_each({.connected = true, .degrees = {0, most_degree}}, [&](const Graph& graph) {
    const BitGraph bits(graph);
    int max_degree = 3;
    for (int v = 0; v < graph.order; ++v) max_degree = std::max(max_degree, bits.degree(v));
    const Count count = independent_count(graph);
    for (int root = 0; root < graph.order; ++root) {
      if (bits.degree(root) != max_degree) continue;
      const SearchTree tree(bits, root);
      if (case_of(bits, tree) != wanted) continue;
      const Count allowed = allowed_count(wanted, tree);
      evidence.expect(count <= allowed, graph, [&] {
        return fmt::format("the count {} exceeds {}", count.get_str(), allowed.get_str());
      });
    }
  });
}

}  // namespace ped
