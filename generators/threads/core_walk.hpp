// Finds every core of a class whose ratio reaches a threshold (docs/proofs/threads.md).
#pragma once

#include "engine/properties/filter.hpp"
#include "engine/sweep/stats.hpp"
#include "generators/walk/walk.hpp"

namespace ped {

/// The walk polls after this many nodes, which take about a millisecond.
inline constexpr std::uint64_t core_nodes_per_poll = 128;

class CoreCollector {
 public:
  virtual ~CoreCollector() = default;

  /// The least ratio that matters. It never falls during a walk.
  [[nodiscard]] virtual double threshold() const = 0;

  /// A core comes once for each labelling that the walk has no rule against.
  virtual void take(const Graph& core) = 0;

  /// All that precedes the trail has been taken. May throw.
  virtual void poll(const Trail& trail) = 0;
};

struct CoreWalk {
  Filter filter;  ///< connected, and closed under shortening a thread
  int max_order;
  WalkSettings settings{};
};

void find_cores(const CoreWalk& walk, CoreCollector& collector, Stats& stats);

}  // namespace ped
