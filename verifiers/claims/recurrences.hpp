#pragma once

#include "verifiers/claim.hpp"

namespace ped {

/// Counts `family(n)` for each order in question and compares it with `formula(n)`.
void check_family(Evidence& evidence, const std::function<Graph(int)>& family,
                  const std::function<Count(int)>& formula);

}  // namespace ped
