// A bound on the ratio of every completion of a partial graph, whatever its order.
//
// Each open vertex has a few columns of factors to choose from. The colourings share one graph, and
// so one choice for each open vertex.
#pragma once

#include <limits>
#include <span>
#include <vector>

#include "generators/threads/futures.hpp"
#include "generators/walk/frontier.hpp"
#include "generators/walk/sharing.hpp"

namespace ped {

class RatioBound {
 public:
  struct Slot {
    Future future = Future::any;
    bool like_next = false;  ///< swapping it with the slot above leaves the graph the same
  };

  /// False only if every completion has fewer than `count` * psi^(new vertices) PED-sets.
  bool may_reach(const Frontier& frontier, std::span<const Slot> slots, double count);

  /// The last bound if each colouring could choose its own columns.
  [[nodiscard]] double loose() const { return loose_; }

 private:
  friend Sharing;

  static constexpr bool best_depends_on_budget = false;
  static constexpr long most_steps = std::numeric_limits<long>::max();

  // A row starts at its loose bound, and a share takes a part of that away.
  [[nodiscard]] std::size_t rows() const { return frontier_->size(); }
  [[nodiscard]] int slots() const { return frontier_->width(); }
  [[nodiscard]] double ways(std::size_t row) const { return loose_rows_[row]; }
  [[nodiscard]] State state(std::size_t row, int slot) const {
    return frontier_->states(row)[slot];
  }
  static double best_below(std::size_t /*row*/, int /*slot*/, std::size_t /*choice*/) { return 1; }
  template <class Try>
  bool any_share(int slot, std::size_t choice_above, Try try_share) const;

  const Frontier* frontier_ = nullptr;
  std::span<const Slot> slots_;
  std::vector<double> loose_rows_;
  double loose_ = 0;
  Sharing sharing_;
};

}  // namespace ped
