#pragma once

#include <map>
#include <span>

#include "engine/sweep/search.hpp"
#include "engine/sweep/task.hpp"

namespace ped {

struct Findings {
  Leaderboard board;
  std::uint64_t examined = 0;
};

/// The state of one shard of one search, at a moment from which it can be resumed.
/// A shard takes every `shard.count`-th part, in rising order.
struct Record {
  int order = 0;
  Shard shard{};
  Plan plan{};
  int claimed = 0;                     ///< how many of the shard's parts have been started
  std::map<int, Cursor> unfinished{};  ///< the started parts with work left
  Leaderboard board{};                 ///< from all work before the cursors
  std::uint64_t examined = 0;
  double seconds = 0;
  std::optional<int> value{};          ///< as in Entry
  std::map<int, Findings> by_value{};  ///< take the place of `board` for a task with `by`

  [[nodiscard]] Entry entry() const { return {order, value}; }
  [[nodiscard]] int own_parts() const {
    return (plan.parts - shard.index + shard.count - 1) / shard.count;
  }
  [[nodiscard]] int finished_parts() const { return claimed - static_cast<int>(unfinished.size()); }
  [[nodiscard]] bool finished() const { return finished_parts() == own_parts(); }

  /// What one of several shards has of a record that is not sharded.
  [[nodiscard]] Record for_shard(Shard own) &&;

  /// What a search for all values has for one of them.
  [[nodiscard]] Record for_value(int own) const;
};

/// The record of a search that has not begun.
Record fresh_record(const Plan& plan, const Task& task);

/// The outcome from distinct shards of one search; complete if all are there and finished.
/// Throws UsageError if their plans differ, and CrossCheckError if graphs have gone missing.
Outcome combine(std::span<const Record> shards);

}  // namespace ped
