#include "generators/sieve/sieve.hpp"

#include "generators/sieve/sieve_walk.hpp"

namespace ped {
namespace {

constexpr Work work_per_poll = 5.0 * sieve_work_per_poll;

/// The pilot is neither shared out nor stored, so the exact walk takes over after this much.
constexpr Work most_for_the_pilot = 3 * work_in_a_second;

/// The best DIM counts lie closer to their bound than the best PED counts.
constexpr double ped_discount = 0.85;
constexpr double dim_discount = 0.97;

/// Each walk of the pilot then costs about as much as all before it.
constexpr double threshold_step = 0.93;

class SieveSearch final : public Search {
 public:
  SieveSearch(const Attempt& attempt, TreeBoundsCache& cache)
      : task_(attempt.task),
        profile_(task_, cache, attempt.oversight),
        stats_(attempt.oversight.stats) {}

  /// Hasty walks at falling thresholds. Any first threshold will do: if it is too low, the graphs
  /// that are found raise the floor.
  void pilot(const Attempt& attempt) const {
    const Phase phase(stats_, "piloting the sieve");
    const Leaderboard& best = attempt.incumbent;
    const double discount = task_.statistic == PaperStatistic::ped ? ped_discount : dim_discount;
    double threshold = task_.selection.top == unbounded ? 0 : 2 * profile_.scale(task_.order);
    Meter meter = Meter::within(attempt.meter, most_for_the_pilot);
    Scout scout(attempt.incumbent, meter, work_per_poll, attempt.oversight.stop);
    meter.suffices_for([&] {
      for (;; threshold = std::floor(threshold_step * threshold)) {
        Stats unreported;
        scout.aim_at(threshold);
        scout.poll();
        walk_sieve(task_, profile_, {.discount = discount}, scout, unreported);
        if (threshold <= best.floor()) return;
      }
    });
  }

  [[nodiscard]] Plan plan() const override {
    return {"sieve", "sieve/1", walk_parts, Repeats::possible};
  }

  void run(int part, const Cursor& from, Collector& collector) const override {
    walk_sieve(task_, profile_, {part, from}, collector, stats_);
  }

 private:
  Task task_;
  Profile profile_;
  Stats& stats_;
};

}  // namespace

Lockstep sieve_search(const Attempt& attempt, TreeBoundsCache& cache) {
  const double order = attempt.task.order;
  const bool of_dims = attempt.task.statistic == PaperStatistic::dim;
  attempt.meter.spend((of_dims ? 200 * order : 300) * order * order);  // for the bounds on trees
  const auto search = std::make_shared<SieveSearch>(attempt, cache);
  search->pilot(attempt);
  return {search, work_per_poll, attempt.meter.spent()};
}

}  // namespace ped
