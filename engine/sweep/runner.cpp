#include "engine/sweep/runner.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>

#include "engine/count/from_word.hpp"
#include "engine/sweep/journal.hpp"
#include "engine/sweep/workers.hpp"

namespace ped {
namespace {

/// In seconds. Workers rarely meet at the lock, and a kill loses little.
constexpr double checkpoint_interval = 0.2;
constexpr double least_save_interval = 1.0;

/// A large board or a slow disk is written less often, so that saving stays near 1% of the time.
constexpr double work_for_each_save = 100;

/// An estimate of the graphs may be too low, and must not show a running search as done.
constexpr double nearly_done = 0.99;

/// Ends a part because another worker has failed.
struct Abandoned {};

/// The counts that a leaderboard still wants, for all workers to read.
class Limits {
 public:
  [[nodiscard]] double floor() const { return floor_.load(std::memory_order_relaxed); }
  [[nodiscard]] double ceiling() const { return ceiling_.load(std::memory_order_relaxed); }

  /// They may only rest on graphs that are in the record or will be found again.
  void tighten(const Leaderboard& board) {
    const double floor = rounded_down(board.floor());
    for (double old = floor_; old < floor && !floor_.compare_exchange_weak(old, floor);) {
    }
    if (!board.ceiling()) return;
    const double ceiling = std::nextafter(rounded_down(*board.ceiling()), HUGE_VAL);
    for (double old = ceiling_; old > ceiling && !ceiling_.compare_exchange_weak(old, ceiling);) {
    }
  }

 private:
  std::atomic<double> floor_ = 0;
  std::atomic<double> ceiling_ = HUGE_VAL;
};

/// What one worker has found for one leaderboard since its last checkpoint.
class Desk : public Collector {
 public:
  Desk(Limits& limits, Leaderboard empty, const StopToken& stop)
      : found{std::move(empty)}, limits_(limits), stop_(stop) {}

  [[nodiscard]] double floor() const final { return limits_.floor(); }
  [[nodiscard]] double ceiling() const final { return limits_.ceiling(); }
  void add(const Count& count, const Tier& tier) final { found.board.add(count, tier); }
  void add_value(const mpq_class& value, const Tier& tier) final {
    found.board.add_value(value, tier);
  }
  void offer(const Graph& graph, const Count& count) final {
    if (count < floor() || count > ceiling()) return;
    found.board.offer(graph, count, stop_);
    limits_.tighten(found.board);
  }
  void add_examined(std::uint64_t graphs) final { found.examined += graphs; }
  bool poll() override { return false; }
  void checkpoint(const Cursor& /*cursor*/) override {}

  /// Adds the findings to `board`, and returns how many graphs were examined.
  std::uint64_t hand_in(Leaderboard& board) {
    board.merge(found.board);
    found.board.clear();
    limits_.tighten(board);
    return std::exchange(found.examined, 0);
  }

  Findings found;

 private:
  Limits& limits_;
  const StopToken& stop_;
};

/// What the workers share. One lock guards it; each worker takes it a few times a second.
class SharedRun {
 public:
  SharedRun(const Search& search, Record& record, const std::string& key, const Runtime& runtime)
      : search_(search),
        key_(key),
        runtime_(runtime),
        record_(record),
        to_resume_(record_.unfinished),
        earlier_seconds_(record_.seconds),
        earlier_examined_(record_.examined),
        earlier_fraction_(fraction()) {
    limits_.tighten(record_.board);
    for (const auto& [value, found] : record_.by_value) by_value_[value].tighten(found.board);
  }

  RunResult run() {
    const int parts_left = record_.own_parts() - record_.finished_parts();
    run_on_workers(std::clamp(parts_left, 1, runtime_.threads), [this] { work(); });
    std::optional<Stopped> stopped;
    try {
      if (failure_) std::rethrow_exception(failure_);
    } catch (const Stopped& reason) {
      stopped = reason;
    } catch (const std::bad_alloc&) {
      stopped.emplace(out_of_memory);
    }
    save();
    RunResult result{combine({&record_, 1}), record_.finished() ? std::nullopt : stopped};
    result.outcome.board.merge(unsaved_.board);
    if (result.outcome.examined) *result.outcome.examined += unsaved_.examined;
    return result;
  }

 private:
  class Worker;

  void work();

  /// Hands out the parts that an earlier run left unfinished, then new ones.
  std::optional<std::pair<int, Cursor>> claim() {
    const std::lock_guard lock(mutex_);
    if (failure_) return std::nullopt;
    if (!to_resume_.empty()) {
      auto entry = to_resume_.extract(to_resume_.begin());
      return std::pair(entry.key(), std::move(entry.mapped()));
    }
    if (record_.claimed == record_.own_parts()) return std::nullopt;
    const int part = record_.shard.index + record_.claimed * record_.shard.count;
    record_.unfinished.emplace(part, Cursor{});
    ++record_.claimed;
    return std::pair(part, Cursor{});
  }

