#include "generators/sieve/growing_graph.hpp"

#include <algorithm>

namespace ped {

GrowingGraph::GrowingGraph(int order, const Filter& filter)
    : OpenGraph(filter, order), depth_(order), links_before_(order) {}

bool GrowingGraph::may_link(const Stack& open, int slot) const {
  const int v = open.back().vertex;
  const int u = open[slot].vertex;
  return degree(v) < open.back().max_degree && degree(u) < open[slot].max_degree &&
         !(filter().bipartite && (depth_[u] + depth_[v]) % 2 == 0) && may_close_cycle(open, slot);
}

Range GrowingGraph::children_allowed(const Stack& open) const {
  const int have = degree(open.back().vertex);
  // The vertices to come need an open vertex to descend from, and a lone one would be a cut vertex.
  const int needed_open = rest() == 0 ? 0 : filter().biconnected && rest() > 1 ? 2 : 1;
  const int others = static_cast<int>(open.size()) - 1;
  // Closing without children finishes the top vertex, the siblings above it and their descendants.
  // Unless one of them is linked to a lower slot, their parent is a cut vertex.
  const int needed_tie = filter().biconnected && others > 0 && !is_tied_down(open) ? 1 : 0;
  return {std::max({needed_tie, filter().degrees.low - have, needed_open - others}),
          std::min(rest(), open.back().max_degree - have)};
}

/// Whether a link has reached below the top slot since its vertex was added.
bool GrowingGraph::is_tied_down(const Stack& open) const {
  return std::any_of(link_slots().begin() + links_before_[open.back().vertex], link_slots().end(),
                     [&](int slot) { return slot < std::ssize(open) - 1; });
}

bool GrowingGraph::neighbourhoods_can_connect(int closed) const {
  if (!is_chordal_block()) return true;
  const auto can_connect = [&](int v) { return !is_closed(v) || neighbourhood_can_connect(v); };
  return can_connect(closed) && std::ranges::all_of(neighbours(closed), can_connect);
}

/// Only links can join its components, and only at open vertices.
bool GrowingGraph::neighbourhood_can_connect(int centre) const {
  std::vector<int> around = neighbours(centre);
  // Gathers one component after the other at the front.
  for (auto start = around.begin(), end = start; start != around.end(); start = end) {
    ++end;
    for (auto next = start; next != end; ++next) {
      end = std::partition(end, around.end(),
                           [&](int v) { return std::ranges::count(neighbours(v), *next) > 0; });
    }
    const bool is_all = start == around.begin() && end == around.end();
    if (!is_all && std::all_of(start, end, [&](int v) { return is_closed(v); })) return false;
  }
  return true;
}

bool GrowingGraph::links_can_work_out(const Stack& open) const {
  const int owed = filter().cyclomatic.low - links();
  if (owed <= 0 && filter().degrees.low < 2) return true;
  long ends_needed = 0;
  long room = 0;
  for (const OpenVertex x : open) {
    ends_needed += std::max(0, filter().degrees.low - degree(x.vertex));
    room += x.max_degree - degree(x.vertex);
  }
  // The links to come have an end for each edge that an open vertex gains, and for each edge of a
  // new vertex, less the two ends of the edge to its parent.
  const long fewest_ends = ends_needed + rest() * (filter().degrees.low - 2L);
  const long most_ends = room + rest() * (degree(0) - 2L);
  return fewest_ends <= 2L * links_left() && 2L * owed <= most_ends;
}

void GrowingGraph::close(const Stack& open, int first_twin, int children, Stack& after) {
  const int v = open.back().vertex;
  close_top(open, first_twin, degree(v) + children, after);
  for (int i = 0; i < children; ++i) {
    const int child = add_child(v);
    depth_[child] = depth_[v] + 1;
    links_before_[child] = links();
    after.push_back({child, v == 0 ? children : degree(0)});
  }
}

}  // namespace ped
