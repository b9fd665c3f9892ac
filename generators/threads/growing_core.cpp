#include "generators/threads/growing_core.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace ped {

GrowingCore::Stack GrowingCore::root(bool cyclic) const {
  const bool possible = cyclic ? filter().cyclomatic.high > 0 : filter().cyclomatic.low == 0;
  return possible ? Stack{{0, cyclic ? unbounded : 0, max_order()}} : Stack{};
}

bool GrowingCore::may_link(const Stack& open, int slot) const {
  const auto has_room = [&](OpenVertex end) {
    return !end.owes_tree() && degree(end.vertex) < std::min(end.max_grade, filter().degrees.high);
  };
  return has_room(open.back()) && has_room(open[slot]) && may_close_cycle(open, slot);
}

int GrowingCore::max_order_for_next_tree(OpenVertex parent) const {
  if (!parent.owes_tree()) return parent.max_order;
  // The previous tree starts at the parent's latest neighbour and ends at the latest vertex.
  return std::min(parent.max_order, 2 * order() - neighbours(parent.vertex).back());
}

bool GrowingCore::may_sprout(const Stack& open) const {
  const OpenVertex top = open.back();
  const bool is_leaf_root = top.vertex == 0 && !top.cyclic();
  return filter().degrees.low < 2 && !is_leaf_root && order() + 2 <= top.max_order &&
         degree(top.vertex) + 2 <= filter().degrees.high;
}

void GrowingCore::sprout(const Stack& open, Stack& after) {
  const OpenVertex top = open.back();
  // The tree that is owed needs a vertex too.
  const int limit = std::min(max_order_for_next_tree(top), top.max_order - 1);
  after = open;
  ++after.back().trees;
  after.push_back({add_child(top.vertex), 0, limit});
}

Range GrowingCore::cyclic_children_allowed(const Stack& open, bool with_tree) const {
  constexpr Range none{1, 0};
  const OpenVertex top = open.back();
  if (with_tree ? filter().degrees.low >= 2 : top.owes_tree()) return none;  // trees have leaves
  const int have = degree(top.vertex) + static_cast<int>(with_tree);
  Range allowed{std::max(0, std::max(filter().degrees.low, 1) - have),
                std::min(filter().degrees.high - have,
                         top.max_order - order() - static_cast<int>(with_tree))};
  if (!top.cyclic()) return allowed.intersect({0, 0});
  const int least_grade = top.vertex == 0 && filter().cyclomatic.low >= 2 ? 3 : 2;
  allowed = allowed.intersect({least_grade - grade(top), top.max_grade - grade(top)});
  // A cyclic vertex with one neighbour so far, or one of its descendants, will be a link's end.
  int others = 0;
  int loose_ends = 0;
  for (auto other = open.begin(); other + 1 != open.end(); ++other) {
    others += static_cast<int>(other->cyclic());
    loose_ends += static_cast<int>(other->cyclic() && degree(other->vertex) == 1);
  }
  const long link_ends_left = 2L * links_left();
  allowed.high = static_cast<int>(std::min<long>(allowed.high, link_ends_left - loose_ends));
  if (links() < filter().cyclomatic.low && others == 0) allowed.low = std::max(allowed.low, 1);
  return allowed;
}

void GrowingCore::close(const Stack& open, int first_twin, Children children, Stack& after) {
  const OpenVertex top = open.back();
  const int final_grade = grade(top) + children.cyclic;
  const int tree_limit = max_order_for_next_tree(top);
  if (top.vertex == 0) root_grade_ = final_grade;
  close_top(open, first_twin, top.cyclic() ? final_grade : 0, after);
  for (int i = 0; i < children.cyclic; ++i)
    after.push_back({add_child(top.vertex), root_grade_, max_order()});
  if (children.tree) {
    after.push_back(
        {add_child(top.vertex), 0, std::min(top.max_order, tree_limit + children.cyclic)});
  }
}

bool GrowingCore::has_long_thread_at(int vertex) const {
  if (is_inner(vertex)) return is_on_long_thread(vertex);
  return std::ranges::any_of(neighbours(vertex),
                             [&](int v) { return is_inner(v) && is_on_long_thread(v); });
}

/// In a core a thread has at most 3 edges, or 4 beside an edge between its ends, or 5 as a loop.
bool GrowingCore::is_on_long_thread(int inner) const {
  int length = 0;
  std::array<int, 2> ends{};
  for (std::size_t side = 0; side < ends.size(); ++side) {
    int previous = inner;
    int& end = ends[side];
    for (end = neighbours(inner)[side], ++length; is_inner(end); ++length) {
      if (end == inner) return length > 5;  // the graph is a cycle
      const std::vector<int>& next = neighbours(end);
      previous = std::exchange(end, next[0] + next[1] - previous);
    }
  }
  if (ends[0] == ends[1]) return length > 5;
  if (length != 4) return length > 4;
  const bool may_be_linked = !is_closed(ends[0]) && !is_closed(ends[1]);
  return !may_be_linked && std::ranges::count(neighbours(ends[0]), ends[1]) == 0;
}

Future GrowingCore::future(const Stack& open, OpenVertex vertex) const {
  if (!vertex.cyclic()) return vertex.owes_tree() ? Future::one_more_tree : Future::tree;
  const bool owes_triangle = filter().chordal && grade(vertex) <= 1;
  if (vertex.owes_tree()) return owes_triangle ? Future::tree_and_triangle : Future::child;
  if (!owes_triangle) return filter().chordal ? Future::link_or_triangle : Future::any;
  // Its first link must make a triangle with its parent, which is closed.
  const std::vector<int>& around = neighbours(neighbours(vertex.vertex)[0]);
  const auto is_partner = [&](OpenVertex other) {
    return other.vertex != vertex.vertex && other.cyclic() && !other.owes_tree() &&
           std::ranges::count(around, other.vertex) > 0;
  };
  return std::ranges::any_of(open, is_partner) ? Future::link_or_triangle : Future::triangle;
}

/// A cyclic vertex with one cyclic neighbour so far takes a link, at itself or below. It can share
/// that only with a sibling, and siblings are neighbours on the stack.
bool GrowingCore::has_links_for(const Stack& open) const {
  if (!filter().chordal) return true;
  int needed = links();
  constexpr int none = -1;
  int parent_of_unpaired = none;
  for (const OpenVertex end : open) {
    if (!end.cyclic() || grade(end) > 1) continue;
    if (end.owes_tree()) {
      ++needed;
    } else if (const int parent = neighbours(end.vertex)[0]; parent != parent_of_unpaired) {
      ++needed;
      parent_of_unpaired = parent;
    } else {
      parent_of_unpaired = none;
    }
  }
  return needed <= filter().cyclomatic.high;
}

}  // namespace ped
