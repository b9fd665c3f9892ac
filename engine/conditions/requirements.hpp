// --where and --forbid, the conditions of a filter that are more than a range of one property.
#pragma once

#include "engine/properties/filter.hpp"

namespace ped {

/// `option` is "where" or "forbid". Throws UsageError. One test can take very long, so the
/// requirement keeps `stop`, and throws Stopped in any search that it is copied to.
void add_requirement(Filter& filter, std::string_view option, std::string_view text,
                     const StopToken& stop = {});

/// Reads what to_string(Filter) writes. Throws UsageError.
Filter parse_filter(std::string_view text);

}  // namespace ped
