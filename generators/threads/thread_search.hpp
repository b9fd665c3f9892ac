// The best connected graphs of any order, from short cores with lengthened threads.
// docs/proofs/threads.md explains why none is missed.
#pragma once

#include "generators/walk/lockstep.hpp"

namespace ped {

/// Whether the graphs of a task are large and sparse enough to have long threads.
bool threads_look_promising(const Task& task);

/// The walk, once its pilot has given it a floor.
Lockstep thread_search(const Attempt& attempt);

}  // namespace ped
