// A second count and a second test of each property, written apart from those that the searches
// use. They share with them only the types Graph and Count, and prefer being obvious to being fast.
#pragma once

#include <string_view>

#include "engine/count/count.hpp"
#include "engine/graph/graph.hpp"
#include "engine/support/stop.hpp"

namespace ped::second_opinion {

/// A stopped sweep's rows are recounted too, so it heeds stop.with_grace(recounting).
Count count(const Graph& graph, const Statistic& statistic, const StopToken& stop = {},
            const Stopwatch& recounting = {});

/// That of maximum or minimum sets, or -1 if there is none.
int size(const Graph& graph, const Statistic& statistic, const StopToken& stop = {});

/// For one condition as the `filters` column prints it, such as "chordal" or "girth=5..".
/// Throws CrossCheckError for a property that has no test here, so that none goes unchecked.
bool satisfies(const Graph& graph, std::string_view condition, const StopToken& stop = {});

bool is_planar(const Graph& graph, const StopToken& stop = {});

bool has_induced(const Graph& graph, const Graph& pattern, const StopToken& stop = {});

}  // namespace ped::second_opinion
