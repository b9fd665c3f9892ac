// Enumeration as a method: the choice of a generator, and its price in a race.
#pragma once

#include "generators/sweep/turn.hpp"

namespace ped {

/// Whether the generators can visit every graph of the class, given time.
bool can_enumerate(const Task& task);

/// The same, but true for all forests, where finding out takes a survey.
bool may_enumerate(const Task& task);

/// What visiting every graph would cost: infinite if the generators cannot do it.
Estimate estimate_enumeration(const Task& task, Workshop& shop);

/// It may choose the search for all values, whose record has none.
Choice by_enumeration(const Turn& turn);

}  // namespace ped
