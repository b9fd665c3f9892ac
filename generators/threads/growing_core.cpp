#include "generators/threads/growing_core.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace ped {

GrowingCore::GrowingCore(const Filter& filter, int max_order)
    : filter_(filter), vertices_(max_order), max_order_(max_order) {}

GrowingCore::Stack GrowingCore::root(bool cyclic) const {
  const bool possible = cyclic ? filter_.cyclomatic.high > 0 : filter_.cyclomatic.low == 0;
  return possible ? Stack{{0, cyclic ? unbounded : 0, max_order_}} : Stack{};
}

bool GrowingCore::are_twins(OpenVertex x, OpenVertex y) const {
  return x.max_grade == y.max_grade && have_same_neighbours(x, y);
}

int GrowingCore::first_twin(const Stack& open) const {
  int slot = static_cast<int>(open.size()) - 1;
  while (slot > 0 && are_twins(open[slot - 1], open.back())) --slot;
  return slot;
}

bool GrowingCore::may_link(const Stack& open, int slot) const {
  const auto has_room = [&](OpenVertex end) {
    return !end.owes_tree() && degree(end.vertex) < std::min(end.max_grade, filter_.degrees.high);
  };
  if (links_ == filter_.cyclomatic.high || !has_room(open.back()) || !has_room(open[slot]) ||
      (slot > 0 && are_twins(open[slot - 1], open[slot]))) {
    return false;
  }
  if (!filter_.chordal) return true;
  // The closed vertices are connected and have all their edges. A shortest path between the two
  // ends through them makes a hole with the link, unless it is a triangle.
  const std::vector<int>& one = vertices_[open.back().vertex].neighbours;
  const std::vector<int>& other = vertices_[open[slot].vertex].neighbours;
  return std::find_first_of(one.begin(), one.end(), other.begin(), other.end()) != one.end();
}

void GrowingCore::link(int u, int v) {
  vertices_[u].neighbours.push_back(v);
  vertices_[v].neighbours.push_back(u);
  ++links_;
}

void GrowingCore::unlink(int u, int v) {
  vertices_[u].neighbours.pop_back();
  vertices_[v].neighbours.pop_back();
  --links_;
}

int GrowingCore::max_order_for_next_tree(OpenVertex parent) const {
  if (!parent.owes_tree()) return parent.max_order;
  // The previous tree starts at the parent's latest neighbour and ends at the latest vertex.
  return std::min(parent.max_order, 2 * order_ - vertices_[parent.vertex].neighbours.back());
}

int GrowingCore::add_child(int parent) {
  vertices_[parent].neighbours.push_back(order_);
  vertices_[order_].neighbours.assign(1, parent);
  return order_++;
}

bool GrowingCore::may_sprout(const Stack& open) const {
  const OpenVertex top = open.back();
  const bool is_leaf_root = top.vertex == 0 && !top.cyclic();
  return filter_.degrees.low < 2 && !is_leaf_root && order_ + 2 <= top.max_order &&
         degree(top.vertex) + 2 <= filter_.degrees.high;
}

void GrowingCore::sprout(const Stack& open, Stack& after) {
  const OpenVertex top = open.back();
  // The tree that is owed needs a vertex too.
  const int max_order = std::min(max_order_for_next_tree(top), top.max_order - 1);
  after = open;
  ++after.back().trees;
  after.push_back({add_child(top.vertex), 0, max_order});
}

Range GrowingCore::cyclic_children_allowed(const Stack& open, bool with_tree) const {
  constexpr Range none{1, 0};
  const OpenVertex top = open.back();
  if (with_tree ? filter_.degrees.low >= 2 : top.owes_tree()) return none;  // trees have leaves
  const int have = degree(top.vertex) + static_cast<int>(with_tree);
  Range allowed{
      std::max(0, std::max(filter_.degrees.low, 1) - have),
      std::min(filter_.degrees.high - have, top.max_order - order_ - static_cast<int>(with_tree))};
  if (!top.cyclic()) return allowed.intersect({0, 0});
  const int least_grade = top.vertex == 0 && filter_.cyclomatic.low >= 2 ? 3 : 2;
  allowed = allowed.intersect({least_grade - grade(top), top.max_grade - grade(top)});
  // A cyclic vertex with one neighbour so far, or one of its descendants, will be a link's end.
  int others = 0;
  int loose_ends = 0;
  for (auto other = open.begin(); other + 1 != open.end(); ++other) {
    others += static_cast<int>(other->cyclic());
    loose_ends += static_cast<int>(other->cyclic() && degree(other->vertex) == 1);
  }
  const long link_ends_left = 2 * (static_cast<long>(filter_.cyclomatic.high) - links_);
  allowed.high = static_cast<int>(std::min<long>(allowed.high, link_ends_left - loose_ends));
  if (links_ < filter_.cyclomatic.low && others == 0) allowed.low = std::max(allowed.low, 1);
  return allowed;
}

