// The search of a whole tree-like class by the fronts of its pieces. docs/proofs/fronts.md has the
// method.
#pragma once

#include <memory>

#include "generators/attempt.hpp"

namespace ped {

bool fronts_can_search(const Task& task);

/// Keeps the fronts from one task to the next.
class FrontsSearcher {
 public:
  FrontsSearcher();
  ~FrontsSearcher();

  /// Finds the winners, and leaves it to the search to label them. That is one part under the name
  /// tree-dp, as stored work has it.
  Choice attempt(const Attempt& attempt, bool as_tree_dp);

 private:
  class Charts;
  std::unique_ptr<Charts> charts_;
};

}  // namespace ped
