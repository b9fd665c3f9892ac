#pragma once

#include <string_view>
#include <vector>

#include <gmpxx.h>

namespace ped {

using Count = mpz_class;

/// What is counted: perfect edge dominating sets, or dominating induced matchings.
enum class Statistic { ped, dim };

Statistic parse_statistic(std::string_view name);
constexpr std::string_view to_string(Statistic statistic) {
  return statistic == Statistic::ped ? "ped" : "dim";
}

template <class Number>
struct CountsOf {
  Number ped = 1;
  Number dim = 1;

  const Number& operator[](Statistic statistic) const {
    return statistic == Statistic::ped ? ped : dim;
  }
  bool operator==(const CountsOf&) const = default;
};
using Counts = CountsOf<Count>;

/// Multiplies in pairs, round by round. One factor at a time would be quadratic in the digits.
Count balanced_product(std::vector<Count> factors);

}  // namespace ped
