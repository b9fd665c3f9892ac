#include "engine/count/count.hpp"

#include "engine/support/text.hpp"

namespace ped {

Statistic parse_statistic(std::string_view name) {
  if (name == "ped") return Statistic::ped;
  if (name == "dim") return Statistic::dim;
  throw UsageError("unknown statistic " + in_quotes(name) + "; choose from ped, dim");
}

Count balanced_product(std::vector<Count> factors) {
  if (factors.empty()) return 1;
  for (std::size_t step = 1; step < factors.size(); step *= 2) {
    for (std::size_t i = 0; i + step < factors.size(); i += 2 * step) {
      factors[i] *= std::exchange(factors[i + step], 0);
    }
  }
  return std::move(factors.front());
}

}  // namespace ped
