#include "generators/unions.hpp"

#include "engine/graph/graph6.hpp"
#include "engine/sweep/crowd_watch.hpp"

namespace ped {
namespace {

/// Beyond these, combining is slower than enumeration wherever that can be done at all.
constexpr int max_components = 20'000;
constexpr long max_rejected_unions = 1'000'000;

/// The threshold falls in small steps, since each one multiplies the components to be found.
constexpr int percent_kept_per_step = 95;

/// The next order will ask for about the same components. It gets the very same answer if
/// thresholds are rounded down to this many bits.
constexpr std::size_t threshold_bits = 6;

/// For a product of two counts, and for each vertex of a union that is tested and labelled.
constexpr Work work_per_product = 100;
constexpr Work work_per_vertex = 1000;

/// With a limit of up to this many cycles, components are sought for each number of cycles apart.
constexpr int max_shared_cycles = 16;

/// Stands for the ceiling of an order without any graph.
constexpr int no_graph = -1;

/// The class rejects a union, so components of equal order and count are not interchangeable.
struct TiesMatter {};

Count divide_up(const Count& dividend, const Count& divisor) {
  return dividend == 0 ? dividend : Count((dividend + divisor - 1) / divisor);
}

class Unions {
 public:
  /// With `one_of_each`, one component stands for all with its order and count.
  Unions(const Attempt& attempt, const Solve& solve, bool one_of_each)
      : solve_(solve),
        task_(attempt.task),
        meter_(attempt.meter),
        stop_(attempt.oversight.stop),
        stats_(attempt.oversight.stats),
        watch_(task_.order, attempt.oversight.crowds),
        one_of_each_(one_of_each) {
    // A limit that even a union of triangles keeps to tells little.
    const Range cycles = task_.filter.cyclomatic;
    if (cycles.high <= max_shared_cycles && 3 * cycles.high < task_.order) cycles_ = cycles;
    ceilings_.emplace_back(cycles_.high + 1, no_graph).front() = 1;
  }

  Leaderboard run() {
    for (int order = 1; order <= task_.order; ++order) {
      ceilings_.emplace_back();
      for (int cycles = 0; cycles <= cycles_.high; ++cycles) add_ceiling(order, cycles);
    }
    const Count& least = task_.selection.at_least;
    threshold_ =
        task_.selection.top == unbounded ? least : std::max(least, best_rest(task_.order, 0));
    for (;; threshold_ = std::max<Count>(least, threshold_ * percent_kept_per_step / 100)) {
      board_ = Leaderboard(task_.selection);
      gather_components();
      stats_.add("components listed", components_.size());
      const Phase phase(stats_, "combining components");
      earliest_.clear();
      combine(task_.order, 0, 0, 1);
      if (board_.full() || threshold_ == least) return std::move(board_);
    }
  }

 private:
  struct Component {
    Count count;
    Graph graph;
    int cycles;
    std::size_t next_kind = 0;  ///< where those of another order or number of cycles start
  };

  [[nodiscard]] Task component_task(int order, int cycles, Selection selection) const {
    Task task = task_;
    if (cycles_.high > 0) task.filter.cyclomatic.high = cycles;
    task = connected_task(task, order);
    if (cycles > 0) {
      task.filter.cyclomatic = task.filter.cyclomatic.intersect({cycles, cycles});
      task.filter = task.filter.at_order(order);
    }
    task.selection = std::move(selection);
    return task;
  }

  /// No union of this order counts more, beside components that have `cycles` already.
  [[nodiscard]] const Count& best_rest(int order, int cycles) const {
    const auto first = ceilings_[order].begin();
    return *std::max_element(first + std::max(cycles_.low - cycles, 0),
                             first + cycles_.high - cycles + 1);
  }

  void add_ceiling(int order, int cycles) {
    stop_.check();
    meter_.spend(work_per_product * order * (cycles + 1) / 2);
    Count ceiling = no_graph;
    for (int part = 1; 2 * part <= order; ++part) {
      for (int share = 0; share <= cycles; ++share) {
        const Count& first = ceilings_[part][share];
        const Count& second = ceilings_[order - part][cycles - share];
        if (first != no_graph && second != no_graph)
          ceiling = std::max<Count>(ceiling, first * second);
      }
    }
    // A connected graph matters only if it beats every union, and that search is short.
    const Task task = component_task(order, cycles, {1, ceiling + 1, 1, task_.selection.any});
    const Leaderboard::Tiers& better = (best_[{order, cycles}] = &solve_(task, "auto"))->tiers();
    ceilings_.back().push_back(better.empty() ? ceiling : better.begin()->first);
  }

