// The checker's own enumeration of cores, in whole numbers that are only ever rounded up.
#pragma once

#include <cstdint>
#include <functional>

#include "engine/support/stop.hpp"
#include "verifiers/certificate/plain_graph.hpp"

namespace ped::certificate {

/// Fractions are multiples of 1 / unit. GMP takes no std::uint64_t on a Mac.
inline constexpr unsigned long unit = 1 << 28;

/// shrink - 1 < unit / psi < shrink. The checker confirms it, as x^3 + x = 1 at x = 1 / psi.
inline constexpr unsigned long shrink = 183'160'976;

/// Visits every core of the class with at least threshold / threshold_unit * psi^order PED-sets,
/// and some other graphs. There is no limit on the order.
void for_each_core(const Class& graphs, int threshold, const StopToken& stop,
                   const std::function<void(const Neighbours&)>& visit);

}  // namespace ped::certificate
