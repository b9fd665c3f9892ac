// Each step of the thread search's argument, against brute force.
#include <set>

#include "engine/count/methods.hpp"
#include "engine/graph/canonical.hpp"
#include "engine/graph/skeleton.hpp"
#include "generators/threads/core_walk.hpp"
#include "generators/threads/ratio.hpp"
#include "generators/threads/ratio_bound.hpp"
#include "generators/threads/thread_counter.hpp"
#include "tests/support/cores.hpp"
#include "tests/support/graphs.hpp"

namespace ped::testing {
namespace {

double ratio_by_counting(const Graph& graph) {
  return ratio_of(count_graph(graph).counts.ped.get_d(), graph.order);
}

Skeleton lengthened_at_random(const Graph& graph, int most, Random& random) {
  Skeleton skeleton = skeleton_of(graph);
  for (Skeleton::Thread& thread : skeleton.threads) thread.length += random.between(0, most);
  return skeleton;
}

/// Builds a given graph by random steps, and asks the bound after each whether it is still in
/// reach.
class Replay {
 public:
  Replay(const Graph& graph, Random& random)
      : neighbours_(graph),
        ratio_(ratio_by_counting(graph)),
        random_(random),
        open_{{random.between(0, graph.order - 1)}},
        added_{open_[0].vertex} {}

  void run() {
    while (!open_.empty()) {
      const std::vector<int> children = link_top();
      // A sprouted vertex is closed only after its child's descendants, which might take the rest.
      const auto leaf = [&](int v) { return neighbours_.degree(v) == 1; };
      if (children.size() >= 2 && leaf(children.back()) && random_.one_in(2)) {
        step([&](Frontier& next) { next.sprout(frontier_, PaperStatistic::ped); });
        open_.back().owes_child = true;
        open(children.front());
      } else {
        step([&](Frontier& next) {
          next.close(frontier_, static_cast<int>(children.size()), PaperStatistic::ped);
        });
        const int parent = open_.back().vertex;
        open_.pop_back();
        for (const int child : children) open(child, parent);
      }
      check();
    }
    CHECK_FALSE(reaches(ratio_ * 1.001));  // with nothing open, the bound is exact
  }

 private:
  struct Open {
    int vertex;
    bool owes_child = false;
  };

  template <class Make>
  void step(const Make& make) {
    Frontier next;
    make(next);
    next.merge();
    frontier_ = std::move(next);
  }

  void open(int child) { open(child, open_.back().vertex); }
  void open(int child, int parent) {
    added_.insert(child);
    edges_.insert(std::minmax(child, parent));
    open_.push_back({child});
  }

  /// Returns the neighbours of the top vertex that are still to come.
  std::vector<int> link_top() {
    std::vector<int> children;
    const int top = open_.back().vertex;
    for (const int v : neighbours_[top]) {
      if (!added_.contains(v)) {
        children.push_back(v);
      } else if (edges_.insert(std::minmax(v, top)).second) {
        const auto slot = std::ranges::find(open_, v, &Open::vertex) - open_.begin();
        step([&](Frontier& next) {
          next.link(frontier_, static_cast<int>(slot), PaperStatistic::ped);
        });
        check();
      }
    }
    return children;
  }

  [[nodiscard]] std::vector<int> neighbours_so_far(int vertex) const {
    std::vector<int> found;
    for (const int v : added_) {
      if (edges_.contains(std::minmax(v, vertex))) found.push_back(v);
    }
    return found;
  }

  bool reaches(double ratio) {
    std::vector<RatioBound::Slot> slots;
    for (std::size_t i = 0; i < open_.size(); ++i) {
      const bool like_next =
          i + 1 < open_.size() && open_[i].owes_child == open_[i + 1].owes_child &&
          neighbours_so_far(open_[i].vertex) == neighbours_so_far(open_[i + 1].vertex);
      slots.push_back({open_[i].owes_child ? Future::child : Future::any, like_next});
    }
    return bound_.may_reach(frontier_, slots, ratio * std::pow(psi, added_.size()));
  }

  void check() { REQUIRE(reaches(ratio_ * (1 - ratio_slack))); }

  Adjacency neighbours_;
  double ratio_;
  Random& random_;
  std::vector<Open> open_;
  std::set<int> added_;
  std::set<std::pair<int, int>> edges_;
  Frontier frontier_ = Frontier::root();
  RatioBound bound_;
};

class CoreSet final : public CoreCollector {
 public:
  explicit CoreSet(double least) : least_(least) {}
  [[nodiscard]] double threshold() const override { return least_; }
  void take(const Graph& core) override { cores.insert(canonical_graph6(core)); }
  void poll(const Trail& /*trail*/) override {}

