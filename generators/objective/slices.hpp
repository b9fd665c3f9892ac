// An objective or an inequality in n, one statistic and at most one property. Among the graphs with
// one value of the property, a slice, it ranks as the statistic does, so ordinary sweeps answer it.
#pragma once

#include "generators/attempt.hpp"

namespace ped {

/// The ordinary sweep of the whole class that ranks its graphs as the task does, if there is one.
std::optional<Task> equivalent_sweep(const Task& task);

/// For a check whose equivalent sweep seeks the largest count: no lower count meets the bound.
Count least_count_at_bound(const Task& task);

/// If the task has this form: a sweep like those that its slices need.
std::optional<Task> typical_slice(const Task& task);

/// A check ends at its first counterexample, which has the value 1. It asks `solve_briefly`, which
/// may refuse, for what its verdict does not need.
Leaderboard best_of_slices(const Task& task, const Solve& solve, const Solve& solve_briefly);

}  // namespace ped
