#include "generators/sieve/tree_bounds.hpp"

#include "tests/support/graphs.hpp"

namespace ped::testing {
namespace {

/// The vector of the subtree at `v`, or nothing if it breaks the degree limit.
std::optional<Planted<double>> vector_of(const Adjacency& tree, int v, int parent,
                                         const TreeBounds::Kind& kind) {
  Bundle<double> below;
  int children = 0;
  for (const int child : tree[v]) {
    if (child == parent) continue;
    const auto subtree = vector_of(tree, child, v, kind);
    if (!subtree || ++children == kind.max_degree) return std::nullopt;
    below = below + single(*subtree);
  }
  const Setting setting = children + 1 == kind.max_degree ? Setting::tree : kind.setting;
  return children == 0 ? leaf<double>(setting) : plant(below, kind.statistic, setting);
}

bool covers(const Planted<double>& x, const Planted<double>& y) {
  return x.A >= y.A && x.B >= y.B && x.C >= y.C;
}

void check_front(const std::vector<Graph>& trees, const TreeBounds::Kind& kind) {
  const int size = trees.front().order;
  TreeBounds fronts(kind);
  fronts.extend_to(size, {});
  std::vector<Planted<double>> all;
  for (const Graph& tree : trees) {
    for (int root = 0; root < size; ++root) {
      if (const auto found = vector_of(Adjacency(tree), root, -1, kind)) all.push_back(*found);
    }
  }
  const auto each_is_covered = [](const auto& vectors, const auto& by) {
    return std::ranges::all_of(vectors, [&](const Planted<double>& small) {
      return std::ranges::any_of(by, [&](const auto& large) { return covers(large, small); });
    });
  };
  INFO("size ", size, ", degree ", kind.max_degree);
  CHECK_FALSE(all.empty());
  CHECK(each_is_covered(all, fronts.planted(size)));
  CHECK(each_is_covered(fronts.planted(size), all));
}

}  // namespace

TEST_CASE("the fronts cover every rooted tree, and no more") {
  for (int size = 1; size <= 11; ++size) {
    const std::vector<Graph> trees =
        graphs_of({.connected = true, .cyclomatic = {0, 0}}, {size, size});
    for (const PaperStatistic statistic : {PaperStatistic::ped, PaperStatistic::dim}) {
      for (const Setting setting : {Setting::tree, Setting::graph}) {
        for (const int degree : {2, 3, 4, unbounded})
          check_front(trees, {statistic, setting, degree});
      }
    }
  }
}

TEST_CASE("merged fronts stay just above the exact ones") {
  constexpr int size = 60;
  TreeBounds merged({PaperStatistic::dim, Setting::graph});
  TreeBounds exact(
      {PaperStatistic::dim, Setting::graph, size + 1});  // a limit that no tree reaches
  merged.extend_to(size, {});
  exact.extend_to(size, {});
  CHECK(merged.planted(size).size() < exact.planted(size).size());
  for (const Planted<double>& tree : exact.planted(size)) {
    CHECK(std::ranges::any_of(merged.planted(size),
                              [&](auto& large) { return covers(large, tree); }));
  }
  const auto best = [&](const TreeBounds& fronts) {
    return std::ranges::max(fronts.planted(size), {}, &Planted<double>::B).B;
  };
  CHECK(best(merged) < 1.01 * best(exact));
}

}  // namespace ped::testing
