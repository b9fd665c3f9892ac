#include <cmath>

#include "engine/graph/names.hpp"
#include "reports/drawing/picture.hpp"
#include "tests/support/graphs.hpp"
#include "tests/support/process.hpp"

namespace ped::testing {

TEST_CASE("a path lies flat and a cycle is round") {
  for (const int order : {3, 4, 7, 12, 30, 60}) {
    CAPTURE(order);
    const Layout path = lay_out(graph_named("P" + std::to_string(order)));
    CHECK(path.size.y < 0.03 * path.size.x);
    const Layout cycle = lay_out(graph_named("C" + std::to_string(order)));
    Point centre;
    for (const Point& p : cycle.points) centre = {centre.x + p.x / order, centre.y + p.y / order};
    const auto radius = [&](Point p) { return std::hypot(p.x - centre.x, p.y - centre.y); };
    for (const Point& p : cycle.points)
      CHECK(radius(p) == doctest::Approx(radius(cycle.points[0])).epsilon(0.03));
  }
}

TEST_CASE("components sit side by side") {
  const Layout layout = lay_out(graph_named("2K3+P4+K1"));
  for (const auto& [last, next] : {std::pair(2, 3), {5, 6}, {9, 10}}) {
    for (int u = 0; u <= last; ++u) {
      for (int v = next; v < 11; ++v) CHECK(layout.points[u].x + 0.5 < layout.points[v].x);
    }
  }
}

TEST_CASE("colours are shown and labels stay text in each format") {
  const Graph graph = graph_named("P4");
  const std::vector<Picture> pictures = {
      {graph,
       lay_out(graph),
       "",
       {"<b>&", "\"\\N", "$x_1%", "d"},
       {colour::white, colour::yellow, colour::black, colour::yellow}}};
  CHECK(mentions(to_svg(pictures), ">&lt;b&gt;&amp;</text>"));
  CHECK(mentions(to_svg(pictures), "fill=\"yellow\""));
  CHECK(mentions(to_tikz(pictures), "{\\$x\\_1\\%}"));
  CHECK(mentions(to_tikz(pictures),
                 "\\draw[gray, dashed] (v0) -- (v1);\n  \\draw[ultra thick] (v1) -- (v2);"));
  const Finished rendered = shell("dot -Tsvg", to_dot(pictures));
  CHECK(rendered.code == 0);
  CHECK(mentions(rendered.out, ">&quot;\\N</text>"));
}

}  // namespace ped::testing
