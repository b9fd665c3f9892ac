// What the planner hands to a method, and what methods share in using it.
#pragma once

#include <string_view>

#include "engine/count/from_word.hpp"
#include "engine/support/stop.hpp"
#include "engine/sweep/crowd_watch.hpp"
#include "engine/sweep/race.hpp"
#include "engine/sweep/stats.hpp"

namespace ped {

/// How a method that works during planning is stopped, and where it reports.
struct Oversight {
  const StopToken& stop;
  Stats& stats;
  int threads = 1;
  CrowdLimits crowds{};
};

/// One turn of one method.
struct Attempt {
  const Task& task;
  Meter& meter;

  /// The best real graphs that any attempt at the task has met, and so the floor of all.
  Leaderboard& incumbent;

  const Oversight& oversight;

  /// After this much work, a search whose end is not in sight is chosen on trust.
  Work patience = 0;

  /// A search that has not begun. One that tells repeats starts from the incumbent.
  [[nodiscard]] Choice choose(std::shared_ptr<const Search> search,
                              std::optional<Work> rest = std::nullopt) const {
    Record record = fresh_record(search->plan(), task);
    if (record.plan.repeats == Repeats::possible) record.board.merge(incumbent);
    return {std::move(record), std::move(search), rest};
  }

  /// The answer of a method that is not cut into parts.
  [[nodiscard]] Choice answer(std::string method, const Leaderboard& board) const {
    Record record = fresh_record({std::move(method), "whole"}, task);
    record.board.merge(board);
    record.claimed = 1;
    return {std::move(record)};
  }
};

/// The complete result of another task, which the attempt pays for. Throws Stopped and Refusal.
using Solve = std::function<const Leaderboard&(const Task&, std::string_view method)>;

/// Collects on the calling thread, straight into a leaderboard, and pays for each poll.
class Scout : public Collector {
 public:
  Scout(Leaderboard& board, Meter& meter, Work per_poll, const StopToken& stop)
      : board_(board), meter_(meter), per_poll_(per_poll), stop_(stop) {}

  /// From now on, graphs below this count are passed over too.
  void aim_at(double threshold) { floor_ = std::max(threshold, rounded_down(board_.floor())); }

  [[nodiscard]] double floor() const override { return floor_; }
  void offer(const Graph& graph, const Count& count) override {
    board_.offer(graph, count, stop_);
    aim_at(floor_);
  }
  void add(const Count& count, const Tier& tier) override {
    board_.add(count, tier);
    aim_at(floor_);
  }
  void add_examined(std::uint64_t /*graphs*/) override {}
  bool poll() override {
    stop_.check();
    meter_.spend(per_poll_);
    return false;
  }
  void checkpoint(const Cursor& /*cursor*/) override {}

 private:
  Leaderboard& board_;
  Meter& meter_;
  Work per_poll_;
  const StopToken& stop_;
  double floor_ = rounded_down(board_.floor());
};

}  // namespace ped
