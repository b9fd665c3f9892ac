#pragma once

#include <set>

#include "verifiers/claim.hpp"

namespace ped {

using Parameters = std::pair<int, int>;

/// Replacing several paths that hang from a vertex by one path of their total length raises the
/// count.
struct Straightening {
  /// The lengths of the paths for these parameters, or none if the statement excludes them.
  std::function<std::vector<int>(Parameters)> legs;
  bool only_at_leaves;
  std::set<Parameters> may_fall;  ///< exceptions without any promise
  std::set<Parameters> may_tie;   ///< exceptions where the count at least does not fall
};

Straightening joining_two_paths();
Straightening joining_short_paths();
void check_straightening(Evidence& evidence, const Straightening& statement);

}  // namespace ped
