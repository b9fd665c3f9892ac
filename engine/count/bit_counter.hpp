// Counts by colouring a breadth-first tree, one family of children at a time
// (docs/proofs/conjectures.md). O*(1.4656^n) time and no allocation.
#pragma once

#include <cstdint>

#include "engine/count/count.hpp"
#include "engine/graph/bit_graph.hpp"

namespace ped {

/// Beyond this order the worst case takes longer than the general counter.
inline constexpr int max_order_on_bits = 36;

/// Cannot overflow: each PED-set has its own set of white vertices, and of the at most 2^64
/// vertex sets, the empty and the full one are never both white sets.
CountsOf<std::uint64_t> count_on_bits(const BitGraph& graph);

}  // namespace ped
