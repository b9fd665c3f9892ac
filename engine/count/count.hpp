#pragma once

#include <vector>

#include <gmpxx.h>

#include "engine/rule/statistic.hpp"

namespace ped {

using Count = mpz_class;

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
