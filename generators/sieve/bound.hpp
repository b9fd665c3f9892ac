// An upper bound on the count of every completion of a growing graph.
//
// It shares out exactly the vertices that remain, with the factors f(s, m) of the profile.
// docs/proofs/bounds.md has the argument.
#pragma once

#include <vector>

#include "generators/sieve/growing_graph.hpp"
#include "generators/sieve/profile.hpp"
#include "generators/walk/frontier.hpp"

namespace ped {

class CompletionBound {
 public:
  CompletionBound(const Profile& profile, const GrowingGraph& graph)
      : profile_(profile), graph_(graph) {}

  /// False only if no completion of the graph can have a count of `target` or more.
  bool may_reach(const Frontier& frontier, const GrowingGraph::Stack& open, double target);

  /// A rough may_reach() for the graph after its top vertex is closed with `children` children.
  /// It spares building the table, which for many children is large.
  [[nodiscard]] bool may_reach_with(const Frontier& frontier, int children, double target) const;

  /// The rows multiplied so far: a measure of time that is the same on every machine.
  [[nodiscard]] std::uint64_t work() const { return work_ + sharing_.work(); }

 private:
  friend Sharing;

  /// Long shares are charged only their least size, so after one of them `rest` is an upper limit.
  struct Budget {
    int rest;
    bool any_long;
  };

  static constexpr bool best_depends_on_budget = false;
  static constexpr int most_steps = 2000;  ///< sharing out is exponential in the width

  [[nodiscard]] std::size_t rows() const { return frontier_->size(); }
  [[nodiscard]] int slots() const { return frontier_->width(); }
  [[nodiscard]] double ways(std::size_t row) const { return frontier_->ways(row); }
  [[nodiscard]] State state(std::size_t row, int slot) const {
    return frontier_->states(row)[slot];
  }
  [[nodiscard]] double best_below(std::size_t row, int slot, Budget /*left*/) const {
    return best_below_[row * slots() + slot];
  }
  template <class Try>
  bool any_share(int slot, Budget budget, Try try_share) const;

  [[nodiscard]] double scaled(double target, int rest) const;

  const Profile& profile_;
  const GrowingGraph& graph_;
  const Frontier* frontier_ = nullptr;
  std::vector<const Factors*> factors_;  ///< by slot
  std::vector<double> best_below_;       ///< by row and slot
  Sharing sharing_;
  std::uint64_t work_ = 0;
};

}  // namespace ped
