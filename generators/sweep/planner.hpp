// The table of methods, and the choice among them.
#pragma once

#include <memory>

#include "engine/sweep/search.hpp"
#include "generators/fronts/fronts_search.hpp"
#include "generators/objective/slices.hpp"
#include "generators/sieve/tree_bounds.hpp"
#include "generators/unions.hpp"

namespace ped {

/// What the searches for the orders of one sweep share.
struct Workshop {
  Oversight oversight;
  UnionOptimizer unions{{}};
  Solve solve{};
  Solve solve_briefly{};  ///< throws GaveUp rather than take long
  int threads = 1;
  FrontsSearcher fronts{oversight, threads};
  TreeBoundsCache tree_bounds{};  ///< for the sieve
  std::string split_begun{};      ///< by stored work on the task in hand
  int last_order = 0;  ///< the local search shares its time among the orders up to this one
};

/// A way to search, and the tasks that it serves. It never sees another.
struct SweepMethod {
  enum class Statistics { ped, dim, ped_and_dim, all, objectives, all_and_objectives };
  enum class Extremes { largest, both };  ///< no method that prunes by an upper bound has both

  std::string_view name;
  Statistics statistics;
  Extremes extremes;
  std::string_view classes;  ///< what `fits` asks, in words
  bool (*fits)(const Task&);

  /// Unless the user has `forced` the method, null leaves the task to a later one that looks
  /// faster. The task and the workshop must outlive the search.
  std::unique_ptr<Search> (*prepare)(const Task&, Workshop&, bool forced);

  [[nodiscard]] bool counts(const Task& task) const;
  [[nodiscard]] bool serves(const Task& task) const;
};

/// The task for an order. A check that an ordinary sweep settles without enumeration becomes that.
Task planned_task(const Question& question, Entry entry);

/// The names that `sweep --method` takes.
std::vector<std::string> sweep_methods();

/// Throws UsageError unless the method exists and can take on the task.
void require_method_fits(std::string_view method, const Task& task);

/// The methods to try in turn: the one that is named, or for "auto" all that serve the task.
std::vector<const SweepMethod*> methods_for(const Task& task, std::string_view method);

/// Whether the generators can visit every graph of the class, given time.
bool can_enumerate(const Task& task);

/// What visiting every graph would cost: infinite if the generators cannot do it.
Estimate estimate_enumeration(const Task& task, const StopToken& stop, int threads);

}  // namespace ped
