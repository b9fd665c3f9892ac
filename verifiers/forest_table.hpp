// The paper's forest table: for each order n, the count of the path, and for each r the best count
// of a forest that has a path on r vertices as one component.
#pragma once

#include <optional>

#include "engine/sweep/runner.hpp"

namespace ped {

struct ForestTable {
  static constexpr int first_component = 3;

  Range orders;
  std::vector<Count> paths{};
  /// By r from first_component to orders.high - 3, then by n. Empty where r >= n.
  std::vector<std::vector<std::optional<Count>>> rows{};
};

/// Counts the paths and sweeps the forests; no formula of the paper is used.
ForestTable compute_forest_table(Range orders, const Runtime& runtime);

}  // namespace ped
