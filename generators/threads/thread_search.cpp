#include "generators/threads/thread_search.hpp"

#include <set>

#include "generators/threads/core_walk.hpp"
#include "generators/threads/lengthening.hpp"
#include "generators/threads/ratio.hpp"

namespace ped {
namespace {

/// Both the walk and the lengthening poll about once a millisecond.
constexpr Work work_per_poll = 1e6;

/// Lengthens each core that a walk finds, once.
class CoreLengthener final : public CoreCollector {
 public:
  CoreLengthener(const Task& task, Shortlist& shortlist, Collector& collector, Stats& stats)
      : shortlist_(shortlist),
        collector_(collector),
        ratio_of_one_(ratio_of(1, task.order)),
        lengthening_{task.order, [this] { return threshold(); }, [this] { collector_.poll(); }},
        stats_(stats) {}

  [[nodiscard]] double threshold() const override {
    return std::max(collector_.floor() * ratio_of_one_, shortlist_.threshold());
  }

  void take(const Graph& graph) override {
    const Skeleton core = skeleton_of(graph);
    if (!seen_.insert(isomorphism_key(core)).second) return;
    const Phase phase(stats_, "lengthening, on all workers");
    lengthen(core, lengthening_, shortlist_, stats_);
  }

  void poll(const Trail& trail) override {
    if (!collector_.poll() || !trail.caught_up()) return;
    hand_over();
    collector_.checkpoint(trail.path());
  }

  /// Labelling is slow, and many graphs drop out of the shortlist again, so it waits until here.
  void hand_over() {
    const Phase phase(stats_, "canonical forms, on all workers");
    shortlist_.hand_over([&](const Graph& graph, const Count& count) {
      collector_.offer(graph, count);
      collector_.poll();
    });
  }

 private:
  Shortlist& shortlist_;
  Collector& collector_;
  double ratio_of_one_;
  std::set<std::string> seen_;
  Lengthening lengthening_;
  Stats& stats_;
};

class ThreadSearch final : public Search {
 public:
  ThreadSearch(Task task, Stats& stats) : task_(std::move(task)), stats_(stats) {}

  /// Hasty walks at falling ratios.
  void pilot(const Attempt& attempt) {
    constexpr double fall = 0.9;  // each walk costs about twice the one before
    constexpr double discount = 0.88;
    const Phase phase(stats_, "the pilot of the thread search");
    Scout scout(attempt.incumbent, attempt.meter, work_per_poll, attempt.oversight.stop);
    seeds_.raise_floor(attempt.incumbent.floor());
    for (double threshold = fall / ratio_of(1, task_.order);; threshold *= fall) {
      scout.aim_at(threshold);
      walk({.discount = discount}, seeds_, scout);
      if (threshold <= std::max<Count>(attempt.incumbent.floor(), 1)) return;
    }
  }

  [[nodiscard]] Plan plan() const override {
    return {"threads", "threads/1", walk_parts, Repeats::possible};
  }

  void run(int part, const Cursor& from, Collector& collector) const override {
    Shortlist shortlist = seeds_;
    walk({part, from}, shortlist, collector);
  }

 private:
  void walk(const WalkSettings& settings, Shortlist& shortlist, Collector& collector) const {
    CoreLengthener cores(task_, shortlist, collector, stats_);
    find_cores({task_.filter.inherited_by_shortening(), task_.order, settings}, cores, stats_);
    cores.hand_over();
  }

  Task task_;
  Shortlist seeds_{task_};  ///< what the pilot has found, which no part needs to label again
  Stats& stats_;
};

}  // namespace

bool threads_look_promising(const Task& task) {
  constexpr int least_order = 14;        // below it the sieve takes milliseconds
  constexpr int vertices_per_cycle = 4;  // with more cycles, most graphs are cores themselves
  const Filter& filter = task.filter;
  // A thread of three edges that lies on a cycle lies on a chordless one.
  const bool threads_stay_short =
      !filter.degrees.contains(2) || filter.split || (filter.chordal && filter.biconnected);
  return task.order >= least_order && !threads_stay_short &&
         filter.cyclomatic.low <= task.order / vertices_per_cycle;
}

Lockstep thread_search(const Attempt& attempt) {
  const auto search = std::make_shared<ThreadSearch>(attempt.task, attempt.oversight.stats);
  search->pilot(attempt);
  return {search, work_per_poll, attempt.meter.spent()};
}

}  // namespace ped
