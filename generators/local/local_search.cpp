#include "generators/local/local_search.hpp"

#include <bit>
#include <map>

#include "engine/count/from_word.hpp"
#include "engine/count/methods.hpp"
#include "engine/graph/canonical.hpp"
#include "engine/graph/graph6.hpp"
#include "engine/support/errors.hpp"
#include "generators/local/ladder.hpp"

namespace ped {
namespace {

/// More than any search gets through: each takes a millisecond or longer, and most far longer.
constexpr int endless_parts = 1 << 30;

/// Nobody knows how long a run should be, so lengths follow the marks of a ruler: every second
/// run is short, and each longer kind is half as frequent and three times as long.
long moves_for(int part, int order) {
  constexpr int longest_kind = 7;
  long moves = std::clamp(1000 / order, 1, 40);  // the first run ends within a blink at any order
  for (int kind = std::min(std::countr_zero(part + 1U), longest_kind); kind > 0; --kind) moves *= 3;
  return moves;
}

/// Holds a run's best graphs back, because an offer costs a canonical form and most are soon
/// beaten.
class Finds {
 public:
  Finds(const Task& task, Collector& collector) : task_(task), collector_(collector) {}

  void add(const Graph& graph, double count) {
    if (count < collector_.floor() * (1 - rounding) ||
        count > collector_.ceiling() * (1 + rounding))
      return;
    std::vector<Graph>& tied = graphs_[task_.selection.minimize ? count : -count];
    if (tied.size() < ties_kept) tied.push_back(graph);
    if (std::ssize(graphs_) > task_.selection.top) graphs_.erase(--graphs_.end());
  }

  void offer_all() {
    const StopToken labelling(nullptr, seconds_for_labelling);
    for (const auto& [key, tied] : std::exchange(graphs_, {})) {
      for (const Graph& graph : tied) {
        const double rough = std::abs(key);
        const Count count =
            rough < 0x1p53 ? Count(rough) : count_sets(graph, task_.statistic).count;
        if (task_.order > order_with_cheap_ties) {
          collector_.add(count, {1, {some_graph6(graph, labelling)}});
          break;
        }
        collector_.offer(graph, count);
      }
    }
  }

 private:
  /// A canonical form of a large regular graph can take many seconds, which no stop should wait
  /// for.
  static std::string some_graph6(const Graph& graph, const StopToken& stop) {
    try {
      return canonical_graph6(graph, stop);
    } catch (const Stopped&) {
      return to_graph6(graph);
    }
  }

  static constexpr double seconds_for_labelling = 0.2;
  static constexpr double rounding = 1e-9;
  static constexpr std::size_t ties_kept = 8;
  static constexpr int order_with_cheap_ties = 100;

  const Task& task_;
  Collector& collector_;
  std::map<double, std::vector<Graph>> graphs_;  ///< best first
};

void run_part(const Task& task, int part, Collector& collector,
              const std::function<void()>& check) {
  constexpr unsigned moves_between_polls = 16;
  Finds finds(task, collector);
  unsigned moves = 0;
  const auto tick = [&] {
    if (++moves % moves_between_polls != 0) return;
    check();
    if (!collector.poll()) return;
    finds.offer_all();
    collector.checkpoint({});  // a part that is resumed starts again
  };
  try {
    check();
    climb_ladder(task, moves_for(part, task.order), Dice(task.seed, part),
                 {[&](const Graph& graph, double count) { finds.add(graph, count); }, tick});
  } catch (...) {
    finds.offer_all();
    collector.checkpoint({});
    throw;
  }
  finds.offer_all();
}

class LocalSearch final : public Search {
 public:
  LocalSearch(Task task, double seconds) : task_(std::move(task)), seconds_(seconds) {}

  [[nodiscard]] Plan plan() const override {
    return {"local", "ladder/1", endless_parts, Repeats::possible};
  }

  void run(int part, const Cursor& /*from*/, Collector& collector) const override {
    run_part(task_, part, collector, [&] {
      if (age_.seconds() >= seconds_) throw Stopped("the local search ran out of time");
    });
  }

 private:
  Task task_;
  double seconds_;
  Stopwatch age_;
};

/// `check` may end the runs early by throwing.
void add_runs(Leaderboard& board, const Task& task, int runs, Meter& meter,
              const std::function<void()>& check) {
  constexpr Work poll_per_vertex = 3000;
  const StopToken never;
  Scout scout(board, meter, poll_per_vertex * task.order, never);
  for (int part = 0; part < runs; ++part) run_part(task, part, scout, check);
}

}  // namespace

std::unique_ptr<Search> local_search(const Task& task, double seconds) {
  return std::make_unique<LocalSearch>(task, seconds);
}

Leaderboard first_graphs(const Task& task, int runs, Meter& meter, const StopToken& stop) {
  Leaderboard board(task.selection, Repeats::possible);
  add_runs(board, task, runs, meter, [&] { stop.check(); });
  return board;
}

void add_good_graphs(const Task& task, Outcome& outcome) {
  constexpr int runs = 4;
  if (task.selection.lists_nothing()) return;
  // This is past the user's limit, so it must hardly be felt, unless the row would stay empty.
  const StopToken usual(nullptr, 0.4);
  const StopToken while_empty(nullptr, 2);
  Leaderboard found(task.selection, Repeats::possible);
  try {
    Meter free;
    add_runs(found, task, runs, free, [&] {
      (found.tiers().empty() && outcome.board.tiers().empty() ? while_empty : usual).check();
    });
  } catch (const Stopped&) {  // what was found is still good
  }
  for (const auto& [count, tier] : found.tiers()) {
    // A count that the outcome has may stand for the same graphs.
    if (!outcome.board.tiers().contains(count)) outcome.board.add(count, tier);
  }
  if (outcome.method.empty() && !found.tiers().empty()) outcome.method = "local";
}

}  // namespace ped
