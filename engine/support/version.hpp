#pragma once

#include <string_view>

namespace ped {

inline constexpr std::string_view program_version = PEDSEARCH_VERSION;

}  // namespace ped
