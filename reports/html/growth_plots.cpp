#include <algorithm>
#include <cmath>

#include "reports/html/plot.hpp"
#include "reports/html/sections.hpp"
#include "verifiers/sequences.hpp"

namespace ped {
namespace {

double logarithm(const Count& count) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, count.get_mpz_t());
  return std::log(mantissa) + static_cast<double>(exponent) * std::log(2.0);
}

double over_cycle(int order, const Count& count) {
  return std::exp(logarithm(count) - logarithm(cycle_formula(order)));
}
double per_vertex(int order, const Count& count) { return std::exp(logarithm(count) / order); }

Series maxima(const SweepFile& sweep, std::size_t style, double (*measure)(int, const Count&),
              int last_order) {
  Series series{sweep.title, style};
  for (const auto& [n, order] : sweep.orders) {
    if (n < 3 || n > last_order || order.places.empty()) continue;
    const Count& best = order.places.begin()->second.count;
    const double value = best > 0 ? measure(n, best) : 0;
    if (std::isnormal(value)) series.samples.push_back({n, value, order.partial});
  }
  return series;
}

}  // namespace

std::string growth_plots(const std::vector<SweepFile>& sweeps) {
  constexpr int small_orders = 30;
  constexpr int all_orders = 10'000;
  std::vector<Series> small;
  std::vector<Series> bounded;
  std::vector<Series> ped_rates;
  std::vector<Series> dim_rates;
  std::map<std::string, std::size_t> styles;
  for (const SweepFile& sweep : sweeps) {
    const std::size_t style = styles.try_emplace(sweep.title, styles.size()).first->second;
    if (sweep.counts_dims) {
      dim_rates.push_back(maxima(sweep, style, per_vertex, all_orders));
      continue;
    }
    Series ratios = maxima(sweep, style, over_cycle, all_orders);
    const bool below_cycle = std::all_of(ratios.samples.begin(), ratios.samples.end(),
                                         [](const auto& s) { return s.value < 1.001; });
    // These ratios settle early, and those that alternate would blur into a block.
    if (ratios.samples.size() > small_orders) ratios.samples.resize(small_orders);
    if (below_cycle) bounded.push_back(std::move(ratios));
    if (sweep.narrowed && below_cycle) continue;
    small.push_back(maxima(sweep, style, over_cycle, small_orders));
    ped_rates.push_back(maxima(sweep, style, per_vertex, all_orders));
  }
  return plot_figure("Most PED-sets, divided by the cycle's count", small, Scale::linear,
                     Scale::logarithmic) +
         plot_figure("The same, for the classes that stay at or below the cycle", bounded,
                     Scale::linear, Scale::linear) +
         plot_figure("Most PED-sets: the n-th root of the count", ped_rates, Scale::logarithmic,
                     Scale::linear) +
         plot_figure("Most DIMs: the n-th root of the count", dim_rates, Scale::logarithmic,
                     Scale::linear);
}

}  // namespace ped
