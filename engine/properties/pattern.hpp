#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "engine/graph/graph.hpp"
#include "engine/support/bits.hpp"
#include "engine/support/stop.hpp"

namespace ped {

/// A small graph, prepared to be sought as an induced subgraph.
class Pattern {
 public:
  static constexpr int max_order = 32;

  /// A search can take very long, so each heeds `stop`.
  explicit Pattern(const Graph& graph, const StopToken& stop = {});

  [[nodiscard]] bool occurs_in(const Graph& graph) const;

  /// Whether a copy among `vertices` contains v. `rows[u]` is the set of u's neighbours.
  template <class Rows>
  [[nodiscard]] bool occurs_at(const Rows& rows, VertexSet vertices, int v) const {
    Images images{v};
    unsigned steps = 0;
    return std::ranges::any_of(tours_, [&](const Tour& tour) {
      return extends(tour, rows, vertices & ~bit(v), images, 1, steps);
    });
  }

 private:
  struct Step {
    VertexSet neighbours;  ///< among the earlier steps
    /// An automorphism fixes the steps before this earlier one and takes it here, so its image may
    /// be taken to be the lesser. Then no copy is met twice. -1 if there is none.
    int above = -1;
  };
  /// The vertices in an order in which each has many earlier neighbours.
  using Tour = std::vector<Step>;
  using Images = std::array<int, max_order>;

  template <class Rows>
  bool extends(const Tour& tour, const Rows& rows, VertexSet unused, Images& images, int placed,
               unsigned& steps) const {
    if (placed == std::ssize(tour)) return true;
    stop_.check_every_so_often(steps);
    const int above = tour[placed].above;  // the first image is given, and so need not be the least
    VertexSet candidates = above > 0 ? unused & ~first_vertices(images[above]) : unused;
    for (int i = 0; i < placed; ++i)
      candidates &= contains(tour[placed].neighbours, i) ? rows[images[i]] : ~rows[images[i]];
    for (const int v : Members(candidates)) {
      images[placed] = v;
      if (extends(tour, rows, unused & ~bit(v), images, placed + 1, steps)) return true;
    }
    return false;
  }

  class ListSearch;

  std::vector<Tour> tours_;  ///< from one vertex of each orbit
  StopToken stop_;
};

}  // namespace ped
