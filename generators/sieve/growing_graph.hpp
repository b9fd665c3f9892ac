// Builds connected graphs by closing one vertex at a time, in every way that the class allows.
//
// Closing a vertex fixes its remaining edges: links to other open vertices, then new children.
// The latest open vertex is closed first, which keeps few open at once. The root has the largest
// degree, and so has the first of a set of twins to be closed.
#pragma once

#include <vector>

#include "generators/walk/open_graph.hpp"

namespace ped {

struct SieveVertex {
  int vertex;
  int max_degree;
};

class GrowingGraph : public OpenGraph<SieveVertex, &SieveVertex::max_degree> {
 public:
  GrowingGraph(int order, const Filter& filter);

  /// How many vertices are still to come.
  [[nodiscard]] int rest() const { return max_order() - order(); }
  [[nodiscard]] Stack root() const { return {{0, filter().degrees.high}}; }

  [[nodiscard]] bool may_link(const Stack& open, int slot) const;

  /// The numbers of children with which the top vertex may be closed.
  [[nodiscard]] Range children_allowed(const Stack& open) const;

  /// Closes the top vertex, whose twins started at `first_twin`, and writes the stack after it.
  void close(const Stack& open, int first_twin, int children, Stack& after);

  // In a 2-connected chordal graph every neighbourhood is connected. Both tests are for a vertex
  // that has just been closed. The neighbours of a white one have no other edges than a matching.
  [[nodiscard]] bool neighbourhoods_can_connect(int closed) const;
  [[nodiscard]] bool may_be_white(int closed) const {
    return !is_chordal_block() || degree(closed) == 2;
  }

  /// False if the open vertices need more links than the class allows, or offer too few.
  [[nodiscard]] bool links_can_work_out(const Stack& open) const;

 private:
  [[nodiscard]] bool is_tied_down(const Stack& open) const;
  [[nodiscard]] bool is_chordal_block() const { return filter().biconnected && filter().chordal; }
  [[nodiscard]] bool neighbourhood_can_connect(int centre) const;

  std::vector<int> depth_;
  std::vector<int> links_before_;  ///< by vertex: how many links there were when it was added
};

}  // namespace ped
