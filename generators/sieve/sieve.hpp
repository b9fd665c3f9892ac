// The frontier sieve: the best connected graphs, by dropping every partial graph whose
// completions cannot reach the counts that real graphs have already attained.
#pragma once

#include "generators/sieve/tree_bounds.hpp"
#include "generators/walk/lockstep.hpp"

namespace ped {

/// The walk, once its pilot has given it a floor. The order is at least 2.
Lockstep sieve_search(const Attempt& attempt, TreeBoundsCache& cache);

}  // namespace ped
