// Counts any statistic in a GrowingForest, and keeps what the next forest shares with this one.
#pragma once

#include <algorithm>
#include <vector>

#include "engine/count/tree_algebra.hpp"
#include "generators/trees/growing_forest.hpp"

namespace ped {

template <class Number>
class ForestCounter {
 public:
  ForestCounter(const Rule& rule, int order)
      : algebra_(tree_table(rule)),
        lone_(algebra_.lone(Number(1))),
        before_(order, lone_),
        earlier_trees_(order, Number(1)) {}

  /// To be called when the forest has shrunk.
  void forget_from(int vertex) { known_ = std::min(known_, vertex); }

  Number count(const GrowingForest& forest) {
    for (known_ = std::max(known_, 1); known_ < forest.size(); ++known_) {
      const int parent = forest.parent(known_);
      if (parent == GrowingForest::no_parent) {
        earlier_trees_[known_] = count_up_to(forest, known_ - 1);
      } else {
        close(forest, known_ - 1, parent);
        before_[known_].swap(ways_);
      }
    }
    return count_up_to(forest, forest.size() - 1);
  }

 private:
  using Vector = std::vector<Number>;  ///< by the state of one vertex

  /// Closes the vertices from `last` up to below `ancestor` or the root, whose vector is left in
  /// ways_. Returns that vertex.
  int close(const GrowingForest& forest, int last, int ancestor) {
    ways_ = lone_;
    int v = last;
    for (; v != ancestor && forest.parent(v) != GrowingForest::no_parent; v = forest.parent(v)) {
      algebra_.hang(ways_, branch_);
      algebra_.attach(before_[v], branch_, ways_);
    }
    return v;
  }

  Number count_up_to(const GrowingForest& forest, int last) {
    const int root = close(forest, last, GrowingForest::no_parent);
    return algebra_.count_of(ways_) * earlier_trees_[root];
  }

  TreeAlgebra algebra_;
  Vector lone_;
  std::vector<Vector> before_;  ///< by vertex: its parent with the earlier children
  Vector earlier_trees_;        ///< by root: their count
  Vector ways_ = lone_;
  Vector branch_ = lone_;
  int known_ = 0;
};

}  // namespace ped
