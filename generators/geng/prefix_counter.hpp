// Counts geng's graphs from the colourings of their ancestors.
//
// Call a white set *viable* if it is independent and no neighbour of it has two non-white
// neighbours. That survives deleting a vertex, so each viable set of a graph extends one of its
// parent. The white sets of PED-sets are the viable ones that leave no non-white vertex without a
// non-white neighbour. Parents have few viable sets and many children.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "engine/count/count.hpp"
#include "generators/colourings.hpp"
#include "generators/geng/geng.hpp"

namespace ped {

class PrefixCounter {
 public:
  /// Larger graphs that geng can finish are sparse, and their ancestors have too many viable sets.
  static constexpr int max_order = 13;

  explicit PrefixCounter(PaperStatistic statistic) : dims_only_(statistic == PaperStatistic::dim) {
    levels_[0].emplace_back();
  }

  /// To be called when geng moves to a new node of this level.
  void enter(int level) { known_levels_ = std::min(known_levels_, level - 1); }

  /// No sibling of `graph` has a larger count: the last vertex is white or it is not.
  std::size_t bound(GengGraph graph) { return 2 * of_parent(graph).size(); }

  std::uint64_t count(GengGraph graph) {
    std::uint64_t valid = 0;
    for (const OpenStates& colouring : of_parent(graph)) {
      extend(colouring, graph.newest(), graph[graph.newest()], [&](const OpenStates& whole) {
        if ((whole.white | whole.partnered) == graph.vertices()) ++valid;
      });
    }
    return valid;
  }

 private:
  template <class Take>
  void extend(const OpenStates& old, int vertex, VertexSet neighbours, Take take) const {
    const VertexSet self = bit(vertex);
    if ((neighbours & (old.white | old.black)) == 0) {
      take({old.white | self, old.partnered, old.black, old.touching_white | neighbours});
    }
    const VertexSet partners = neighbours & ~old.white;
    const VertexSet touching_white = old.touching_white | (partners != neighbours ? self : 0);
    const VertexSet black =
        old.black | (partners & old.partnered) | (has_several(partners) ? self : 0);
    if ((dims_only_ ? black : black & touching_white) == 0) {
      take({old.white, old.partnered | partners | (partners != 0 ? self : 0), black,
            touching_white});
    }
  }

  const std::vector<OpenStates>& of_parent(GengGraph graph) {
    for (; known_levels_ < graph.order() - 1; ++known_levels_) {
      const int vertex = 63 - known_levels_;
      const VertexSet earlier_neighbours = graph[vertex] & ~first_vertices(vertex);
      std::vector<OpenStates>& next = levels_[known_levels_ + 1];
      next.clear();
      for (const OpenStates& colouring : levels_[known_levels_]) {
        extend(colouring, vertex, earlier_neighbours,
               [&](const OpenStates& more) { next.push_back(more); });
      }
    }
    return levels_[graph.order() - 1];
  }

  bool dims_only_;
  std::array<std::vector<OpenStates>, max_order> levels_;
  int known_levels_ = 0;
};

}  // namespace ped
