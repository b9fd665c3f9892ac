#include "generators/sieve/bound.hpp"

#include <cmath>

#include "generators/trees/fronts.hpp"

namespace ped {
namespace {

Profile::ByState larger(Profile::ByState x, const Profile::ByState& y) {
  for (std::size_t s = 0; s < x.size(); ++s) x[s] = std::max(x[s], y[s]);
  return x;
}

/// f(s, m). Later edges to other open vertices only take choices away.
Profile::ByState best_factors(const Fronts& fronts, Statistic statistic, int descendants) {
  Profile::ByState best{};
  for (const SizedBundle& bundle : fronts.bundles(descendants)) {
    const Planted<double> tree = descendants == 0 ? leaf<double>(Setting::graph)
                                                  : plant(bundle.ways, statistic, Setting::graph);
    Profile::ByState factors{};
    factors[index(State::white)] = tree.C;
    factors[index(State::yellow)] = bundle.ways.c;
    factors[index(State::free)] = tree.A;
    factors[index(State::black)] = bundle.ways.a;
    factors[index(State::waiting)] = tree.B;
    best = larger(best, factors);
  }
  return best;
}

}  // namespace

Profile::Profile(Statistic statistic, int order, const StopToken& stop) {
  constexpr int span = 20;  // long enough to even out the ripple in the best values
  Fronts fronts(statistic, Setting::graph);
  fronts.extend_to(std::max(order, 2 * span), stop);
  const auto best_free = [&](int m) {
    return best_factors(fronts, statistic, m)[index(State::free)];
  };
  const double growth = std::pow(best_free(2 * span) / best_free(span), 1.0 / span);
  for (int m = 0; m <= order; ++m) {
    scale.push_back(m == 0 ? 1 : scale.back() * growth);
    ByState factors = best_factors(fronts, statistic, m);
    for (double& factor : factors) factor /= scale.back();
    exactly.push_back(factors);
    long_up_to.push_back(m < long_share ? ByState{} : larger(long_up_to.back(), factors));
    any_up_to.push_back(m == 0 ? factors : larger(any_up_to.back(), factors));
  }
}

bool CompletionBound::may_reach(const Frontier& frontier, int rest, double target) {
  const std::size_t rows = frontier.size();
  const int width = frontier.width();
  frontier_ = &frontier;
  target_ = scaled(target, rest);
  work_ += 8 + rows * width;
  if (undecided_.size() < (width + 1) * rows) {
    undecided_.resize((width + 1) * rows);
    decided_.resize(undecided_.size());
  }
  // First let every slot of every row have its best share.
  const Profile::ByState& best = profile_.any_up_to[rest];
  double loose = 0;
  for (std::size_t row = 0; row < rows; ++row) {
    const auto states = frontier.states(row);
    double product = 1;
    for (int slot = width - 1; slot >= 0; --slot) {
      undecided_[(slot + 1) * rows + row] = product;
      product *= best[index(states[slot])];
    }
    decided_[row] = frontier.ways(row);
    loose += frontier.ways(row) * product;
  }
  steps_left_ = 200;
  return loose >= target_ && (width == 0 || share_out(0, rest, false));
}

bool CompletionBound::may_reach_with(const Frontier& frontier, int children, int rest,
                                     double target) const {
  const auto best = [&](State state) { return profile_.any_up_to[rest][index(state)]; };
  const auto all = [&](State state, int count) { return std::pow(best(state), count); };
  double bound = 0;
  for (std::size_t row = 0; row < frontier.size(); ++row) {
    const auto states = frontier.states(row);
    // A non-white vertex is allowed every choice here: no white child, one non-white, or all white.
    double product = states.back() == State::white
                         ? all(State::waiting, children)
                         : all(State::free, children) +
                               children * best(State::free) * all(State::white, children - 1) +
                               all(State::white, children);
    for (const State state : states.first(states.size() - 1)) product *= best(state);
    bound += frontier.ways(row) * product;
  }
  return bound >= scaled(target, rest);
}

double CompletionBound::scaled(double target, int rest) const {
  return target * (1 - rounding_slack) / profile_.scale[rest];
}

bool CompletionBound::try_share(int slot, const Profile::ByState& factor) {
  const std::size_t rows = frontier_->size();
  work_ += rows;
  double bound = 0;
  for (std::size_t row = 0; row < rows; ++row) {
    const double product =
        decided_[slot * rows + row] * factor[index(frontier_->states(row)[slot])];
    decided_[(slot + 1) * rows + row] = product;
    bound += product * undecided_[(slot + 1) * rows + row];
  }
  return bound >= target_;
}

/// Branch and bound over the shares of the slots from `slot` on. Long shares have been charged
/// only their least size, so after one of them `rest` is an upper limit.
bool CompletionBound::share_out(int slot, int rest, bool any_long) {
  if (slot == frontier_->width() || --steps_left_ < 0) return true;  // giving up keeps the branch
  if (slot + 1 == frontier_->width() && !any_long) return try_share(slot, profile_.exactly[rest]);
  if (rest >= Profile::long_share && try_share(slot, profile_.long_up_to[rest]) &&
      share_out(slot + 1, rest - Profile::long_share, true)) {
    return true;
  }
  for (int share = std::min(rest, Profile::long_share - 1); share >= 0; --share) {
    if (try_share(slot, profile_.exactly[share]) && share_out(slot + 1, rest - share, any_long))
      return true;
  }
  return false;
}

}  // namespace ped
