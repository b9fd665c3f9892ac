// Which method is likely to be the fastest for a task that it serves, as a share of the race.
// `scripts/benchmark planner` shows what these guesses cost.
#pragma once

#include "engine/sweep/task.hpp"

namespace ped {

inline constexpr double good_odds = 1;
inline constexpr double fair_odds = 0.5;
inline constexpr double long_odds = 1.0 / 32;

double odds_of_fronts(const Task& task);
double odds_of_threads(const Task& task);
double odds_of_sieve(const Task& task);

}  // namespace ped
