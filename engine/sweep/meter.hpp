#pragma once

#include <cmath>
#include <functional>

#include "engine/count/work.hpp"

namespace ped {

inline constexpr Work work_in_a_second = 1e9;

class Meter;

/// Ends whatever has overdrawn a meter. Meters nest, so only that one's owner may catch it.
struct OutOfWork {
  const Meter* meter;
};

/// Counts the work of one attempt against its allowance. What is charged depends on the task alone:
/// a cache may save time, but not work. Only one thread uses a meter.
class Meter {
 public:
  /// Gives the further work that is granted, or 0. The attempt waits for it, and loses nothing.
  using Renewal = std::function<Work(const Meter&)>;

  /// For work that nobody limits or asks about.
  Meter() = default;
  explicit Meter(Work allowance, Renewal renew = {})
      : allowance_(allowance), renew_(std::move(renew)) {}

  /// One that passes all on to `outer`, but for what exceeds `limit`.
  static Meter within(Meter& outer, Work limit = HUGE_VAL) {
    return Meter(0, [&outer, limit](const Meter& own) {
      const Work more = own.spent_ > limit ? 0 : own.spent_ - own.allowance_;
      outer.spend(more);
      return more;
    });
  }

  /// If not, no work needs to be done merely to find out what something costs.
  [[nodiscard]] bool counts() const { return !std::isinf(allowance_); }
  [[nodiscard]] Work spent() const { return spent_; }
  [[nodiscard]] Work allowance() const { return allowance_; }

  /// Throws OutOfWork.
  void spend(Work work) {
    spent_ += std::floor(work);  // whole numbers add up alike in any order
    while (spent_ > allowance_) {
      const Work more = renew_ ? renew_(*this) : 0;
      if (more == 0) throw OutOfWork{this};
      allowance_ += more;
    }
  }

  /// For an attempt that starts again because a cache was in its way.
  void rewind(Work spent) { spent_ = spent; }

  /// Runs `action`, and says whether it ended before this meter ran out.
  template <class Action>
  bool suffices_for(Action action) const {
    try {
      action();
      return true;
    } catch (const OutOfWork& out) {
      if (out.meter != this) throw;
      return false;
    }
  }

 private:
  Work allowance_ = HUGE_VAL;
  Renewal renew_;
  Work spent_ = 0;
};

}  // namespace ped
