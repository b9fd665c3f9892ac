#include <map>

#include <fmt/format.h>

#include "reports/drawing/lettering.hpp"
#include "reports/escape.hpp"

namespace ped {
namespace {

// In pixels.
constexpr double edge_length = 48;
constexpr double thumbnail_edge_length = 36;
constexpr double margin = 16;
constexpr double caption_height = 24;

std::string texts(const std::vector<Lettering>& lettering, double scale) {
  constexpr double baseline = 0.35 * type_size;  // half the height of a digit
  std::string svg;
  for (const Lettering& text : lettering) {
    svg += fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\">{}</text>\n", scale * text.centre.x,
                       scale * (text.centre.y + baseline), markup_text(text.text));
  }
  return svg;
}

const char* stroke_of(const Picture& picture, Edge edge) {
  if (picture.is_dotted(edge))
    return R"(stroke-width="2.5" stroke-dasharray="0 6" stroke-linecap="round")";
  if (picture.is_faint(edge)) return R"(stroke="gray" stroke-dasharray="4 3")";
  return picture.is_bold(edge) ? R"(stroke-width="4")" : "";
}

std::string picture_body(const Picture& picture, const std::vector<Lettering>& lettering) {
  const auto at = [&](int v) { return edge_length * picture.layout.points[v]; };
  std::string svg = "<g stroke=\"black\" stroke-width=\"1.5\">\n";
  for (const Edge& edge : picture.graph.edges) {
    svg += fmt::format("<line x1=\"{:.1f}\" y1=\"{:.1f}\" x2=\"{:.1f}\" y2=\"{:.1f}\" {}/>\n",
                       at(edge.u).x, at(edge.u).y, at(edge.v).x, at(edge.v).y,
                       stroke_of(picture, edge));
  }
  for (int v = 0; v < picture.graph.order; ++v) {
    svg += fmt::format("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"7\" fill=\"{}\"/>\n", at(v).x,
                       at(v).y, picture.fill(v));
  }
  return svg +
         "</g>\n<g fill=\"navy\" text-anchor=\"middle\" stroke=\"white\" stroke-width=\"3\" "
         "paint-order=\"stroke\">\n" +
         texts(lettering, edge_length) + "</g>\n";
}

}  // namespace

std::string to_svg(std::span<const Picture> pictures) {
  std::string body;
  double width = 0;
  double top = margin;
  for (const Picture& picture : pictures) {
    if (!picture.caption.empty()) {
      body += fmt::format("<text x=\"{}\" y=\"{:.1f}\" font-weight=\"bold\">{}</text>\n", margin,
                          top + caption_height / 2, markup_text(picture.caption));
      top += caption_height;
    }
    const std::vector<Lettering> lettering = place_lettering(picture);
    const Bounds bounds = bounds_of(picture, lettering);
    const Point origin = Point{margin, top} - edge_length * bounds.low;
    body += fmt::format("<g transform=\"translate({:.1f} {:.1f})\">\n{}</g>\n", origin.x, origin.y,
                        picture_body(picture, lettering));
    width = std::max({width, bounds.size().x, text_size(picture.caption).x});
    top += edge_length * bounds.size().y + margin;
  }
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" )"
      R"(viewBox="0 0 {0:.0f} {1:.0f}" font-family="sans-serif" font-size="{2:.0f}">)"
      "\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{3}</svg>\n",
      edge_length * width + 2 * margin, top, edge_length * type_size, body);
}

std::string thumbnail_svg(const Picture& picture) {
  constexpr double scale = thumbnail_edge_length;
  const auto at = [&](int v) {
    const Point p = scale * picture.layout.points[v];
    return fmt::format("{:.0f} {:.0f}", p.x, p.y);
  };
  std::map<std::string_view, std::string> paths;  // by their class
  for (const Edge& edge : picture.graph.edges) {
    const char* style = picture.is_bold(edge) ? "bold" : "plain";
    paths[picture.is_dotted(edge) ? "dotted" : style] +=
        fmt::format("M{}L{}", at(edge.u), at(edge.v));
  }
  std::string body;
  for (const auto& [style, path] : paths)
    body += fmt::format(R"(<path class="{}" d="{}"/>)", style, path);
  std::string dots;  // lines of no length with round caps, which are shorter than circles
  for (int v = 0; v < picture.graph.order; ++v) {
    const Point p = scale * picture.layout.points[v];
    if (picture.colouring.empty()) {
      dots += fmt::format("M{}h0", at(v));
    } else {
      body += fmt::format(R"(<circle cx="{:.0f}" cy="{:.0f}" r="5" fill="{}"/>)", p.x, p.y,
                          picture.fill(v));
    }
  }
  const std::vector<Lettering> lettering = place_lettering(picture);
  const Bounds bounds = bounds_of(picture, lettering);
  return fmt::format(R"(<svg class="graph" role="img" aria-label="drawing of the graph" )"
                     R"(preserveAspectRatio="xMinYMid" )"
                     R"(viewBox="{0:.0f} {1:.0f} {2:.0f} {3:.0f}" width="{2:.0f}">)"
                     R"({4}<path class="dots" d="{5}"/>{6}</svg>)",
                     scale * bounds.low.x, scale * bounds.low.y, scale * bounds.size().x,
                     scale * bounds.size().y, body, dots, texts(lettering, scale));
}

}  // namespace ped
