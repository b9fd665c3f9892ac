// Rooted trees as vectors: for each state of the root, the number of ways to label the rest.
//
// A *branch* is a tree hung from a new root, which is not counted as a vertex of it. Every rooted
// tree is a lone vertex with branches added to it.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "engine/count/measure.hpp"
#include "engine/rule/rule.hpp"

namespace ped {

/// A Rule as lists, in the form in which a certificate states it.
struct TreeTable {
  std::vector<int> lone;
  std::vector<std::array<int, 2>> ways;
  std::vector<std::array<int, 3>> glued;  ///< two states, and what they become
  std::vector<int> accepted;
  int states = 0;
};

/// Without the states that no set of any tree uses. Those could outgrow every count.
TreeTable tree_table(const Rule& rule);

/// Nothing is divided or compared, so with machine words a count is right whenever it fits one.
/// A `result` is memory to reuse, and no operand.
class TreeAlgebra {
 public:
  explicit TreeAlgebra(const TreeTable& table);

  [[nodiscard]] int states() const { return states_; }

  template <class Number>
  [[nodiscard]] std::vector<Number> lone(const Number& one) const {
    std::vector<Number> vertex(states_);
    for (const int state : lone_) add(vertex[state], one);
    return vertex;
  }

  template <class Vector>
  void hang(const Vector& tree, Vector& result) const {
    std::ranges::fill(result, 0);
    for (const auto& [root, above] : hangings_) add(result[above], tree[root]);
  }

  template <class Vector>
  void attach(const Vector& tree, const Vector& branch, Vector& result) const {
    std::ranges::fill(result, 0);
    for (const auto& [a, b, glued] : gluings_) add_product(result[glued], tree[a], branch[b]);
  }

  template <class Vector>
  [[nodiscard]] Vector branch_of(const Vector& tree) const {
    Vector branch(states_);
    hang(tree, branch);
    return branch;
  }

  template <class Vector>
  [[nodiscard]] Vector with_branch(const Vector& tree, const Vector& branch) const {
    Vector both(states_);
    attach(tree, branch, both);
    return both;
  }

  template <class Number>
  [[nodiscard]] Number count_of(const std::vector<Number>& tree) const {
    Number count{};
    for (const int state : accepted_) add(count, tree[state]);
    return count;
  }

  /// For each state, the factor by which a branch multiplies the labellings that keep it. Tallies
  /// only rise, so these are the eigenvalues of adding the branch.
  template <class Vector>
  [[nodiscard]] Vector gains_of(const Vector& branch) const {
    Vector gains(states_);
    for (const auto& [a, b, glued] : gluings_) {
      if (glued == a) add(gains[a], branch[b]);
    }
    return gains;
  }

 private:
  int states_;
  std::vector<int> lone_;
  std::vector<int> accepted_;
  std::vector<std::array<int, 2>> hangings_;  ///< a root that an edge ends well, and the other end
  std::vector<std::array<int, 3>> gluings_;   ///< those whose second state a branch can have
};

}  // namespace ped
