#pragma once

#include <cstddef>
#include <functional>
#include <string_view>

#include "engine/count/work.hpp"
#include "engine/support/stop.hpp"

namespace ped {

class Crew;

enum class CountMethod {
  automatic,
  series_parallel,
  chordal,
  treewidth,
  contraction,
  branch,
  backtracking
};

/// A share of the memory that this process may use, and at most 512 MB.
std::size_t default_table_bytes();

struct CountOptions {
  CountMethod method = CountMethod::automatic;
  StopToken stop{};

  /// Hears from a long count what it is doing, and an estimate of the share that is done.
  std::function<void(std::string_view, double)> progress{};

  /// A table of the contraction that would be larger is split. Branching forgets what it has
  /// counted when that takes half as much.
  std::size_t table_bytes = default_table_bytes();

  /// Workers that may help. The result and the method never depend on them.
  Crew* crew = nullptr;

  /// What the automatic method takes for PED-sets and DIMs in a graph of no special class.
  CountMethod last_resort = CountMethod::automatic;

  /// The automatic method visits the sets of a wide graph if it expects to take no more than this.
  Work most_backtracking = 3e11;
};

}  // namespace ped
