// Looks at the top of geng's search tree, to size it and to cut it into parts.
#pragma once

#include "engine/support/stop.hpp"
#include "engine/sweep/task.hpp"
#include "generators/enumeration.hpp"

namespace ped {

/// Follows an evenly spaced sample of each level, in the manner of Knuth's estimator. It depends on
/// the task alone. Once the time is hopeless, it only extends the last level's growth.
Estimate estimate_geng(const Task& task, const StopToken& stop, int threads = 1);

/// The paths to all nodes of the first level that has `wanted` of them, or of level order - 2.
std::vector<Cursor> geng_subtrees(const Task& task, std::size_t wanted, const StopToken& stop,
                                  int threads);

}  // namespace ped
