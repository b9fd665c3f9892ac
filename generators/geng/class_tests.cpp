#include "generators/geng/class_tests.hpp"

#include <utility>

#include "engine/properties/property.hpp"

namespace ped {

ClassTests::ClassTests(const Filter& filter) {
  Filter others = filter.without_edge_counts();
  for (const Property& property : properties()) {
    if (!property.geng_flag.empty()) property.allow(others, {});
  }
  // For connected graphs the bounds on the edges say it all.
  if (!filter.connected &&
      (filter.cyclomatic.low > 0 || filter.cyclomatic.high < filter.edges.high))
    cyclomatic_ = filter.cyclomatic;
  chordal_ = std::exchange(others.chordal, false);
  series_parallel_ = std::exchange(others.series_parallel, false);
  diameter_ = std::exchange(others.diameter, {});
  constexpr int girth_by_flags = 5;
  if (std::exchange(others.girth.low, 0) > girth_by_flags) least_girth_ = filter.girth.low;
  std::erase_if(others.requirements, [&](const Requirement& requirement) {
    if (const Pattern* pattern = requirement.test->forbidden()) forbidden_.push_back(*pattern);
    return requirement.test->forbidden() != nullptr;
  });
  trivial_ =
      !series_parallel_ && cyclomatic_ == Range{} && diameter_ == Range{} && others.asks_nothing();
  monotone_ = others.inherited_by_subgraphs();
  final_ = others.beyond(monotone_);
  induced_ = final_.inherited_by_induced_subgraphs();
}

bool ClassTests::passes(const Filter& filter, GengGraph graph) {
  return filter.accepts([&]() -> const Graph& { return graph.copy_to(copy_); });
}

bool ClassTests::passes_monotone(GengGraph graph) {
  const bool passed =
      !(series_parallel_ && has_k4_minor(graph)) &&
      (cyclomatic_.high == unbounded || cyclomatic_number(graph) <= cyclomatic_.high) &&
      passes(monotone_, graph);
  if (!passed) failed_[graph.order()].push_back(graph[graph.newest()]);
  return passed;
}

bool ClassTests::admits_ancestor(GengGraph graph) {
  failed_[graph.order() + 1].clear();
  return trivial_ || (passes_monotone(graph) && passes(induced_, graph));
}

bool ClassTests::is_member(GengGraph graph) {
  return (cyclomatic_.low == 0 || cyclomatic_number(graph) >= cyclomatic_.low) &&
         (diameter_ == Range{} || diameter_.contains(diameter(graph))) && passes_monotone(graph) &&
         passes(final_, graph);
}

}  // namespace ped
