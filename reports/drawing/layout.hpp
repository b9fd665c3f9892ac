#pragma once

#include <vector>

#include "engine/graph/graph.hpp"

namespace ped {

inline constexpr int max_drawn_vertices = 2000;
inline constexpr int max_drawn_edges = 20'000;

struct Point {
  double x = 0;
  double y = 0;
};

/// Positions within (0, 0) to `size`, in units of about one edge.
struct Layout {
  std::vector<Point> points;
  Point size;
};

/// Graphviz places each component; they are then turned to lie flat and set side by side.
/// Not thread-safe. Throws UsageError for a graph above the limits.
Layout lay_out(const Graph& graph);

}  // namespace ped
