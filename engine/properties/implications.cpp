// What the conditions of a filter say about each other. None of it rests on a count.
#include "engine/properties/implications.hpp"

#include <algorithm>
#include <utility>

#include "engine/properties/property.hpp"

namespace ped {
namespace {

int clamped(long value) { return static_cast<int>(std::clamp<long>(value, -1, unbounded)); }

void limit(Range& range, long low, long high) {
  range = range.intersect({clamped(low), clamped(high)});
}

void add_structure(Filter& filter, int order) {
  filter.connected |= filter.biconnected || filter.diameter.high != unbounded;
  filter.triangle_free |= filter.bipartite || filter.girth.low > 3;
  filter.chordal |= filter.split;
  filter.series_parallel |= filter.outerplanar || filter.cactus;
  if (filter.girth.high != unbounded) {
    limit(filter.girth, filter.triangle_free ? 4 : 3, order);
    limit(filter.cyclomatic, 1, unbounded);
  }
  // In a chordal graph, a shortest cycle is a triangle.
  if ((filter.chordal && filter.triangle_free) || filter.girth.low > order)
    limit(filter.cyclomatic, 0, 0);
  if (filter.connected) limit(filter.diameter, 0, order - 1);
}

void limit_degrees(Filter& filter, int order) {
  const int least = filter.biconnected ? 2 : static_cast<int>(filter.connected && order > 1);
  limit(filter.degrees, least, std::min(order - 1, filter.largest_degree.high));
  if (filter.leaves.high == 0 && filter.degrees.low == 1) filter.degrees.low = 2;
  // Each further edge at a vertex of a forest leads to a leaf of its own.
  if (filter.acyclic()) limit(filter.degrees, 0, filter.leaves.high);
  if (filter.claw_free && (filter.triangle_free || filter.acyclic())) limit(filter.degrees, 0, 2);
}

void limit_edges(Filter& filter, long n) {
  Range& edges = filter.edges;
  limit(edges, (n * filter.degrees.low + 1) / 2, n * filter.degrees.high / 2);
  if (filter.triangle_free) limit(edges, 0, n * n / 4);  // Mantel
  if (filter.series_parallel && n > 1) limit(edges, 0, 2 * n - 3);
  if (filter.cactus) limit(edges, 0, 3 * (n - 1) / 2);
  if (filter.planar && n > 2) {
    // Euler: each face of a graph with a cycle has at least `girth` sides.
    const long girth = std::max(filter.girth.low, filter.triangle_free ? 4 : 3);
    limit(edges, 0, std::max(n - 1, girth * (n - 2) / (girth - 2)));
  }
  // edges = cyclomatic + n - components, and there are from 1 to n components.
  const long most_components = filter.connected ? 1 : n;
  limit(edges, filter.cyclomatic.low + n - most_components, filter.cyclomatic.high + n - 1);
  limit(filter.cyclomatic, edges.low - n + 1, edges.high - n + most_components);
}

/// The vertices within a radius of a vertex if all have this degree and no cycle is near, or any
/// number above `enough`.
long moore_bound(long degree, int radius, long enough) {
  long ball = 1;
  for (long sphere = degree; radius-- > 0 && sphere > 0 && ball <= enough; sphere *= degree - 1)
    ball += sphere;
  return ball;
}

void rule_out(Filter& filter, bool impossible) {
  if (impossible) filter.edges = {1, 0};
}

void follow_structure(Filter& filter, long n) {
  const Range degrees = filter.degrees;
  const bool regular = degrees.low == degrees.high && degrees.low > 0;
  filter.planar |= filter.series_parallel;
  rule_out(filter, filter.bipartite && regular && n % 2 == 1);
  if (degrees.low >= 2) limit(filter.cyclomatic, 1, unbounded);
  rule_out(filter, filter.series_parallel && degrees.low >= 3);
  if (filter.cactus && filter.biconnected) limit(filter.cyclomatic, 1, 1);
  if (!filter.chordal) return;
  // The neighbours of some vertex are a clique.
  rule_out(filter, filter.planar && degrees.low >= 4);
  rule_out(filter, regular && n % (degrees.low + 1) != 0);
  rule_out(filter, regular && filter.connected && n != degrees.low + 1);
  if (filter.biconnected) limit(filter.edges, 2 * n - 3, unbounded);
}

void follow_girth(Filter& filter, long n) {
  Range& girth = filter.girth;
  limit(girth, filter.triangle_free ? 4 : 3, filter.cyclomatic.low > 0 ? n : unbounded);
  if (girth.low > n) return;
  if (filter.bipartite) girth.low += girth.low % 2;
  if (filter.chordal && girth.high != unbounded) limit(girth, 0, 3);
  const long g = girth.low;
  // With 2, 3 or 4 independent cycles, one has at most 2/3, 1/2 or 4/9 of the edges that they use.
  if (9 * g > 4 * (n + 3)) limit(filter.cyclomatic, 0, 3);
  if (2 * g > n + 2) limit(filter.cyclomatic, 0, 2);
  if (3 * g > 2 * (n + 1)) limit(filter.cyclomatic, 0, 1);
  if (filter.cactus) limit(filter.cyclomatic, 0, (n - 1) / (g - 1));
  if (filter.outerplanar) limit(filter.edges, 0, ((g - 1) * n - g) / (g - 2));
  if (filter.cyclomatic.low == 0) return;
  // Moore: the ball around a vertex is a tree, and for an even girth that around an edge.
  const long least = filter.degrees.low;
  const long ball = moore_bound(least, (girth.low - 1) / 2, n);
  const long rim =
      g % 2 == 1 || least == 0 ? 0 : (moore_bound(least, girth.low / 2, n * n) - ball) / least;
  rule_out(filter, ball + rim > n);
  limit(filter.diameter, g / 2, unbounded);
  limit(filter.matching_number, g / 2, unbounded);
}

void follow_diameter(Filter& filter, long n) {
  Range& diameter = filter.diameter;
  limit(diameter, 1, n + 1 - std::max({filter.largest_degree.low, filter.leaves.low, 2}));
  if (filter.biconnected) limit(diameter, 0, n / 2);
  if (filter.split) limit(diameter, 0, 3);
  // Every third vertex of a shortest path has its neighbours to itself.
  limit(diameter, 0, 3 * (n / (filter.degrees.low + 1)) - 1);
  if (diameter.empty()) return;
  rule_out(filter, moore_bound(filter.degrees.high, diameter.high, n) < n);
  const long d = diameter.low;
  limit(filter.edges, diameter.high == 1 ? n * (n - 1) / 2 : 0,
        d + (n - d - 1) * (n - d + 4) / 2);  // Ore
  limit(filter.matching_number, (d + 1) / 2, unbounded);
}

void follow_leaves(Filter& filter, long n) {
  limit(filter.leaves, 0, filter.degrees.low > 1 ? 0 : n);
  limit(filter.largest_degree, std::max(filter.degrees.low, std::min(filter.leaves.low, 1)),
        filter.degrees.high);
  if (filter.leaves.empty() || filter.largest_degree.empty()) return;
  const long leaves = filter.leaves.low;
  const long inner = n - leaves;
  limit(filter.edges, filter.largest_degree.low,
        std::min((leaves + inner * filter.degrees.high) / 2, leaves + inner * (inner - 1) / 2));
  if (filter.degrees.low == 0) return;
  const long beyond_two = std::max(filter.largest_degree.low - 2, 0);
  limit(filter.edges, (2 * n + beyond_two - filter.leaves.high + 1) / 2, unbounded);
}

void follow_matchings(Filter& filter, long n) {
  Range& matching = filter.matching_number;
  limit(matching, std::min<long>(filter.degrees.low, n / 2), n / 2);
  if (filter.connected) {
    const long most = std::max(filter.degrees.high, 1);
    limit(matching, filter.claw_free ? n / 2 : (n + most - 2) / most,  // Sumner; Kőnig
          n - filter.leaves.low);
  }
  if (matching.empty()) return;
  const long k = matching.high;
  limit(filter.edges, matching.low,
        std::max(k * (2 * k + 1), k * (k - 1) / 2 + k * (n - k)));  // Erdős and Gallai
}

/// All that the inequalities give, as far as they feed each other.
Filter tightened(Filter filter, int order) {
  for (bool changed = true; changed && !filter.contradictory();) {
    const Filter before = filter;
    add_structure(filter, order);
    limit_degrees(filter, order);
    limit_edges(filter, order);
    for (const auto follow : {follow_structure, follow_girth, follow_leaves, follow_matchings}) {
      if (order > 2 && !filter.contradictory()) follow(filter, order);
    }
    if (order > 2 && filter.connected && !filter.contradictory()) follow_diameter(filter, order);
    changed = filter != before;
  }
  return filter;
}

/// Other bounds stay as they were given: the cursors of geng and the parts of the dense search
/// depend on them, and stored work must resume.
void adopt_few_cycles(Filter& filter, int order) {
  constexpr int largest_order_of_geng = 32;
  const Filter tight = tightened(filter, order);
  if (tight.contradictory()) return;
  if (tight.cyclomatic.high <= (order > largest_order_of_geng ? order / 2 : 0))
    limit(filter.cyclomatic, 0, tight.cyclomatic.high);
  if (filter.connected && filter.acyclic() && std::exchange(filter.split, false))
    limit(filter.diameter, 0, 3);
}

/// Empties `range` if it misses the values that are possible, and opens each end that they imply.
void keep_within(Range& range, Range possible) {
  range = range.intersect(possible);
  if (range.empty()) return;
  if (range.low == possible.low) range.low = 0;
  if (range.high == possible.high) range.high = unbounded;
}

void drop_implied(Filter& filter, int order) {
  if (!filter.degrees.empty()) keep_within(filter.largest_degree, filter.degrees);
  keep_within(filter.leaves, {0, filter.degrees.low > 1 ? 0 : order});
  keep_within(filter.matching_number, {0, order / 2});
  if (filter.degrees.high <= 2) filter.claw_free = false;
  if (filter.cyclomatic.high <= 1) filter.cactus = filter.outerplanar = filter.planar = false;
  if (filter.cactus) filter.outerplanar = false;
  if (filter.series_parallel) filter.planar = false;
  if (filter.girth.high == unbounded && (filter.girth.low <= 4 || filter.acyclic()))
    filter.girth = {};
  if (filter.connected && filter.diameter.high == order - 1 && !filter.diameter.empty())
    filter.diameter.high = unbounded;
}

}  // namespace

bool plainly_empty(const Filter& filter, int order) {
  return (filter.biconnected && order < 3) || tightened(filter, order).contradictory();
}

Filter Filter::at_order(int order) const {
  Filter full = without(&Filter::requirements);
  Filter untold;
  for (const Requirement& requirement : requirements) {
    if (!requirement.test->restate(full, order)) untold.requirements.push_back(requirement);
  }
  if (!untold.asks_nothing()) full = full.intersect(untold);
  add_structure(full, order);
  adopt_few_cycles(full, order);
  limit_degrees(full, order);
  limit_edges(full, order);
  if (full.claw_free && full.acyclic()) {  // which the edges may only now have shown
    limit_degrees(full, order);
    limit_edges(full, order);
  }
  drop_implied(full, order);
  return full;
}

}  // namespace ped
