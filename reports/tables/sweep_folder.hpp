#pragma once

#include "engine/sweep/journal.hpp"

namespace ped {

/// Writes NAME.csv, with every order that the journal knows, and NAME.json, with the times and
/// versions that the CSV leaves out. `fresh` is what this run found, and `command` its command
/// line.
void write_sweep_files(const Path& directory, const Question& question, Shard shard,
                       const Journal& journal, const std::vector<Outcome>& fresh,
                       const std::string& command, const StopToken& stop = {});

}  // namespace ped