  std::set<std::string> cores;

 private:
  double least_;
};

void compare_cores(const Filter& filter, int max_order, double least) {
  std::set<std::string> expected;
  for (const Graph& graph : graphs_of(filter, {2, max_order})) {
    if (is_core(graph) && ratio_by_counting(graph) >= least)
      expected.insert(canonical_graph6(graph));
  }
  CoreSet found(least);
  Stats stats;
  find_cores({filter, max_order}, found, stats);
  INFO(to_string(filter), " from ", least);
  CHECK(!expected.empty());
  CHECK(found.cores == expected);
}

}  // namespace

TEST_CASE("the ratio bound is at least the ratio of every completion") {
  Random random(5);
  for (const Graph& graph : graphs_of({.connected = true}, {2, 7})) {
    for (int round = 0; round < 3; ++round) Replay(graph, random).run();
    if (graph.size() <= 8) Replay(lengthened_at_random(graph, 4, random).to_graph(), random).run();
  }
}

TEST_CASE("the core walk finds exactly the cores that enumeration finds") {
  compare_cores({.connected = true}, 7, 0);
  compare_cores({.connected = true}, 8, 0.3);
  compare_cores({.connected = true, .chordal = true}, 8, 0.1);
  for (int cycles = 1; cycles <= 4; ++cycles)
    compare_cores({.connected = true, .chordal = true, .cyclomatic = {cycles, cycles}}, 9, 0.12);
  compare_cores({.connected = true, .cyclomatic = {0, 0}}, 12, 0);
  compare_cores({.connected = true, .cyclomatic = {1, 1}}, 10, 0);
  compare_cores({.connected = true, .cyclomatic = {2, 3}}, 9, 0.2);
  compare_cores({.connected = true, .degrees = {2, 3}}, 10, 0.1);
}

TEST_CASE("no core is lost at a threshold that it only just reaches") {
  for (const auto& [filter, order] :
       {std::pair(Filter{.connected = true, .chordal = true, .cyclomatic = {1, 4}}, 8),
        {{.connected = true, .cyclomatic = {0, 1}}, 9}}) {
    std::map<double, std::set<std::string>> cores_by_ratio;
    for (const Graph& graph : graphs_of(filter, {order, order})) {
      if (is_core(graph)) cores_by_ratio[ratio_by_counting(graph)].insert(canonical_graph6(graph));
    }
    CHECK(cores_by_ratio.size() > 5);
    for (const auto& [ratio, cores] : cores_by_ratio) {
      CoreSet found(ratio);
      Stats stats;
      find_cores({filter, order}, found, stats);
      CHECK(std::ranges::includes(found.cores, cores));
    }
  }
}

TEST_CASE("counts by the thread recurrence equal direct counts") {
  Random random(6);
  for (const Graph& graph : graphs_of({.connected = true, .cyclomatic = {0, 2}}, {2, 6})) {
    const Skeleton skeleton = lengthened_at_random(graph, 30, random);
    ThreadCounter counter(skeleton_of(graph));
    CHECK(counter.count(skeleton) == count_graph(skeleton.to_graph()).counts.ped);
    CHECK(counter.ratio(skeleton) ==
          doctest::Approx(ratio_by_counting(skeleton.to_graph())).epsilon(ratio_slack / 1000));
  }
}

TEST_CASE("skeletons have equal keys exactly if their graphs are isomorphic") {
  Random random(7);
  std::set<std::string> keys;
  std::set<std::string> forms;
  std::set<std::pair<std::string, std::string>> pairs;
  for (const Graph& graph : graphs_of({.connected = true, .cyclomatic = {0, 2}}, {2, 6})) {
    CHECK(canonical_graph6(skeleton_of(graph).to_graph()) == canonical_graph6(graph));
    for (int round = 0; round < 40; ++round) {
      const Skeleton skeleton = lengthened_at_random(graph, 3, random);
      pairs.emplace(*keys.insert(isomorphism_key(skeleton)).first,
                    *forms.insert(canonical_graph6(skeleton.to_graph())).first);
    }
  }
  CHECK(keys.size() == pairs.size());
  CHECK(forms.size() == pairs.size());
}

}  // namespace ped::testing
