// What the descendants of an open vertex can multiply a ratio by (docs/proofs/threads.md).
//
// A *column* gives, for each state of the vertex, the ways to colour its m descendants, divided by
// psi^m. Whatever they are, their column is at most a convex combination of those in a short table.
// The more is known of them, the lower the table. Without any knowledge it comes from these rows:
//
//   m                  0  1  2  3  4
//   white              1  1  1  2  3
//   yellow             1  1  1  1  2
//   black, waiting     1  1  2  3  4
//   free               1  2  3  4  6
//
// Each goes on by x(m) <= x(m-1) + x(m-3), and 1/psi + 1/psi^3 = 1, so three values of m suffice.
#pragma once

#include <span>

#include "generators/threads/ratio.hpp"
#include "generators/walk/sharing.hpp"

namespace ped {

enum class Future : std::uint8_t {
  any,
  child,  ///< it has one at least
  // No link reaches the vertex or its descendants, which are:
  tree,           ///< a tree, and it has just its parent so far
  one_more_tree,  ///< one tree or more
  two_more_trees,
  // In a chordal graph:
  link_or_triangle,   ///< it is linked, or will be, or else is as in the next
  triangle,           ///< it has just its parent, and hangs from there with a cycle at or below it
  tree_and_triangle,  ///< it gets no link, but a tree and a cycle at or below it
};

inline constexpr int future_count = 8;

/// In the order of paper_states: white, yellow, free, black, waiting. Decimals are rounded up.
namespace futures {

constexpr ByState column(int m, ByState ways) {
  for (double& entry : ways) {
    for (int i = 0; i < m; ++i) entry /= psi;
  }
  return ways;
}

inline constexpr std::array general = {column(3, {2, 1, 4, 3, 3}), column(2, {1, 1, 3, 2, 2}),
                                       column(1, {1, 1, 2, 1, 1}), column(0, {1, 1, 1, 1, 1})};
/// The star with three leaves, and the paths.
inline constexpr std::array tree = {column(3, {0, 0, 2, 0, 3}), column(2, {1, 0, 2, 0, 2}),
                                    column(1, {0, 0, 2, 0, 1}), column(0, {1, 0, 1, 0, 0})};
inline constexpr std::array one_more_tree = {ByState{0.651, 0.318, 0.954, 0.636, 0.636},
                                             ByState{0.466, 0.466, 0.932, 0.932, 0.954},
                                             column(1, {0, 1, 2, 1, 1})};
inline constexpr std::array two_more_trees = {ByState{0.423, 0.101, 0.868, 0.868, 0.404},
                                              ByState{0, 0.466, 0.932, 0.636, 0.954}};
/// A triangle at the end of a path.
inline constexpr std::array triangle = {column(4, {1, 0, 4, 0, 2}), column(3, {2, 0, 2, 0, 1}),
                                        column(2, {1, 0, 1, 0, 2})};
inline constexpr std::array<ByState, 1> tree_and_triangle = {{{0.414, 0.296, 0.592, 0.551, 0.636}}};

}  // namespace futures

constexpr std::span<const ByState> columns_of(Future future) {
  constexpr std::span<const ByState> general = futures::general;
  // A linked vertex is never free, and for the other states m = 0 is best.
  constexpr std::array<std::span<const ByState>, future_count> tables = {
      general.last(3),         general.first(3), futures::tree,     futures::one_more_tree,
      futures::two_more_trees, general.last(1),  futures::triangle, futures::tree_and_triangle};
  return tables[static_cast<std::size_t>(future)];
}

}  // namespace ped
