// A connected graph that grows at the top of a stack of open vertices.
//
// The top vertex gains *links* to other open vertices, and new children. Once closed, it has all
// its edges. Open vertices with the same neighbours so far and the same limit are *twins*. Two
// rules drop most relabellings, and both can be met by relabelling any connected graph:
//   - a vertex that links to some of a set of twins takes the first ones;
//   - the twin that is closed first sets the limit of the others.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "engine/properties/filter.hpp"

namespace ped {

/// An `Open` has the number of its `vertex`, and a `Limit` on the edges that it may end with.
template <class Open, int Open::*Limit>
class OpenGraph {
 public:
  using OpenVertex = Open;
  using Stack = std::vector<Open>;

  [[nodiscard]] int order() const { return order_; }
  [[nodiscard]] int degree(int v) const { return static_cast<int>(neighbours_[v].size()); }

  /// The cyclomatic number.
  [[nodiscard]] int links() const { return static_cast<int>(link_slots_.size()); }
  [[nodiscard]] int links_left() const { return filter_.cyclomatic.high - links(); }

  [[nodiscard]] bool have_same_neighbours(const Open& x, const Open& y) const {
    return neighbours_[x.vertex] == neighbours_[y.vertex];
  }

  /// The lowest slot that holds a twin of the top vertex, or the top slot.
  [[nodiscard]] int first_twin(const Stack& open) const {
    int slot = static_cast<int>(open.size()) - 1;
    while (slot > 0 && are_twins(open[slot - 1], open.back())) --slot;
    return slot;
  }

  void link(const Stack& open, int slot) {
    neighbours_[open.back().vertex].push_back(open[slot].vertex);
    neighbours_[open[slot].vertex].push_back(open.back().vertex);
    link_slots_.push_back(slot);
  }

  void unlink(const Stack& open, int slot) {
    neighbours_[open.back().vertex].pop_back();
    neighbours_[open[slot].vertex].pop_back();
    link_slots_.pop_back();
  }

  /// Takes back the latest children of a vertex, which is then open.
  void reopen(int vertex, int children) {
    neighbours_[vertex].resize(degree(vertex) - children);
    closed_[vertex] = 0;
    order_ -= children;
  }

  [[nodiscard]] Graph to_graph() const {
    Graph graph{order_, {}};
    for (int v = 0; v < order_; ++v) {
      for (const int u : neighbours_[v]) {
        if (u < v) graph.add_edge(u, v);
      }
    }
    return graph;
  }

 protected:
  OpenGraph(const Filter& filter, int max_order)
      : filter_(filter), neighbours_(max_order), closed_(max_order) {}

  /// Whether the rule for twins, and what the class says of cycles, allow this link.
  [[nodiscard]] bool may_close_cycle(const Stack& open, int slot) const {
    if (links_left() == 0 || (slot > 0 && are_twins(open[slot - 1], open[slot]))) return false;
    if (!filter_.triangle_free && !filter_.chordal) return true;
    // The closed vertices are connected and have all their edges. A shortest path between the two
    // ends through them makes a hole with the link, unless it is a triangle.
    const std::vector<int>& around = neighbours_[open[slot].vertex];
    const bool triangle =
        std::ranges::find_first_of(around, neighbours_[open.back().vertex]) != around.end();
    return triangle ? !filter_.triangle_free : !filter_.chordal;
  }

  /// Writes the stack without its top vertex, whose twins started at `first_twin`.
  void close_top(const Stack& open, int first_twin, int limit_of_twins, Stack& after) {
    closed_[open.back().vertex] = 1;
    after.assign(open.begin(), open.end() - 1);
    for (int slot = first_twin; slot < std::ssize(after); ++slot)
      after[slot].*Limit = limit_of_twins;
  }

  int add_child(int parent) {
    neighbours_[parent].push_back(order_);
    neighbours_[order_].assign(1, parent);
    return order_++;
  }

  [[nodiscard]] const Filter& filter() const { return filter_; }
  [[nodiscard]] int max_order() const { return static_cast<int>(neighbours_.size()); }
  [[nodiscard]] const std::vector<int>& neighbours(int v) const { return neighbours_[v]; }
  [[nodiscard]] bool is_closed(int v) const { return closed_[v] != 0; }

  /// For each link so far, the slot of its lower end.
  [[nodiscard]] const std::vector<int>& link_slots() const { return link_slots_; }

 private:
  [[nodiscard]] bool are_twins(const Open& x, const Open& y) const {
    return x.*Limit == y.*Limit && have_same_neighbours(x, y);
  }

  const Filter& filter_;
  std::vector<std::vector<int>> neighbours_;
  std::vector<std::uint8_t> closed_;
  std::vector<int> link_slots_;
  int order_ = 1;
};

}  // namespace ped
