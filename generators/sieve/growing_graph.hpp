// Builds connected graphs by closing one vertex at a time, in every way that the class allows.
//
// Closing a vertex fixes its remaining edges: links to other open vertices, then new children.
// The latest open vertex is closed first, which keeps few open at once. Three rules drop most
// relabellings, and each can be met by relabelling any connected graph:
//   - the root has the largest degree;
//   - of open twins, which have the same neighbours so far, the one closed first ends with the
//     largest degree;
//   - a vertex that links to some of a set of twins takes the first ones.
#pragma once

#include <vector>

#include "engine/sweep/filter.hpp"

namespace ped {

class GrowingGraph {
 public:
  struct OpenVertex {
    int vertex;
    int max_degree;
  };
  using Stack = std::vector<OpenVertex>;

  GrowingGraph(int order, const Filter& filter);

  /// How many vertices are still to come.
  [[nodiscard]] int rest() const { return static_cast<int>(neighbours_.size()) - order_; }
  [[nodiscard]] Stack root() const { return {{0, filter_.degrees.high}}; }

  /// The lowest slot that holds a twin of the top vertex, or the top slot.
  [[nodiscard]] int first_twin(const Stack& open) const;

  [[nodiscard]] bool may_link(const Stack& open, int slot) const;
  void link(int u, int v);
  void unlink(int u, int v);

  /// The numbers of children with which the top vertex may be closed.
  [[nodiscard]] Range children_allowed(const Stack& open) const;

  /// Closes the top vertex, whose twins started at `first_twin`, and writes the stack after it.
  void close(const Stack& open, int first_twin, int children, Stack& after);
  void reopen(int vertex, int children);

  [[nodiscard]] Graph to_graph() const;

 private:
  [[nodiscard]] int degree(int v) const { return static_cast<int>(neighbours_[v].size()); }
  [[nodiscard]] bool are_twins(OpenVertex x, OpenVertex y) const;

  const Filter& filter_;
  std::vector<std::vector<int>> neighbours_;
  std::vector<int> depth_;
  int order_ = 1;
  int links_ = 0;  ///< the cyclomatic number
};

}  // namespace ped
