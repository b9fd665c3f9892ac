#include <boost/dynamic_bitset.hpp>

#include "engine/properties/measures.hpp"

namespace ped {
namespace {

/// `place` is all -1 before and after.
bool has_three_independent(std::span<const int> vertices, const Adjacency& neighbours,
                           std::vector<int>& place, const StopToken& stop) {
  using Set = boost::dynamic_bitset<>;
  const std::size_t count = vertices.size();
  for (std::size_t i = 0; i < count; ++i) place[vertices[i]] = static_cast<int>(i);
  std::vector<Set> strangers(count, ~Set(count));
  for (std::size_t i = 0; i < count; ++i) {
    strangers[i].reset(i);
    for (const int u : neighbours[vertices[i]]) {
      if (place[u] >= 0) strangers[i].reset(place[u]);
    }
  }
  for (const int v : vertices) place[v] = -1;
  for (std::size_t i = 0; i < count; ++i) {
    if (count > Set::bits_per_block) stop.check();
    for (std::size_t j = strangers[i].find_next(i); j != Set::npos; j = strangers[i].find_next(j)) {
      if (strangers[i].intersects(strangers[j])) return true;
    }
  }
  return false;
}

}  // namespace

bool has_claw(const Graph& graph, const StopToken& stop) {
  const Adjacency neighbours(graph);
  std::vector<int> place(graph.order, -1);
  for (int v = 0; v < graph.order; ++v) {
    const long degree = neighbours.degree(v);
    if (degree < 3) continue;
    // By Mantel's theorem, d neighbours of which no three are independent span d(d - 2)/4 edges.
    // This keeps the table for a neighbourhood no larger than the graph.
    if (degree * (degree - 2) / 4 > graph.size()) return true;
    stop.check();
    if (has_three_independent(neighbours[v], neighbours, place, stop)) return true;
  }
  return false;
}

}  // namespace ped
