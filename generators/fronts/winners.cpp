#include "generators/fronts/winners.hpp"

#include "engine/sweep/search.hpp"
#include "generators/fronts/contenders.hpp"
#include "generators/fronts/grammar.hpp"

namespace ped::fronts {
namespace {

/// More would take hours to label.
constexpr std::size_t max_graphs = 1'000'000;

/// Bounds how many counts one pass can add, and so how far it can overshoot.
constexpr std::size_t max_misses = 1000;

/// For each vertex. A requirement may need a count, which takes far longer.
constexpr Work work_for_a_test = 200;

/// Lowers a threshold in passes until enough counts have graphs in the class. The demand may be
/// wider than the class, so every graph is put to the filter.
class Descent {
 public:
  Descent(const Task& task, const Translation& translation, const Chart& chart, int whole,
          const Means& means)
      : task_(task),
        selection_(task.selection),
        translation_(translation),
        chart_(chart),
        whole_(whole),
        means_(means) {}

  Winners run() && {
    const Count& best = count_of(chart_[whole_].front.exact.front());
    const bool is_best = !chart_[whole_].front.close || best < 0.5 / close_slack(task_.order);
    if (is_best && selection_.any && selection_.top == 1 && best >= selection_.at_least &&
        take(best, {shape_on_front(chart_, whole_, 0, winners_.shapes)})) {
      return std::move(winners_);
    }
    const bool takes_all = selection_.top == unbounded && !selection_.minimize;
    std::optional<Count> threshold = takes_all || is_too_low(best) ? selection_.at_least : best;
    while (threshold) threshold = pass(*threshold);
    return std::move(winners_);
  }

 private:
  [[nodiscard]] bool is_too_low(const Count& count) const {
    return !selection_.minimize && count < selection_.at_least;
  }
  [[nodiscard]] std::size_t lacking() const { return selection_.top - winners_.counts.size(); }

  /// Takes the counts that are new, and returns the next threshold if one is needed.
  std::optional<Count> pass(const Count& count) {
    const bool surely_last =
        (translation_.exact && lacking() == 1 && count >= selection_.at_least &&
         count == count_of(chart_[whole_].front.exact.front())) ||
        (!selection_.minimize && count <= selection_.at_least);
    Threshold threshold(count, chart_.extreme(), task_.order,
                        surely_last ? 0 : std::min(2 * stride_, max_misses),
                        chart_[whole_].front.close);
    const bool from_centroid =
        translation_.style.blocks == Blocks::none && Grammar::roots_anywhere(translation_.whole);
    Contenders contenders(chart_, whole_, from_centroid, threshold, means_);

    const Phase phase(means_.oversight.stats, "building graphs");
    for (const auto& [reached, handle] : contenders.counts()) {
      if (passed_ && !Ranking{selection_.minimize}(*passed_, reached)) continue;
      if (reached >= selection_.at_least) take_from(contenders, reached, handle);
      if (lacking() == 0) return std::nullopt;
    }
    passed_ = count;
    const auto& misses = threshold.misses();
    if (misses.empty() || is_too_low(*misses.begin())) return std::nullopt;
    // Each miss hides more counts behind it, so the threshold moves by many only while that is
    // cheap.
    stride_ =
        contenders.vectors() < 2 * std::exchange(vectors_, contenders.vectors()) ? 2 * stride_ : 1;
    stride_ = std::min(stride_, misses.size());
    if (translation_.exact) stride_ = std::min(stride_, lacking());
    const Count& next = *std::next(misses.begin(), static_cast<long>(stride_) - 1);
    return is_too_low(next) ? selection_.at_least : next;
  }

  void take_from(Contenders& contenders, const Count& count, int handle) {
    constexpr std::size_t widening = 8;
    const std::uint64_t most_ties = means_.oversight.crowds.most_ties;
    // Beyond the class, or with cycles, shapes are more than the graphs that count.
    const bool all_count = translation_.exact && translation_.style.blocks == Blocks::none;
    const std::size_t most = all_count && most_ties < max_graphs ? most_ties + 1 : max_graphs;
    for (std::size_t quota = selection_.any ? 1 : most;; quota *= widening) {
      const Contenders::Sample& sample = contenders.graphs(handle, quota, winners_.shapes);
      if (all_count && sample.shapes.size() > most_ties) throw Drowned{};
      if (!sample.complete && quota >= max_graphs) throw TooManyContenders{false};
      if (take(count, sample.shapes) || sample.complete) return;
    }
  }

  /// False if none is in the class.
  bool take(const Count& count, const std::vector<Shape>& shapes) {
    const std::size_t before = winners_.graphs.size();
    for (const Shape shape : shapes) {
      means_.oversight.stop.check();
      const Graph graph = winners_.shapes.graph(shape);
      means_.meter.spend((task_.filter.requirements.empty() ? 1 : 20) * work_for_a_test *
                         task_.order);
      if (!task_.filter.accepts(graph, means_.oversight.stop)) continue;
      winners_.graphs.emplace_back(shape, static_cast<int>(winners_.counts.size()));
      if (selection_.any) break;
      constexpr std::uint64_t prime = 0x100000001B3;
      for (const Edge& edge : graph.edges)
        winners_.fingerprint = ((winners_.fingerprint + edge.u) * prime + edge.v) * prime;
    }
    if (winners_.graphs.size() > max_graphs) throw too_many_graphs(task_.order, selection_);
    if (winners_.graphs.size() == before) return false;
    winners_.counts.push_back(count);
    return true;
  }

  const Task& task_;
  const Selection& selection_;
  const Translation& translation_;
  const Chart& chart_;
  int whole_;
  const Means& means_;
  Winners winners_;
  std::optional<Count> passed_;  ///< the last threshold
  std::size_t stride_ = 1;
  std::size_t vectors_ = 0;
};

}  // namespace

Winners find_winners(const Task& task, const Translation& translation, Chart& chart,
                     const Means& means) {
  const int whole = chart.solve(translation.whole, translation.sizes, means);
  return whole == Chart::no_slot ? Winners{}
                                 : Descent(task, translation, chart, whole, means).run();
}

}  // namespace ped::fronts
