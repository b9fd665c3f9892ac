#pragma once

#include "engine/support/files.hpp"
#include "engine/sweep/task.hpp"
#include "reports/tables/table.hpp"

namespace ped {

/// Adds the outcomes to a CSV file that may have rows of the same question. No entry in it is lost,
/// or replaced by worse rows. `with` is as for SweepTable. If it throws, the file is as it was.
void update_result_file(const Path& path, const Question& question, const std::vector<Column>& with,
                        const std::vector<Outcome>& outcomes, const StopToken& stop);

}  // namespace ped
