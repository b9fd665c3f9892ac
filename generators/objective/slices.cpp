#include "generators/objective/slices.hpp"

#include <algorithm>

#include "engine/graph/graph6.hpp"
#include "engine/properties/sizes.hpp"
#include "engine/sweep/objective.hpp"
#include "engine/sweep/search.hpp"

namespace ped {
namespace {

class Slices {
 public:
  explicit Slices(const Task& task) : task_(task), formula_(formula_of(task.selection)) {
    const Expression& expression = formula_.expression();
    fits_ = statistic_ >= 0 && (!task.selection.check || expression.root.is_inequality());
    for (int i = 0; i < std::ssize(formula_.quantities()); ++i) {
      const Quantity& quantity = formula_.quantities()[i];
      if (i == statistic_ || quantity.of == Quantity::named_graph) continue;
      const bool first = std::exchange(parameter_, i) < 0;
      property_ = quantity.property;
      if (property_ != nullptr && property_->name == "max_degree")
        property_ = &find_property("largest_degree");
      fits_ = fits_ && first && quantity.of == Quantity::graph && property_ != nullptr &&
              property_->form == Property::Form::range && !may_be_below_all(*property_);
    }
  }

  [[nodiscard]] bool fits() const { return fits_; }
  [[nodiscard]] bool is_one() const { return parameter_ < 0; }

  /// 1 if the best graphs of a slice have the largest counts, -1 for the least, and else 0.
  [[nodiscard]] int direction(int value) const {
    const bool reversed = task_.selection.minimize && task_.selection.top != unbounded;
    return trend(formula_.expression(), statistic_, scope(value, 0)) * (reversed ? -1 : 1);
  }

  /// Of the slice, or of the whole class if there is no value.
  [[nodiscard]] Task sweep(std::optional<int> value, int direction) const {
    Task slice = task_;

    if (value) slice.filter = filter(*value);
    const Selection& asked = task_.selection;
    slice.selection = {asked.top, 0, asked.max_ties, asked.any, direction < 0};
    return slice;
  }

  Leaderboard run(const Solve& solve, const Solve& solve_briefly) {
    const bool checks = task_.selection.check;
    try {
      const Leaderboard& overall = (checks ? solve_briefly : solve)(one_best_graph({}), "auto");
      if (overall.tiers().empty()) return Leaderboard(task_.selection);
      largest_ = overall.tiers().begin()->first;
    } catch (const Refusal&) {  // the number of all subsets will do
    }
    const std::vector<int> values = values_by_promise();
    if (!checks) return best(values, task_.selection, solve);
    // First only what meets or breaks the bound, which needs few graphs, then the nearest miss.
    Leaderboard found = best(values, at_bound().selection(), solve);
    if (!found.tiers().empty()) return found;
    Selection nearest = task_.selection;
    nearest.any = true;
    try {
      return best(values, nearest, solve_briefly);
    } catch (const Refusal&) {
      return found;
    }
  }

  [[nodiscard]] Leaderboard at_bound() const {
    Selection selection = task_.selection;
    selection.top = unbounded;
    return Leaderboard(selection);
  }

  /// The least count that may rank, or else the largest.
  [[nodiscard]] Count threshold(const Leaderboard& board, int value) const {
    Count too_few = -1;
    Count enough = 2;
    while (enough < largest_ && !may_rank(board, value, enough)) enough *= enough;
    for (enough = std::min(enough, largest_); enough - too_few > 1;) {
      const Count middle = (enough + too_few) / 2;
      (may_rank(board, value, middle) ? enough : too_few) = middle;
    }
    return enough;
  }

 private:
  [[nodiscard]] Scope scope(int value, const Count& count) const {
    return formula_.scope_at(task_.order, task_.stop, {{statistic_, count}, {parameter_, value}});
  }

  [[nodiscard]] Task one_best_graph(std::optional<int> value) const {
    Task slice = sweep(value, 1);
    slice.selection = {.max_ties = 1, .any = true};
    return slice;
  }

  [[nodiscard]] int largest_value() const { return std::max(task_.order, task_.filter.edges.high); }

