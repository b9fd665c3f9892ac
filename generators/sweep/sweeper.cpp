#include "generators/sweep/sweeper.hpp"

#include <fmt/format.h>

#include "engine/support/setting.hpp"
#include "engine/sweep/crowd_watch.hpp"
#include "engine/sweep/journal.hpp"
#include "engine/sweep/objective.hpp"
#include "engine/sweep/recount.hpp"
#include "generators/catalog.hpp"
#include "generators/local/local_search.hpp"

namespace ped {

void require_answerable(const Question& question, Range orders) {
  for (const Entry entry : entries_for(question, orders)) {
    if (!question.selection.objective.empty())
      formula_of(question.selection).require_holdable(entry.order, {});
    require_method_fits(question.method, planned_task(question, entry));
  }
}

Sweeper::Sweeper(Question question, Shard shard, Runtime runtime)
    : question_(std::move(question)),
      shard_(shard),
      runtime_(std::move(runtime)),
      workshop_{
          .oversight = {runtime_.stop, stats_,
                        [this](const std::string& advice) { runtime_.advise(advice); }},
          .unions = UnionOptimizer([this](const Task& task) { return solve_helper(task, "auto"); }),
          .solve = std::bind_front(&Sweeper::solve_helper, this),
          .solve_briefly = std::bind_front(&Sweeper::solve_briefly, this),
          .threads = runtime_.threads} {
  runtime_.advise = [this](const std::string& advice) {
    if (!std::exchange(advised_, true)) runtime_.notify(advice);
  };
}

void Sweeper::for_each_order(Range orders, const std::function<bool(RunResult)>& take) {
  for (int order = orders.low; order <= orders.high; ++order) {
    for (const Entry entry : entries_for(question_, {order, order})) {
      if (!take(sweep(entry))) return;
    }
  }
}

namespace {

/// Rows whose second count was cut short are kept, but are not complete.
void leave_unconfirmed(RunResult& result, const Stopped& reason, const Notify& notify) {
  notify(fmt::format("n={}: the stop came before the rows were counted a second time",
                     result.outcome.order));
  result.outcome.complete = false;
  if (!result.stopped) result.stopped = reason;
}

}  // namespace

RunResult Sweeper::sweep(Entry entry) {
  const Task task = planned_task(question_, entry);
  const bool checks_bound = question_.selection.check && !task.selection.check;
  // Shards must agree on their search, so it may not depend on time.
  const bool has_threshold = checks_bound && !task.selection.minimize && shard_.count == 1;
  return has_threshold ? check_bound(entry, task) : answer(entry, task);
}

RunResult Sweeper::check_bound(Entry entry, Task task) {
  const std::string key = order_key(entry);
  const auto threshold = [&] { return least_count_at_bound(task_for(question_, entry)); };
  if (seeks_closest_ && stored_record(key) == nullptr) {
    const Stopwatch age;
    RunResult best = hurried().answer(entry, task);
    const Leaderboard& board = best.outcome.board;
    if (!best.stopped && runtime_.journal != nullptr) {
      const Plan whole{best.outcome.method, "whole", 1, board.repeats()};
      runtime_.journal->store(key, {entry.order, {}, whole, 1, {}, board, 0, age.seconds()});
    }
    if (!best.stopped) return best;
    if (!board.tiers().empty() && board.tiers().begin()->first > threshold()) return best;
    try {
      give_up_on_closest(entry.order);
    } catch (const Stopped& stopped) {
      return {std::move(best.outcome), stopped};
    }
  }
  task.selection.at_least = threshold();
  return answer(entry, task);
}

Leaderboard Sweeper::solve_briefly(const Task& task, std::string_view method) {
  try {
    if (seeks_closest_) return hurried().solve_helper(task, method);
  } catch (const Stopped&) {
    give_up_on_closest(task.order);
  }
  throw GaveUp{};
}

Sweeper& Sweeper::hurried() {
  constexpr double patience = 5;
  if (hurried_ == nullptr) {
    const Runtime unstored{.threads = runtime_.threads,
                           .on_progress = runtime_.on_progress,
                           .on_stats = runtime_.on_stats};
    hurried_ = std::make_unique<Sweeper>(question_, Shard{}, unstored);
    hurried_->workshop_.last_order = workshop_.last_order;
  }
  hurried_->runtime_.stop =
      runtime_.stop.within(std::min(patience, runtime_.stop.seconds_left() / 2));
  return *hurried_;
}

void Sweeper::give_up_on_closest(int order) {
  runtime_.stop.check();
  seeks_closest_ = false;
  hurried_.reset();
  runtime_.notify(
      fmt::format("the graph that comes closest at n={} is slow to find, so from here on a row may "
                  "show only one that meets the bound",
                  order));
}

RunResult Sweeper::answer(Entry entry, const Task& task) {
  const int order = entry.order;
  const std::string key = order_key(entry);
  RunResult result{{order, "", Leaderboard(task.selection), std::nullopt, false, entry.value}};
  try {
    result = solve(task, method_for(key), shard_, key);
  } catch (const Stopped& stopped) {
    result.stopped = stopped;
    const Record* stored = stored_record(key);
    if (stored != nullptr) result.outcome = combine({stored, 1});
  } catch (const std::bad_alloc&) {
    result.stopped.emplace(out_of_memory);
  }
  // The orders after the one that the limit cut short were never begun, and get no rows.
  if (result.stopped && runtime_.stop.seconds_left() <= 0 && !std::exchange(timed_out_, true) &&
      task.selection.objective.empty()) {
    add_good_graphs(task, result.outcome);
  }
  try {
    const Phase phase(stats_, "recounting");
    recount(result.outcome, filter_for(narrowed(question_, entry.value)), task.statistic,
            runtime_.stop);
  } catch (const Stopped& stopped) {
    leave_unconfirmed(result, stopped, runtime_.notify);
  } catch (const std::bad_alloc&) {
    leave_unconfirmed(result, Stopped(out_of_memory), runtime_.notify);
  }
  for (const std::string& line : stats_.take_lines()) {
    if (runtime_.on_stats) runtime_.on_stats(fmt::format("n={}: {}", order, line));
  }
  return result;
}

std::string Sweeper::method_for(const std::string& key) const {
  // Another version may have chosen otherwise, and its work can only be joined by the same method.
  const std::optional<Plan> begun = plan_begun(key);
  return question_.method == "auto" && begun ? begun->method : question_.method;
}

std::optional<Plan> Sweeper::plan_begun(const std::string& key) const {
  return runtime_.journal != nullptr ? runtime_.journal->plan_begun(key) : std::nullopt;
}

const Record* Sweeper::stored_record(const std::string& key) const {
  return runtime_.journal != nullptr ? runtime_.journal->find(key) : nullptr;
}

RunResult Sweeper::solve(const Task& task, std::string_view method, Shard shard,
                         const std::string& key) {
  const Record* stored = stored_record(key);
  if (stored != nullptr && stored->finished()) return {combine({stored, 1})};
  runtime_.stop.check();
  for (const SweepMethod* candidate : methods_for(task, method)) {
    workshop_.split_begun = plan_begun(key).value_or(Plan{}).split;
    try {
      const std::unique_ptr<Search> search = candidate->prepare(task, workshop_, method != "auto");
      if (search != nullptr) return run(*search, task, shard, key);
    } catch (const GaveUp&) {  // the next method gets its turn
    }
  }
  throw too_many_graphs(task.order, task.selection);
}

RunResult Sweeper::run(const Search& search, const Task& task, Shard shard,
                       const std::string& key) {
  const Phase phase(stats_, "searching");
  if (search.may_give_up() && shard.index > 0) {
    const RunResult trial =
        run_search(search, fresh_record(search, task, {}), key, {runtime_.threads, runtime_.stop});
    if (trial.stopped) throw Stopped(*trial.stopped);
  }
  const Record* stored = stored_record(key);
  Record record = fresh_record(search, task, shard);
  if (stored != nullptr && stored->plan == record.plan) {
    // A search may skip its seeds, and another version may have found other ones.
    const Leaderboard seeds = std::exchange(record, *stored).board;
    if (record.plan.repeats == Repeats::possible) record.board.merge(seeds);
  } else if (stored != nullptr) {
    runtime_.notify(fmt::format("n={} was begun with another split ({}), so it starts again",
                                task.order, printable(stored->plan.split)));
  }
  warn_if_long(task.order, search.estimate(), shard);
  RunResult result = run_search(search, std::move(record), key, runtime_);
  if (result.stopped && search.may_give_up()) throw Stopped(*result.stopped);  // it has no rows
  return result;
}

Leaderboard Sweeper::solve_helper(const Task& task, std::string_view method) {
  RunResult result = solve(task, method, {}, to_string(task));
  if (result.stopped) throw Stopped(*result.stopped);
  return std::move(result.outcome.board);
}

void Sweeper::announce(Range orders) {
  const int last_order = workshop_.last_order = orders.high;
  if (orders.low == last_order) return;
  const Record* stored = stored_record(order_key(last_order));
  if (question_.method != "exhaustive" || (stored != nullptr && stored->finished())) return;
  // The survey can take a second, which a run with a short limit needs for the first orders.
  constexpr double seconds_to_spare = 10;
  if (runtime_.stop.seconds_left() < seconds_to_spare) return;
  try {
    const Task last = task_for(question_, last_order);
    warn_if_long(last_order, estimate_enumeration(last, runtime_.stop, runtime_.threads), shard_);
  } catch (const Stopped&) {         // the first sweep() reports it
  } catch (const std::bad_alloc&) {  // and so does that of the last order
  }
}

void Sweeper::warn_if_long(int order, Estimate estimate, Shard shard) {
  const double seconds = estimate.core_seconds / shard.count / runtime_.threads;
  constexpr double worth_a_warning = 3600;  // nobody minds starting a shorter run again
  if (seconds < worth_a_warning || std::exchange(warned_, true)) return;
  runtime_.notify(fmt::format(
      "enumerating n={} will take roughly {} or more on {} threads; {} makes it resumable, and "
      "{} spreads it over machines",
      order, duration_text(seconds), runtime_.threads, setting("out"), setting("shard")));
}

std::vector<Outcome> sweep_completely(const Question& question, Range orders,
                                      const Runtime& runtime) {
  require_answerable(question, orders);
  std::vector<Outcome> outcomes;
  Sweeper(question, {}, runtime).for_each_order(orders, [&](RunResult result) {
    if (result.stopped) throw Stopped(*result.stopped);
    outcomes.push_back(std::move(result.outcome));
    return true;
  });
  return outcomes;
}

}  // namespace ped
