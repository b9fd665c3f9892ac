#pragma once

#include <span>
#include <string>

#include "engine/count/listing.hpp"
#include "reports/drawing/layout.hpp"

namespace ped {

struct Picture {
  Graph graph;
  Layout layout;
  std::string caption{};
  std::vector<std::string> labels{};  ///< none are shown if empty
  Colouring colouring{};              ///< a PED-set to show, unless empty

  [[nodiscard]] bool is_bold(Edge edge) const {
    return !colouring.empty() && in_set(colouring, edge);
  }
  [[nodiscard]] bool is_faint(Edge edge) const {
    return !colouring.empty() && !in_set(colouring, edge);
  }

  /// A name that SVG, TikZ and DOT all know.
  [[nodiscard]] const char* fill(int v) const {
    if (colouring.empty()) return "lightgray";
    if (colouring[v] == colour::black) return "black";
    return colouring[v] == colour::yellow ? "yellow" : "white";
  }
};

/// One image with the pictures below each other.
std::string to_svg(std::span<const Picture> pictures);

/// One tikzpicture or one graph for each.
std::string to_tikz(std::span<const Picture> pictures);
std::string to_dot(std::span<const Picture> pictures);

/// A small inline SVG of the bare graph, to be styled by its page.
std::string thumbnail_svg(const Graph& graph);

}  // namespace ped
