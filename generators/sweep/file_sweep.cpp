#include "generators/sweep/file_sweep.hpp"

#include <atomic>
#include <map>

#include <fmt/format.h>

#include "engine/count/set_counter.hpp"
#include "engine/graph/canonical.hpp"
#include "engine/properties/property.hpp"
#include "engine/sweep/graph_queue.hpp"
#include "engine/sweep/objective.hpp"
#include "engine/sweep/recount.hpp"
#include "engine/sweep/workers.hpp"

namespace ped {
namespace {

/// About a millisecond of counting, which makes the queue's lock negligible.
constexpr std::size_t batch_weight = 1 << 16;

/// The best graphs of each order that one worker has seen.
class Findings {
 public:
  Findings(const Question& question, const StopToken& stop) : question_(question), stop_(stop) {
    if (!question.selection.objective.empty())
      objective_.emplace(question.selection.objective, Expression::Kind::number);
  }

  void add(const GraphBatch& batch) {
    const bool filtered = !question_.filter.asks_nothing();
    batch.for_each([&](const Graph& graph) {
      if (filtered && !question_.filter.accepts(graph, stop_)) return;
      const Entry entry = entry_of(graph);
      if (entry.value.value_or(0) < 0) return;  // it has no set whose size could be the value
      if (objective_) return add_by_objective(graph, entry);
      const Count count = counter_.count(graph, options_);
      Outcome& outcome = at(entry);
      outcome.examined = outcome.examined.value_or(0) + 1;
      outcome.board.offer(graph, count, stop_);
    });
  }

  void merge(const Findings& other) {
    for (const auto& [entry, theirs] : other.outcomes_) {
      Outcome& ours = at(entry);
      ours.examined = ours.examined.value_or(0) + theirs.examined.value_or(0);
      ours.board.merge(theirs.board);
    }
  }

  [[nodiscard]] std::map<Entry, Outcome>& outcomes() { return outcomes_; }

 private:
  void add_by_objective(const Graph& graph, Entry entry) {
    const Rational value = Reading(*objective_, graph, stop_).score().value.value_or(0);
    Outcome& outcome = at(entry);
    outcome.examined = outcome.examined.value_or(0) + 1;
    if (outcome.board.wants_value(value))
      outcome.board.add_value(value, {1, {canonical_graph6(graph, stop_)}});
  }

  [[nodiscard]] Entry entry_of(const Graph& graph) const {
    return {graph.order, by_ != nullptr ? std::optional(by_->measure(graph, stop_)) : std::nullopt};
  }

  Outcome& at(Entry entry) {
    const auto [place, fresh] = outcomes_.try_emplace(entry);
    if (fresh) {
      place->second = {.order = entry.order,
                       .method = "exhaustive",
                       .board = Leaderboard(question_.selection, Repeats::possible),
                       .value = entry.value};
    }
    return place->second;
  }

  const Question& question_;
  const StopToken& stop_;
  const Property* by_ = question_.by.empty() ? nullptr : &find_property(question_.by);
  SetCounter counter_{question_.statistic};
  /// The recount uses tree decompositions, so the count does without.
  CountOptions options_{.stop = stop_, .last_resort = CountMethod::branch};
  std::optional<Formula> objective_;
  std::map<Entry, Outcome> outcomes_;
};

/// The first worker to arrive reads, and all count.
class SharedSweep {
 public:
  SharedSweep(const Question& question, const GraphSource& source, const Runtime& runtime)
      : question_(question),
        source_(source),
        runtime_(runtime),
        queue_(2 * static_cast<std::size_t>(runtime.threads - 1)),
        total_(question, runtime.stop) {}

  FileSweep run() {
    run_on_workers(runtime_.threads, [this] { work(); });
    if (failure_) std::rethrow_exception(failure_);
    FileSweep sweep{{}, stop_reason_};
    std::map<Entry, Outcome>& outcomes = total_.outcomes();
    // A run that stops before its first graph still needs a row that says so.
    if (!stop_reason_.empty() && outcomes.empty()) outcomes[0].method = "exhaustive";
    const Stopwatch recounting;
    for (auto& [entry, outcome] : outcomes) {
      outcome.complete = stop_reason_.empty();
      try {
        recount(outcome, narrowed(question_, entry.value).filter, question_.statistic,
                runtime_.stop, recounting);
      } catch (const Stopped& stopped) {  // what is not recounted is not printed
        outcome.board = Leaderboard(question_.selection);
        outcome.complete = false;
        sweep.stop_reason = fmt::format("{} while recounting n={}", stopped.what(), entry.order);
      }
      sweep.outcomes.push_back(std::move(outcome));
    }
    return sweep;
  }

 private:
  /// Ends the reading because another worker has failed.
  struct Abandoned {};

  void work() {
    Findings own(question_, runtime_.stop);
    if (!has_reader_.exchange(true)) {
      GraphBatch batch;
      guarded([&] { source_([&](const Graph& graph) { take(graph, batch, own); }); });
      queue_.close();
      guarded([&] { own.add(batch); });
    }
    guarded([&] {
      while (const std::optional<GraphBatch> batch = queue_.pop()) own.add(*batch);
    });
    guarded([&] {
      const std::lock_guard lock(mutex_);
      total_.merge(own);
    });
  }

  void take(const Graph& graph, GraphBatch& batch, Findings& own) {
    if (graph.order > max_canonical_order) {
      throw UsageError(
          fmt::format("a sweep takes graphs of up to {} vertices; `count` takes larger ones",
                      max_canonical_order));
    }
    batch.add(graph);
    // A larger graph can take any time, so it travels alone.
    if (batch.weight() < batch_weight && graph.order <= max_order_on_bits) return;
    if (failed_) throw Abandoned{};
    if (!queue_.try_push(batch)) own.add(std::exchange(batch, {}));
  }

  template <class Step>
  void guarded(Step step) {
    try {
      step();
    } catch (const Stopped& stopped) {
      const std::lock_guard lock(mutex_);
      if (stop_reason_.empty()) stop_reason_ = stopped.what();
      failed_ = true;
    } catch (const Abandoned&) {  // the cause is already known
    } catch (...) {
      const std::lock_guard lock(mutex_);
      if (!failure_) failure_ = std::current_exception();
      failed_ = true;
    }
  }

  const Question& question_;
  const GraphSource& source_;
  const Runtime& runtime_;
  GraphQueue queue_;
  std::atomic<bool> has_reader_ = false;
  std::atomic<bool> failed_ = false;
  std::mutex mutex_;  ///< guards all below
  Findings total_;
  std::string stop_reason_;
  std::exception_ptr failure_;
};

}  // namespace

FileSweep sweep_graphs(const Question& question, const GraphSource& source,
                       const Runtime& runtime) {
  return SharedSweep(question, source, runtime).run();
}

}  // namespace ped
