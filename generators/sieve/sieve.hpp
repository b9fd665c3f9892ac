// The frontier sieve: the best connected graphs, by dropping every partial graph whose
// completions cannot reach the counts that real graphs have already attained.
#pragma once

#include <functional>
#include <memory>

#include "engine/sweep/search.hpp"
#include "engine/sweep/task.hpp"
#include "generators/sieve/tree_bounds.hpp"

namespace ped {

/// An enumeration of more core-seconds than this never replaces the sieve.
inline constexpr double long_enumeration = 3600;

/// `enumeration_seconds` tells what enumeration would take, and is asked only if the sieve looks
/// slow. Returns null if enumeration looks faster. The order is at least 2.
std::unique_ptr<Search> sieve_search(const Task& task,
                                     const std::function<double()>& enumeration_seconds,
                                     TreeBoundsCache& cache, const Oversight& oversight);

}  // namespace ped
