// Sequences with x(k) = x(k-1) + x(k-3), from their stated first terms. Nothing here counts.
#pragma once

#include <array>

#include "engine/count/count.hpp"

namespace ped {

struct Recurrence {
  int first_index;
  std::array<int, 3> first_terms;

  /// For k >= first_index.
  Count operator()(int k) const {
    std::array<Count, 3> terms = {first_terms[0], first_terms[1], first_terms[2]};
    for (int i = first_index; i < k; ++i) terms = {terms[1], terms[2], terms[2] + terms[0]};
    return terms[0];
  }
};

inline constexpr Recurrence path_formula{1, {1, 1, 3}};
inline constexpr Recurrence cycle_formula{3, {4, 5, 6}};
inline constexpr Recurrence q_formula{0, {1, 2, 2}};

}  // namespace ped
