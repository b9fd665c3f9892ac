#pragma once

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "engine/count/from_word.hpp"
#include "engine/sweep/search.hpp"

namespace ped {

/// Stands between an enumeration and its collector, so that a graph that will not be listed costs
/// a comparison and is never built.
class Gate {
 public:
  Gate(const Selection& selection, Collector& collector)
      : collector_(collector),
        least_(rounded_down(selection.at_least)),
        tallies_(selection.lists_nothing()) {
    read_limits();
  }

  /// Counts one examined graph, whose count is at most 2^63. True if it must be offered.
  bool admits(std::uint64_t count) {
    ++examined_;
    if (count < floor_ || count >= beyond_) return false;
    if (tallies_) ++(count < low_tallies_.size() ? low_tallies_[count] : high_tallies_[count]);
    return !tallies_;
  }

  /// The same for a count of any size.
  bool admits(const Count& count) {
    ++examined_;
    if (count < least_ || count < collector_.floor() || count > collector_.ceiling()) return false;
    if (tallies_) collector_.add(count, {1, {}});
    return !tallies_;
  }

  /// Counts one examined graph, and returns true, if its count is at most `bound` and that is too
  /// little to matter.
  bool dismisses(std::uint64_t bound) {
    examined_ += bound < floor_ ? 1 : 0;
    return bound < floor_;
  }

  [[nodiscard]] Collector& collector() const { return collector_; }

  /// How many graphs were examined since the last report.
  [[nodiscard]] std::uint64_t unreported() const { return examined_; }

  void read_limits() {
    constexpr double largest = 1e19;
    floor_ = static_cast<std::uint64_t>(std::min(std::max(collector_.floor(), least_), largest));
    beyond_ = static_cast<std::uint64_t>(std::min(collector_.ceiling() + 1, largest));
  }

  /// Hands over what has been counted. It must precede a checkpoint and the end of a part.
  void report() {
    collector_.add_examined(std::exchange(examined_, 0));
    read_limits();
    if (!tallies_) return;
    for (std::size_t count = 0; count < low_tallies_.size(); ++count) {
      if (low_tallies_[count] > 0)
        collector_.add(count_from(count), {std::exchange(low_tallies_[count], 0), {}});
    }
    for (const auto& [count, graphs] : std::exchange(high_tallies_, {}))
      collector_.add(count_from(count), {graphs, {}});
  }

 private:
  Collector& collector_;
  double least_;
  bool tallies_;
  std::uint64_t floor_ = 0;
  std::uint64_t beyond_ = 0;
  std::uint64_t examined_ = 0;
  std::array<std::uint64_t, 1024> low_tallies_{};  ///< by count; nearly all graphs land here
  std::map<std::uint64_t, std::uint64_t> high_tallies_;
};

}  // namespace ped
