// The options of `sweep` that decide its rows.
#pragma once

#include "cli/command.hpp"
#include "engine/sweep/task.hpp"

namespace ped {

Options question_options();
Question read_question(const Arguments& arguments, const std::string& graph_class);

}  // namespace ped
