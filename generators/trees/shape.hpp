#pragma once

#include <cstdint>
#include <vector>

#include "engine/graph/graph.hpp"

namespace ped {

/// A rooted forest as brackets, read from the top bit: 1 opens a vertex and 0 closes it.
/// `Word` has room for two bits a vertex.
template <class Word>
struct ShapeIn {
  Word brackets = 0;
  int order = 0;

  /// The same trees below a new root.
  [[nodiscard]] ShapeIn rooted() const {
    return {static_cast<Word>((Word{1} << (2 * order + 1)) | (brackets << 1U)), order + 1};
  }

  /// Side by side.
  template <class Other>
  ShapeIn operator+(const ShapeIn<Other>& other) const {
    return {static_cast<Word>((brackets << (2 * other.order)) | other.brackets),
            order + other.order};
  }

  /// This tree with `child` as one more subtree of its root.
  template <class Other>
  [[nodiscard]] ShapeIn adopting(const ShapeIn<Other>& child) const {
    const Word open = brackets >> 1U;
    return {static_cast<Word>(((open << (2 * child.order)) | child.brackets) << 1U),
            order + child.order};
  }

  [[nodiscard]] Graph to_graph() const {
    Graph graph;
    std::vector<int> ancestors;
    for (int position = 2 * order - 1; position >= 0; --position) {
      if (((brackets >> position) & 1U) == 0) {
        ancestors.pop_back();
        continue;
      }
      ancestors.push_back(ancestors.empty() ? graph.add_vertex()
                                            : graph.add_tail(ancestors.back(), 1));
    }
    return graph;
  }
};

using Shape = ShapeIn<__uint128_t>;
using HalfShape = ShapeIn<std::uint64_t>;

}  // namespace ped
