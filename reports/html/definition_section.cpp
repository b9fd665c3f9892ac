#include <fmt/format.h>

#include "engine/graph/names.hpp"
#include "reports/drawing/picture.hpp"
#include "reports/html/markup.hpp"
#include "reports/html/sections.hpp"

namespace ped {

std::string definition_section() {
  const std::string name = "tadpole(6,3)";
  const Graph graph = graph_named(name);
  Picture with_black{graph, lay_out(graph)};
  Picture matching = with_black;
  long sets = 0;
  long fewest_edges = graph.size();
  for_each_set(graph, PaperStatistic::ped, {}, [&](const Membership& set) {
    ++sets;
    const long edges = std::count(set.begin(), set.end(), true);
    const Colouring colouring = colouring_of(graph, SetOf::edges, set);
    if (std::count(colouring.begin(), colouring.end(), colour::black) == 0) {
      matching.show(SetOf::edges, set);
    } else if (edges < fewest_edges) {
      fewest_edges = edges;
      with_black.show(SetOf::edges, set);
    }
    return true;
  });
  return fmt::format(
      R"(<p>A set of edges is a <dfn>perfect edge dominating set</dfn> (PED-set) if every other edge
shares an end with exactly one of them. It is a <dfn>dominating induced matching</dfn> (DIM) if,
besides, no two of them meet. The set of all edges always is a PED-set. Here are two of the {} that
{} has, in bold. A vertex is white, yellow or black as it meets none, one or more of their edges.</p>
<div class="graphs examples"><figure>{}<figcaption>A PED-set</figcaption></figure>
<figure>{}<figcaption>A PED-set that is a DIM</figcaption></figure></div>)",
      sets, name_markup(name), thumbnail_svg(with_black), thumbnail_svg(matching));
}

}  // namespace ped
