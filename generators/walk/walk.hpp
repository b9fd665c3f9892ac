// The depth-first walk of the sieve and of the thread search. A graph grows at the top of a stack
// of open vertices, a Frontier carries its colourings, and a bound drops it once they are too few.
#pragma once

#include <deque>

#include "engine/sweep/trail.hpp"
#include "generators/walk/frontier.hpp"
#include "generators/walk/ownership.hpp"

namespace ped {

struct WalkSettings {
  std::optional<int> part{};  ///< of walk_parts; none for the whole walk
  Cursor from{};

  /// Below 1, each open vertex is assumed to fall short of its bound by this factor. Such a walk
  /// is quick and may miss graphs, so it serves only to find seeds.
  double discount = 1;
};

/// What happens to the top vertex.
struct Step {
  enum class Kind : std::uint8_t { close, sprout, link };

  Kind kind;
  std::int64_t choice;  ///< its number in a cursor; stored work depends on it, and on the next
  bool event;           ///< for Ownership
  int children = 0;
  int slot = 0;  ///< the other end of a link
  bool with_tree = false;
  bool decides_more = false;  ///< its Prospect is wanted even where another part takes the step
};

enum class Prospect : std::uint8_t {
  promising,
  pruned,
  pruned_with_more,  ///< and so would the step be with more children
};

/// A `Grower` holds the graph and its bound, and has these members:
///   Stack, statistic(), may_be_white(closed vertex), and first_twin(open);
///   for_each_step(open, depth, first_slot, take), by rising choice, where take() gives the
///   Prospect; is_worth_trying(step, frontier, open), a rough bound that spares building the next
///   frontier; make(step, open, first_twin, open after), which gives a first Prospect, and
///   undo(step, open); judge(step, top vertex, frontier after, open after), by the bound and the
///   class; poll(trail) at each node, and finish(frontier) with each whole graph.
template <class Grower>
class Walk {
 public:
  using Stack = typename Grower::Stack;

  Walk(Grower& grower, const WalkSettings& settings)
      : grower_(grower), ownership_(settings.part), trail_(settings.from) {}

  /// Grows from one vertex. Where a class has several roots, each is a first choice.
  void run(const Stack& root, std::optional<int> choice = std::nullopt) {
    Ownership ownership = ownership_;
    if (choice && !(ownership.follow(*choice, false) && trail_.enter(0, *choice))) return;
    const std::size_t depth = choice ? 1 : 0;
    levels_.resize(depth + 1);
    levels_[depth].frontier = Frontier::root();
    visit({depth, root, 0, 0, ownership});
  }

 private:
  struct Level {
    Frontier frontier;
    Stack open;
  };
  struct Node {
    std::size_t depth;
    const Stack& open;
    int first_twin;  ///< as it was before the top vertex had any link
    int first_slot;  ///< links go to slots in rising order
    Ownership ownership;
  };

  void visit(const Node& node) {
    grower_.poll(trail_);
    if (node.open.empty()) {
      if (node.ownership.owns_graph()) grower_.finish(levels_[node.depth].frontier);
      return;
    }
    if (levels_.size() == node.depth + 1) levels_.emplace_back();
    grower_.for_each_step(node.open, node.depth, node.first_slot,
                          [&](const Step& step) { return take(node, step); });
  }

  [[gnu::always_inline]] Prospect take(const Node& node, const Step& step) {
    Ownership ownership = node.ownership;
    const bool ours =
        ownership.follow(step.choice, step.event) && trail_.enter(node.depth, step.choice);
    const Frontier& frontier = levels_[node.depth].frontier;
    if (!(ours || step.decides_more) || !grower_.is_worth_trying(step, frontier, node.open))
      return Prospect::pruned;
    Level& next = levels_[node.depth + 1];
    const bool link = step.kind == Step::Kind::link;
    const Stack& open = link ? node.open : next.open;
    Prospect prospect = grower_.make(step, node.open, node.first_twin, next.open);
    if (prospect == Prospect::promising) {
      advance(frontier, step, node.open.back().vertex, next.frontier);
      prospect = grower_.judge(step, node.open.back().vertex, next.frontier, open);
    }
    if (prospect == Prospect::promising && ours) {
      if (step.kind != Step::Kind::close) next.frontier.merge();
      visit({node.depth + 1, open, link ? node.first_twin : grower_.first_twin(open),
             link ? step.slot + 1 : 0, ownership});
    }
    grower_.undo(step, node.open);
    return prospect;
  }

  void advance(const Frontier& from, const Step& step, int top, Frontier& to) const {
    switch (step.kind) {
      case Step::Kind::close:
        return to.close(from, step.children, grower_.statistic(), grower_.may_be_white(top));
      case Step::Kind::sprout:
        return to.sprout(from, grower_.statistic());
      case Step::Kind::link:
        return to.link(from, step.slot, grower_.statistic());
    }
  }

  Grower& grower_;
  Ownership ownership_;
  Trail trail_;
  std::deque<Level> levels_;  ///< by depth; a deque keeps references valid
};

}  // namespace ped
