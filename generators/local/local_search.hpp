// A heuristic for any class. It shows that counts are attained, and never that they are the best.
#pragma once

#include <memory>

#include "generators/attempt.hpp"

namespace ped {

/// The time for each order if there is no time limit.
inline constexpr double usual_local_seconds = 2;

/// Each part is one run of the ladder, from the task's seed and the part's number. There is no
/// last one: the search throws Stopped `seconds` after it was made.
std::unique_ptr<Search> local_search(const Task& task, double seconds);

/// What the first `runs` parts find, on the calling thread: the same on every machine.
Leaderboard first_graphs(const Task& task, int runs, Meter& meter, const StopToken& stop);

/// Gives a partial outcome the counts that a fraction of a second of local search adds to it.
void add_good_graphs(const Task& task, Outcome& outcome);

}  // namespace ped
