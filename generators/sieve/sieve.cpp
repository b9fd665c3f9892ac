#include "generators/sieve/sieve.hpp"

#include <cmath>

#include "generators/sieve/walk.hpp"

namespace ped {
namespace {

/// Effort is counted in polls, not in seconds, so that every machine makes the same plan.
constexpr double polls_per_second = 3000;

/// Finds good real graphs quickly, with discounted walks at falling thresholds. Its graphs give the
/// exact walk a floor, and its effort shows whether the sieve suits the task.
class Pilot final : public Collector {
 public:
  Pilot(const Task& task, const std::function<double()>& enumeration_seconds, const StopToken& stop)
      : task_(task),
        enumeration_seconds_(enumeration_seconds),
        stop_(stop),
        board_(task.selection, Repeats::possible) {}

  /// False if enumeration looks faster.
  bool run(const Profile& profile) {
    try {
      find_seeds(profile);
      // A discount also hides the many graphs with low counts, so the exact walk gets a trial.
      on_trial_ = true;
      threshold_ = 0;
      walk_sieve(task_, profile, {}, *this);
      return true;
    } catch (const OutOfEffort&) {
      // A long enumeration is no safer a bet, unless the floor is too low to prune anything.
      const bool promising = on_trial_ && board_floor_ > 2;
      return rival_seconds_ > (promising ? most_seconds / share_of_rival : long_enumeration);
    }
  }

  [[nodiscard]] Leaderboard& board() { return board_; }

  [[nodiscard]] double floor() const override { return std::max(threshold_, board_floor_); }
  void offer(const Graph& graph, const Count& count) override {
    board_.offer(graph, count);
    board_floor_ = board_.floor().get_d();
  }
  void add_examined(std::uint64_t /*graphs*/) override {}
  void checkpoint(const Cursor& /*cursor*/) override {}

  bool poll() override {
    stop_.check();
    const double seconds = ++polls_ / polls_per_second;
    if (seconds < free_seconds) return false;
    if (rival_seconds_ < 0) rival_seconds_ = enumeration_seconds_();
    const bool decided = on_trial_ && rival_seconds_ > long_enumeration;
    if (decided || seconds > std::min(share_of_rival * rival_seconds_, most_seconds))
      throw OutOfEffort{};
    return false;
  }

 private:
  struct OutOfEffort {};

  static constexpr double free_seconds = 0.03;  ///< spent before enumeration is even sized up
  static constexpr double share_of_rival = 0.2;
  static constexpr double most_seconds = 3;

  void find_seeds(const Profile& profile) {
    const WalkSettings settings{std::nullopt, {}, task_.statistic == Statistic::ped ? 0.85 : 0.97};
    const double least = task_.selection.at_least.get_d();
    // Any start will do: if it is too low, the floor rises as graphs are found.
    threshold_ = task_.selection.top == unbounded ? least : 2 * profile.scale[task_.order];
    for (;; threshold_ = std::floor(0.93 * threshold_)) {
      walk_sieve(task_, profile, settings, *this);
      if (board_.full() || threshold_ <= least) return;
    }
  }

  const Task& task_;
  const std::function<double()>& enumeration_seconds_;
  const StopToken& stop_;
  Leaderboard board_;
  double board_floor_ = board_.floor().get_d();
  double threshold_ = 0;
  double rival_seconds_ = -1;
  int polls_ = 0;
  bool on_trial_ = false;
};

class SieveSearch final : public Search {
 public:
  SieveSearch(Task task, Profile profile, Leaderboard seeds)
      : task_(std::move(task)), profile_(std::move(profile)), seeds_(std::move(seeds)) {}

  [[nodiscard]] Plan plan() const override {
    return {"sieve", "sieve/1", sieve_parts, Repeats::possible};
  }
  [[nodiscard]] const Leaderboard* seeds() const override { return &seeds_; }

  void run(int part, const Cursor& from, Collector& collector) const override {
    walk_sieve(task_, profile_, {part, from}, collector);
  }

 private:
  Task task_;
  Profile profile_;
  Leaderboard seeds_;
};

}  // namespace

std::unique_ptr<Search> sieve_search(const Task& task,
                                     const std::function<double()>& enumeration_seconds,
                                     const StopToken& stop) {
  Profile profile(task.statistic, task.order, stop);
  Pilot pilot(task, enumeration_seconds, stop);
  if (!pilot.run(profile)) return nullptr;
  return std::make_unique<SieveSearch>(task, std::move(profile), std::move(pilot.board()));
}

}  // namespace ped
