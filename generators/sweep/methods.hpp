// The table of methods: what each serves, and its odds of being the fastest.
#pragma once

#include "generators/sweep/turn.hpp"

namespace ped {

/// A way to search, and the tasks that it serves. It never sees another.
struct SweepMethod {
  enum class Statistics { ped, dim, ped_and_dim, all, objectives, all_and_objectives };
  enum class Extremes { largest, both };  ///< no method that prunes by an upper bound has both

  std::string_view name;
  Statistics statistics;
  Extremes extremes;
  std::string_view classes;  ///< what `fits` asks, in words
  bool (*fits)(const Task&);

  /// Its share in the race of `auto`, or 0 to stay out. A wrong guess costs time, never the answer.
  double (*share)(const Task&);

  /// The task and the workshop must outlive what it returns.
  Choice (*attempt)(const Turn&);

  [[nodiscard]] bool counts(const Task& task) const;
  [[nodiscard]] bool serves(const Task& task) const;
};

/// The task for an order. A check that an ordinary sweep settles without enumeration becomes that.
Task planned_task(const Question& question, Entry entry, const StopToken& stop);

/// The names that `sweep --method` takes.
std::vector<std::string> sweep_methods();

/// Throws UsageError unless the method exists and can take on the task.
void require_method_fits(std::string_view method, const Task& task);

/// The method that is named, or for "auto" all that serve the task and have a share.
std::vector<const SweepMethod*> methods_for(const Task& task, std::string_view method);

}  // namespace ped
