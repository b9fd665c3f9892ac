#pragma once

#include <span>

#include "engine/input/reader.hpp"

namespace ped {

/// Looks for one vertex under two spellings. Two spellings of a number are refused, since programs
/// differ on them; other likely slips get a note. `first_lines` tells where each label first
/// stands.
void review_labels(const std::vector<std::string>& labels, std::span<const long> first_lines,
                   const LineReader& lines, const Notify& notify);

}  // namespace ped
