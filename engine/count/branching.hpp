// Counts in any graph: propagate forced colours, split what is left into independent regions, and
// count each by a tree decomposition or by branching on a vertex. Exponential at worst.
#pragma once

#include "engine/count/count.hpp"
#include "engine/graph/graph.hpp"
#include "engine/support/stop.hpp"

namespace ped {

enum class Tactic {
  mixed,      ///< a tree decomposition where it is narrow, and branching elsewhere
  branch,     ///< branching only
  decompose,  ///< tree decompositions only; UsageError if one is too wide
};

struct GeneralCount {
  Count count;
  bool branched;  ///< whether any region needed branching
};

GeneralCount count_general(const Graph& graph, Statistic statistic, Tactic tactic,
                           const StopToken& stop = {});

}  // namespace ped