void GrowingCore::close(const Stack& open, int first_twin, Children children, Stack& after) {
  const OpenVertex top = open.back();
  const int final_grade = grade(top) + children.cyclic;
  const int max_order = max_order_for_next_tree(top);
  if (top.vertex == 0) root_grade_ = final_grade;
  after.assign(open.begin(), open.end() - 1);
  for (int slot = first_twin; slot < std::ssize(after) && top.cyclic(); ++slot)
    after[slot].max_grade = final_grade;
  for (int i = 0; i < children.cyclic; ++i)
    after.push_back({add_child(top.vertex), root_grade_, max_order_});
  if (children.tree) {
    after.push_back(
        {add_child(top.vertex), 0, std::min(top.max_order, max_order + children.cyclic)});
  }
  vertices_[top.vertex].closed = true;
}

void GrowingCore::reopen(int vertex, int children) {
  vertices_[vertex].neighbours.resize(degree(vertex) - children);
  vertices_[vertex].closed = false;
  order_ -= children;
}

bool GrowingCore::has_long_thread_at(int vertex) const {
  if (is_inner(vertex)) return is_on_long_thread(vertex);
  const std::vector<int>& neighbours = vertices_[vertex].neighbours;
  return std::any_of(neighbours.begin(), neighbours.end(),
                     [&](int v) { return is_inner(v) && is_on_long_thread(v); });
}

/// In a core a thread has at most 3 edges, or 4 beside an edge between its ends, or 5 as a loop.
bool GrowingCore::is_on_long_thread(int inner) const {
  int length = 0;
  std::array<int, 2> ends{};
  for (std::size_t side = 0; side < ends.size(); ++side) {
    int previous = inner;
    int& end = ends[side];
    for (end = vertices_[inner].neighbours[side], ++length; is_inner(end); ++length) {
      if (end == inner) return length > 5;  // the graph is a cycle
      const std::vector<int>& next = vertices_[end].neighbours;
      previous = std::exchange(end, next[0] + next[1] - previous);
    }
  }
  if (ends[0] == ends[1]) return length > 5;
  if (length != 4) return length > 4;
  const Vertex& one = vertices_[ends[0]];
  const bool may_be_linked = !one.closed && !vertices_[ends[1]].closed;
  return !may_be_linked && std::count(one.neighbours.begin(), one.neighbours.end(), ends[1]) == 0;
}

Future GrowingCore::future(const Stack& open, OpenVertex vertex) const {
  if (!vertex.cyclic()) return vertex.owes_tree() ? Future::one_more_tree : Future::tree;
  const bool owes_triangle = filter_.chordal && grade(vertex) <= 1;
  if (vertex.owes_tree()) return owes_triangle ? Future::tree_and_triangle : Future::child;
  if (!owes_triangle) return filter_.chordal ? Future::link_or_triangle : Future::any;
  // Its first link must make a triangle with its parent, which is closed.
  const std::vector<int>& around = vertices_[vertices_[vertex.vertex].neighbours[0]].neighbours;
  const auto is_partner = [&](OpenVertex other) {
    return other.vertex != vertex.vertex && other.cyclic() && !other.owes_tree() &&
           std::ranges::count(around, other.vertex) > 0;
  };
  return std::ranges::any_of(open, is_partner) ? Future::link_or_triangle : Future::triangle;
}

/// A cyclic vertex with one cyclic neighbour so far takes a link, at itself or below. It can share
/// that only with a sibling, and siblings are neighbours on the stack.
bool GrowingCore::has_links_for(const Stack& open) const {
  if (!filter_.chordal) return true;
  int links = links_;
  constexpr int none = -1;
  int parent_of_unpaired = none;
  for (const OpenVertex end : open) {
    if (!end.cyclic() || grade(end) > 1) continue;
    if (end.owes_tree()) {
      ++links;
    } else if (const int parent = vertices_[end.vertex].neighbours[0];
               parent != parent_of_unpaired) {
      ++links;
      parent_of_unpaired = parent;
    } else {
      parent_of_unpaired = none;
    }
  }
  return links <= filter_.cyclomatic.high;
}

Graph GrowingCore::to_graph() const {
  Graph graph{order_, {}};
  for (int v = 0; v < order_; ++v) {
    for (const int u : vertices_[v].neighbours) {
      if (u < v) graph.add_edge(u, v);
    }
  }
  return graph;
}

}  // namespace ped
