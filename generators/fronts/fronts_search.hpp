// The search of a whole tree-like class by the fronts of its pieces. docs/proofs/fronts.md has the
// method.
#pragma once

#include <memory>

#include "engine/sweep/search.hpp"
#include "engine/sweep/task.hpp"
#include "generators/oversight.hpp"

namespace ped {

bool fronts_can_search(const Task& task);

/// Whether to try fronts before the methods that rest on the bounds for PED-sets and DIMs.
bool fronts_look_promising(const Task& task);

/// Whether the grammar knows every condition and has short vectors, so that it will get there.
bool fronts_are_sure(const Task& task);

/// Keeps the fronts from one task to the next.
class FrontsSearcher {
 public:
  FrontsSearcher(const Oversight& oversight, int threads);
  ~FrontsSearcher();

  /// Finds the winners, and leaves it to the search to label them. Its plan has this `method`.
  /// Throws GaveUp if memory runs out, or after about `seconds` of one core, in counted work.
  std::unique_ptr<Search> prepare(const Task& task, const std::string& method, double seconds);

 private:
  struct Charts;

  const Oversight& oversight_;
  int threads_;
  std::unique_ptr<Charts> charts_;
};

}  // namespace ped
