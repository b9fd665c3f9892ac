// Every way to grow a member of a class must pass each of the sieve's tests at each step.
#include <functional>

#include "engine/count/methods.hpp"
#include "generators/sieve/bound.hpp"
#include "generators/sieve/inherited.hpp"
#include "tests/support/graphs.hpp"

namespace ped::testing {
namespace {

struct Step {
  bool is_link;
  int number;  ///< the slot, or the children
};
using Steps = std::vector<Step>;
using Stack = GrowingGraph::Stack;

/// Grows every graph in every way, without a bound.
void grow(GrowingGraph& graph, const Stack& open, int first_twin, int first_slot, Steps& steps,
          const std::function<void()>& visit) {
  if (open.empty()) return visit();
  const Range children = graph.children_allowed(open);
  for (int count = children.low; count <= children.high; ++count) {
    Stack after;
    graph.close(open, first_twin, count, after);
    steps.push_back({false, count});
    grow(graph, after, graph.first_twin(after), 0, steps, visit);
    steps.pop_back();
    graph.reopen(open.back().vertex, count);
  }
  for (int slot = first_slot; slot < std::ssize(open) - 1; ++slot) {
    if (!graph.may_link(open, slot)) continue;
    graph.link(open, slot);
    steps.push_back({true, slot});
    grow(graph, open, first_twin, slot + 1, steps, visit);
    steps.pop_back();
    graph.unlink(open, slot);
  }
}

/// Whether the sieve, asked for `target`, would take all these steps.
bool survives(const Steps& steps, const Task& task, const Profile& profile, double target) {
  GrowingGraph graph(task.order, task.filter);
  CompletionBound bound(profile, graph);
  const InheritedConditions inherited(task.filter);
  Stack open = graph.root();
  Frontier frontier = Frontier::root();
  int first_twin = 0;
  for (const Step step : steps) {
    const Frontier before = frontier;
    if (step.is_link) {
      if (!graph.may_link(open, step.number)) return false;
      graph.link(open, step.number);
      frontier.link(before, step.number, task.statistic.paper());
      frontier.merge();
      if (!inherited.hold_after_link(graph)) return false;
    } else {
      if (!graph.children_allowed(open).contains(step.number)) return false;
      if (step.number > 0 && !bound.may_reach_with(frontier, step.number, target)) return false;
      const int vertex = open.back().vertex;
      graph.close(Stack(open), first_twin, step.number, open);
      frontier.close(before, step.number, task.statistic.paper(), graph.may_be_white(vertex));
      first_twin = graph.first_twin(open);
      if (!graph.neighbourhoods_can_connect(vertex)) return false;
      if (!inherited.hold_after_closing(graph, open)) return false;
    }
    if (!graph.links_can_work_out(open) || !bound.may_reach(frontier, open, target)) return false;
  }
  return true;
}

/// `wide` is a simple class that holds all the `classes`.
void check_all_completions(const Filter& wide, int order, const std::vector<Filter>& classes) {
  std::vector<std::tuple<Steps, Graph, Counts>> grown;
  const Filter connected = wide.intersect({.connected = true}).at_order(order);
  GrowingGraph graph(order, connected);
  Steps path;
  grow(graph, graph.root(), 0, 0, path,
       [&] { grown.emplace_back(path, graph.to_graph(), count_graph(graph.to_graph()).counts); });
  const StopToken never;
  Stats stats;
  TreeBoundsCache cache;
  for (const Filter& filter : classes) {
    for (const PaperStatistic statistic : {PaperStatistic::ped, PaperStatistic::dim}) {
      const Task task{order, filter.intersect(connected).at_order(order), statistic, {}};
      const Profile profile(task, cache, {never, stats});
      int members = 0;
      int lost = 0;
      int overrated = 0;
      for (const auto& [steps, whole, counts] : grown) {
        if (!task.filter.accepts(whole)) continue;
        ++members;
        lost += survives(steps, task, profile, counts[statistic].get_d()) ? 0 : 1;
        overrated += survives(steps, task, profile, counts[statistic].get_d() + 1) ? 1 : 0;
      }
      INFO(to_string(task));
      CHECK(members > 0);
      CHECK(lost == 0);
      CHECK(overrated == 0);  // the last step has the exact count
    }
  }
}

}  // namespace

TEST_CASE("the sieve's bound and rules spare every member of a class on 7 vertices") {
  check_all_completions({}, 7,
                        {{},
                         {.biconnected = true},
                         {.biconnected = true, .chordal = true},
                         {.biconnected = true, .chordal = true, .degrees = {0, 4}},
                         {.chordal = true, .degrees = {2, unbounded}},
                         {.bipartite = true},
                         {.outerplanar = true},
                         {.claw_free = true},
                         {.split = true},
                         {.girth = {5, 6}},
                         {.degrees = {0, 2}},
                         {.degrees = {3, 4}},
                         {.degrees = {0, 5}, .cyclomatic = {6, unbounded}},
                         {.degrees = {2, unbounded}, .cyclomatic = {2, 3}}});
}

TEST_CASE("the sieve's bound and rules spare every member of a sparse class (long)") {
  check_all_completions({.degrees = {0, 3}}, 10,
                        {{}, {.biconnected = true}, {.degrees = {3, 3}}, {.cyclomatic = {3, 3}}});
  check_all_completions({.cyclomatic = {0, 2}}, 10,
                        {{}, {.degrees = {0, 4}}, {.degrees = {2, 4}}, {.cyclomatic = {1, 1}}});
  check_all_completions({.cyclomatic = {0, 0}}, 14, {{}, {.degrees = {0, 3}}});
  check_all_completions({.chordal = true}, 8, {{.biconnected = true}});
}

}  // namespace ped::testing
