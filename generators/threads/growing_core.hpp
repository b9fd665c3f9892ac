// Builds cores by working on one open vertex at a time, the latest first.
//
// Each vertex is declared at birth to be *cyclic*, which means that pruning leaves never removes
// it, or to lie in a hanging tree. Only cyclic vertices are linked, so a class that limits cycles
// limits how many can be open. A vertex first gets its links to other open vertices. Then it
// *sprouts* all but the last of its hanging trees, each of which is finished before the next.
// Closing it adds its cyclic children and its last tree. So few vertices are open at once.
//
// The *grade* of a cyclic vertex is its number of cyclic neighbours. These rules drop most
// relabellings, and all can be met by relabelling any connected graph:
//   - the root is a cyclic vertex of the largest grade, or a leaf if the graph is a tree;
//   - the trees on a vertex come largest first;
//   - of a set of twins, the one closed first ends with the largest grade.
#pragma once

#include "generators/threads/futures.hpp"
#include "generators/walk/open_graph.hpp"

namespace ped {

struct CoreVertex {
  int vertex;
  int max_grade;  ///< 0 in a hanging tree
  int max_order;  ///< of the graph, once the tree that holds the vertex is finished
  int trees = 0;  ///< that it has sprouted

  [[nodiscard]] bool cyclic() const { return max_grade > 0; }
  [[nodiscard]] bool owes_tree() const { return trees > 0; }
};

class GrowingCore : public OpenGraph<CoreVertex, &CoreVertex::max_grade> {
 public:
  struct Children {
    int cyclic;
    bool tree;

    [[nodiscard]] int all() const { return cyclic + static_cast<int>(tree); }
  };

  GrowingCore(const Filter& filter, int max_order) : OpenGraph(filter, max_order) {}

  /// Empty if the class has no graph with such a root.
  [[nodiscard]] Stack root(bool cyclic) const;

  [[nodiscard]] bool may_link(const Stack& open, int slot) const;

  [[nodiscard]] bool may_sprout(const Stack& open) const;
  void sprout(const Stack& open, Stack& after);

  /// The numbers of cyclic children with which the top vertex may be closed.
  [[nodiscard]] Range cyclic_children_allowed(const Stack& open, bool with_tree) const;

  /// Closes the top vertex, whose twins started at `first_twin`, and writes the stack after it.
  void close(const Stack& open, int first_twin, Children children, Stack& after);

  /// Whether a thread at this closed vertex is sure to be too long for a core.
  [[nodiscard]] bool has_long_thread_at(int vertex) const;

  /// What the declarations and the class tell of the descendants of an open vertex.
  [[nodiscard]] Future future(const Stack& open, OpenVertex vertex) const;

  /// False if the class is chordal, and has too few links left for the cyclic vertices.
  [[nodiscard]] bool has_links_for(const Stack& open) const;

 private:
  [[nodiscard]] int grade(OpenVertex v) const { return degree(v.vertex) - v.trees; }
  [[nodiscard]] bool is_inner(int v) const { return is_closed(v) && degree(v) == 2; }
  [[nodiscard]] int max_order_for_next_tree(OpenVertex parent) const;
  [[nodiscard]] bool is_on_long_thread(int inner) const;

  int root_grade_ = 0;
};

}  // namespace ped
