#pragma once

#include <functional>
#include <map>
#include <string>

#include "engine/graph/skeleton.hpp"
#include "engine/sweep/task.hpp"

namespace ped {

/// The best graphs of a task so far, as skeletons. Most that enter drop out again, and only those
/// that stay need the slow canonical form of a leaderboard.
class Shortlist {
 public:
  explicit Shortlist(const Task& task);

  /// The ratio below which no graph can enter.
  [[nodiscard]] double threshold() const { return threshold_; }

  void raise_floor(const Count& floor);

  /// Keeps a graph if it is good enough, new and in the class. Throws Refusal if too many are.
  /// True if that took a test of a requirement, which may cost as much as a count by any rule.
  bool offer(const Skeleton& graph, const Count& count);

  /// Hands over the graphs that it has not handed over before, best first.
  void hand_over(const std::function<void(const Graph&, const Count&)>& receive);

 private:
  struct Entry {
    Skeleton graph;
    bool handed_over = false;
  };

  const Task& task_;
  std::map<Count, std::map<std::string, Entry>, std::greater<>> tiers_;  ///< by isomorphism key
  Count floor_;
  double threshold_ = 0;
  std::size_t size_ = 0;
};

}  // namespace ped
