// Bounds the growth of the largest count for every order (docs/proofs/growth-certificates.md).
#pragma once

#include <functional>
#include <optional>

#include "engine/properties/filter.hpp"
#include "engine/support/stop.hpp"
#include "generators/growth/certificate.hpp"

namespace ped::growth {

/// Nothing if certificates cannot speak of this set of graphs. Throws UsageError if it is finite.
std::optional<Class> class_of(Filter filter);

/// Offers ever sharper certificates, which no checker has seen. `accept` says whether one is sound.
void find_certificates(const Class& graphs, const Statistic& statistic, const StopToken& stop,
                       const std::function<bool(const Certificate&)>& accept);

}  // namespace ped::growth
