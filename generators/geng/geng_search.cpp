#include "generators/geng/geng_search.hpp"

#include <fmt/format.h>

#include "engine/count/from_word.hpp"
#include "engine/count/set_counter.hpp"
#include "engine/graph/canonical.hpp"
#include "engine/properties/property.hpp"
#include "engine/sweep/gate.hpp"
#include "engine/sweep/trail.hpp"
#include "generators/geng/prefix_counter.hpp"
#include "generators/known_sizes.hpp"
#include "generators/local/local_search.hpp"

namespace ped {
namespace {

/// Counts the graphs of one subtree.
class Subtree final : public GengVisitor {
 public:
  Subtree(const Task& task, const SetCounter& counter, const StopToken& stop, const Cursor& subtree,
          const Cursor& from, Collector& collector)
      : selection_(task.selection),
        by_(task.by.empty() ? nullptr : &find_property(task.by)),
        counter_(counter),
        stop_(stop),
        subtree_(subtree),
        collector_(collector),
        gate_(task.selection, collector),
        trail_(from) {
    if (task.statistic.in_paper() && task.order <= PrefixCounter::max_order)
      prefix_.emplace(task.statistic.paper());
  }

  bool try_child(int level, std::int64_t choice) override {
    const auto depth = static_cast<std::size_t>(level - 2);
    return (depth >= subtree_.size() || choice == subtree_[depth]) && trail_.enter(depth, choice);
  }

  bool extend(GengGraph node) override {
    if (prefix_) prefix_->enter(node.order());
    if (checkpoint_due_ && trail_.caught_up()) {
      report();
      collector_.checkpoint(trail_.path());
      checkpoint_due_ = false;
    }
    gate_.read_limits();
    for (auto& [value, gate] : by_value_) gate.read_limits();
    return true;
  }

  void visit(GengGraph graph) override {
    Gate& gate = by_ == nullptr ? gate_ : gate_for(graph);
    if (!prefix_) return count_afresh(graph, gate);
    if (!gate.dismisses(prefix_->bound(graph))) take(graph, prefix_->count(graph), gate);
  }

  void tick() override {
    report();
    checkpoint_due_ = collector_.poll();
  }

  void report() {
    gate_.report();
    for (auto& [value, gate] : by_value_) gate.report();
  }

 private:
  Gate& gate_for(GengGraph graph) {
    const int value = by_->range == &Filter::diameter ? diameter(graph)
                                                      : by_->measure(graph.copy_to(copy_), stop_);
    const auto known = by_value_.find(value);
    if (known != by_value_.end()) return known->second;
    return by_value_.try_emplace(value, selection_, collector_.for_value(value)).first->second;
  }

  void count_afresh(GengGraph graph, Gate& gate) {
    const BitGraph bits = graph.to_bit_graph();
    if (const auto count = counter_.count_small(bits)) return take(graph, *count, gate);
    take(graph, counter_.count(bits.to_graph(), {.stop = stop_}), gate);
  }

  template <class Number>
  void take(GengGraph graph, const Number& count, Gate& gate) {
    const bool admitted = gate.admits(count);
    if (admitted) gate.collector().offer(graph.copy_to(copy_), count_from(count));
    if (admitted || !std::is_integral_v<Number>) tick();
  }

  const Selection& selection_;
  const Property* by_;
  const SetCounter& counter_;
  std::optional<PrefixCounter> prefix_;  ///< quicker still, where it serves
  const StopToken& stop_;
  const Cursor& subtree_;
  Collector& collector_;
  Gate gate_;
  std::map<int, Gate> by_value_;
  Trail trail_;
  Graph copy_;
  bool checkpoint_due_ = false;
};

class GengSearch final : public Search {
 public:
  GengSearch(const Task& task, Estimate estimate, const StopToken& stop, int threads)
      : task_(task), stop_(stop), size_(known_size(task.filter, task.order)), estimate_(estimate) {
    if (size_) estimate_.graphs = static_cast<double>(*size_);
    subtrees_ = geng_subtrees(task, wanted_parts(estimate_), stop, threads);
    if (estimate_.core_seconds > seconds_worth_a_floor) raise_threshold(stop);
  }

  [[nodiscard]] Plan plan() const override {
    const std::size_t level = subtrees_.empty() ? 0 : subtrees_.front().size() + 1;
    return {"exhaustive",
            fmt::format("geng/1 nauty={} level={}{}", nauty_version(), level,
                        task_.by.empty() ? "" : all_values_mark),
            static_cast<int>(subtrees_.size()),
            Repeats::never,
            true,
            size_};
  }

  [[nodiscard]] Estimate estimate() const override { return estimate_; }

  void run(int part, const Cursor& from, Collector& collector) const override {
    Subtree subtree(task_, counter_, stop_, subtrees_[part], from, collector);
    run_geng(task_.filter, task_.order, subtree);
    subtree.report();
  }

 private:
  static constexpr double seconds_worth_a_floor = 1;

  /// A shard, or the start of a sweep, may meet only graphs with low counts, and would then put
  /// each in canonical form. So it is told counts that are attained somewhere in the class.
  void raise_threshold(const StopToken& stop) {
    constexpr int runs = 4;
    Selection& selection = task_.selection;
    if (selection.minimize || selection.top == unbounded || !task_.by.empty()) return;
    Meter free;
    const Leaderboard attained = first_graphs(task_, runs, free, stop);
    if (attained.full()) selection.at_least = attained.tiers().rbegin()->first;
  }

  Task task_;
  const StopToken& stop_;
  SetCounter counter_{task_.statistic};
  std::optional<std::uint64_t> size_;
  Estimate estimate_;
  std::vector<Cursor> subtrees_;
};

}  // namespace

std::unique_ptr<Search> geng_search(const Task& task, Estimate estimate, const StopToken& stop,
                                    int threads) {
  return std::make_unique<GengSearch>(task, estimate, stop, threads);
}

}  // namespace ped
