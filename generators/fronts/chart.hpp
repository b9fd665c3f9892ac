// The front of every demand that has been needed, and the ways in which it is met.
#pragma once

#include <array>

#include <tsl/robin_map.h>

#include "generators/attempt.hpp"
#include "generators/fronts/algebra.hpp"
#include "generators/fronts/demand.hpp"
#include "generators/fronts/hull.hpp"

namespace ped::fronts {

struct Way {
  int product;
  int left, right;  ///< slots
};

/// What a piece gives to the size of the measured sets.
struct Sizing {
  int support = Algebra::scalar;  ///< in their algebra
  int score = 0;                  ///< of the best entry

  auto operator<=>(const Sizing&) const = default;
};

/// The pieces of one demand, and if sizes matter of one support and sizing. There is at least one,
/// and its operands have earlier slots.
struct Slot {
  Kind kind;
  int vertices;
  int support;
  Sizing sizing{};
  std::vector<Way> ways{};
  Front front{};
  int expansion = 0;
  Work work = 0;  ///< that its front took

  /// A lone vertex or an edge, which is made from nothing.
  [[nodiscard]] bool is_atom() const { return ways[0].left == 0 && ways[0].right == 0; }
};

/// A chart has taken all the memory that it may.
struct ChartFull {};

/// What a long computation needs from its caller.
struct Means {
  const Oversight& oversight;
  Meter& meter;
};

/// One operand of a way held fixed: a linear map from the other, in doubles.
class PartialProduct {
 public:
  /// Each term adds `factor * fixed[from]` to the matrix, in the row `free` and the column `to`.
  template <class Terms, class Places>
  void set(int rows, int width, const Terms& terms, const double* fixed, double factor,
           Places places) {
    matrix_.resize(rows, width);
    std::ranges::fill(matrix_.entries, 0);
    result_.resize(width);
    for (const auto& term : terms) {
      const auto [from, free, to] = places(term);
      matrix_[free][to] += factor * fixed[from];
    }
  }

  /// Valid until the next call.
  const double* operator()(const double* x) {
    for (int k = 0; k < matrix_.columns; k += lanes) {
      std::array<double, lanes> sums{};
      for (int row = 0; row < matrix_.rows; ++row) {
        for (int lane = 0; lane < lanes; ++lane) sums[lane] += x[row] * matrix_[row][k + lane];
      }
      std::ranges::copy(sums, result_.begin() + k);
    }
    return result_.data();
  }

 private:
  Matrix<double> matrix_;
  std::vector<double> result_;
};

class Chart {
 public:
  static constexpr int no_slot = -1;

  Chart(const Statistic& statistic, Extreme extreme, const Style& style, Closeness closeness);

  /// The slot of the graphs that meet a demand and whose measured sets have one of these sizes,
  /// with its front and all that it rests on; `no_slot` if there is none.
  /// It pays for all of that, even for what earlier calls have left. Throws Stopped, Refusal,
  /// OutOfWork and ChartFull, after which the chart is still sound.
  int solve(const Demand& demand, Range sizes, const Means& means);

  [[nodiscard]] const Slot& operator[](int slot) const { return slots_[slot]; }
  [[nodiscard]] const Algebra& algebra() const { return algebra_; }
  [[nodiscard]] Extreme extreme() const { return extreme_; }
  [[nodiscard]] int dimension(int slot) const { return algebra_.dimension(slots_[slot].support); }

  /// Roughly, in bytes.
  [[nodiscard]] double memory() const {
    return memory_ + algebra_.memory() + (measuring_ ? measuring_->memory() : 0);
  }
  [[nodiscard]] bool empty() const { return numbers_.empty(); }

 private:
  /// What came of expanding a demand. The first stands for all that plainly have no piece.
  struct Expansion {
    int first_slot = 0;
    int end_slot = 0;

    int ways_tried = 0;
    std::vector<int> needs{};  ///< the expansions that it needed, unless its ways tell them
    unsigned paid_in = 0;      ///< the last call of solve() that paid for it

    [[nodiscard]] bool empty() const { return first_slot == end_slot; }
  };

  int expand(Demand demand, const Means& means);
  [[nodiscard]] bool minds_sizes() const { return algebra_.minds_sizes() || measuring_; }
  std::optional<Sizing> sizing_of(Operation operation, Sizing left, Sizing right);
  int slot_for_sizes(int expansion, Range sizes);
  void pay_again(int expansion, const Means& means);
  void compute_fronts(int whole, const Means& means);
  void compute_layer(const std::vector<int>& layer, const Means& means);
  void account_for(const std::vector<int>& layer, const Means& means);
  [[nodiscard]] double candidates(const Slot& slot) const;
  [[nodiscard]] Work work_on_candidates(const Slot& slot) const;
  [[nodiscard]] Hull empty_hull(const Slot& slot, const StopToken& stop) const;
  void offer_products(const Slot& slot, int first, int end, int step, Hull& hull,
                      const StopToken& stop) const;
  void evaluate(const Slot& slot, Origin origin, Vector& result) const;
  void finish(Slot& slot, Hull& hull) const;
  void take_memory(double bytes);

  Style style_;
  Extreme extreme_;
  Closeness closeness_;
  Algebra algebra_;
  std::optional<Algebra> measuring_;

  std::vector<Slot> slots_;
  std::vector<Expansion> expansions_;
  tsl::robin_map<Demand, int, DemandHash> numbers_;  ///< of the expansions
  unsigned calls_ = 0;
  double memory_ = 0;
  unsigned steps_ = 0;
};

/// The count of a graph, whose vector has one entry.
inline const Count& count_of(const Vector& whole) { return whole.front(); }

}  // namespace ped::fronts
