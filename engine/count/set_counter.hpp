// The choice of a counter for a search, which counts one statistic in very many graphs.
#pragma once

#include <cstdint>
#include <optional>

#include "engine/count/bit_counter.hpp"
#include "engine/count/options.hpp"
#include "engine/count/subset_counter.hpp"

namespace ped {

/// Any number of threads may share one.
class SetCounter {
 public:
  /// Throws UsageError if the statistic needs too many states.
  explicit SetCounter(const Statistic& statistic);

  /// In machine words and without allocation. Nothing if the graph is too large for that.
  [[nodiscard]] std::optional<std::uint64_t> count_small(const BitGraph& graph) const {
    if (subsets_) {
      const std::optional<SubsetCounter::Found> found = subsets_->count(graph);
      return found ? std::optional(found->sets) : std::nullopt;
    }

    if (graph.order > max_order_on_bits) return std::nullopt;
    return count_on_bits(graph)[paper_];
  }

  /// By the above or by count_sets(), whichever is quicker. Throws Stopped at a limit.
  [[nodiscard]] Count count(const Graph& graph, const CountOptions& options) const;

  /// That of maximum or minimum sets, or -1 if there is none. Throws Stopped at a limit.
  [[nodiscard]] int size(const Graph& graph, const StopToken& stop) const;

  [[nodiscard]] const Statistic& statistic() const { return statistic_; }

 private:
  Statistic statistic_;
  PaperStatistic paper_{};
  std::optional<SubsetCounter> subsets_;  ///< if it is none of the paper's
};

}  // namespace ped
