#include "generators/sieve/sieve_walk.hpp"

#include "engine/count/methods.hpp"
#include "generators/sieve/inherited.hpp"

namespace ped {
namespace {

/// A vertex with more children than this is rare in a good graph.
constexpr int few_children = 4;

/// A discount is compounded for at most this many open vertices.
constexpr std::size_t most_discounts = 4;

/// What a canonical form costs for each entry of the adjacency matrix, in CompletionBound::work().
constexpr std::uint64_t work_per_labelled_pair = 20;

/// And what a test of the inherited conditions costs for each vertex.
constexpr std::uint64_t work_per_tested_vertex = 30;

/// A requirement may need a count by any rule.
constexpr std::uint64_t work_per_required_vertex = 1000;

class SieveGrower {
 public:
  using Stack = GrowingGraph::Stack;

  SieveGrower(const Task& task, const Profile& profile, double discount, Collector& collector,
              Stats& stats)
      : task_(task),
        statistic_(task.statistic.paper()),
        collector_(collector),
        stats_(stats),
        graph_(task.order, task.filter),
        inherited_(task.filter),
        bound_(profile, graph_) {
    for (std::size_t open = 1; open < markup_.size(); ++open)
      markup_[open] = markup_[open - 1] / discount;
  }

  [[nodiscard]] Stack root() const { return graph_.root(); }
  [[nodiscard]] PaperStatistic statistic() const { return statistic_; }
  [[nodiscard]] bool may_be_white(int closed) const { return graph_.may_be_white(closed); }
  [[nodiscard]] int first_twin(const Stack& open) const { return graph_.first_twin(open); }

  template <class Take>
  void for_each_step(const Stack& open, std::size_t depth, int first_slot, Take take) {
    const Range children = graph_.children_allowed(open);
    if (children.empty()) ++pruned_by_class_;
    for (int count = children.low; count <= children.high; ++count)
      take({Step::Kind::close, count, depth == 0 ? count > few_children : count != 1, count});
    for (int slot = first_slot; slot < std::ssize(open) - 1; ++slot) {
      if (graph_.may_link(open, slot)) take({Step::Kind::link, task_.order + slot, true, 0, slot});
    }
  }

  bool is_worth_trying(const Step& step, const Frontier& frontier, const Stack& /*open*/) {
    const bool worth = step.children <= few_children ||
                       bound_.may_reach_with(frontier, step.children, collector_.floor());
    if (!worth) ++pruned_by_bound_;
    return worth;
  }

  Prospect make(const Step& step, const Stack& open, int first_twin, Stack& after) {
    if (step.kind == Step::Kind::link) {
      graph_.link(open, step.slot);
    } else {
      graph_.close(open, first_twin, step.children, after);
    }
    return Prospect::promising;
  }

  void undo(const Step& step, const Stack& open) {
    if (step.kind == Step::Kind::link) return graph_.unlink(open, step.slot);
    graph_.reopen(open.back().vertex, step.children);
  }

  Prospect judge(const Step& step, int top, const Frontier& frontier, const Stack& open) {
    const double markup = markup_[std::min(open.size(), most_discounts)];
    if (!bound_.may_reach(frontier, open, collector_.floor() * markup)) {
      ++pruned_by_bound_;
      return Prospect::pruned;
    }
    if (inherited_.exist()) charge(work_per_tested_vertex * task_.order);
    const bool in_class =
        graph_.links_can_work_out(open) &&
        (step.kind == Step::Kind::link ? inherited_.hold_after_link(graph_)
                                       : graph_.neighbourhoods_can_connect(top) &&
                                             inherited_.hold_after_closing(graph_, open));
    if (!in_class) ++pruned_by_class_;
    return in_class ? Prospect::promising : Prospect::pruned;
  }

  void poll(const Trail& trail) {
    ++nodes_;
    if (bound_.work() < next_poll_) return;
    next_poll_ = bound_.work() + sieve_work_per_poll;
    trail.poll(collector_);
  }

  void finish(const Frontier& frontier) {
    const Graph graph = graph_.to_graph();
    if (!task_.filter.requirements.empty()) charge(work_per_required_vertex * task_.order);
    if (!task_.filter.accepts(graph)) return;
    const double ways = frontier.size() == 0 ? 0 : frontier.ways(0);
    // A sum of whole numbers is exact while it stays below 2^53.
    collector_.offer(graph, ways < 0x1p53 ? Count(ways) : count_sets(graph, statistic_).count);
    ++offered_;
    charge(work_per_labelled_pair * task_.order * task_.order);
  }

 private:
  /// Brings the next poll nearer, for work that the bound does not see.
  void charge(std::uint64_t work) { next_poll_ -= std::min(next_poll_, work); }

  const Task& task_;
  PaperStatistic statistic_;
  Collector& collector_;
  Stats& stats_;
  GrowingGraph graph_;
  InheritedConditions inherited_;
  CompletionBound bound_;
  std::array<double, most_discounts + 1> markup_ = {1};
  std::uint64_t next_poll_ = sieve_work_per_poll;
  Events nodes_{stats_, "sieve nodes"};
  Events pruned_by_bound_{stats_, "sieve branches pruned by the bound"};
  Events pruned_by_class_{stats_, "sieve branches pruned by the class"};
  Events offered_{stats_, "sieve graphs offered"};
};

}  // namespace

void walk_sieve(const Task& task, const Profile& profile, const WalkSettings& settings,
                Collector& collector, Stats& stats) {
  SieveGrower grower(task, profile, settings.discount, collector, stats);
  Walk(grower, settings).run(grower.root());
}

}  // namespace ped
