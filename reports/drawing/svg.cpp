#include <algorithm>

#include <fmt/core.h>

#include "reports/drawing/picture.hpp"
#include "reports/escape.hpp"

namespace ped {
namespace {

constexpr double unit = 48;
constexpr double margin = 28;
constexpr double caption_height = 20;
constexpr double character_width = 7.5;

std::string picture_body(const Picture& picture) {
  const auto at = [&](int v) {
    return Point{unit * picture.layout.points[v].x, unit * picture.layout.points[v].y};
  };
  std::string svg;
  for (const Edge& edge : picture.graph.edges) {
    const char* style =
        picture.is_faint(edge) ? R"(stroke="gray" stroke-dasharray="4 3")" : R"(stroke="black")";
    svg += fmt::format(
        "<line x1=\"{:.1f}\" y1=\"{:.1f}\" x2=\"{:.1f}\" y2=\"{:.1f}\" {} stroke-width=\"{}\"/>\n",
        at(edge.u).x, at(edge.u).y, at(edge.v).x, at(edge.v).y, style,
        picture.is_bold(edge) ? 4 : 1.5);
  }
  for (int v = 0; v < picture.graph.order; ++v) {
    svg += fmt::format(
        "<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"7\" fill=\"{}\" stroke=\"black\" "
        "stroke-width=\"1.5\"/>\n",
        at(v).x, at(v).y, picture.fill(v));
    if (picture.labels.empty()) continue;
    svg += fmt::format(
        "<text x=\"{:.1f}\" y=\"{:.1f}\" fill=\"navy\" stroke=\"white\" stroke-width=\"3\" "
        "paint-order=\"stroke\">{}</text>\n",
        at(v).x + 7, at(v).y - 8, markup_text(picture.labels[v]));
  }
  return svg;
}

double text_width(const std::string& text) {
  return character_width * static_cast<double>(text.size());
}

}  // namespace

std::string to_svg(std::span<const Picture> pictures) {
  std::string body;
  Point size{2 * margin, margin};
  for (const Picture& picture : pictures) {
    if (!picture.caption.empty()) {
      body += fmt::format("<text x=\"{}\" y=\"{:.1f}\" font-weight=\"bold\">{}</text>\n",
                          margin - 7, size.y, markup_text(picture.caption));
      size.y += caption_height + 8;
    }
    body += fmt::format("<g transform=\"translate({} {:.1f})\">\n{}</g>\n", margin, size.y,
                        picture_body(picture));
    double width = std::max(unit * picture.layout.size.x, text_width(picture.caption));
    for (std::size_t v = 0; v < picture.labels.size(); ++v) {
      width = std::max(width, unit * picture.layout.points[v].x + text_width(picture.labels[v]));
    }
    size = {
        std::max(size.x, width + 2 * margin),
        size.y + unit * picture.layout.size.y + (&picture == &pictures.back() ? 1 : 2) * margin};
  }
  return fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0:.0f}\" height=\"{1:.0f}\" viewBox=\"0 "
      "0 {0:.0f} {1:.0f}\" "
      "font-family=\"sans-serif\" font-size=\"12\">\n<rect width=\"100%\" height=\"100%\" "
      "fill=\"white\"/>\n{2}</svg>\n",
      size.x, size.y, body);
}

std::string thumbnail_svg(const Graph& graph) {
  constexpr double scale = 26;
  const Layout layout = lay_out(graph);
  const auto at = [&](int v) {
    return fmt::format("{:.0f} {:.0f}", scale * layout.points[v].x, scale * layout.points[v].y);
  };
  std::string edges;
  for (const Edge& edge : graph.edges) edges += fmt::format("M{}L{}", at(edge.u), at(edge.v));
  std::string vertices;  // dots are lines of no length with round caps
  for (int v = 0; v < graph.order; ++v) vertices += fmt::format("M{}h0", at(v));
  return fmt::format(
      R"(<svg class="graph" role="img" aria-label="drawing of the graph" viewBox="-6 -6 {0:.0f} {1:.0f}" width="{0:.0f}">)"
      R"(<path d="{2}"/><path d="{3}"/></svg>)",
      scale * layout.size.x + 12, scale * layout.size.y + 12, edges, vertices);
}

}  // namespace ped
