#pragma once

#include <vector>

#include "engine/graph/gadgets.hpp"

namespace ped::growth {

/// Rooted trees, each made of an earlier one and one more child. Number 0 is a single vertex.
class Nursery {
 public:
  static constexpr int none = -1;

  struct Tree {
    int rest;
    int child;
    int order;
  };

  [[nodiscard]] const Tree& operator[](int tree) const { return trees_[tree]; }

  /// `none` if either is.
  int add(int rest, int child);

  /// With u as its root. The steps of `path` lead to a child or to the rest, as they are true or
  /// false. If there are any, the child at their end is left out, and v is its parent.
  [[nodiscard]] Gadget gadget(int tree, const std::vector<bool>& path = {}) const;

 private:
  void grow(Graph& graph, int root, int tree) const;

  std::vector<Tree> trees_ = {{none, none, 1}};
};

}  // namespace ped::growth
