#pragma once

#include "engine/sweep/runner.hpp"
#include "engine/sweep/stats.hpp"
#include "generators/sweep/planner.hpp"

namespace ped {

inline constexpr int max_sweep_order = max_pruned_order;

/// Throws UsageError unless the question can be put for all these orders.
void require_answerable(const Question& question, Range orders);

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
  RunResult answer(Entry entry, const Task& task);
  RunResult check_bound(Entry entry, Task task);
  Leaderboard solve_briefly(const Task& task, std::string_view method);
  Sweeper& hurried();
  void give_up_on_closest(int order);
  RunResult solve(const Task& task, std::string_view method, Shard shard, const std::string& key);
  RunResult run(const Search& search, const Task& task, Shard shard, const std::string& key);
  Leaderboard solve_helper(const Task& task, std::string_view method);
  [[nodiscard]] std::string method_for(const std::string& key) const;
  [[nodiscard]] std::optional<Plan> plan_begun(const std::string& key) const;
  [[nodiscard]] const Record* stored_record(const std::string& key) const;
  void warn_if_long(int order, Estimate estimate, Shard shard);

  Question question_;
  Shard shard_;
  Runtime runtime_;
  Stats stats_;
  Workshop workshop_;
  /// A check must find the graphs that meet its bound, but only tries for the closest one. This
  /// makes those tries, each within seconds, until one fails.
  std::unique_ptr<Sweeper> hurried_;
  bool seeks_closest_ = true;
  bool warned_ = false;
  bool advised_ = false;
  bool timed_out_ = false;
};

/// The complete outcomes for a range of orders. Throws Stopped rather than return less.
std::vector<Outcome> sweep_completely(const Question& question, Range orders,
                                      const Runtime& runtime);

}  // namespace ped
