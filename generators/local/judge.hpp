#pragma once

#include <optional>

#include "engine/count/set_counter.hpp"
#include "engine/sweep/task.hpp"
#include "generators/local/quick_count.hpp"

namespace ped {

/// Tells a local search how far a graph is from a class, and how good it is within it.
class Judge {
 public:
  /// `filter` comes from Filter::at_order.
  Judge(const Filter& filter, const Statistic& statistic);

  [[nodiscard]] bool regular() const { return filter_.degrees.low == filter_.degrees.high; }

  /// The count of a member, rounded above 2^53. Nothing for other graphs, nor for a member that
  /// would take long to count.
  std::optional<double> count_member(const Graph& graph);

  /// 0 for a member, and otherwise roughly how many changes it needs. Nothing for a graph that
  /// breaks a condition that only deleting can mend: those are kept from the start.
  [[nodiscard]] std::optional<long> distance(const Graph& graph) const;

 private:
  Filter filter_;
  Filter inherited_;
  Filter uncounted_;  ///< without what is read off the degrees
  SetCounter counter_;
  std::optional<QuickCounter> quick_;  ///< for the paper's statistics
};

}  // namespace ped
