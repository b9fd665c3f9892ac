// The two counters behind second_opinion::count().
#pragma once

#include <functional>
#include <optional>

#include "engine/count/count.hpp"
#include "engine/graph/graph.hpp"

namespace ped::second_opinion {

/// Is called often, and may throw to end the count.
using Pause = std::function<void()>;

/// Nothing if the graph has a cycle.
std::optional<Count> count_in_forest(const Graph& graph, PaperStatistic statistic,
                                     const Pause& pause);

/// Follows the choices that a PED-set forces, and so copes with wide graphs too.
Count count_ped_sets(const Graph& graph, PaperStatistic statistic, const Pause& pause);

/// A number of sets, all of one size if the statistic asks for the best.
struct Sets {
  Count number;
  int score = 0;  ///< Statistic::gain() for each member
};

Sets count_from_ranges(const Graph& graph, const Statistic& statistic, const Pause& pause);

}  // namespace ped::second_opinion
