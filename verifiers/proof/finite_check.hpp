#pragma once

#include "verifiers/claim.hpp"

namespace ped {

using Sizes = std::vector<int>;

/// An inequality in some sizes, whose margin obeys x(k) = x(k-1) + x(k-3) in each of them.
struct Inequality {
  Sizes least;  ///< it is claimed from these sizes on
  bool strict;
  std::function<Count(const Sizes&)> margin;  ///< the larger side minus the smaller
};

/// Checks three consecutive values of each size, which proves the inequality for all larger ones.
/// Also checks the recurrence one step further, against a slip in `margin`.
void check_for_all_sizes(Evidence& evidence, const Inequality& inequality);

}  // namespace ped
