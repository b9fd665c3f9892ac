// Solves a task by the method that wins a race, and leaves a search that stalls.
#pragma once

#include "engine/sweep/runner.hpp"
#include "generators/sweep/methods.hpp"

namespace ped {

/// A task, and how it is to be run.
struct Job {
  const Task& task;
  Leaderboard& incumbent;  ///< gets the best graphs that the race meets; it tells repeats
  std::string_view method;
  std::string key;  ///< of its record
  Shard shard{};
  const AllValues* all_values = nullptr;
};

/// Serves the tasks of one sweep.
class Planner {
 public:
  /// In a sweep that `is_sharded`, no choice depends on time or on the work that has been stored.
  Planner(const Runtime& runtime, Stats& stats, bool is_sharded);
  Planner(const Planner&) = delete;
  Planner& operator=(const Planner&) = delete;

  [[nodiscard]] Workshop& workshop() { return workshop_; }
  [[nodiscard]] const Record* stored(const std::string& key) const;

  /// Throws Refusal, Drowned, and OutOfWork from `meter`. A stop is part of the result.
  RunResult solve(const Job& job, Meter& meter);

  /// For what a check can do without: runs `action` with some seconds of work, and says whether
  /// they were enough. Once they were not, a sweep that is not sharded tries no more.
  bool try_briefly(int order, const std::function<void(Meter&)>& action);

  /// Says once that an enumeration will take hours.
  void warn_if_long(int order, Estimate estimate, Shard shard);

 private:
  class Planning;

  struct Solved {
    Leaderboard board;
    Work work;
  };

  const Leaderboard& solve_helper(const Task& task, std::string_view method, Meter& meter);

  const Runtime& runtime_;
  bool is_sharded_;
  Workshop workshop_;
  std::map<std::string, Solved> helpers_;     ///< by task
  std::map<std::string, Record> all_values_;  ///< the last enumeration for all values, by its task
  bool tries_briefly_ = true;
  bool warned_ = false;
};

}  // namespace ped
