// Visits the sets of any rule one by one, so it suits graphs that are wide but have few.
//
// It gives one edge after the other a way. A way is open to an edge only if both ends can still be
// accepted with the edges that they have left, and an edge with one open way takes it at once.
#pragma once

#include <utility>
#include <vector>

#include "engine/count/work.hpp"
#include "engine/graph/graph.hpp"
#include "engine/rule/rule.hpp"
#include "engine/support/stop.hpp"

namespace ped {

/// It passes over isolated vertices.
class Backtracking {
 public:
  static constexpr std::size_t max_ways = 64;

  enum class Step { found, paused, ended };

  Backtracking(const Graph& graph, const Statistic& statistic, const StopToken& stop);

  /// What all its steps will take, by Knuth's estimate from seeded probes. Only before the first.
  Work estimate();

  /// Goes on to the next set, unless its work reaches `allowance` first.
  Step next(Work allowance);

  /// The vertices or edges outside the set that was found last.
  [[nodiscard]] const std::vector<int>& left_out() const { return left_out_; }

  /// How many of them have kept their place since this was last asked.
  std::size_t unchanged() { return std::exchange(unchanged_, left_out_.size()); }

 private:
  using Ways = std::uint64_t;  ///< way w is bit w

  struct Vertex {
    int state;  ///< one beyond the rule's until it has an edge
    int edges_left;
  };
  struct Change {
    int edge;
    int state_of_u, state_of_v;
  };
  struct Decision {
    int edge;
    Ways untried;
    std::size_t changes, left_out;  ///< before it
  };

  void tabulate(int max_degree);
  [[nodiscard]] int glued(int state, int end) const;
  [[nodiscard]] const std::array<Ways, 2>& open_at(int v) const;
  [[nodiscard]] Ways open_to(int edge) const;
  bool decide();
  bool try_way(Decision& decision, int way);
  void take(int edge, int way);
  void undo(std::size_t changes, std::size_t left_out);

  const Rule& rule_;
  bool of_vertices_;
  const StopToken& stop_;
  std::vector<Edge> edges_;                ///< in the order of the decisions
  std::vector<int> numbers_;               ///< that they have in the graph
  std::vector<std::vector<int>> at_;       ///< the edges at each vertex
  std::vector<std::array<Ways, 2>> open_;  ///< by edges left and state, for an edge's u and its v
  std::vector<Vertex> vertices_;
  std::vector<std::uint8_t> has_way_;
  std::vector<Change> changes_;
  std::vector<Decision> decisions_;
  std::vector<int> narrowed_;  ///< the vertices whose open ways have changed
  std::vector<int> left_out_;
  std::size_t unchanged_ = 0;
  bool may_descend_ = true;
  Work work_ = 0;
  unsigned steps_ = 0;
};

}  // namespace ped
