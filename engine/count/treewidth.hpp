// Dynamic programming over a tree decomposition, given as an elimination order.
// Each vertex of a bag has four states, so width w costs O(4^w) rows a table at worst; tables
// are sparse and usually far smaller.
#pragma once

#include <optional>
#include <vector>

#include "engine/count/propagator.hpp"
#include "engine/support/stop.hpp"

namespace ped {

/// The widest decomposition whose rows fit a machine word.
inline constexpr int max_treewidth = 31;

/// Counts the colourings of `region`, a sorted set of active vertices closed under coupling.
/// Nothing if the minimum-degree heuristic finds no decomposition within `width`.
std::optional<Count> count_by_treewidth(const Propagator& colouring, const std::vector<int>& region,
                                        int width, const StopToken& stop);

}  // namespace ped
