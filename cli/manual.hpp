#pragma once

#include <string>

namespace ped {

inline constexpr const char* program_summary =
    "search for the graphs with the most perfect edge dominating sets (PED-sets)";

std::string man_page();
std::string bash_completion();

}  // namespace ped
