#include <fmt/format.h>

#include "reports/drawing/picture.hpp"
#include "reports/escape.hpp"

namespace ped {

std::string to_dot(std::span<const Picture> pictures) {
  constexpr double inches = 0.7;  // for an edge; Graphviz's nodes and labels then have room
  std::string dot;
  for (const Picture& picture : pictures) {
    dot += fmt::format(
        "graph {{\n  layout=neato;\n  label={};\n  node [shape=circle, style=filled, label=\"\", "
        "width=0.2];\n",
        dot_string(picture.caption));
    for (int v = 0; v < picture.graph.order; ++v) {
      const Point p = picture.layout.points[v];
      dot += fmt::format("  {} [pos=\"{:.3f},{:.3f}!\", fillcolor={}{}];\n", v, inches * p.x,
                         inches * (picture.layout.size.y - p.y), picture.fill(v),
                         picture.labels.empty() ? "" : ", xlabel=" + dot_string(picture.labels[v]));
    }
    for (const Edge& edge : picture.graph.edges) {
      const char* style = picture.is_bold(edge) ? " [penwidth=3]" : "";
      dot += fmt::format("  {} -- {}{};\n", edge.u, edge.v,
                         picture.is_faint(edge) ? " [color=gray, style=dashed]" : style);
    }
    dot += "}\n";
  }
  return dot;
}

}  // namespace ped
