#pragma once

#include "engine/support/stop.hpp"
#include "engine/support/text.hpp"
#include "engine/sweep/search.hpp"

namespace ped {

/// Why a method refuses when too many graphs qualify, and what to ask instead.
Refusal too_many_graphs(int order, const Selection& selection);

/// Ends all searches for a task whose caller would rather do without the ties.
struct Drowned {};

struct CrowdLimits {
  Notify advise{};                       ///< hears that ties are what takes the time
  std::uint64_t most_ties = UINT64_MAX;  ///< of the best count; more are Drowned
};

/// Watches a leaderboard grow during the search of one order.
class CrowdWatch {
 public:
  CrowdWatch(int order, CrowdLimits limits) : order_(order), limits_(std::move(limits)) {}

  /// Advises to do without ties once they are what takes the time. Throws Stopped while there is
  /// still memory to store and print the board. Cheap enough to call for every graph.
  void look_at(const Leaderboard& board);

 private:
  int order_;
  CrowdLimits limits_;
  Stopwatch age_;
  double next_look_ = 0;
};

}  // namespace ped
