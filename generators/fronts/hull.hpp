// Keeps those of many vectors that no convex combination of the others dominates.
//
// Nearly all candidates are only ever seen in doubles. Those are sums of products of whole numbers,
// none negative, so they are exact below 2^53 and off by less than `rounding` of themselves above.
// A candidate is dropped in doubles only if it falls short by more than that. Closer calls are
// made in integers.
#pragma once

#include <algorithm>
#include <functional>

#include "engine/count/work.hpp"
#include "engine/support/stop.hpp"
#include "generators/fronts/dominance.hpp"

namespace ped::fronts {

/// Each operation adds at most 2^-52, and no entry takes more than a few hundred of them.
inline constexpr double rounding = 1e-12;

/// Vectors of long paths converge on a face of their hull, so that each would need a linear program
/// in long integers. Where that is allowed, a hull instead leaves out a vector that
/// exceeds it by at most this share, and says so. Its front then gives bounds, not best counts.
inline constexpr double close_call = 2e-11;

/// What they can add up to, as a share of a count. A graph takes fewer than 8 operations for each
/// vertex, and each makes two close calls at most, in a front or in a context.
inline double close_slack(int order) { return 16 * order * close_call; }

enum class Closeness { allowed, forbidden };

/// A count divided by 2^`vertices`, which keeps all orders up to 1000 within the range of doubles.
/// It is multiplicative, since pieces share no vertex.
double scaled(const Count& count, int vertices);

/// How a vector was made: by which way, and from which vectors of its two operands.
struct Origin {
  int way;
  int left;
  int right;
};

struct Front {
  std::vector<Vector> exact{};
  std::vector<Origin> origins{};
  Matrix<double> rough{};          ///< scaled()
  std::vector<double> envelope{};  ///< the best of each entry of `rough`
  bool close = false;              ///< a close call was made, here or in what it rests on

  /// Fills `rough` and `envelope` from `exact`.
  void approximate(int vertices, Extreme extreme);

  [[nodiscard]] int size() const { return rough.rows; }
};

class Hull {
 public:
  /// Writes the vector of an origin in integers.
  using Evaluate = std::function<void(Origin, Vector&)>;

  Hull(int dimension, int vertices, Extreme extreme, Closeness closeness, Evaluate evaluate,
       const StopToken& stop);

  /// What it has taken, with the hulls that it has absorbed.
  [[nodiscard]] Work work() const { return static_cast<Work>(work_); }
  void forget_work() { work_ = 0; }

  /// Candidates are passed scaled, padded and multiplied by this, so that more is always better.
  [[nodiscard]] double sign() const { return extreme_ == Extreme::most ? 1 : -1; }

  /// A quick test for being dominated, which may miss.
  bool covers(const double* x) {
    double* guard = guards_.data();
    const std::size_t count = guards_.size() / width_;
    for (std::size_t rank = 0; rank < count; ++rank) {
      if (!at_most(x, guard + rank * width_)) continue;
      work_ += work_for_a_guard * rank;
      // It is likely to cover the next candidate too.
      if (rank > 0)
        std::swap_ranges(guard + rank * width_, guard + (rank + 1) * width_,
                         guard + rank / 4 * width_);
      return true;
    }
    work_ += work_for_a_guard * count;
    return false;
  }

  void offer(const double* x, Origin origin) {
    if (!covers(x)) hold(x, origin);
  }

  /// Decides on all that was offered.
  void settle();

  /// Offers the points of a hull of the same kind.
  void absorb(const Hull& other);

  /// The vectors in falling lexicographic order, not yet approximated.
  Front finish();

 private:
  static constexpr std::uint64_t work_for_a_guard = 3;

  using Weights = std::vector<std::pair<int, double>>;

  [[nodiscard]] bool at_most(const double* x, const double* y) const {
    for (int k = 0; k < width_; k += lanes) {
      bool below = true;
      for (int lane = 0; lane < lanes; ++lane) below &= x[k + lane] <= y[k + lane];
      if (!below) return false;
    }
    return true;
  }

  void hold(const double* x, Origin origin);
  void decide(const double* x, Origin origin);
  /// By the first `rivals` points.
  template <class Exact>
  bool is_dominated(const double* x, const Exact& exact, int rivals, bool may_be_close);
  [[nodiscard]] bool clearly_suffice(const Weights& weights) const;
  void set_mean(const Weights& weights);
  [[nodiscard]] bool stands_apart(int point) const;
  [[nodiscard]] bool dominates(const Vector& x, const Vector& y) const;
  [[nodiscard]] double lowered(double entry) const;
  void add_guard(const double* guard);
  void add_point(const double* x, Origin origin);
  void swap_points(int first, int second);
  void remove_point(int point);
  void remove_inner_points();

  [[nodiscard]] int points() const { return static_cast<int>(exact_.size()); }
  [[nodiscard]] const double* row(const std::vector<double>& rows, int number) const {
    return rows.data() + static_cast<std::size_t>(number) * width_;
  }

  int dimension_;
  int width_;
  int vertices_;
  Extreme extreme_;
  Closeness closeness_;
  bool made_close_call_ = false;

  std::uint64_t work_ = 0;
  double exact_below_;
  Evaluate evaluate_;
  const StopToken* stop_;

  std::vector<Vector> exact_;
  std::vector<Origin> origins_;
  std::vector<double> points_;  ///< as the candidates were passed
  std::vector<Weights> separators_;
  int points_when_cleaned_ = 0;

  /// Vectors that are known to be dominated, with the rounding of both sides taken off.
  std::vector<double> guards_;

  std::vector<double> held_;
  std::vector<Origin> held_origins_;
  std::size_t batch_;

  Vector candidate_;
  Count difference_;
  Weights separator_;
  Matrix<double> surplus_;
  std::vector<double> mean_;
};

}  // namespace ped::fronts
