// An upper bound on the count of every completion of a growing graph.
//
// Each vertex still to come descends from one open vertex. Lemma 4 of docs/proof.md needs only that
// the children of a vertex are all its neighbours not yet found, so it holds in the sieve's order
// too: an open vertex multiplies the number of colourings by at most A if it is free, B if waiting
// and C if white. A yellow one has only white children (c) and a black one none (a); for DIMs, A
// has no term a. Let f(s, m) be the largest such value, on the fronts, for state s and m
// descendants.
//
// The graph fixes one m for each open vertex, the same in all colourings. So the bound is the
// largest, over the ways to share out the remaining vertices, of the sum over colourings of the
// product of the f.
#pragma once

#include <array>
#include <vector>

#include "engine/support/stop.hpp"
#include "generators/sieve/frontier.hpp"

namespace ped {

/// f(s, m) / growth^m, which stays near 1. Any growth is sound, as the m add up to a known number.
struct Profile {
  using ByState = std::array<double, paper_states.size()>;

  /// Shares from this size on are treated alike, by the largest of their values.
  static constexpr int long_share = 4;

  Profile(Statistic statistic, int order, const StopToken& stop);

  std::vector<double> scale;        ///< growth^m
  std::vector<ByState> exactly;     ///< by m
  std::vector<ByState> long_up_to;  ///< the largest value for long_share..m
  std::vector<ByState> any_up_to;   ///< the largest value for 0..m
};

class CompletionBound {
 public:
  explicit CompletionBound(const Profile& profile) : profile_(profile) {}

  /// False only if no graph with `rest` more vertices can have a count of `target` or more.
  bool may_reach(const Frontier& frontier, int rest, double target);

  /// A rough may_reach() for `frontier` after its top vertex is closed with `children` children.
  /// It spares building the table, which for many children is large.
  [[nodiscard]] bool may_reach_with(const Frontier& frontier, int children, int rest,
                                    double target) const;

  /// The rows multiplied so far: a measure of time that is the same on every machine.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  [[nodiscard]] double scaled(double target, int rest) const;
  bool share_out(int slot, int rest, bool any_long);
  bool try_share(int slot, const Profile::ByState& factor);

  const Profile& profile_;
  const Frontier* frontier_ = nullptr;
  double target_ = 0;
  int steps_left_ = 0;
  std::uint64_t work_ = 0;
  std::vector<double> decided_;    ///< by slot and row: the product over the slots before
  std::vector<double> undecided_;  ///< by slot and row: the most that the slots from here can give
};

}  // namespace ped
