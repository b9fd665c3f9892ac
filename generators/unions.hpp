// The best graphs of a class that is not connected, from its best connected graphs.
//
// Counts multiply over components. Let ceiling(j) be the largest count on j vertices. A component
// of order k in a graph with count T or more has a count of at least T / ceiling(n - k), so those
// connected graphs are all that is needed. T starts at ceiling(n) and falls until the board is
// full.
#pragma once

#include "generators/attempt.hpp"

namespace ped {

/// What a class asks of each component of this order. Totals over the whole graph are left out.
Task connected_task(const Task& task, int order);

/// `solve` is asked for connected graphs. Refuses if too many of them qualify as components.
Leaderboard best_unions(const Attempt& attempt, const Solve& solve);

}  // namespace ped
