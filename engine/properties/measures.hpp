// The properties that engine/graph/structure.hpp lacks. Each takes nearly linear time unless it
// says otherwise.
#pragma once

#include "engine/graph/graph.hpp"
#include "engine/support/stop.hpp"

namespace ped {

/// Both are 0 for a graph without vertices.
int min_degree(const Graph& graph);
int max_degree(const Graph& graph);

/// The degree of a regular graph, and -1 for any other.
int common_degree(const Graph& graph);

int count_leaves(const Graph& graph);

/// The size of a largest matching. O(nm) time at worst, and linear for a forest.
int matching_number(const Graph& graph, const StopToken& stop = {});

bool is_split(const Graph& graph);

/// Edges - vertices + components.
int cyclomatic_number(const Graph& graph);

/// No edge lies on two cycles. The graph need not be connected.
bool is_cactus(const Graph& graph);

/// `unbounded` for a forest. At most one breadth-first search for each independent cycle.
int girth(const Graph& graph, const StopToken& stop = {});

/// `unbounded` for a disconnected graph. O(nm) time at worst, as on a cycle.
int diameter(const Graph& graph, const StopToken& stop = {});

/// Whether K1,3 is an induced subgraph. Cubic in each degree, divided by the word size.
bool has_claw(const Graph& graph, const StopToken& stop = {});

bool is_planar(const Graph& graph, const StopToken& stop = {});
bool is_outerplanar(const Graph& graph, const StopToken& stop = {});

}  // namespace ped
