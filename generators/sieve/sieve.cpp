#include "generators/sieve/sieve.hpp"

#include <cmath>

#include "generators/sieve/sieve_walk.hpp"
#include "generators/walk/pilot.hpp"

namespace ped {
namespace {

constexpr double polls_per_second = 3000;

/// Most tasks need no more, and are spared sizing up the enumeration.
constexpr double free_seconds = 0.03;

/// If enumeration wins after all, the pilot has added at most this share to it, and this long.
constexpr double share_of_enumeration = 0.2;
constexpr double most_seconds = 3;

/// The best DIM counts lie closer to their bound than the best PED counts.
constexpr double ped_discount = 0.85;
constexpr double dim_discount = 0.97;

/// Each walk for seeds then costs about as much as all before it.
constexpr double threshold_step = 0.93;

/// Nearly every graph has a count this high or close to it, so such a floor prunes nothing.
constexpr double useless_floor = 2;

/// Finds the seeds, and weighs the effort that they take against an enumeration.
class Seeding final : public Collector {
 public:
  Seeding(const Task& task, const Profile& profile,
          const std::function<double()>& enumeration_seconds, const StopToken& stop)
      : task_(task),
        profile_(profile),
        size_up_(enumeration_seconds),
        pilot_(stop, [this](double polls) { return affords(polls / polls_per_second); }) {}

  bool sieve_wins() {
    const double least = task_.selection.at_least.get_d();
    const double first = task_.selection.top == unbounded ? least : 2 * profile_.scale(task_.order);
    if (!walk_down(first, least,
                   task_.statistic == PaperStatistic::ped ? ped_discount : dim_discount))
      return enumeration_seconds() > long_enumeration;
    // A discount also hides the many graphs with low counts, so the exact walk gets a trial.
    on_trial_ = true;
    if (walk_down(0, 0, 1)) return true;
    // An enumeration that outlasts even the longest trial is no safer a bet than a useful floor.
    const double longest_tried = most_seconds / share_of_enumeration;
    return enumeration_seconds() >
           (board_floor_ > useless_floor ? longest_tried : long_enumeration);
  }

  Leaderboard take_seeds() { return std::move(board_); }

  [[nodiscard]] double floor() const override { return std::max(pilot_.threshold(), board_floor_); }
  void offer(const Graph& graph, const Count& count) override {
    board_.offer(graph, count);
    board_floor_ = board_.floor().get_d();
  }
  void add_examined(std::uint64_t /*graphs*/) override {}
  void checkpoint(const Cursor& /*cursor*/) override {}
  bool poll() override {
    pilot_.poll();
    return false;
  }

 private:
  bool walk_down(double first, double least, double discount) {
    const auto lower = [](double threshold) { return std::floor(threshold_step * threshold); };
    return pilot_.descend({first, least, lower}, [&] {
      Stats unreported;
      walk_sieve(task_, profile_, {.discount = discount}, *this, unreported);
      return board_.full();
    });
  }

  bool affords(double seconds) {
    if (seconds < free_seconds) return true;
    if (on_trial_ && enumeration_seconds() > long_enumeration) return false;  // nothing to decide
    return seconds <= std::min(share_of_enumeration * enumeration_seconds(), most_seconds);
  }

  double enumeration_seconds() {
    if (!enumeration_seconds_) enumeration_seconds_ = size_up_();
    return *enumeration_seconds_;
  }

  const Task& task_;
  const Profile& profile_;
  const std::function<double()>& size_up_;
  Pilot pilot_;
  Leaderboard board_{task_.selection, Repeats::possible};
  double board_floor_ = board_.floor().get_d();
  std::optional<double> enumeration_seconds_;
  bool on_trial_ = false;
};

class SieveSearch final : public Search {
 public:
  SieveSearch(Task task, Profile profile, Leaderboard seeds, Stats& stats)
      : task_(std::move(task)),
        profile_(std::move(profile)),
        seeds_(std::move(seeds)),
        stats_(stats) {}

  [[nodiscard]] Plan plan() const override {
    return {"sieve", "sieve/1", walk_parts, Repeats::possible};
  }
  [[nodiscard]] const Leaderboard* seeds() const override { return &seeds_; }

  void run(int part, const Cursor& from, Collector& collector) const override {
    walk_sieve(task_, profile_, {part, from}, collector, stats_);
  }

 private:
  Task task_;
  Profile profile_;
  Leaderboard seeds_;
  Stats& stats_;
};

}  // namespace

std::unique_ptr<Search> sieve_search(const Task& task,
                                     const std::function<double()>& enumeration_seconds,
                                     TreeBoundsCache& cache, const Oversight& oversight) {
  Profile profile(task, cache, oversight);
  const Phase phase(oversight.stats, "piloting the sieve");
  Seeding seeding(task, profile, enumeration_seconds, oversight.stop);
  if (!seeding.sieve_wins()) return nullptr;
  return std::make_unique<SieveSearch>(task, std::move(profile), seeding.take_seeds(),
                                       oversight.stats);
}

}  // namespace ped
