#pragma once

#include "engine/input/edge_layout.hpp"

namespace ped {

/// What else the rows may be, if taking their first two columns as edges is likely to be wrong.
std::optional<std::string_view> look_alike(Rows rows);

}  // namespace ped
