#include "generators/sieve/profile.hpp"

#include <cmath>

namespace ped {
namespace {

/// Sizes this far apart even out the ripple in the best values.
constexpr int growth_span = 20;

/// The best subtrees have no higher degree, so a higher limit is not worth fronts of its own.
constexpr int highest_telling_degree = 6;

ByState larger(ByState x, const ByState& y) {
  for (std::size_t s = 0; s < x.size(); ++s) x[s] = std::max(x[s], y[s]);
  return x;
}

void append(Factors& factors, const ByState& next) {
  const bool is_long = std::ssize(factors.exactly) >= Factors::long_share;
  factors.long_up_to.push_back(is_long ? larger(factors.long_up_to.back(), next) : ByState{});
  factors.any_up_to.push_back(factors.exactly.empty() ? next
                                                      : larger(factors.any_up_to.back(), next));
  factors.exactly.push_back(next);
}

}  // namespace

Profile::Profile(const Task& task, TreeBoundsCache& cache, const Oversight& oversight)
    : scale_(task.order + 1, 1) {
  const Filter& filter = task.filter;
  if (filter.biconnected && filter.chordal) {  // the colours of one triangle fix all others
    linked_.resize(1);
    for (int m = 0; m <= task.order; ++m) append(linked_[0], {1, 1, 1, 1, 1});
    return;
  }
  const int max_degree = Range{2, highest_telling_degree}.contains(filter.degrees.high)
                             ? filter.degrees.high
                             : unbounded;
  const auto fronts = [&](Setting setting) -> const TreeBounds& {
    return cache.get({task.statistic.paper(), setting, max_degree},
                     std::max(task.order, 2 * growth_span), oversight);
  };
  const TreeBounds& in_graphs = fronts(Setting::graph);
  const auto best_free = [&](int m) {
    return in_graphs.best_factors(m, max_degree - 1)[index(State::free)];
  };
  const double growth =
      std::pow(best_free(2 * growth_span) / best_free(growth_span), 1.0 / growth_span);
  for (int m = 1; m <= task.order; ++m) scale_[m] = scale_[m - 1] * growth;
  linked_ = tabulate(in_graphs);
  if (filter.cyclomatic.high < task.order) unlinked_ = tabulate(fronts(Setting::tree));
}

std::vector<Factors> Profile::tabulate(const TreeBounds& fronts) const {
  // Without a degree limit, a front does not keep the bundles that merely have fewer children.
  const int max_degree = fronts.kind().max_degree;
  std::vector<Factors> by_room(max_degree == unbounded ? 2 : max_degree);
  for (int room = 0; room < std::ssize(by_room); ++room) {
    const bool unlimited = max_degree == unbounded && room > 0;
    for (int m = 0; m < std::ssize(scale_); ++m) {
      ByState factors = fronts.best_factors(m, unlimited ? unbounded : room);
      for (double& factor : factors) factor /= scale_[m];
      append(by_room[room], factors);
    }
  }
  return by_room;
}

}  // namespace ped
