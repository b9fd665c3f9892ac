#include "engine/count/congruences.hpp"

#include <algorithm>
#include <array>

#include "engine/count/modular_system.hpp"

namespace ped {
namespace {

constexpr std::array primes = {2, 3, 5, 7, 11, 13, 17, 19};

/// With fewer equations than this for each unknown, hardly any unknown is ever determined.
constexpr double least_equations_per_unknown = 0.75;

constexpr Work work_per_congruence = 20;

}  // namespace

Deductions solve_congruences(const Propagator& colouring, const Region& region,
                             const StopToken& stop) {
  // All but one neighbour of a waiting vertex are white, which holds modulo any prime.
  const auto has_equation = [&](int v, int prime) {
    return colouring.waits_for_partner(v) || (colouring.neighbours().degree(v) - 1) % prime == 0;
  };
  const auto equations = [&](int prime) {
    return static_cast<double>(
        std::ranges::count_if(region, [&](int v) { return has_equation(v, prime); }));
  };
  const auto unknowns =
      std::ranges::count_if(region, [&](int v) { return colouring.may_be_white(v); });
  ModularSystem system{std::ranges::max(primes, {}, equations), static_cast<int>(region.size())};
  if (equations(system.prime) < least_equations_per_unknown * static_cast<double>(unknowns)) {
    return {.work = work_per_congruence * system.unknowns};
  }
  const Adjacency coupled(colouring.coupling_graph(region));
  for (int i = 0; i < system.unknowns; ++i) {
    if (!has_equation(region[i], system.prime)) continue;
    std::vector<int> open;
    std::ranges::copy_if(coupled[i], std::back_inserter(open),
                         [&](int j) { return colouring.may_be_white(region[j]); });
    const int white =
        colouring.waits_for_partner(region[i]) ? static_cast<int>(open.size()) - 1 : 0;
    system.equations.push_back({std::move(open), white % system.prime});
  }
  const ModularSolution solution = solve_modular(system, stop);
  Deductions deductions{solution.solvable, {}, solution.work};
  for (std::size_t i = 0; i < solution.values.size(); ++i) {
    const std::optional<int>& value = solution.values[i];
    if (!value) continue;
    if (*value > 1) deductions.solvable = false;
    deductions.forced.emplace_back(region[i], *value == 1 ? colour::white : colour::non_white);
  }
  return deductions;
}

}  // namespace ped
