// The statements of Grippo, Lin, Moyano and Vera, "Counting perfect edge dominating sets: extremal
// results and linear-time algorithms", that a computation can test.
#pragma once

#include "verifiers/claim.hpp"

namespace ped {

/// All claims, in the paper's order.
const Claims& paper_claims();

// One family a file, in claims/.
Claims colouring_claims();
Claims recurrence_claims();
Claims transformation_claims();
Claims forest_claims();
Claims chordal_claims();
Claims composition_claims();
Claims algorithm_claims();
Claims conjecture_claims();

}  // namespace ped
