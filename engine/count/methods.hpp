#pragma once

#include <span>
#include <string>

#include "engine/count/measure.hpp"
#include "engine/count/options.hpp"
#include "engine/graph/graph.hpp"

namespace ped {

struct NamedCountMethod {
  std::string_view name;
  CountMethod method;
  bool serves_any = true;  ///< or else only PED-sets and DIMs
};

std::span<const NamedCountMethod> count_methods();

/// Throws UsageError.
CountMethod parse_count_method(std::string_view name);

/// Throws UsageError if the method does not serve the statistic, or that has too many states.
void require_served(CountMethod method, const Statistic& statistic);

template <class Value>
struct Measured {
  std::vector<Value> values;  ///< one for each measure
  std::string method;         ///< what ran; several names joined by '+' if components differ
};

/// Takes one measure at a time, but recognises the graph's classes only once. The automatic method
/// counts each component by the fastest one that accepts it. Throws UsageError for a graph or
/// statistic that another method refuses, and Stopped at a limit.
template <class Value>
Measured<Value> measure_graph(const Graph& graph, std::span<const Measure<Value>> measures,
                              const CountOptions& options);

Measured<Count> count_each(const Graph& graph, std::span<const Statistic> statistics,
                           const CountOptions& options = {});

struct Counted {
  Count count;
  std::string method;
  int size = -1;  ///< of maximum or minimum sets, if there are any
};

Counted count_sets(const Graph& graph, const Statistic& statistic,
                   const CountOptions& options = {});

/// The paper's two counts.
struct CountedBoth {
  Counts counts;
  std::string method;
};

CountedBoth count_with(const Graph& graph, const CountOptions& options);
CountedBoth count_graph(const Graph& graph, const StopToken& stop = {});

}  // namespace ped
