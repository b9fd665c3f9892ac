// From a class of graphs to a demand on the grammar.
#pragma once

#include <optional>

#include "engine/properties/filter.hpp"
#include "generators/fronts/demand.hpp"

namespace ped::fronts {

/// The demand is met by every graph of the class.
struct Translation {
  Style style;
  Demand whole;
  Range sizes;  ///< of the sets that the style measures
  bool exact;   ///< no other graph meets all this
};

/// Nothing unless the class is without a K4 minor. `filter` is from Filter::at_order.
std::optional<Blocks> blocks_of(const Filter& filter);

/// For a class that has blocks_of().
Translation translate(const Filter& filter, int order);

}  // namespace ped::fronts
