#include "generators/trees/tree_dp.hpp"

#include <set>

#include "engine/count/series_parallel.hpp"

namespace ped {
namespace {

constexpr std::size_t max_kept_bundles = 1'000'000;

/// Finds all trees whose count reaches a threshold.
class Pass {
 public:
  Pass(const Task& task, const Fronts& fronts, double threshold, const StopToken& stop)
      : task_(task),
        fronts_(fronts),
        cut_(threshold * (1 - rounding_slack)),
        stop_(stop),
        board_(task.selection) {}

  /// False if it runs out of room.
  bool run() {
    const int order = task_.order;
    for (int size = 1; size < order; ++size) {
      if (2 * size <= order) add_subtrees(size);
      if (!add_bundles(size)) return false;
    }
    for (int id = bundle_start_[order - 1]; id < bundle_start_[order]; ++id) {
      Graph tree{1, {}};
      hang(tree, 0, id);
      offer(tree);
    }
    if (order % 2 == 0) join_halves();
    return true;
  }

  [[nodiscard]] Leaderboard& board() { return board_; }

  /// Counts below the threshold that real trees attain, in falling order: at most `top` of them.
  [[nodiscard]] const std::set<double, std::greater<>>& near_misses() const { return misses_; }

 private:
  struct Subtree {
    Planted<double> ways;
    int children;  ///< a bundle
  };
  struct Siblings {
    SizedBundle bundle;
    int largest;  ///< a subtree; -1 in the empty bundle
    int rest;     ///< a bundle of subtrees that come no later
  };

  bool reaches(double bound) {
    stop_.check_every_so_often(steps_);
    if (bound >= cut_) return true;
    const bool room = std::ssize(misses_) < std::min(task_.selection.top, 1000);
    if (bound < 0 || (!room && bound <= *misses_.rbegin())) return false;
    const auto twin = misses_.lower_bound(bound * (1 + rounding_slack));
    if (twin != misses_.end() && *twin >= bound * (1 - rounding_slack)) return false;
    misses_.insert(bound);
    if (!room) misses_.erase(--misses_.end());
    return false;
  }

  void add_subtrees(int size) {
    for (int id = bundle_start_[size - 1]; id < bundle_start_[size]; ++id) {
      const SizedBundle& below = bundles_[id].bundle;
      if (below.children >= task_.filter.degrees.high) continue;
      const Planted<double> ways = size == 1 ? leaf<double>() : plant(below.ways, task_.statistic);
      double bound = -1;
      for (const Planted<double>& rest : fronts_.planted(task_.order - size)) {
        bound = std::max(bound, edge_count(ways, rest));
      }
      if (reaches(bound)) subtrees_.push_back({ways, id});
    }
    subtree_start_.push_back(static_cast<int>(subtrees_.size()));
  }

  /// The largest count of a tree in which these are some of the subtrees at one vertex.
  [[nodiscard]] double best_around(const SizedBundle& bundle, int size) const {
    double bound = -1;
    for (const SizedBundle& rest : fronts_.bundles(task_.order - 1 - size)) {
      if (bundle.children + rest.children > task_.filter.degrees.high) continue;
      bound = std::max(bound, root_count(bundle.ways + rest.ways, task_.statistic));
    }
    return bound;
  }

  /// The bundles of each size come out sorted by their largest subtree.
  bool add_bundles(int size) {
    for (int last = 1; last <= size && 2 * last < task_.order; ++last) {
      for (int tree = subtree_start_[last]; tree < subtree_start_[last + 1]; ++tree) {
        for (int rest = bundle_start_[size - last];
             rest < bundle_start_[size - last + 1] && bundles_[rest].largest <= tree; ++rest) {
          const SizedBundle& others = bundles_[rest].bundle;
          const SizedBundle bundle{others.ways + single(subtrees_[tree].ways), others.children + 1};
          if (reaches(best_around(bundle, size))) bundles_.push_back({bundle, tree, rest});
        }
        if (bundles_.size() > max_kept_bundles) return false;
      }
    }
    bundle_start_.push_back(static_cast<int>(bundles_.size()));
    return true;
  }

  void join_halves() {
    const int first = subtree_start_[task_.order / 2];
    for (int x = first; x < std::ssize(subtrees_); ++x) {
      for (int y = first; y <= x; ++y) {
        if (!reaches(edge_count(subtrees_[x].ways, subtrees_[y].ways))) continue;
        Graph tree{2, {{0, 1}}};
        hang(tree, 0, subtrees_[x].children);
        hang(tree, 1, subtrees_[y].children);
        offer(tree);
      }
    }
  }

  void hang(Graph& tree, int parent, int bundle) const {
    for (; bundles_[bundle].largest >= 0; bundle = bundles_[bundle].rest) {
      hang(tree, tree.add_tail(parent, 1), subtrees_[bundles_[bundle].largest].children);
    }
  }

  void offer(const Graph& tree) {
    stop_.check();
    board_.offer(tree,
                 count_parsed(parse_series_parallel(tree).value(), task_.statistic, 0, stop_));
  }

  const Task& task_;
  const Fronts& fronts_;
  double cut_;
  const StopToken& stop_;
  unsigned steps_ = 0;
  std::vector<Subtree> subtrees_;
  std::vector<int> subtree_start_ = {0, 0};  ///< by size
  std::vector<Siblings> bundles_ = {{{}, -1, -1}};
  std::vector<int> bundle_start_ = {0, 1};
  std::set<double, std::greater<>> misses_;
  Leaderboard board_;
};

}  // namespace

std::optional<Leaderboard> TreeOptimizer::solve(const Task& task, const StopToken& stop) {
  const int max_degree =
      task.filter.degrees.high < task.order - 1 ? task.filter.degrees.high : unbounded;
  Fronts& fronts =
      fronts_.try_emplace({task.statistic, max_degree}, task.statistic, Setting::tree, max_degree)
          .first->second;
  fronts.extend_to(task.order - 1, stop);

  const bool by_threshold = task.selection.top == unbounded;
  double threshold = task.selection.at_least.get_d();
  for (const Planted<double>& rest : fronts.planted(task.order - 1)) {
    if (!by_threshold) threshold = std::max(threshold, edge_count(leaf<double>(), rest));
  }
  while (true) {
    Pass pass(task, fronts, threshold, stop);
    if (!pass.run()) return std::nullopt;
    // Every tree that the pass left out has a count below this margin.
    const double floor = pass.board().floor().get_d();
    const auto& misses = pass.near_misses();
    if (misses.empty() || floor >= threshold * (1 - rounding_slack / 2))
      return std::move(pass.board());
    const auto lacking = task.selection.top - std::ssize(pass.board().tiers());
    threshold = std::max(
        floor, *std::next(misses.begin(), std::clamp<long>(lacking, 1, std::ssize(misses)) - 1));
  }
}

}  // namespace ped
