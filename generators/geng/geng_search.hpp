#pragma once

#include <memory>

#include "generators/geng/survey.hpp"

namespace ped {

/// Ends the split of a search for all values of `Task::by`.
inline constexpr std::string_view all_values_mark = " by";

/// Visits every graph of the class. Each part is one subtree of geng's search, which is cut by
/// `estimate`, from estimate_geng().
std::unique_ptr<Search> geng_search(const Task& task, Estimate estimate, const StopToken& stop,
                                    int threads = 1);

}  // namespace ped
