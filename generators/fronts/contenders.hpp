// From fronts, which give the best count, to all graphs whose count reaches a threshold.
//
// A context is the linear map that the rest of a graph applies to the vector of a piece. Going down
// from the whole graph gives the front of the contexts in which each slot can reach the threshold.
// The best product of a piece with those is an exact bound, so going up again keeps just the
// vectors of the pieces of the graphs that are wanted.
#pragma once

#include <deque>
#include <map>
#include <set>

#include "engine/sweep/leaderboard.hpp"
#include "generators/fronts/chart.hpp"
#include "generators/fronts/shapes.hpp"

namespace ped::fronts {

/// Tells which counts reach a threshold, and remembers the best of those that do not.
class Threshold {
 public:
  /// For graphs of this order. It keeps `misses` counts. If the bounds are only `close`, it also
  /// admits those that fall short by what close calls can add up to.
  Threshold(Count count, Extreme extreme, int order, std::size_t misses, bool close);

  /// Whether a count with this scaled() value can neither reach it nor be a miss to keep.
  [[nodiscard]] bool ignores(double rough) const {
    return sign_ * rough < std::min(ignored_below_, admitted_from_);
  }

  /// `exact` is called only if `rough` leaves a doubt.
  template <class Exact>
  bool admits(double rough, Exact exact) {
    return sign_ * rough >= admitted_from_ || (!ignores(rough) && decide(exact()));
  }

  [[nodiscard]] const Count& count() const { return count_; }

  /// The first is the best count that falls short. Others may lie between the later ones.
  [[nodiscard]] const std::set<Count, Ranking>& misses() const { return misses_; }

  /// Whether this very count reaches it.
  bool decide(const Count& count);

 private:
  [[nodiscard]] double signed_with_margin(const Count& count, double margin) const;

  Count count_;
  double sign_;
  int order_;
  std::size_t room_;
  std::set<Count, Ranking> misses_;
  double admitted_from_;
  double ignored_below_;
};

/// More pieces come near the threshold than memory holds.
struct TooManyContenders {
  bool after_close_calls;
};

class Contenders {
 public:
  /// With `from_centroid`, no branch has more than half of the vertices, which loses no tree if the
  /// demand does not tie the root down. Throws Stopped, OutOfWork and TooManyContenders.
  Contenders(const Chart& chart, int whole, bool from_centroid, Threshold& threshold,
             const Means& means);

  /// A count that reaches the threshold, and the handle of its graphs.
  using Counts = std::map<Count, int, Ranking>;
  Counts counts();

  struct Sample {
    std::vector<Shape> shapes;
    bool complete = true;
  };

  /// The graphs with one count, or just some if there are more than `quota`. Valid until the next
  /// call.
  const Sample& graphs(int handle, std::size_t quota, Shapes& shapes);

  [[nodiscard]] std::size_t vectors() const { return nodes_.size(); }

 private:
  struct Derivation {
    Operation operation;
    int left, right;  ///< nodes
  };

  /// All pieces of a slot that share one vector.
  struct Node {
    Vector exact;
    std::vector<double> rough;
    std::vector<Derivation> derivations{};
    Sample sample{};
    std::size_t quota = 0;  ///< of the sample
  };

  /// A way of a slot, seen from one of its operands.
  struct Use {
    int slot;
    int way;
    bool as_left;
  };

  struct Live {
    std::optional<Hull> offered{};
    Front contexts{};
    std::vector<int> ways{};
    int first_node = 0;
    int end_node = 0;
  };

  void pass_down(int slot, Live& live);
  bool pass_along(Use use, const Front& contexts);
  Hull& contexts_offered_to(int slot);
  void context(Origin origin, Vector& result) const;
  void build_up(int slot, Live& live);
  [[nodiscard]] Count best_count(const Front& front, const double* rough, double best,
                                 const Vector& exact) const;

  const Chart& chart_;
  int whole_;
  bool from_centroid_;
  Threshold& threshold_;
  const Means& means_;
  double sign_;
  std::map<int, Live, std::greater<>> live_;
  std::vector<Use> uses_;
  std::deque<Node> nodes_;
  PartialProduct times_;
  Vector scratch_;
  std::size_t derivations_ = 0;
  unsigned steps_ = 0;
};

/// A piece with the vector at `place` on the front of a slot.
Shape shape_on_front(const Chart& chart, int slot, int place, Shapes& shapes);

}  // namespace ped::fronts
