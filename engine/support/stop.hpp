#pragma once

#include <atomic>
#include <chrono>
#include <limits>

namespace ped {

class Stopwatch {
 public:
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(Clock::now() - start_).count();
  }
  void restart() { start_ = Clock::now(); }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
};

/// Tells long computations when to give up. The default token never does.
class StopToken {
 public:
  StopToken() = default;
  /// `signal` holds the number of a caught signal, `memory_low` or 0; it may be null.
  StopToken(const std::atomic<int>* signal, double time_limit)
      : signal_(signal), time_limit_(time_limit) {}

  /// Throws Stopped once a signal has arrived or the time is up.
  void check() const;

  /// check() for inner loops: most calls do nothing.
  void check_every_so_often(unsigned& steps) const {
    if (++steps % steps_between_checks == 0) check();
  }

  /// The same, but it also stops once `abandoned` is set.
  [[nodiscard]] StopToken or_when(const std::atomic<bool>& abandoned) const {
    StopToken token = *this;
    token.abandoned_ = &abandoned;
    return token;
  }

  /// Infinite without a time limit.
  [[nodiscard]] double seconds_left() const { return time_limit_ - age_.seconds(); }

  /// The same token, but for a limit that is at most this far from now.
  [[nodiscard]] StopToken within(double seconds) const {
    return seconds < seconds_left() ? StopToken(signal_, seconds) : *this;
  }

  /// For work that a stop still needs, such as the recount of its rows. Nothing trips it within
  /// half a second of `start`, and the time limit does so that much later.
  [[nodiscard]] StopToken with_grace(const Stopwatch& start = {}) const;

  static constexpr double no_limit = std::numeric_limits<double>::infinity();
  static constexpr int memory_low = -1;

 private:
  /// Enough that reading the clock costs nothing, and few enough that a stop feels immediate.
  static constexpr unsigned steps_between_checks = 1024;

  const std::atomic<int>* signal_ = nullptr;
  const std::atomic<bool>* abandoned_ = nullptr;
  double time_limit_ = no_limit;
  double grace_ = 0;
  double deaf_until_ = 0;  ///< an age
  Stopwatch age_;
};

}  // namespace ped
