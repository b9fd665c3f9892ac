// Tries the lemmas that docs/proofs/conjectures.md argues in prose on every small connected graph.
#pragma once

#include "verifiers/claim.hpp"

namespace ped {

void test_white_sets(Evidence& evidence);
void test_tree_bound(Evidence& evidence);
void test_path_is_best(Evidence& evidence);

/// The cases at a root of maximum degree, which is at least 3.
enum class RootCase { many_legs, three_legs, two_short_legs, leaf, triangle, fork };

/// Expects the bound that the proof gives for one case, at every such root.
void test_case(Evidence& evidence, RootCase wanted);

}  // namespace ped
