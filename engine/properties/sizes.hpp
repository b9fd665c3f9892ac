// The size of a least or a largest set of any kind, as a property.
#pragma once

#include <optional>

#include "engine/properties/property.hpp"
#include "engine/rule/statistic.hpp"

namespace ped {

/// Those that have a name of their own, and with it a filter.
std::span<const Property* const> named_sizes();

/// For one of those, `least_KIND` or `largest_KIND`, with - or _ between words; else null. Throws
/// UsageError if the kind is written wrongly.
const Property* find_size(std::string_view name);

/// The maximum or minimum sets whose size a property is.
const Statistic& sets_of(const Property& size);

/// Whether some graph may have no set, in which case the size is smaller than any number.
bool may_be_below_all(const Property& size);

struct SizeLimit {
  Statistic sets;
  Range sizes;

  /// -1 stands for a graph without any set. Its least size is larger than any number.
  [[nodiscard]] bool admits(int size) const {
    return size >= 0 ? sizes.contains(size) : sets.best == Best::minimum && sizes.high == unbounded;
  }
};

Requirement size_within(const Property& size, Range values, const StopToken& stop);

/// Whether the requirement is a limit on the size of these sets.
bool limits(const Requirement& requirement, const Statistic& sets);

/// What all limits on the size of these sets leave.
Range allowed_sizes(const Filter& filter, const Statistic& sets);

/// The same for the first kind that the filter limits.
std::optional<SizeLimit> first_size_limit(const Filter& filter);

}  // namespace ped
