// The connected graphs of least degree 3 or more that have the most PED-sets.
//
// Like the sieve, it closes one vertex at a time, from a root of the largest degree, and drops a
// partial graph whose bound is below the floor. Here most edges are links between open vertices,
// so the same partial graph arises in very many ways, and the search keeps one of each
// isomorphism class. That is sound because the completions depend only on that class.
#pragma once

#include <memory>

#include "generators/attempt.hpp"

namespace ped {

/// Up to here, all counts and bounds are whole numbers that a double holds exactly.
inline constexpr int max_dense_order = 64;

bool suits_dense_search(const Task& task);

/// Seeds the search, and sizes it up by a sample of its parts.
Choice attempt_dense_search(const Attempt& attempt);

/// Finds the graphs with a count of `floor` or more, which decides how long that takes.
std::shared_ptr<const Search> dense_search(const Task& task, const Count& floor, Meter& meter,
                                           const Oversight& oversight);

}  // namespace ped
