#include "reports/drawing/layout.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <string>

#include <fmt/core.h>
#include <gvc.h>

#include "engine/graph/structure.hpp"
#include "engine/support/errors.hpp"

namespace ped {
namespace {

/// A start for neato: stretched between two far vertices, and almost flat. From a random start,
/// paths stay bent and cycles twist.
std::vector<Point> starting_positions(const Graph& graph) {
  const auto from_farthest = [&](const std::vector<int>& distance) {
    return breadth_first_depths(
        graph, static_cast<int>(std::ranges::max_element(distance) - distance.begin()));
  };
  const std::vector<int> left = from_farthest(breadth_first_depths(graph, 0));
  const std::vector<int> right = from_farthest(left);
  std::vector<int> nearer(graph.order);
  for (int v = 0; v < graph.order; ++v) nearer[v] = std::min(left[v], right[v]);
  const std::vector<int> middle = from_farthest(nearer);
  const double bulge = graph.size() < graph.order ? 0 : 0.02;  // parts the two sides of a cycle
  std::vector<Point> points(graph.order);
  for (int v = 0; v < graph.order; ++v) {  // the sines part vertices that would coincide
    points[v] = {(left[v] - right[v]) / 2.0 + 0.01 * std::sin(3.0 * v),
                 bulge * middle[v] + 0.01 * std::sin(v)};
  }
  return points;
}

std::vector<Point> graphviz_positions(const Graph& graph) {
  std::vector<Point> points = starting_positions(graph);
  if (graph.order <= 2) return points;
  std::string dot = fmt::format("graph {{ epsilon=0.000001; maxiter={}; node [shape=point]; ",
                                graph.order <= 300 ? 1000 : 60);
  for (int v = 0; v < graph.order; ++v)
    dot += fmt::format("{} [pos=\"{:.4f},{:.4f}\"]; ", v, points[v].x, points[v].y);
  for (const Edge& edge : graph.edges) dot += fmt::format("{} -- {}; ", edge.u, edge.v);
  static const std::unique_ptr<GVC_t, int (*)(GVC_t*)> context(gvContext(), gvFreeContext);
  agseterr(AGERR);
  const std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> parsed(agmemread((dot + "}").c_str()),
                                                             agclose);
  if (!parsed || gvLayout(context.get(), parsed.get(), "neato") != 0) {
    throw IoError("Graphviz cannot run neato; is the graphviz package installed?");
  }
  constexpr double points_per_edge = 72;
  for (Agnode_t* node = agfstnode(parsed.get()); node != nullptr;
       node = agnxtnode(parsed.get(), node)) {
    points[std::stoi(agnameof(node))] = {ND_coord(node).x / points_per_edge,
                                         ND_coord(node).y / points_per_edge};
  }
  gvFreeLayout(context.get(), parsed.get());
  return points;
}

/// The direction of the widest spread. A round shape has none, and rests on its first edge.
double main_direction(const Graph& graph, const std::vector<Point>& points) {
  Point centre;
  for (const Point& p : points)
    centre = {centre.x + p.x / graph.order, centre.y + p.y / graph.order};
  double xx = 0;
  double xy = 0;
  double yy = 0;
  for (const Point& p : points) {
    xx += (p.x - centre.x) * (p.x - centre.x);
    xy += (p.x - centre.x) * (p.y - centre.y);
    yy += (p.y - centre.y) * (p.y - centre.y);
  }
  if (graph.edges.empty() || std::hypot(xx - yy, 2 * xy) > 0.05 * (xx + yy))
    return std::atan2(2 * xy, xx - yy) / 2;
  const Point u = points[graph.edges[0].u];
  const Point v = points[graph.edges[0].v];
  return -std::atan2(u.x + v.x - 2 * centre.x, u.y + v.y - 2 * centre.y);
}

Layout lay_out_connected(const Graph& graph) {
  Layout layout{graphviz_positions(graph), {}};

  const double angle = main_direction(graph, layout.points);
  Point low{HUGE_VAL, HUGE_VAL};
  for (Point& p : layout.points) {
    p = {p.x * std::cos(angle) + p.y * std::sin(angle),
         p.y * std::cos(angle) - p.x * std::sin(angle)};
    low = {std::min(low.x, p.x), std::min(low.y, p.y)};
  }
  for (Point& p : layout.points) {
    p = {p.x - low.x, p.y - low.y};
    layout.size = {std::max(layout.size.x, p.x), std::max(layout.size.y, p.y)};
  }
  return layout;
}

/// Sets the parts in rows that make a wide picture, and returns the corner of each.
std::vector<Point> arrange(const std::vector<Layout>& parts, Point& size) {
  constexpr double gap = 0.7;
  double area = 0;
  for (const Layout& part : parts) area += (part.size.x + gap) * (part.size.y + gap);
  const double row_width = std::max(14.0, std::sqrt(2.5 * area));
  std::vector<Point> corners(parts.size());
  for (std::size_t first = 0, end = 0; first < parts.size(); first = end) {
    double width = 0;
    double height = 0;
    for (; end < parts.size() && (end == first || width + parts[end].size.x <= row_width); ++end) {
      corners[end].x = width;
      width += parts[end].size.x + gap;
      height = std::max(height, parts[end].size.y);
    }
    const double top = first == 0 ? 0 : size.y + gap;
    for (std::size_t i = first; i < end; ++i) corners[i].y = top + (height - parts[i].size.y) / 2;
    size = {std::max(size.x, width - gap), top + height};
  }
  return corners;
}

}  // namespace

Layout lay_out(const Graph& graph) {
  if (graph.order > max_drawn_vertices || graph.size() > max_drawn_edges) {
    throw UsageError(fmt::format("a drawing has at most {} vertices and {} edges",
                                 max_drawn_vertices, max_drawn_edges));
  }
  std::vector<Layout> parts;
  for (const Graph& component : components_of(graph)) parts.push_back(lay_out_connected(component));
  Layout layout;
  const std::vector<Point> corners = arrange(parts, layout.size);
  std::vector<std::size_t> placed(parts.size());
  for (const int part : component_numbers(graph)) {
    const Point p = parts[part].points[placed[part]++];
    layout.points.push_back({corners[part].x + p.x, corners[part].y + p.y});
  }
  return layout;
}

}  // namespace ped
