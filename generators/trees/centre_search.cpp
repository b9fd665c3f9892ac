#include "generators/trees/centre_search.hpp"

#include <deque>

#include "engine/count/set_counter.hpp"
#include "engine/sweep/gate.hpp"
#include "engine/sweep/trail.hpp"
#include "generators/enumeration.hpp"
#include "generators/known_sizes.hpp"
#include "generators/trees/forest_counter.hpp"

namespace ped {
namespace {

/// A forest of this order has at most 2^63 sets of vertices, and fewer of edges.
constexpr int max_order_in_words = 63;

/// Calls `visit(step)` with the forest grown by each step in turn.
template <class Visit>
void for_each_step(GrowingForest& forest, Visit visit) {
  const int size = forest.size();
  for (auto step = forest.grow(0); step; step = forest.grow(*step + 1)) {
    visit(*step);
    forest.shrink_to(size);
  }
}

void follow(const Cursor& path, GrowingForest& forest) {
  forest.shrink_to(0);
  for (const std::int64_t step : path) forest.grow(static_cast<int>(step));
}

template <class Number>
class Walk {
 public:
  Walk(const Task& task, const Cursor& from, Collector& collector)
      : filter_(GrowingForest::enforces(task.filter) ? nullptr : &task.filter),
        collector_(collector),
        gate_(task.selection, collector),
        trail_(from),
        forest_(task.filter, task.order),
        counter_(Rule::of(task.statistic.of_any_size()), task.order) {
    if (task.statistic.best != Best::any) by_size_.emplace(task.statistic);
  }

  void run(const Cursor& start) {
    follow(start, forest_);
    visit(0);
    gate_.report();
  }

 private:
  /// A few milliseconds of work.
  static constexpr unsigned nodes_between_polls = std::is_integral_v<Number> ? 1 << 12 : 1 << 6;

  void visit(std::size_t depth) {
    if (++nodes_ >= nodes_between_polls && trail_.caught_up()) {
      nodes_ = 0;
      gate_.report();
      if (collector_.poll()) collector_.checkpoint(trail_.path());
    }
    if (forest_.complete()) return finish();
    const int size = forest_.size();
    for_each_step(forest_, [&](int step) {
      counter_.forget_from(size);
      if (trail_.enter(depth, step)) visit(depth + 1);
    });
  }

  void finish() {
    if (filter_ != nullptr && !filter_->accepts(forest_.to_graph())) return;
    by_size_ ? take(by_size_->count(forest_.to_graph(), {})) : take(counter_.count(forest_));
  }

  template <class Found>
  void take(const Found& count) {
    if (!gate_.admits(count)) return;
    collector_.offer(forest_.to_graph(), count_from(count));
    nodes_ = nodes_between_polls;
  }

  const Filter* filter_;  ///< null if the forest enforces it all
  Collector& collector_;
  Gate gate_;
  Trail trail_;
  GrowingForest forest_;
  ForestCounter<Number> counter_;
  std::optional<SetCounter> by_size_;  ///< takes its place for the sets of the best size

  unsigned nodes_ = 0;
};

class CentreSearch final : public Search {
 public:
  explicit CentreSearch(const Task& task)
      : task_(task),
        size_(known_size(task.filter, task.order)),
        estimate_(estimate_by_centres(task)) {
    if (size_) estimate_.graphs = static_cast<double>(*size_);
    cut(wanted_parts(estimate_));
  }

  [[nodiscard]] Plan plan() const override {
    return {"exhaustive",   "centres/1", static_cast<int>(starts_.size()),
            Repeats::never, true,        size_};
  }

  [[nodiscard]] Estimate estimate() const override { return estimate_; }

  void run(int part, const Cursor& from, Collector& collector) const override {
    if (task_.order <= max_order_in_words) {
      Walk<std::uint64_t>(task_, from, collector).run(starts_[part]);
    } else {
      Walk<Count>(task_, from, collector).run(starts_[part]);
    }
  }

 private:
  /// Breadth first. A narrow class may hardly branch, so the effort is limited too.
  void cut(std::size_t wanted) {
    GrowingForest forest(task_.filter, task_.order);
    for (std::size_t splits = 0; splits < 2 * wanted; ++splits) {
      if (starts_.empty() || starts_.size() >= wanted) return;
      const Cursor start = std::move(starts_.front());
      starts_.pop_front();
      follow(start, forest);
      if (forest.complete()) {
        starts_.push_back(start);
      } else {
        for_each_step(forest, [&](int step) { starts_.emplace_back(start).push_back(step); });
      }
    }
  }

  Task task_;
  std::optional<std::uint64_t> size_;
  Estimate estimate_;
  std::deque<Cursor> starts_{1};  ///< of the parts
};

}  // namespace

std::unique_ptr<Search> centre_search(const Task& task) {
  return std::make_unique<CentreSearch>(task);
}

// The parts are cut by this estimate, so stored work depends on its numbers.
Estimate estimate_by_centres(const Task& task, double enough_seconds) {
  constexpr std::size_t largest_sample = 128;
  constexpr double seconds_per_node = 4e-8;
  const bool quick = task.order <= max_order_in_words && GrowingForest::enforces(task.filter);
  const double seconds_per_forest = task.order * (quick ? 5e-9 : 1e-7);
  Estimate estimate;
  std::vector<GrowingForest> sample = {GrowingForest(task.filter, task.order)};
  for (double weight = 1; !sample.empty();) {
    std::vector<std::pair<GrowingForest*, int>> steps;
    for (GrowingForest& forest : sample) {
      for_each_step(forest, [&](int step) {
        estimate.core_seconds +=
            weight * (forest.complete() ? seconds_per_forest : seconds_per_node);
        if (forest.complete()) {
          estimate.graphs += weight;
        } else {
          steps.emplace_back(&forest, step);
        }
      });
    }
    if (estimate.core_seconds >= enough_seconds) return {0, estimate.core_seconds};
    const std::size_t kept = std::min(steps.size(), largest_sample);
    std::vector<GrowingForest> deeper;
    for (std::size_t i = 0; i < kept; ++i) {
      const auto& [forest, step] = steps[(2 * i + 1) * steps.size() / (2 * kept)];
      deeper.emplace_back(*forest).grow(step);
    }
    if (kept > 0) weight *= static_cast<double>(steps.size()) / static_cast<double>(kept);
    sample = std::move(deeper);
  }
  if (!GrowingForest::enforces(task.filter)) estimate.graphs = 0;
  return estimate;
}

}  // namespace ped
