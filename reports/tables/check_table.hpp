#pragma once

#include "engine/support/errors.hpp"
#include "engine/sweep/task.hpp"
#include "reports/tables/table.hpp"

namespace ped {

/// What one order says about the condition that a question checks.
struct CheckRow {
  Row cells;
  bool fails = false;
  std::optional<Stopped> undecided{};
};

std::vector<Column> check_columns(const Question& question);

/// Judges the graph that ranks first, by measures that the recount confirms.
CheckRow check_row(const Question& question, const Outcome& outcome, const StopToken& stop);

}  // namespace ped
