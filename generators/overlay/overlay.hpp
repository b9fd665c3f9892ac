// What some DIMs of one graph reveal about it. docs/proofs/bounds.md has the argument.
//
// In a DIM, an edge is either matched or has exactly one white end. So given some DIMs, each edge
// of the graph is matched by one of them, or is *spare*: its ends differ in colour in all of them.
// Conversely, they are DIMs of every graph with all the matched edges and any of the spare ones.
#pragma once

#include <compare>
#include <functional>
#include <vector>

#include "engine/graph/graph.hpp"
#include "engine/support/bits.hpp"
#include "engine/support/range.hpp"
#include "engine/support/stop.hpp"

namespace ped {

/// Degrees and connection are those of the fullest graph.
struct Overlay {
  static constexpr int max_order = 64;
  using Rows = std::vector<VertexSet>;  ///< neighbours by vertex

  /// The overlay of one DIM with this many edges.
  static Overlay of_one_dim(int order, int edges);

  [[nodiscard]] int order() const { return static_cast<int>(matched.size()); }
  [[nodiscard]] int degree(int v) const { return std::popcount(matched[v] | spare[v]); }
  [[nodiscard]] VertexSet vertices_above(int max_degree) const;
  [[nodiscard]] bool is_connected_without(VertexSet removed) const;

  /// False if some vertices with equal spare edges need more of them than the other ends can take.
  [[nodiscard]] bool is_balanced(Range degrees) const;

  /// The graph with every matched and every spare edge.
  [[nodiscard]] Graph fullest_graph() const;

  /// A relabelled copy. Isomorphic overlays mostly give the same one.
  [[nodiscard]] Overlay relabelled() const;

  [[nodiscard]] Overlay without_spare_edge(int u, int v) const;

  auto operator<=>(const Overlay&) const = default;

  Rows matched;
  Rows spare;
};

int edges_in(const Overlay::Rows& rows);

/// Which DIMs may be laid over an overlay.
struct NextDim {
  int most_new_edges;  ///< matched edges that were spare
  Range degrees;       ///< of some graph that has them all
};

/// Calls `visit` with each other overlay that one more DIM can give, at least once up to
/// isomorphism. Returns how many DIMs leave the overlay as it is.
std::uint64_t for_each_next_overlay(const Overlay& overlay, NextDim limits, const StopToken& stop,
                                    const std::function<void(const Overlay&)>& visit);

}  // namespace ped
