// The interface between sources of graphs and the workers that run them.
#pragma once

#include <cmath>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "engine/support/errors.hpp"
#include "engine/sweep/leaderboard.hpp"

namespace ped {

/// A place within a part, in the search's own terms. Empty at the start.
using Cursor = std::vector<std::int64_t>;

/// How a search is cut into parts. It depends on the task alone, so that all shards agree on it.
struct Plan {
  std::string method;
  std::string split;  ///< names the cut and its version; stored cursors are valid only for it
  int parts = 1;
  Repeats repeats = Repeats::never;
  bool visits_all = false;
  std::optional<std::uint64_t> class_size{};  ///< where known independently of the search

  /// The size is left out: a later version may know one that was not stored.
  bool operator==(const Plan& other) const {
    return method == other.method && split == other.split && parts == other.parts &&
           repeats == other.repeats && visits_all == other.visits_all;
  }
};

/// What a search expects to cost. Zero stands for unknown.
struct Estimate {
  double graphs = 0;
  double core_seconds = 0;
};

/// Takes the findings of one running part.
class Collector {
 public:
  virtual ~Collector() = default;

  /// No graph with a count below this matters any more. It never falls, and is rounded down.
  [[nodiscard]] virtual double floor() const = 0;
  virtual void offer(const Graph& graph, const Count& count) = 0;
  virtual void add_examined(std::uint64_t graphs) = 0;

  /// No graph with a count above this matters any more. It never rises.
  [[nodiscard]] virtual double ceiling() const { return HUGE_VAL; }
  /// Takes many offers at once: graphs in canonical form, or just their number.
  virtual void add(const Count& /*count*/, const Tier& /*tier*/) {
    throw std::logic_error("this collector needs each graph by itself");
  }

  /// The same for the value of an objective.
  virtual void add_value(const mpq_class& value, const Tier& tier) { add(value.get_num(), tier); }

  /// The collector for the graphs with one value of `Task::by`. Polls and checkpoints go here.
  virtual Collector& for_value(int /*value*/) {
    throw std::logic_error("this collector keeps one leaderboard");
  }

  /// To be called every few milliseconds. Throws Stopped when the search must end. Returns true
  /// when it is time for a checkpoint.
  virtual bool poll() = 0;

  /// Declares that all that precedes `cursor` has been reported, and nothing that follows it.
  /// May throw Stopped too.
  virtual void checkpoint(const Cursor& cursor) = 0;
};

/// How a method says that a task is beyond it, with the cause. The others then go on without it.
struct Refusal : Stopped {
  using Stopped::Stopped;
};

class Search {
 public:
  virtual ~Search() = default;

  [[nodiscard]] virtual Plan plan() const = 0;
  [[nodiscard]] virtual Estimate estimate() const { return {}; }

  /// Runs one part from a checkpoint. Called from many threads at once. A part that has thrown may
  /// be run again.
  virtual void run(int part, const Cursor& from, Collector& collector) const = 0;
};

}  // namespace ped
