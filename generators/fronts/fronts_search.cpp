#include "generators/fronts/fronts_search.hpp"

#include <list>

#include <fmt/format.h>

#include "generators/fronts/contenders.hpp"
#include "generators/fronts/winners.hpp"

namespace ped {
namespace {

/// Doubles hold the scaled counts up to here.
constexpr int max_order = 1000;

constexpr double units_in_a_second = 1e8;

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

struct FrontsSearcher::Charts {
  struct Key {
    Statistic statistic;
    fronts::Extreme extreme;
    fronts::Style style;
    fronts::Closeness closeness = fronts::Closeness::allowed;
    bool operator==(const Key&) const = default;
  };
  std::list<std::pair<Key, fronts::Chart>> kept;

  fronts::Chart& for_key(const Key& key) {
    const auto is_wanted = [&](const auto& entry) { return entry.first == key; };
    double memory = 0;
    for (const auto& entry : kept) memory += is_wanted(entry) ? 0 : entry.second.memory();
    if (memory > memory_to_keep) kept.remove_if(std::not_fn(is_wanted));
    const auto known = std::ranges::find_if(kept, is_wanted);
    if (known != kept.end()) return known->second;
    return kept
        .emplace_back(key, fronts::Chart(key.statistic, key.extreme, key.style, key.closeness))
        .second;
  }
};

bool fronts_can_search(const Task& task) {
  return task.order <= max_order && fronts::blocks_of(task.filter);
}

bool fronts_look_promising(const Task& task) {
  const auto [style, whole, exact] = fronts::translate(task.filter, task.order);
  if (style.blocks == fronts::Blocks::series_parallel) return false;  // its vectors are long
  if (!task.filter.connected) {  // unions are quick unless their components share a budget
    return exact &&
           !(whole.length.free() && std::ranges::all_of(whole.tallies, &fronts::Span::free));
  }
  // Those bounds need graphs that come close to the cycle's count of PED-sets, and each further
  // cycle or leaf costs a factor.
  constexpr int many = 3;
  const bool far_from_cycle = task.filter.acyclic() || task.statistic != PaperStatistic::ped ||
                              whole.tallies[fronts::cycles].low >= many ||
                              whole.tallies[fronts::leaves].low >= many || whole.hub_degree > many;
  return many * whole.height.high < task.order || (exact && far_from_cycle);
}

bool fronts_are_sure(const Task& task) {
  const auto [style, whole, exact] = fronts::translate(task.filter, task.order);
  return exact && style.blocks != fronts::Blocks::series_parallel;
}

FrontsSearcher::FrontsSearcher(const Oversight& oversight, int threads)
    : oversight_(oversight), threads_(threads), charts_(std::make_unique<Charts>()) {}

FrontsSearcher::~FrontsSearcher() = default;

std::unique_ptr<Search> FrontsSearcher::prepare(const Task& task, const std::string& method,
                                                double seconds) {
  const fronts::Translation translation = fronts::translate(task.filter, task.order);
  Charts::Key key{task.statistic,
                  task.selection.minimize ? fronts::Extreme::least : fronts::Extreme::most,
                  translation.style};
  fronts::Budget budget(seconds * units_in_a_second);
  fronts::Winners winners;
  for (bool done = false; !done;) {
    fronts::Chart& chart = charts_->for_key(key);
    const bool was_crowded = chart.memory() > memory_to_keep;
    try {
      winners = find_winners(task, translation, chart, {oversight_, threads_, budget});
      done = true;
    } catch (const fronts::ChartFull&) {  // perhaps with the fronts of earlier questions
      charts_->kept.clear();
      if (!was_crowded) throw GaveUp{};
    } catch (const fronts::TooManyContenders& crowd) {
      if (!crowd.after_close_calls) throw GaveUp{};
      key.closeness = fronts::Closeness::forbidden;
    }
  }
  Plan plan{method, "whole"};  // as stored work of tree-dp has it
  if (method == "fronts") {
    plan.split = fmt::format("winners/1 list={:x}", winners.fingerprint);
    plan.parts = std::clamp(static_cast<int>(winners.graphs.size()), 1, max_parts);
  }
  if (translation.style.blocks != fronts::Blocks::none) plan.repeats = Repeats::possible;
  return std::make_unique<WinnersSearch>(std::move(plan), std::move(winners));
}

}  // namespace ped
