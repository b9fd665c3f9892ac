#include "generators/trees/centroid_search.hpp"

#include "engine/count/from_word.hpp"
#include "engine/sweep/gate.hpp"
#include "generators/known_sizes.hpp"
#include "generators/trees/tree_generator.hpp"

namespace ped {
namespace {

/// A forest's table of all trees up to half its order stays below 70 MB.
constexpr int max_forest_order = 41;

/// Groups of trees are numbered within their order; this leaves room for all of them.
constexpr std::int64_t groups_per_order = std::int64_t{1} << 50;

/// Each is a few milliseconds of its kind of work.
constexpr std::int64_t groups_between_polls = 1 << 16;
constexpr std::uint64_t forests_between_polls = 1 << 18;
constexpr unsigned tests_between_polls = 1 << 10;

/// Primes, so that groups of a like size are dealt to different parts. Each part passes over all
/// groups, so small orders get few. Stored work depends on these numbers.
constexpr int parts_for(int order) { return order < 20 ? 7 : order < 30 ? 127 : 4093; }

/// The trees that can be a forest's second largest component, for for_each_multiset().
class SmallTrees {
 public:
  SmallTrees(const TreeGenerator& generator, int least_order, int largest_order)
      : table_(largest_order + 1) {
    for (int order = least_order; order <= largest_order; ++order) {
      generator.for_each_tree(
          order, [](std::int64_t) { return true; },
          [&](const CountedShape& tree) {
            table_[order].emplace_back(tree.count, static_cast<std::uint64_t>(tree.shape.brackets));
          });
    }
  }

  template <class Visit>
  void for_each(ItemRank last, Visit visit) const {
    for_each_in_row(table_[last.size], last.index, [&](std::uint64_t index, const auto& tree) {
      visit(index, CountedShape{tree.first, {tree.second, last.size}, 1});
    });
  }

 private:
  std::vector<std::vector<std::pair<std::uint64_t, std::uint64_t>>>
      table_;  ///< counts and brackets
};

/// Reports the forests of one part. A part is every `parts`-th group, and a cursor is a group.
class PartReporter {
 public:
  PartReporter(const Task& task, int part, int parts, const Cursor& from, Collector& collector)
      : components_{task.order - task.filter.edges.high, task.order - task.filter.edges.low},
        part_(part),
        parts_(parts),
        first_group_(from.empty() ? 0 : from[0]),
        filter_(is_plain_forest_class(task.filter) ? nullptr : &task.filter),
        collector_(collector),
        gate_(task.selection, collector) {}

  bool enter(std::int64_t group) {
    if (++seen_groups_ % groups_between_polls == 0) poll();
    if (seen_groups_ % parts_ != part_ || group < first_group_) return false;
    if (poll()) collector_.checkpoint({group});
    return true;
  }

  [[gnu::always_inline]] void operator()(const CountedShape& forest) {
    if (!components_.contains(forest.components)) return;
    if (filter_ != nullptr && !passes(forest)) return;
    if (gate_.admits(forest.count)) offer(forest);
    if (gate_.unreported() >= forests_between_polls) poll();
  }

  [[gnu::noinline]] bool poll() {
    gate_.report();
    return collector_.poll();
  }

 private:
  [[gnu::noinline]] bool passes(CountedShape forest) {
    if (++tested_ % tests_between_polls == 0) poll();
    return filter_->accepts(forest.shape.to_graph());
  }

  [[gnu::noinline]] void offer(CountedShape forest) {
    collector_.offer(forest.shape.to_graph(), count_from(forest.count));
    poll();
  }

  Range components_;
  int part_;
  int parts_;
  std::int64_t first_group_;
  const Filter* filter_;  ///< null if the generator enforces it all
  Collector& collector_;
  Gate gate_;
  std::int64_t seen_groups_ = 0;
  unsigned tested_ = 0;
};

class CentroidSearch final : public Search {
 public:
  explicit CentroidSearch(const Task& task)
      : task_(task),
        generator_(task.order, task.filter.degrees.high, task.statistic.paper()),
        small_trees_(generator_, least_component(), task.filter.connected ? 0 : task.order / 2),
        estimate_(estimate_by_centroids(task)) {}

  [[nodiscard]] Plan plan() const override {
    return {
        "exhaustive", std::string(centroid_split),          parts_for(task_.order), Repeats::never,
        true,         known_size(task_.filter, task_.order)};
  }

  [[nodiscard]] Estimate estimate() const override { return estimate_; }

  void run(int part, const Cursor& from, Collector& collector) const override {
    PartReporter reporter(task_, part, parts_, from, collector);
    const int order = task_.order;
    generator_.for_each_tree(
        order, [&](std::int64_t group) { return reporter.enter(group); }, std::ref(reporter));
    // A forest of several trees is its largest tree and a multiset of others.
    for (int size = order - 1; size >= least_component() && !task_.filter.connected; --size) {
      const auto enter = [&](std::int64_t group) {
        return reporter.enter((order - size) * groups_per_order + group);
      };
      const auto complete = [&](const CountedShape& largest, ItemRank rank) {
        for_each_multiset(small_trees_, order - size, rank, largest, reporter);
      };
      if (2 * size > order) {
        generator_.for_each_tree(size, enter,
                                 [&](const CountedShape& tree) { complete(tree, {size}); });
      } else {
        small_trees_.for_each({size}, [&](std::uint64_t index, const CountedShape& tree) {
          if (enter(static_cast<std::int64_t>(index))) complete(tree, {size, index});
        });
      }
    }
    reporter.poll();
  }

 private:
  [[nodiscard]] int least_component() const { return task_.filter.degrees.low + 1; }

  Task task_;
  TreeGenerator generator_;
  SmallTrees small_trees_;
  Estimate estimate_;
  int parts_ = plan().parts;
};

}  // namespace

bool is_plain_forest_class(const Filter& filter) {
  return filter.acyclic() &&
         filter.asks_only({"connected", "biconnected", "bipartite", "triangle_free", "chordal",
                           "series_parallel", "min_degree", "max_degree", "edges", "cyclomatic"});
}

int max_centroid_order(const Filter& filter) {
  return filter.connected ? max_generated_tree_order : max_forest_order;
}

bool suits_centroids(const Task& task) {
  return task.statistic.in_paper() && task.order <= max_centroid_order(task.filter);
}

std::unique_ptr<Search> centroid_search(const Task& task) {
  return std::make_unique<CentroidSearch>(task);
}

Estimate estimate_by_centroids(const Task& task) {
  constexpr double seconds_per_forest = 1e-8;
  const Filter unfiltered =
      Filter{.connected = task.filter.connected, .cyclomatic = {0, 0}}.at_order(task.order);
  // Without a known size, a low degree may leave few trees; too many to count means hopeless.
  if (task.filter.degrees.high < std::min(5, task.order - 1)) return {};
  const auto size = known_size(unfiltered, task.order);
  const double forests = size ? static_cast<double>(*size) : 2e19;
  return {task.filter == unfiltered ? forests : 0, forests * seconds_per_forest};
}

}  // namespace ped
