#pragma once

#include "engine/sweep/runner.hpp"
#include "engine/sweep/stats.hpp"
#include "generators/sweep/planner.hpp"

namespace ped {

inline constexpr int max_sweep_order = max_pruned_order;

/// Throws UsageError unless the question can be put for all these orders. After a stop it asks no
/// further, and leaves it to the sweep to report that.
void require_answerable(const Question& question, Range orders, const StopToken& stop = {});

/// Answers a question one order at a time. Every graph that it returns has been counted twice.
class Sweeper {
 public:
  Sweeper(Question question, Shard shard, Runtime runtime);
  Sweeper(const Sweeper&) = delete;
  Sweeper& operator=(const Sweeper&) = delete;

  /// Warns now, rather than when the sweep gets there, if its last order will take hours, and lets
  /// the local search share its time among the orders.
  void announce(Range orders);

  /// A signal or a limit gives the best graphs so far and a stop reason.
  RunResult sweep(Entry entry);

  /// Passes on the result of each entry in turn, until `take` returns false.
  void for_each_order(Range orders, const std::function<bool(RunResult)>& take);

 private:
  RunResult answer(Entry entry, Task task);
  RunResult check_bound(Entry entry, Task task);
  RunResult solve(Entry entry, const Task& task, Meter& meter, Leaderboard* incumbent = nullptr);

  Question question_;
  Shard shard_;
  Runtime runtime_;
  Stats stats_;
  Planner planner_{runtime_, stats_, shard_.count > 1};
  std::optional<AllValues> all_values_;  ///< for the order in hand
  bool advised_ = false;
  bool timed_out_ = false;
};

/// The complete outcomes for a range of orders. Throws Stopped rather than return less.
std::vector<Outcome> sweep_completely(const Question& question, Range orders,
                                      const Runtime& runtime);

}  // namespace ped
