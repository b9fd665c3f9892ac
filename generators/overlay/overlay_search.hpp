// The graphs with the most DIMs, in classes where DIMs are few.
//
// No bound prunes well there. But each further DIM leaves fewer spare edges, and soon too few for
// any graph of the class. So the search lays DIMs over each other in every way, and then takes the
// graphs from the overlays that hold the most.
#pragma once

#include <memory>

#include "engine/sweep/search.hpp"
#include "engine/sweep/task.hpp"
#include "generators/attempt.hpp"

namespace ped {

/// Connected graphs that are 2-connected or of minimum degree 3, with no other condition
/// than a range of degrees.
bool suits_overlays(const Task& task);

/// A long search is cut into parts, unless it was begun whole. It refuses if too many graphs
/// qualify, or some without any DIM.
Choice attempt_overlays(const Attempt& attempt, std::string_view split_begun);

/// `floor` must be above 0, and is what keeps the parts from listing poor graphs. The task must
/// outlive the search.
std::shared_ptr<const Search> overlays_in_parts(const Task& task, const Count& floor,
                                                const Oversight& oversight);

}  // namespace ped
