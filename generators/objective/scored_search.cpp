#include "generators/objective/scored_search.hpp"

#include <list>

#include "engine/graph/canonical.hpp"
#include "engine/graph/graph6.hpp"
#include "engine/sweep/objective.hpp"

namespace ped {
namespace {

/// What the parts share.
struct Ranks {
  Formula formula;
  StopToken stop;
  bool any;
  Selection selection;  ///< without `any`

  /// The scores so far, without their graphs, for each value of `Task::by`. A stop may have lost
  /// the graph of one, so even with `any` its ties still rank.
  std::map<int, Leaderboard> reached{};
  std::mutex mutex{};
};

/// Ends a part of a check whose counterexample is known.
struct Settled {};

class Scorer final : public Collector {
 public:
  Scorer(Ranks& ranks, Collector& collector, int earliness, int value = 0)
      : ranks_(ranks),
        value_(value),
        collector_(collector),
        earliness_(earliness),
        counted_(ranks.formula.first_statistic()),
        checks_(ranks.selection.check) {}

  [[nodiscard]] double floor() const override { return 0; }
  void add_examined(std::uint64_t graphs) override { collector_.add_examined(graphs); }
  Collector& for_value(int value) override {
    return by_value_.emplace_back(ranks_, collector_.for_value(value), earliness_, value);
  }

  void checkpoint(const Cursor& cursor) override {
    report();
    collector_.checkpoint(cursor);
  }

  bool poll() override {
    if (checks_ && collector_.floor() > earliness_) throw Settled{};
    return collector_.poll();
  }

  void offer(const Graph& graph, const Count& count) override {
    Memo& memo = recall(graph, count);
    if (!memo.score) return;
    if (memo.score->fails) {
      collector_.add_value(earliness_, {1, {to_graph6(graph)}});
      throw Settled{};
    }
    const bool ranks = memo.ties > 0 || (memo.score->value && still_ranks(*memo.score->value));
    if (!ranks) return memo.score.reset();
    if (!checks_) {
      collector_.add_value(*memo.score->value, {1, {canonical_graph6(graph, ranks_.stop)}});
      if (ranks_.any) memo.score.reset();
      return;
    }
    // Millions may tie, and a check shows one, so the generator's labels will do to choose it.
    std::string graph6 = to_graph6(graph);
    if (memo.ties++ == 0) unreported_.push_back(&memo);
    if (memo.ties == 1 || graph6 < memo.least) memo.least = std::move(graph6);
  }

  /// It must precede a checkpoint and the end of a part.
  void report() {
    for (Memo* memo : std::exchange(unreported_, {})) {
      if (memo->score && memo->score->value)
        collector_.add_value(*memo->score->value, {std::exchange(memo->ties, 0), {memo->least}});
    }
  }

 private:
  /// Graphs are many and their measures take few values, so exact arithmetic is needed only once
  /// for each combination. This tree branches on the measures in the order in which they are read.
  struct Memo {
    int variable = unknown;
    std::map<Count, Memo> next{};
    std::optional<Score> score{};  ///< at a leaf, unless it can rank no more
    std::uint64_t ties = 0;        ///< not yet reported
    std::string least{};
  };
  static constexpr int unknown = -1;
  static constexpr int leaf = -2;
  static constexpr int most_leaves = 200'000;

  Memo& recall(const Graph& graph, const Count& count) {
    Memo* memo = &root_;
    while (memo->variable >= 0) {
      memo = memo->variable == counted_
                 ? &memo->next[count]
                 : &memo->next[ranks_.formula.measure(memo->variable, graph, ranks_.stop)];
    }
    return memo->variable == leaf ? *memo : learn(graph);
  }

  Memo& learn(const Graph& graph) {
    if (++leaves_ % most_leaves == 0) {
      report();
      root_ = {};
    }
    Reading reading(ranks_.formula, graph, ranks_.stop);
    Score score = reading.score();
    Memo* memo = &root_;
    for (const auto& [variable, value] : reading.measures()) {
      if (ranks_.formula.quantities()[variable].of == Quantity::named_graph) continue;
      memo->variable = variable;
      memo = &memo->next[value];
    }
    return *memo = {leaf, {}, std::move(score)};
  }

  bool still_ranks(const Rational& value) {
    static const Tier some_graph{1, {""}};
    const std::lock_guard lock(ranks_.mutex);
    Leaderboard& reached = ranks_.reached.try_emplace(value_, ranks_.selection).first->second;
    if (!reached.wants_value(value)) return false;
    reached.add_value(value, some_graph);
    return true;
  }

  Ranks& ranks_;
  int value_;
  Collector& collector_;
  int earliness_;
  int counted_;  ///< the variable that the enumeration counts
  bool checks_;

  Memo root_;
  std::vector<Memo*> unreported_;
  long leaves_ = 0;
  std::list<Scorer> by_value_;  ///< never for a check, so they have nothing to report
};

class ScoredSearch final : public Search {
 public:
  ScoredSearch(const Task& task, const StopToken& stop, const Enumerate& enumerate)
      : ranks_{formula_of(task.selection), stop, task.selection.any, task.selection},
        every_graph_(task) {
    ranks_.selection.any = false;
    every_graph_.selection = {.top = unbounded};
    enumeration_ = enumerate(every_graph_);
    parts_ = enumeration_->plan().parts;
  }

  [[nodiscard]] Plan plan() const override { return enumeration_->plan(); }
  [[nodiscard]] Estimate estimate() const override { return enumeration_->estimate(); }

  void run(int part, const Cursor& from, Collector& collector) const override {
    Scorer scorer(ranks_, collector, parts_ - part);
    try {
      scorer.poll();
      enumeration_->run(part, from, scorer);
      scorer.report();
    } catch (const Settled&) {  // nothing later can be the first counterexample
    }
  }

 private:
  mutable Ranks ranks_;
  Task every_graph_;
  std::unique_ptr<Search> enumeration_;
  int parts_;
};

}  // namespace

std::unique_ptr<Search> scored_search(const Task& task, const StopToken& stop,
                                      const Enumerate& enumerate) {
  return std::make_unique<ScoredSearch>(task, stop, enumerate);
}

}  // namespace ped
