#include "generators/geng/geng_search.hpp"

#include <fmt/format.h>

#include "engine/count/bit_counter.hpp"
#include "engine/count/from_word.hpp"
#include "engine/count/methods.hpp"
#include "engine/count/subset_counter.hpp"
#include "engine/graph/canonical.hpp"
#include "engine/sweep/gate.hpp"
#include "engine/sweep/trail.hpp"
#include "generators/geng/prefix_counter.hpp"
#include "generators/known_sizes.hpp"
#include "generators/local/local_search.hpp"

namespace ped {
namespace {

class PaperCounter {
 public:
  explicit PaperCounter(PaperStatistic statistic) : statistic_(statistic), prefix_(statistic) {}

  void enter(int level) { prefix_.enter(level); }

  template <class Take>
  void examine(GengGraph graph, Gate& gate, Take take) {
    const bool by_prefix = graph.order() <= PrefixCounter::max_order;
    if (by_prefix && gate.dismisses(prefix_.bound(graph))) return;
    take(by_prefix ? prefix_.count(graph) : count_on_bits(graph.to_bit_graph())[statistic_]);
  }

 private:
  PaperStatistic statistic_;
  PrefixCounter prefix_;
};

struct RuleCounter {
  const Statistic& statistic;
  const SubsetCounter& subsets;
  const StopToken& stop;

  void enter(int /*level*/) const {}

  template <class Take>
  void examine(GengGraph graph, Gate& /*gate*/, Take take) const {
    const BitGraph bits = graph.to_bit_graph();
    if (const std::optional<std::uint64_t> count = subsets.count(bits)) return take(*count);
    take(count_sets(bits.to_graph(), statistic, {.stop = stop}).count);
  }
};

/// Counts the graphs of one subtree by `Counter`, which hears of each node that geng enters.
template <class Counter>
class Subtree final : public GengVisitor {
 public:
  Subtree(const Task& task, Counter counter, const Cursor& subtree, const Cursor& from,
          Collector& collector)
      : counter_(std::move(counter)),
        subtree_(subtree),
        collector_(collector),
        gate_(task.selection, collector),
        trail_(from) {}

  bool try_child(int level, std::int64_t choice) override {
    const auto depth = static_cast<std::size_t>(level - 2);
    return (depth >= subtree_.size() || choice == subtree_[depth]) && trail_.enter(depth, choice);
  }

  bool extend(GengGraph node) override {
    counter_.enter(node.order());
    if (checkpoint_due_ && trail_.caught_up()) {
      report();
      collector_.checkpoint(trail_.path());
      checkpoint_due_ = false;
    }
    gate_.read_limits();
    return true;
  }

  void visit(GengGraph graph) override {
    counter_.examine(graph, gate_, [&](const auto& count) {
      const bool admitted = gate_.admits(count);
      if (admitted) collector_.offer(graph.copy_to(copy_), count_from(count));
      if (admitted || !std::is_integral_v<std::decay_t<decltype(count)>>) tick();
    });
  }

  void tick() override {
    report();
    checkpoint_due_ = collector_.poll();
  }

  void report() { gate_.report(); }

 private:
  Counter counter_;
  const Cursor& subtree_;
  Collector& collector_;
  Gate gate_;
  Trail trail_;
  Graph copy_;
  bool checkpoint_due_ = false;
};

class GengSearch final : public Search {
 public:
  GengSearch(const Task& task, const StopToken& stop, int threads)
      : task_(task),
        stop_(stop),
        size_(known_size(task.filter, task.order)),
        estimate_(estimate_geng(task, stop, hopeless_seconds, threads)) {
    if (!task.statistic.in_paper()) subsets_.emplace(task.statistic);
    if (size_) estimate_.graphs = static_cast<double>(*size_);
    subtrees_ = geng_subtrees(task, wanted_parts(estimate_), stop, threads);
    if (estimate_.core_seconds > seconds_worth_a_floor) raise_threshold(stop);
  }

  [[nodiscard]] Plan plan() const override {
    const std::size_t level = subtrees_.empty() ? 0 : subtrees_.front().size() + 1;
    return {"exhaustive",
            fmt::format("geng/1 nauty={} level={}", nauty_version(), level),
            static_cast<int>(subtrees_.size()),
            Repeats::never,
            true,
            size_};
  }

  [[nodiscard]] Estimate estimate() const override { return estimate_; }

  void run(int part, const Cursor& from, Collector& collector) const override {
    const auto walk = [&](auto counter) {
      Subtree subtree(task_, std::move(counter), subtrees_[part], from, collector);
      run_geng(task_.filter, task_.order, subtree);
      subtree.report();
    };
    if (subsets_) return walk(RuleCounter{task_.statistic, *subsets_, stop_});
    walk(PaperCounter(task_.statistic.paper()));
  }

 private:
  static constexpr double seconds_worth_a_floor = 1;

  /// A shard, or the start of a sweep, may meet only graphs with low counts, and would then put
  /// each in canonical form. So it is told counts that are attained somewhere in the class.
  void raise_threshold(const StopToken& stop) {
    constexpr int runs = 4;
    Selection& selection = task_.selection;
    if (selection.minimize || selection.top == unbounded) return;
    const Leaderboard attained = first_graphs(task_, runs, stop);
    if (attained.full()) selection.at_least = attained.tiers().rbegin()->first;
  }

  Task task_;
  const StopToken& stop_;
  std::optional<SubsetCounter> subsets_;  ///< unless the statistic is the paper's
  std::optional<std::uint64_t> size_;
  Estimate estimate_;
  std::vector<Cursor> subtrees_;
};

}  // namespace

std::unique_ptr<Search> geng_search(const Task& task, const StopToken& stop, int threads) {
  return std::make_unique<GengSearch>(task, stop, threads);
}

}  // namespace ped
