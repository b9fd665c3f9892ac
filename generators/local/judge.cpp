#include "generators/local/judge.hpp"

#include "engine/count/from_word.hpp"
#include "engine/graph/structure.hpp"
#include "engine/properties/property.hpp"
#include "engine/support/errors.hpp"

namespace ped {
namespace {

/// With at most this many independent cycles, the exact counters are quick on any graph.
constexpr int few_cycles = 8;

/// Tables of this size take milliseconds.
constexpr std::size_t narrow_table_bytes = 1 << 18;

long gap(Range range, long value) { return std::max({range.low - value, value - range.high, 0L}); }

long degree_gaps(const Graph& graph, Range allowed) {
  std::vector<int> degrees(graph.order);
  for (const Edge& edge : graph.edges) {
    ++degrees[edge.u];
    ++degrees[edge.v];
  }
  long sum = 0;
  for (const int degree : degrees) sum += gap(allowed, degree);
  return sum;
}

}  // namespace

Judge::Judge(const Filter& filter, const Statistic& statistic)
    : filter_(filter),
      inherited_(filter.inherited_by_induced_subgraphs().without_edge_counts()),
      // In a connected graph, the edges tell the cycles.
      uncounted_(filter.connected ? filter.without_edge_counts()
                                  : filter.without(&Filter::degrees, &Filter::edges)),
      counter_(statistic) {
  if (statistic.in_paper()) quick_.emplace(statistic.paper());
}

std::optional<double> Judge::count_member(const Graph& graph) {
  if (!filter_.edges.contains(graph.size()) || degree_gaps(graph, filter_.degrees) > 0 ||
      !uncounted_.accepts(graph)) {
    return std::nullopt;
  }
  if (quick_) {
    if (const std::optional<double> count = quick_->count(graph)) return count;
    if (!filter_.chordal && !filter_.series_parallel &&
        graph.size() - graph.order + count_components(graph) > few_cycles) {
      return std::nullopt;
    }
  }
  try {
    return rounded_down(
        counter_.count(graph, {.table_bytes = narrow_table_bytes, .most_backtracking = 0}));
  } catch (const Stopped&) {  // too wide
    return std::nullopt;
  }
}

std::optional<long> Judge::distance(const Graph& graph) const {
  if (!inherited_.accepts(graph)) return std::nullopt;
  long sum = degree_gaps(graph, filter_.degrees) + gap(filter_.edges, graph.size());
  if (filter_.connected) sum += 2 * (count_components(graph) - 1);
  for (const Property& property : properties()) {
    const Range allowed = property.allowed(uncounted_);
    if (allowed == property.allowed(inherited_)) continue;
    // An infinite girth or diameter counts as just beyond any real one.
    sum += std::min<long>(gap(allowed, property.measure(graph, {})), graph.order);
  }
  return sum;
}

}  // namespace ped
