// Looks at the top of geng's search tree, to size it and to cut it into parts.
#pragma once

#include "engine/support/stop.hpp"
#include "engine/sweep/search.hpp"
#include "engine/sweep/task.hpp"

namespace ped {

/// Follows an evenly spaced sample of each level, in the manner of Knuth's estimator. It depends
/// on the task alone. For a hopeless class it stops early, and so errs on the low side.
Estimate estimate_geng(const Task& task, const StopToken& stop);

/// The paths to all nodes of the first level that has `wanted` of them, or of level order - 2.
std::vector<Cursor> geng_subtrees(const Task& task, std::size_t wanted, const StopToken& stop);

}  // namespace ped
