#include "engine/count/any_rule.hpp"

#include <cmath>

#include <fmt/format.h>

#include "engine/count/backtracking.hpp"
#include "engine/count/treewidth.hpp"
#include "engine/support/errors.hpp"

namespace ped {
namespace {

/// Tables that are done within this much are spared the estimate of their rival.
constexpr Work work_without_a_rival = 5e7;

}  // namespace

/// Sums a measure over the sets that backtracking visits.
template <class Value>
class SetSum {
 public:
  SetSum(const Graph& graph, const Measure<Value>& measure, const StopToken& stop)
      : graph_(graph), measure_(measure), sets_(graph, measure.statistic, stop) {}

  Work estimate() { return sets_.estimate(); }

  /// True once all sets are in.
  bool run_until(Work allowance) {
    Backtracking::Step step = sets_.next(allowance);
    for (; step == Backtracking::Step::found; step = sets_.next(allowance)) {
      if constexpr (has_factors<Value>) {
        // Sets that follow each other share most of their product.
        products_.resize(sets_.unchanged() + 1);
        for (const int element : std::span(sets_.left_out()).subspan(products_.size() - 1))
          products_.push_back(times(products_.back(), measure_.left_out(element)));
      }
      add(sum_, products_.back());
    }
    return step == Backtracking::Step::ended;
  }

  [[nodiscard]] Value result() const {
    std::vector<Value> factors = {sum_};
    const Adjacency neighbours(graph_);
    for (int v = 0; v < graph_.order; ++v) {
      if (neighbours.degree(v) == 0) factors.push_back(of_isolated(v));
    }
    return product_of(std::move(factors), measure_.one);
  }

 private:
  [[nodiscard]] Value of_isolated(int v) const {
    const Rule& rule = Rule::of(measure_.statistic);
    const bool has_factor = has_factors<Value> && measure_.statistic.members == SetOf::vertices;
    Value sum{};
    for (const int state : rule.lone()) {
      if (rule.accepts(state))
        add(sum, has_factor && !rule.is_member(state) ? measure_.left_out(v) : measure_.one);
    }
    return sum;
  }

  const Graph& graph_;
  const Measure<Value>& measure_;
  Backtracking sets_;
  std::vector<Value> products_{measure_.one};  ///< over the first so many that are left out
  Value sum_{};
};

template <class Value>
GeneralCount<Value> count_by_rule(const Graph& graph, const Measure<Value>& measure,
                                  const CountOptions& options) {
  const bool has_few_ways = Rule::of(measure.statistic).ways().size() <= Backtracking::max_ways;
  std::optional<SetSum<Value>> rival;
  if (options.method == CountMethod::backtracking) {
    if (!has_few_ways) {
      throw UsageError(
          fmt::format("backtracking takes at most {} ways for an edge, and {} has more",
                      Backtracking::max_ways, to_string(measure.statistic)));
    }
    rival.emplace(graph, measure, options.stop).run_until(HUGE_VAL);
    return {rival->result(), CountMethod::backtracking};
  }

  const bool races =
      options.method == CountMethod::automatic && has_few_ways && options.most_backtracking > 0;
  Work estimate = HUGE_VAL;
  const auto rival_ends_within = [&](Work allowance) {
    if (races && !rival) estimate = rival.emplace(graph, measure, options.stop).estimate();
    // An estimate may be too low, but is seldom far too high.
    return estimate <= allowance && rival->run_until(2 * allowance);
  };
  try {
    const auto referee = [&](Work work, double done) {
      if (options.progress && work > work_between_reports) options.progress("treewidth", done);
      return work < work_without_a_rival || !rival_ends_within(2 * work);
    };
    if (std::optional<Value> value = count_by_treewidth(graph, measure, options, referee))
      return {std::move(*value), CountMethod::treewidth};
  } catch (const TooWide& wide) {
    if (!rival_ends_within(options.most_backtracking))
      throw Stopped(wide.cause() + (races ? ", and they are too many to visit" : ""));
  }
  return {rival->result(), CountMethod::backtracking};
}

#define PEDSEARCH_INSTANTIATE(Value)                                              \
  template GeneralCount<Value> count_by_rule(const Graph&, const Measure<Value>&, \
                                             const CountOptions&);
PEDSEARCH_FOR_EACH_SEMIRING(PEDSEARCH_INSTANTIATE)
#undef PEDSEARCH_INSTANTIATE

}  // namespace ped
