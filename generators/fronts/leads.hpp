// Which states of a vertex lose in every graph, when only the sets of the best size count.
#pragma once

#include <vector>

#include "engine/rule/rule.hpp"

namespace ped::fronts {

/// Whatever graph hangs at a vertex, its best score after the state `a` exceeds that after `b` by
/// at most `[a][b]`. The vertex itself is scored too. It is `unbounded` if nothing is known.
using Leads = std::vector<std::vector<int>>;

/// Each member scores `gain`.
Leads leads_of(const Rule& rule, int gain, bool in_forests);

}  // namespace ped::fronts
