// The best connected graphs of any order, from short cores with lengthened threads.
// docs/proofs/threads.md explains why none is missed.
#pragma once

#include <memory>

#include "engine/sweep/search.hpp"
#include "engine/sweep/task.hpp"
#include "generators/oversight.hpp"

namespace ped {

/// Whether the graphs of a task are large and sparse enough to have long threads.
bool threads_look_promising(const Task& task);

/// Unless it is `forced`, gives up with null where the best graphs seem to have no long threads.
std::unique_ptr<Search> thread_search(const Task& task, bool forced, const Oversight& oversight);

}  // namespace ped
