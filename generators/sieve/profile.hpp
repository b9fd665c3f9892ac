// f(s, m): the most by which an open vertex in state s, with m descendants still to come, can
// multiply the number of colourings. docs/proofs/bounds.md derives it.
#pragma once

#include <array>
#include <vector>

#include "engine/count/state.hpp"
#include "engine/sweep/task.hpp"
#include "generators/sieve/tree_bounds.hpp"
#include "generators/walk/sharing.hpp"

namespace ped {

/// f(s, m) / growth^m, which stays near 1. Any growth is sound, as the m add up to a known number.
struct Factors {
  /// Shares from this size on are treated alike, by the largest of their values. Telling more of
  /// them apart costs more than it prunes.
  static constexpr int long_share = 4;

  std::vector<ByState> exactly;     ///< by m
  std::vector<ByState> long_up_to;  ///< the largest value for long_share..m
  std::vector<ByState> any_up_to;   ///< the largest value for 0..m
};

/// The factors for the class and the order of one task.
class Profile {
 public:
  Profile(const Task& task, TreeBoundsCache& cache, const Oversight& oversight);

  /// growth^m
  [[nodiscard]] double scale(int descendants) const { return scale_[descendants]; }

  /// For a vertex with `room` for more edges, in a graph that may or may not gain more links.
  [[nodiscard]] const Factors& factors(int room, bool may_link) const {
    const std::vector<Factors>& by_room = may_link || unlinked_.empty() ? linked_ : unlinked_;
    return by_room[std::min<std::size_t>(room, by_room.size() - 1)];
  }

 private:
  [[nodiscard]] std::vector<Factors> tabulate(const TreeBounds& fronts) const;

  std::vector<double> scale_;
  std::vector<Factors> linked_;    ///< by room; the last one serves any larger room
  std::vector<Factors> unlinked_;  ///< only for a class with few cycles
};

}  // namespace ped
