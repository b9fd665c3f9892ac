#pragma once

#include <map>

#include "engine/sweep/runner.hpp"

namespace ped {

/// The best graphs of each order among those that it is given. Isomorphic copies tie as one graph.
class FileSweep {
 public:
  FileSweep(Question question, const StopToken& stop)
      : question_(std::move(question)), stop_(stop) {}

  /// Throws UsageError for a graph too large for a canonical form.
  void add(const Graph& graph);

  /// The outcomes by rising order, with every listed graph counted again.
  std::vector<Outcome> finish(bool complete);

 private:
  [[nodiscard]] Count count(const Graph& graph) const;

  Question question_;
  const StopToken& stop_;
  std::map<int, Outcome> outcomes_;
};

}  // namespace ped