  /// All connected graphs of this order with a count of `least` or more, and perhaps others.
  const Leaderboard& connected_from(int order, int cycles, const Count& least) {
    const Leaderboard& best = *best_.at({order, cycles});
    if (best.full() && best.tiers().begin()->first == least &&
        (one_of_each_ || (!task_.selection.any && best.tiers().begin()->second.ties == 1)))
      return best;
    const std::size_t bits = mpz_sizeinbase(least.get_mpz_t(), 2);
    const std::size_t dropped = bits - std::min(bits, threshold_bits);
    const Count rounded = least >> dropped << dropped;
    return solve_(component_task(order, cycles, {unbounded, rounded, max_components, one_of_each_}),
                  "auto");
  }

  /// Lists the possible components by falling order, then by cycles, then by falling count.
  void gather_components() {
    components_.clear();
    first_smaller_.assign(task_.order + 2, 0);
    for (int order = task_.order; order >= 1; --order) {
      for (int cycles = 0; cycles <= cycles_.high; ++cycles) gather_kind(order, cycles);
      first_smaller_[order] = components_.size();
    }
  }

  void gather_kind(int order, int cycles) {
    const Count& own = ceilings_[order][cycles];
    const Count& rest = best_rest(task_.order - order, cycles);
    if (rest == no_graph || own == no_graph || own * rest < threshold_) return;
    const std::size_t start = components_.size();
    const Count least = divide_up(threshold_, rest);
    for (const auto& [count, tier] : connected_from(order, cycles, least).tiers()) {
      if (count < least) break;
      if (components_.size() + tier.ties > max_components)
        throw too_many_graphs(task_.order, task_.selection);
      for (const std::string& graph6 : tier.graphs)
        components_.push_back({count, from_graph6(graph6), cycles});
    }
    for (std::size_t i = start; i < components_.size(); ++i)
      components_[i].next_kind = components_.size();
  }

  /// Adds components from position `first` on, so that each multiset is met once.
  void combine(int rest, int cycles, std::size_t first, const Count& product) {
    stop_.check_every_so_often(steps_);
    meter_.spend(4 * work_per_product);
    if (rest == 0) return offer(product);
    if (one_of_each_) {
      const auto [known, fresh] = earliest_.try_emplace({rest, cycles, product}, first);
      if (!fresh && known->second <= first) return;
      known->second = first;
    }
    for (std::size_t i = std::max(first, first_smaller_[rest + 1]); i < components_.size();) {
      const Component& component = components_[i];
      const int left = rest - component.graph.order;
      const int used = cycles + component.cycles;
      const Count more = product * component.count;
      if (used > cycles_.high || best_rest(left, used) == no_graph ||
          more * best_rest(left, used) < std::max(threshold_, board_.floor())) {
        i = component.next_kind;  // the rest of this kind counts no more
        continue;
      }
      chosen_.push_back(&component.graph);
      combine(left, used, i++, more);
      chosen_.pop_back();
    }
  }

  void offer(const Count& count) {
    stop_.check();
    if (!board_.wants(count)) return;
    meter_.spend(work_per_vertex * task_.order);
    Graph whole;
    for (const Graph* component : chosen_) whole.append(*component);
    if (task_.filter.accepts(whole, stop_)) {
      board_.offer(whole, count, stop_);
      watch_.look_at(board_);
    } else if (one_of_each_) {
      throw TiesMatter{};
    } else if (++rejected_ > max_rejected_unions) {
      throw Refusal("the class rejects too many of the best unions");
    }
  }

  const Solve& solve_;
  const Task& task_;
  Meter& meter_;
  const StopToken& stop_;
  Stats& stats_;
  CrowdWatch watch_;
  bool one_of_each_;
  unsigned steps_ = 0;
  long rejected_ = 0;
  Range cycles_{0, 0};  ///< that the components share; just 0 if they are not told apart by cycles
  std::vector<std::vector<Count>> ceilings_;                ///< by order and cycles
  std::map<std::pair<int, int>, const Leaderboard*> best_;  ///< likewise, if it beats every union
  Count threshold_;
  std::vector<Component> components_;
  std::vector<std::size_t> first_smaller_;  ///< by order: where the components below it start
  std::vector<const Graph*> chosen_;
  /// By vertices left, and cycles and product so far: the least `first` with which combine() has
  /// been there.
  std::map<std::tuple<int, int, Count>, std::size_t> earliest_;
  Leaderboard board_;
};

}  // namespace

Task connected_task(const Task& task, int order) {
  Filter filter = task.filter.inherited_by_components();
  filter.connected = true;
  return {order, filter.at_order(order), task.statistic, task.selection};
}

Leaderboard best_unions(const Attempt& attempt, const Solve& solve) try {
  return Unions(attempt, solve, attempt.task.selection.any).run();
} catch (const TiesMatter&) {
  return Unions(attempt, solve, false).run();
}

}  // namespace ped
