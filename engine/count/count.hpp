#pragma once

#include <vector>

#include <gmpxx.h>

#include "engine/rule/statistic.hpp"

namespace ped {

using Count = mpz_class;

inline Count power(Count base, unsigned long exponent) {
  mpz_pow_ui(base.get_mpz_t(), base.get_mpz_t(), exponent);
  return base;
}

inline mpq_class fraction_power(const mpq_class& base, unsigned long exponent) {
  return {power(base.get_num(), exponent), power(base.get_den(), exponent)};
}

template <class Number>
struct CountsOf {
  Number ped = 1;
  Number dim = 1;

  const Number& operator[](PaperStatistic statistic) const {
    return statistic == PaperStatistic::ped ? ped : dim;
  }
  bool operator==(const CountsOf&) const = default;
};
using Counts = CountsOf<Count>;

}  // namespace ped
