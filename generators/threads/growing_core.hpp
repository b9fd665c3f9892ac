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
//   - of open twins, which have the same neighbours so far, the one closed first ends with the
//     largest grade;
//   - a vertex that links to some of a set of twins takes the first ones.
#pragma once

#include <vector>

#include "engine/properties/filter.hpp"
#include "generators/threads/futures.hpp"

namespace ped {

class GrowingCore {
 public:
  struct OpenVertex {
    int vertex;
    int max_grade;  ///< 0 in a hanging tree
    int max_order;  ///< of the graph, once the tree that holds the vertex is finished
    int trees = 0;  ///< that it has sprouted

    [[nodiscard]] bool cyclic() const { return max_grade > 0; }
    [[nodiscard]] bool owes_tree() const { return trees > 0; }
  };
  using Stack = std::vector<OpenVertex>;

  struct Children {
    int cyclic;
    bool tree;

    [[nodiscard]] int all() const { return cyclic + static_cast<int>(tree); }
  };

  GrowingCore(const Filter& filter, int max_order);

  [[nodiscard]] int order() const { return order_; }

  /// Empty if the class has no graph with such a root.
  [[nodiscard]] Stack root(bool cyclic) const;

  /// The lowest slot that holds a twin of the top vertex, or the top slot.
  [[nodiscard]] int first_twin(const Stack& open) const;

  [[nodiscard]] bool have_same_neighbours(OpenVertex x, OpenVertex y) const {
    return vertices_[x.vertex].neighbours == vertices_[y.vertex].neighbours;
  }

  [[nodiscard]] bool may_link(const Stack& open, int slot) const;
  void link(int u, int v);
  void unlink(int u, int v);

  [[nodiscard]] bool may_sprout(const Stack& open) const;
  void sprout(const Stack& open, Stack& after);

  /// The numbers of cyclic children with which the top vertex may be closed.
  [[nodiscard]] Range cyclic_children_allowed(const Stack& open, bool with_tree) const;

  /// Closes the top vertex, whose twins started at `first_twin`, and writes the stack after it.
  void close(const Stack& open, int first_twin, Children children, Stack& after);

  /// Undoes close() or sprout().
  void reopen(int vertex, int children);

  /// Whether a thread at this closed vertex is sure to be too long for a core.
  [[nodiscard]] bool has_long_thread_at(int vertex) const;

  /// What the declarations and the class tell of the descendants of an open vertex.
  [[nodiscard]] Future future(const Stack& open, OpenVertex vertex) const;

  /// False if the class is chordal, and has too few links left for the cyclic vertices.
  [[nodiscard]] bool has_links_for(const Stack& open) const;

  [[nodiscard]] Graph to_graph() const;

 private:
  struct Vertex {
    std::vector<int> neighbours;
    bool closed = false;
  };

  [[nodiscard]] int degree(int v) const { return static_cast<int>(vertices_[v].neighbours.size()); }
  [[nodiscard]] int grade(OpenVertex v) const { return degree(v.vertex) - v.trees; }
  [[nodiscard]] bool is_inner(int v) const { return vertices_[v].closed && degree(v) == 2; }
  [[nodiscard]] int max_order_for_next_tree(OpenVertex parent) const;
  int add_child(int parent);
  [[nodiscard]] bool are_twins(OpenVertex x, OpenVertex y) const;
  [[nodiscard]] bool is_on_long_thread(int inner) const;

  const Filter& filter_;
  std::vector<Vertex> vertices_;
  int max_order_;
  int order_ = 1;
  int links_ = 0;  ///< the cyclomatic number
  int root_grade_ = 0;
};

}  // namespace ped
