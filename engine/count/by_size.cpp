#include "engine/count/by_size.hpp"

#include <algorithm>

#include "engine/count/methods.hpp"
#include "engine/support/errors.hpp"

namespace ped {
namespace {

/// The nonzero coefficients of a polynomial, by exponent. Each takes up `limbs` limbs.
std::map<int, Count> coefficients(const Shifted& polynomial, std::size_t limbs) {
  const mpz_srcptr digits = polynomial.digits.get_mpz_t();
  std::map<int, Count> found;
  for (std::size_t first = 0; first < mpz_size(digits); first += limbs) {
    Count coefficient;
    mpz_import(coefficient.get_mpz_t(), std::min(limbs, mpz_size(digits) - first), -1,
               sizeof(mp_limb_t), 0, 0, mpz_limbs_read(digits) + first);
    const auto exponent = static_cast<int>((polynomial.shift / GMP_NUMB_BITS + first) / limbs);
    if (coefficient != 0) found.emplace(exponent, std::move(coefficient));
  }
  return found;
}

std::map<int, Count> sizes_of(const Graph& graph, const Statistic& statistic,
                              const CountOptions& options) {
  const Counted total = count_sets(graph, statistic, options);
  if (total.count == 0) return {};
  if (statistic.best != Best::any) return {{total.size, total.count}};

  // The exponent is the number of elements left out. No coefficient exceeds the whole count.
  const std::size_t limbs = mpz_size(total.count.get_mpz_t());
  const int elements = elements_of(graph, statistic);
  constexpr std::size_t max_limbs = std::size_t{1} << 30U;  // GMP aborts at 2^31
  if (limbs * elements > max_limbs) throw Stopped(out_of_memory);
  const Shifted x{1, limbs * GMP_NUMB_BITS};
  const Measure<Shifted> measure{statistic, {1}, [&](int /*element*/) { return Shifted(x); }};
  const Shifted polynomial = measure_graph<Shifted>(graph, {&measure, 1}, options).values[0];

  std::map<int, Count> sizes;
  Count sum = 0;
  for (auto& [left_out, count] : coefficients(polynomial, limbs)) {
    sum += count;
    sizes.emplace(elements - left_out, std::move(count));
  }
  if (sum != total.count)
    throw CrossCheckError("the counts by size do not add up to the whole count");
  return sizes;
}

}  // namespace

std::map<int, std::vector<Count>> count_by_size(const Graph& graph,
                                                std::span<const Statistic> statistics,
                                                const CountOptions& options) {
  std::map<int, std::vector<Count>> by_size;
  for (std::size_t k = 0; k < statistics.size(); ++k) {
    for (auto& [size, count] : sizes_of(graph, statistics[k], options))
      by_size.try_emplace(size, statistics.size()).first->second[k] = std::move(count);
  }
  return by_size;
}

}  // namespace ped
