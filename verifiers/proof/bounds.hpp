// The bounds of docs/proofs/conjectures.md as functions of sizes, in exact integers. The finite
// checks compare them with the cycle, and the structural tests compare real graphs with them.
#pragma once

#include "engine/count/planted.hpp"
#include "verifiers/proof/finite_check.hpp"
#include "verifiers/sequences.hpp"

namespace ped {

/// N(k), from k = -1.
inline constexpr Recurrence narayana{-1, {1, 1, 1}};

/// (A, B, C) of a path with `size` vertices.
inline Planted<Count> path_values(int size) {
  return {narayana(size), narayana(size - 1), narayana(size - 2)};
}

inline Bundle<Count> path_bundle(const Sizes& sizes) {
  Bundle<Count> bundle;
  for (const int size : sizes) bundle = bundle + single(path_values(size));
  return bundle;
}

/// R for a root whose legs are paths.
inline Count legs_bound(const Sizes& legs) {
  return root_count(path_bundle(legs), PaperStatistic::ped);
}

// The three cases of legs (1, 1, k).
inline Count leaf_bound(int k) { return 2 * narayana(k) + 2 * narayana(k - 2); }
inline Count triangle_bound(int k) { return 2 * narayana(k) + narayana(k - 1) + narayana(k - 2); }
inline Count fork_bound(const Sizes& branches) {
  const Planted<Count> z = plant(path_bundle(branches), PaperStatistic::ped, Setting::graph);
  return 2 * z.A + z.B + 2 * z.C;
}

}  // namespace ped
