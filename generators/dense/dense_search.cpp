#include "generators/dense/dense_search.hpp"

#include <deque>

#include "generators/dense/closing.hpp"
#include "generators/dense/seen.hpp"
#include "generators/local/local_search.hpp"

namespace ped {
namespace {

/// Subtrees are very uneven, and a part that is stopped starts again, so there are many.
constexpr std::size_t wanted_parts = 4000;

/// Runs through the completions of one partial graph, depth first.
class Completion {
 public:
  Completion(const Closing& closing, const Filter& filter, Seen& seen, Collector& collector)
      : closing_(closing), filter_(filter), seen_(seen), collector_(collector) {}

  [[nodiscard]] std::uint64_t visited() const { return visited_; }

  void visit(const PartialGraph& partial) {
    ++visited_;
    if (partial.open != 0) {
      closing_.for_each_step(partial, collector_.floor(), [&](const PartialGraph& next) {
        collector_.poll();
        if (seen_.insert(next.graph, next.open)) visit(next);
      });
    } else if (const Graph graph = partial.graph.to_graph(); filter_.accepts(graph)) {
      collector_.offer(graph, Count(partial.rows.front().ways));
    }
  }

 private:
  const Closing& closing_;
  const Filter& filter_;
  Seen& seen_;
  Collector& collector_;
  std::uint64_t visited_ = 0;
};

class DenseSearch final : public Search {
 public:
  DenseSearch(Task task, Leaderboard seeds, const StopToken& stop, Stats& stats)
      : task_(std::move(task)), seeds_(std::move(seeds)), stats_(stats) {
    for (int degree = task_.filter.degrees.low; degree <= task_.filter.degrees.high; ++degree) {
      stop.check();
      const Closing& closing = closings_.emplace_back(task_, degree);
      parts_.push_back({&closing, PartialGraph::root()});
    }
    // Breadth first, until there are enough parts or all are whole graphs.
    for (int step = 0; step < task_.order && parts_.size() < wanted_parts; ++step) deepen(stop);
  }

  /// The parts are what is left at the seeds' floor, so the split names that.
  [[nodiscard]] Plan plan() const override {
    return {"dense", "dense/1 floor=" + seeds_.floor().get_str(), static_cast<int>(parts_.size()),
            Repeats::possible};
  }
  [[nodiscard]] const Leaderboard* seeds() const override { return &seeds_; }

  void run(int part, const Cursor& /*from*/, Collector& collector) const override {
    Completion completion(*parts_[part].closing, task_.filter, seen_, collector);
    try {
      completion.visit(parts_[part].start);
    } catch (...) {
      seen_.clear();
      throw;
    }
    stats_.add("partial graphs", completion.visited());
  }

 private:
  struct Part {
    const Closing* closing;
    PartialGraph start;
  };

  void deepen(const StopToken& stop) {
    std::deque<Part> deeper;
    const std::size_t before = parts_.size();
    Seen seen;  // the root has the largest degree, so equal graphs share their Closing
    for (; !parts_.empty() && parts_.size() + deeper.size() < 2 * wanted_parts;
         parts_.pop_front()) {
      const Part& part = parts_.front();
      if (part.start.open == 0) {
        deeper.push_back(part);
        continue;
      }
      part.closing->for_each_step(part.start, seeds_.floor().get_d(),
                                  [&](const PartialGraph& next) {
                                    stop.check();
                                    if (seen.insert(next.graph, next.open))
                                      deeper.push_back({part.closing, next});
                                  });
    }
    stats_.add("partial graphs", before - parts_.size());
    parts_.insert(parts_.end(), deeper.begin(), deeper.end());
  }

  Task task_;
  Leaderboard seeds_;
  Stats& stats_;
  std::deque<Closing> closings_;  ///< one for each degree of the root
  std::deque<Part> parts_;
  /// A part leaves to another what that has met. This is safe even if the other is stopped, since
  /// it then starts again, with nothing seen.
  mutable Seen seen_;
};

}  // namespace

bool suits_dense_search(const Task& task) {
  return task.filter.connected && task.filter.degrees.low >= 3 && task.order <= max_dense_order;
}

Leaderboard dense_seeds(const Task& task, const StopToken& stop, Stats& stats) {
  const Phase phase(stats, "seeding");
  // A floor that is a tenth too low doubles the search, so a long search gets better seeds.
  constexpr int order_of_long_searches = 16;
  const bool cubic = task.filter.degrees.high == 3;
  const bool is_long = (cubic ? 2 * task.order / 3 : task.order) > order_of_long_searches;
  Leaderboard seeds = first_graphs(task, is_long ? 16 : 4, stop);
  stop.check();
  return seeds;
}

std::unique_ptr<Search> dense_search(const Task& task, Leaderboard seeds, const StopToken& stop,
                                     Stats& stats) {
  const Phase phase(stats, "cutting into parts");
  return std::make_unique<DenseSearch>(task, std::move(seeds), stop, stats);
}

}  // namespace ped
