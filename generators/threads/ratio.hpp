// The ratio of a graph is its number of PED-sets divided by psi^order (docs/proofs/threads.md).
#pragma once

#include <cmath>

namespace ped {

/// The real root of x^3 = x^2 + 1: the factor that one more vertex on a long thread brings.
inline constexpr double psi = 1.4655712318767680267;

/// Ratios are sums of products of positive numbers, each made with fewer than 10^5 roundings of at
/// most 1.2e-16. Nothing is pruned unless it misses its threshold by this much larger share.
inline constexpr double ratio_slack = 1e-9;

inline double ratio_of(double count, int order) { return count * std::pow(psi, -order); }

}  // namespace ped
