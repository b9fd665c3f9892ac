// A statistic as a table: the states of an open vertex, and how they combine.
//
// Take any graph apart into its vertices and edges. Each vertex alone is in one of the `lone`
// states, and each edge takes one of the `ways`, which gives a state to a copy of either end. All
// copies of a vertex are then glued. The sets are, one to one, the choices after which every vertex
// is in an accepted state.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/rule/statistic.hpp"

namespace ped {

class Rule {
 public:
  static constexpr int invalid = -1;
  static constexpr int max_states = 64;

  struct Way {
    int from, to;  ///< the states of the two ends
    bool member;   ///< the edge is in the set
  };

  /// Throws UsageError if the statistic needs too many states, or is of the best size only.
  explicit Rule(const Statistic& statistic);

  /// The same, derived once and kept for the life of the program.
  static const Rule& of(const Statistic& statistic);

  [[nodiscard]] int states() const { return static_cast<int>(accepted_.size()); }

  /// One state for each label. Gluing it to a state of the same label changes nothing.
  [[nodiscard]] std::span<const int> lone() const { return lone_; }

  /// With each way, its mirror image is listed too.
  [[nodiscard]] std::span<const Way> ways() const { return ways_; }

  /// The state of a vertex whose edges lie in two parts, or `invalid`.
  [[nodiscard]] int glue(int a, int b) const { return glued_[a * states() + b]; }

  /// Whether a vertex may stay in this state once it has all its edges. Never if it is `invalid`.
  [[nodiscard]] bool accepts(int state) const { return state != invalid && accepted_[state] != 0; }

  /// Whether a vertex in this state is in the set.
  [[nodiscard]] bool is_member(int state) const { return member_[state] != 0; }

 private:
  std::vector<int> lone_;
  std::vector<Way> ways_;
  std::vector<int> glued_;
  std::vector<std::uint8_t> accepted_;
  std::vector<std::uint8_t> member_;
};

}  // namespace ped
