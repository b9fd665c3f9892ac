#include "generators/fronts/fronts_search.hpp"

#include <list>

#include <fmt/format.h>

#include "generators/fronts/contenders.hpp"
#include "generators/fronts/winners.hpp"

namespace ped {
namespace {

/// Doubles hold the scaled counts up to here.
constexpr int max_order = 1000;

/// For each pair of vertices of a graph that is labelled.
constexpr Work work_for_a_pair = 20;

/// Charts for other questions are forgotten once they take this many bytes.
constexpr double memory_to_keep = 4e8;

constexpr int max_parts = 64;

class WinnersSearch final : public Search {
 public:
  WinnersSearch(Plan plan, fronts::Winners winners)
      : plan_(std::move(plan)), winners_(std::move(winners)) {}

  [[nodiscard]] Plan plan() const override { return plan_; }

  void run(int part, const Cursor& from, Collector& collector) const override {
    for (std::int64_t next = from.empty() ? part : from[0]; next < std::ssize(winners_.graphs);
         next += plan_.parts) {
      if (collector.poll()) collector.checkpoint({next});
      const auto [shape, place] = winners_.graphs[next];
      collector.offer(winners_.shapes.graph(shape), winners_.counts[place]);
    }
  }

 private:
  Plan plan_;
  fronts::Winners winners_;
};

}  // namespace

class FrontsSearcher::Charts {
 public:
  struct Key {
    Statistic statistic;
    fronts::Extreme extreme;
    fronts::Style style;
    fronts::Closeness closeness = fronts::Closeness::allowed;

    bool operator==(const Key&) const = default;
  };

  fronts::Winners winners(const Key& key, const fronts::Translation& translation,
                          const Attempt& attempt) {
    // A rival may have its turn while this chart is half-way through a step, and must not see it.
    List lent = lend(key);
    fronts::Chart& chart = lent.front().second;
    const bool was_empty = chart.empty();
    const Work spent = attempt.meter.spent();
    try {
      fronts::Winners found =
          find_winners(attempt.task, translation, chart, {attempt.oversight, attempt.meter});
      kept_.splice(kept_.begin(), lent);
      return found;
    } catch (const fronts::ChartFull&) {
      if (was_empty) throw Refusal("the fronts would take more than 1.2 GB");
    } catch (const std::bad_alloc&) {  // the chart may be half-way through a step
      throw;
    } catch (...) {
      kept_.splice(kept_.begin(), lent);
      throw;
    }
    // The fronts of other tasks must not decide about this one.
    lent.clear();
    kept_.clear();
    attempt.meter.rewind(spent);
    return winners(key, translation, attempt);
  }

 private:
  using List = std::list<std::pair<Key, fronts::Chart>>;

  List lend(const Key& key) {
    List lent;
    const auto known = std::ranges::find(kept_, key, &List::value_type::first);
    if (known != kept_.end()) {
      lent.splice(lent.end(), kept_, known);
    } else {
      lent.emplace_back(key, fronts::Chart(key.statistic, key.extreme, key.style, key.closeness));
    }
    double memory = 0;
    for (const auto& entry : kept_) memory += entry.second.memory();
    if (memory > memory_to_keep) kept_.clear();
    return lent;
  }

  List kept_;
};

bool fronts_can_search(const Task& task) {
  return task.order <= max_order && fronts::blocks_of(task.filter);
}

FrontsSearcher::FrontsSearcher() : charts_(std::make_unique<Charts>()) {}
FrontsSearcher::~FrontsSearcher() = default;

Choice FrontsSearcher::attempt(const Attempt& attempt, bool as_tree_dp) {
  const Task& task = attempt.task;
  const fronts::Translation translation = fronts::translate(task.filter, task.order);
  Charts::Key key{task.statistic,
                  task.selection.minimize ? fronts::Extreme::least : fronts::Extreme::most,
                  translation.style};
  std::optional<fronts::Winners> winners;
  while (!winners) {
    try {
      winners = charts_->winners(key, translation, attempt);
    } catch (const fronts::TooManyContenders& crowd) {
      if (crowd.after_close_calls) {
        key.closeness = fronts::Closeness::forbidden;
      } else if (translation.exact) {
        throw too_many_graphs(task.order, task.selection);
      } else {
        throw Refusal("fronts search a wider class, in which too many graphs come first");
      }
    }
  }
  const auto graphs = static_cast<int>(winners->graphs.size());
  Plan plan{"fronts", fmt::format("winners/1 list={:x}", winners->fingerprint),
            std::clamp(graphs, 1, max_parts)};
  if (as_tree_dp) plan = {"tree-dp", "whole"};
  if (translation.style.blocks != fronts::Blocks::none) plan.repeats = Repeats::possible;
  return attempt.choose(std::make_shared<WinnersSearch>(std::move(plan), std::move(*winners)),
                        work_for_a_pair * graphs * task.order * task.order);
}

}  // namespace ped
