#include "generators/threads/core_walk.hpp"

#include "generators/threads/growing_core.hpp"
#include "generators/threads/ratio.hpp"
#include "generators/threads/ratio_bound.hpp"

namespace ped {
namespace {

/// From this many children on, each further one lowers the loose bound: its terms are multiples
/// of (3 / psi^3)^d, d / psi^d and 1 / psi^d, and (d + 1) / d < psi.
constexpr int falling_from_children = 3;

class CoreGrower {
 public:
  using Stack = GrowingCore::Stack;

  CoreGrower(const CoreWalk& walk, CoreCollector& collector, Stats& stats)
      : walk_(walk), collector_(collector), stats_(stats), core_(walk.filter, walk.max_order) {
    for (int i = 0; i <= walk.max_order; ++i) {
      power_of_psi_.push_back(i == 0 ? 1 - ratio_slack : power_of_psi_.back() * psi);
      markup_.push_back(i == 0 ? 1 : markup_.back() / walk.settings.discount);
    }
  }

  [[nodiscard]] Stack root(bool cyclic) const { return core_.root(cyclic); }
  static PaperStatistic statistic() { return PaperStatistic::ped; }
  static bool may_be_white(int /*closed*/) { return true; }
  [[nodiscard]] int first_twin(const Stack& open) const { return core_.first_twin(open); }

  template <class Take>
  void for_each_step(const Stack& open, std::size_t depth, int first_slot, Take take) {
    const std::int64_t kinds_apart = walk_.max_order;
    for (const int trees : {0, 1}) {
      const Range cyclic = core_.cyclic_children_allowed(open, trees == 1);
      for (int count = cyclic.low; count <= cyclic.high; ++count) {
        const int children = count + trees;
        const bool falling = children >= falling_from_children;
        const Prospect prospect =
            take({Step::Kind::close, trees * kinds_apart + count, depth > 1 && children != 1,
                  children, 0, trees == 1, falling});
        if (falling && prospect == Prospect::pruned_with_more) break;
      }
    }
    if (core_.may_sprout(open)) take({Step::Kind::sprout, 2 * kinds_apart, true, 1});
    for (int slot = first_slot; slot < std::ssize(open) - 1; ++slot) {
      if (core_.may_link(open, slot))
        take({Step::Kind::link, 3 * kinds_apart + slot, true, 0, slot});
    }
  }

  /// Most sprouts in a tree fail, and the frontier before them shows that with half the rows.
  bool is_worth_trying(const Step& step, const Frontier& frontier, const Stack& open) {
    if (step.kind != Step::Kind::sprout || open.back().cyclic()) return true;
    return weigh(frontier, open, Future::two_more_trees) == Prospect::promising;
  }

  Prospect make(const Step& step, const Stack& open, int first_twin, Stack& after) {
    if (step.kind == Step::Kind::link) {
      core_.link(open, step.slot);
      return Prospect::promising;
    }
    if (step.kind == Step::Kind::sprout) {
      core_.sprout(open, after);
    } else {
      core_.close(open, first_twin, {step.children - (step.with_tree ? 1 : 0), step.with_tree},
                  after);
      if (core_.has_long_thread_at(open.back().vertex)) {
        ++pruned_by_length_;
        return Prospect::pruned_with_more;
      }
    }
    return core_.has_links_for(after) ? Prospect::promising : Prospect::pruned;
  }

  void undo(const Step& step, const Stack& open) {
    if (step.kind == Step::Kind::link) return core_.unlink(open, step.slot);
    core_.reopen(open.back().vertex, step.children);
  }

  Prospect judge(const Step& step, int /*top*/, const Frontier& frontier, const Stack& open) {
    const Prospect prospect = weigh(frontier, open);
    if (prospect != Prospect::promising || step.kind != Step::Kind::link) return prospect;
    return inherited_.accepts([&] { return core_.to_graph(); }) ? prospect : Prospect::pruned;
  }

  void poll(const Trail& trail) {
    if (++nodes_ % core_nodes_per_poll == 0) collector_.poll(trail);
  }

  void finish(const Frontier& /*frontier*/) {
    const Graph core = core_.to_graph();
    if (!walk_.filter.accepts(core)) return;
    ++cores_;
    collector_.take(core);
  }

 private:
  Prospect weigh(const Frontier& frontier, const Stack& open, std::optional<Future> of_top = {}) {
    slots_.clear();
    for (const GrowingCore::OpenVertex vertex : open)
      slots_.push_back({core_.future(open, vertex)});
    if (of_top) slots_.back().future = *of_top;
    for (std::size_t slot = 0; slot + 1 < open.size(); ++slot) {
      slots_[slot].like_next = slots_[slot].future == slots_[slot + 1].future &&
                               core_.have_same_neighbours(open[slot], open[slot + 1]);
    }
    const double needed =
        collector_.threshold() * power_of_psi_[core_.order()] * markup_[frontier.width()];
    if (bound_.may_reach(frontier, slots_, needed)) return Prospect::promising;
    ++pruned_by_bound_;
    return bound_.loose() < needed ? Prospect::pruned_with_more : Prospect::pruned;
  }

  const CoreWalk& walk_;
  CoreCollector& collector_;
  Stats& stats_;
  /// What a link may break, and the core does not see to.
  Filter inherited_ = walk_.filter.inherited_by_subgraphs().without_edge_counts();
  GrowingCore core_;
  RatioBound bound_;
  std::vector<RatioBound::Slot> slots_;
  std::vector<double> power_of_psi_;  ///< less the slack
  std::vector<double> markup_;        ///< by the number of open vertices
  Events nodes_{stats_, "core search nodes"};
  Events pruned_by_bound_{stats_, "pruned by the ratio bound"};
  Events pruned_by_length_{stats_, "pruned for a long thread"};
  Events cores_{stats_, "labelled cores"};
};

}  // namespace

void find_cores(const CoreWalk& walk, CoreCollector& collector, Stats& stats) {
  CoreGrower grower(walk, collector, stats);
  Walk walker(grower, walk.settings);
  for (const int cyclic : {0, 1}) {
    const GrowingCore::Stack root = grower.root(cyclic == 1);
    if (!root.empty()) walker.run(root, cyclic);
  }
}

}  // namespace ped