  /// Moves a part's findings into the record together with its cursor, which is null at its end.
  void commit(int part, const Cursor* cursor, Desk& desk, std::map<int, Desk>& by_value) {
    const std::lock_guard lock(mutex_);
    // Running out of memory half-way would leave a record that is neither before nor after.
    const bool was_sound = std::exchange(sound_, false);
    record_.examined += desk.hand_in(record_.board);
    for (auto& [value, own] : by_value) {
      Findings& total = record_.by_value.try_emplace(value, Findings{empty_}).first->second;
      const std::uint64_t examined = own.hand_in(total.board);
      total.examined += examined;
      record_.examined += examined;
    }
    if (cursor != nullptr) {
      record_.unfinished[part] = *cursor;
    } else {
      record_.unfinished.erase(part);
    }
    sound_ = was_sound;
    if (since_save_.seconds() >= save_interval_) save();
    if (runtime_.on_progress) show_progress();
    crowd_watch_.look_at(record_.board);
  }

  void save() {
    if (runtime_.journal == nullptr || !sound_) return;
    since_save_.restart();
    record_.seconds = earlier_seconds_ + age_.seconds();
    runtime_.journal->store(key_, record_);
    save_interval_ = std::max(least_save_interval, work_for_each_save * since_save_.seconds());
  }

  [[nodiscard]] double fraction() const {
    const double graphs = search_.estimate().graphs / record_.shard.count;
    if (graphs > 0) return std::min(static_cast<double>(record_.examined) / graphs, nearly_done);
    return record_.finished_parts() / std::max<double>(record_.own_parts(), 1);
  }

  void show_progress() const {
    const double seconds = age_.seconds();
    const double gained = fraction() - earlier_fraction_;
    runtime_.on_progress({record_.order, record_.plan.method, fraction(),
                          static_cast<double>(record_.examined - earlier_examined_) / seconds,
                          gained > 0 ? seconds * (1 - fraction()) / gained : -1});
  }

  const Search& search_;
  const std::string& key_;
  const Runtime& runtime_;
  std::mutex mutex_;
  Record& record_;
  const Leaderboard empty_{record_.board.selection(), record_.plan.repeats};
  bool sound_ = true;
  CrowdWatch crowd_watch_{record_.order, runtime_.crowds};
  std::map<int, Cursor> to_resume_;
  Findings unsaved_{
      empty_};  ///< after the last checkpoints: shown on a stop, but found again later
  std::exception_ptr failure_;
  std::atomic<bool> failed_ = false;
  Limits limits_;
  std::map<int, Limits> by_value_;
  Stopwatch age_;
  Stopwatch since_save_;
  double save_interval_ = least_save_interval;
  double earlier_seconds_;
  std::uint64_t earlier_examined_;
  double earlier_fraction_;
};

class SharedRun::Worker final : public Desk {
 public:
  explicit Worker(SharedRun& run) : Desk(run.limits_, run.empty_, run.runtime_.stop), run_(run) {}

  void run_parts() {
    try {
      while (const auto claim = run_.claim()) {
        part_ = claim->first;
        run_.runtime_.stop.check();
        run_.search_.run(part_, claim->second, *this);
        commit(nullptr);
      }
    } catch (...) {
      const std::lock_guard lock(run_.mutex_);
      if (!run_.failure_) run_.failure_ = std::current_exception();

      run_.failed_ = true;
      run_.unsaved_.examined += found.examined;
      try {
        run_.unsaved_.board.merge(found.board);
      } catch (const std::bad_alloc&) {  // the rows are partial in any case
      }
    }
  }

  Collector& for_value(int value) override {
    const std::lock_guard lock(run_.mutex_);
    return by_value_.try_emplace(value, run_.by_value_[value], run_.empty_, run_.runtime_.stop)
        .first->second;
  }

  bool poll() override {
    try {
      run_.runtime_.stop.check();
    } catch (const Stopped&) {  // give the part a moment to reach a checkpoint
      if (!since_stop_) since_stop_.emplace();
      if (since_stop_->seconds() >= checkpoint_interval) throw;
      return true;
    }
    if (run_.failed_) throw Abandoned{};
    return since_commit_.seconds() >= checkpoint_interval;
  }

  void checkpoint(const Cursor& cursor) override {
    commit(&cursor);
    run_.runtime_.stop.check();
  }

 private:
  void commit(const Cursor* cursor) {
    run_.commit(part_, cursor, *this, by_value_);
    since_commit_.restart();
  }

  SharedRun& run_;
  int part_ = 0;
  std::map<int, Desk> by_value_;
  Stopwatch since_commit_;
  std::optional<Stopwatch> since_stop_;
};

void SharedRun::work() { Worker(*this).run_parts(); }

}  // namespace

RunResult run_search(const Search& search, Record& record, const std::string& key,
                     const Runtime& runtime) {
  return SharedRun(search, record, key, runtime).run();
}

}  // namespace ped