  [[nodiscard]] Filter filter(int value) const {
    if (is_one()) return task_.filter;
    Filter slice;
    property_->allow(slice, {std::min(value, largest_value() + 1), value}, task_.stop);
    return task_.filter.intersect(slice).at_order(task_.order);
  }

  /// Nothing where only a real graph can tell, or fail to.
  [[nodiscard]] std::optional<Score> score_at(int value, const Count& count) const try {
    return decide(scope(value, count),
                  [&](const Scope& own) { return score(formula_.expression(), own); });
  } catch (const NoValue&) {
    return std::nullopt;
  } catch (const Undecided&) {
    return std::nullopt;
  }

  /// The best slices first, since their graphs rule out most of the others.
  [[nodiscard]] std::vector<int> values_by_promise() const {
    if (is_one()) return {0};
    std::vector<std::pair<double, int>> promises;
    for (int next = 0; next <= largest_value() + 1; ++next) {
      const int value = next > largest_value() ? unbounded : next;
      if (filter(value).contradictory()) continue;
      const std::optional<Score> most = score_at(value, direction(value) < 0 ? 0 : largest_);
      const double sign = task_.selection.minimize ? 1 : -1;
      promises.emplace_back(most && most->value ? sign * most->value->get_d() : -HUGE_VAL, value);
    }
    std::ranges::sort(promises);
    std::vector<int> values(promises.size());
    std::ranges::transform(promises, values.begin(), &std::pair<double, int>::second);
    return values;
  }

  [[nodiscard]] bool may_rank(const Leaderboard& board, int value, const Count& count) const {
    const std::optional<Score> own = score_at(value, count);
    return !own || own->fails || (own->value && board.wants_value(*own->value));
  }

  /// No inequality shows that of the graphs without any set, whose size is infinite.
  [[nodiscard]] bool is_empty(int value, const Solve& solve) const {
    return value == unbounded && property_->sets != nullptr &&
           solve(one_best_graph(value), "auto").tiers().empty();
  }

  Leaderboard best(const std::vector<int>& values, const Selection& selection, const Solve& solve) {
    Leaderboard board(selection);
    for (const int value : values) {
      const int way = direction(value);
      if (way != 0 && !may_rank(board, value, way > 0 ? largest_ : 0)) continue;
      if (way == 0 && is_empty(value, solve)) continue;
      Task slice = sweep(value, way);
      slice.selection.any = selection.any;
      if (way > 0) slice.selection.at_least = threshold(board, value);
      if (way == 0) slice.selection = task_.selection;
      const Leaderboard& found = solve(slice, way == 0 ? "exhaustive" : "auto");
      for (const auto& [count, tier] : found.tiers()) {
        const Graph graph = from_graph6(*tier.graphs.begin());
        const Score own = Reading(formula_, graph, task_.stop).score();
        if (own.fails || own.value) board.add_value(own.value.value_or(1), tier);
        if (own.fails) return board;
      }
    }
    return board;
  }

  const Task& task_;

  Formula formula_;
  int statistic_ = formula_.first_statistic();
  int parameter_ = -1;
  const Property* property_ = nullptr;
  bool fits_;
  /// No count in the class is larger. A PED-set is known by its white vertices.
  Count largest_ =
      Count(1) << (task_.statistic.in_paper() || task_.statistic.members == SetOf::vertices
                       ? task_.order
                       : largest_value());
};

}  // namespace

std::optional<Task> equivalent_sweep(const Task& task) {
  const Slices slices(task);
  const int direction = slices.fits() && slices.is_one() ? slices.direction(0) : 0;
  return direction == 0 ? std::nullopt : std::optional(slices.sweep({}, direction));
}

Count least_count_at_bound(const Task& task) {
  const Slices slices(task);
  return slices.threshold(slices.at_bound(), 0);
}

std::optional<Task> typical_slice(const Task& task) {
  const Slices slices(task);
  if (!slices.fits()) return std::nullopt;
  for (const int value : {task.order + 1, 2}) {
    if (const int direction = slices.direction(value)) return slices.sweep({}, direction);
  }
  return std::nullopt;
}

Leaderboard best_of_slices(const Task& task, const Solve& solve, const Solve& solve_briefly) {
  return Slices(task).run(solve, solve_briefly);
}

}  // namespace ped
