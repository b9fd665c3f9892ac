#pragma once

#include <span>
#include <string>

#include "engine/count/count.hpp"
#include "engine/graph/graph.hpp"
#include "engine/support/stop.hpp"

namespace ped {

struct Tally {
  Counts counts;
  std::string method;  ///< what ran; several names joined by '+' if components differ
};

struct CountMethod {
  std::string_view name;
  /// Throws UsageError for a graph outside the method's class, and Stopped at a limit.
  Tally (*count)(const Graph&, const StopToken&);
};

/// Counts each component by the fastest method that accepts it.
Tally count_graph(const Graph& graph, const StopToken& stop = {});

std::span<const CountMethod> count_methods();

}  // namespace ped
