#include "generators/fronts/hull.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ped::fronts {
namespace {

/// Small batches at first give guards early, and large ones later are sorted to more effect.
constexpr std::size_t first_batch = 32;
constexpr std::size_t largest_batch = 2048;

/// Beyond this, looking through the guards costs more than a linear program does.
constexpr int guards_for_each_point = 8;

/// For a linear program, and for each entry of its matrix.
constexpr std::uint64_t work_for_a_program = 1500;
constexpr std::uint64_t work_for_an_entry = 25;

/// A difference that is less than this share of its terms is taken again in integers.
constexpr double cancellation = 1e-6;

/// Exact linear programs are cheap enough for every close call if the vectors are short, and their
/// entries are at most this many times 2^52.
constexpr int short_vector = 6;
constexpr double huge = 4096;

}  // namespace

double scaled(const Count& count, int vertices) {
  long exponent = 0;
  const double fraction = mpz_get_d_2exp(&exponent, count.get_mpz_t());
  return std::ldexp(fraction, static_cast<int>(exponent) - vertices);
}

Hull::Hull(int dimension, int vertices, Extreme extreme, Closeness closeness, Evaluate evaluate,
           const StopToken& stop)
    : dimension_(dimension),
      width_(padded(dimension)),
      vertices_(vertices),
      extreme_(extreme),
      closeness_(closeness),
      exact_below_(std::ldexp(1, std::numeric_limits<double>::digits - 1 - vertices)),
      evaluate_(std::move(evaluate)),
      stop_(&stop),
      batch_(first_batch),
      candidate_(dimension),
      mean_(width_) {}

void Hull::hold(const double* x, Origin origin) {
  held_.insert(held_.end(), x, x + width_);
  held_origins_.push_back(origin);
  if (held_origins_.size() < batch_) return;
  settle();
  batch_ = std::min(2 * batch_, largest_batch);
}

void Hull::settle() {
  // A vector that is large in its own way is likely to stay, and to spare others their test.
  const auto count = static_cast<int>(held_origins_.size());
  std::vector<double> unit(dimension_, std::numeric_limits<double>::min());
  for (int i = 0; i < count; ++i) {
    for (int k = 0; k < dimension_; ++k) unit[k] = std::max(unit[k], std::abs(row(held_, i)[k]));
  }
  std::vector<std::pair<double, int>> order;
  for (int i = 0; i < count; ++i) {
    double score = 0;
    for (int k = 0; k < dimension_; ++k) {
      const double share = row(held_, i)[k] / unit[k];
      score += share * std::abs(share);
    }
    order.emplace_back(-score, i);
  }
  std::ranges::sort(order);
  unsigned steps = 0;
  for (const auto& [score, i] : order) {
    if (covers(row(held_, i))) continue;
    if (++steps % lanes == 0) stop_->check();
    decide(row(held_, i), held_origins_[i]);
  }
  held_.clear();
  held_origins_.clear();
  if (2 * points() > 3 * points_when_cleaned_ + 16) remove_inner_points();
}

void Hull::decide(const double* x, Origin origin) {
  bool evaluated = false;
  const auto exact = [&]() -> const Vector& {
    if (!std::exchange(evaluated, true)) evaluate_(origin, candidate_);
    return candidate_;
  };
  if (is_dominated(x, exact, points(), closeness_ == Closeness::allowed)) return;
  exact();
  add_point(x, origin);
}

template <class Exact>
bool Hull::is_dominated(const double* x, const Exact& exact, int rivals, bool may_be_close) {
  surplus_.resize(rivals, dimension_);
  for (int point = 0; point < rivals; ++point) {
    bool lacks = false;
    for (int k = 0; k < dimension_; ++k) {
      double& surplus = surplus_[point][k];
      surplus = row(points_, point)[k] - x[k];
      const double size = std::abs(x[k]);
      if (2 * size >= exact_below_ && std::abs(surplus) < cancellation * size) {
        difference_ = exact_[point][k] - exact()[k];
        surplus = sign() * scaled(difference_, vertices_);
      }
      lacks |= surplus < 0;
    }
    if (!lacks) return true;
  }
  work_ += work_for_a_program + work_for_an_entry * rivals * dimension_;
  Suggestion suggestion = suggest_weights(surplus_);
  separator_.clear();
  if (suggestion.hopeless) {
    separator_ = std::move(suggestion.weights);
    return false;
  }
  if (!suggestion.weights.empty()) {
    set_mean(suggestion.weights);
    if (clearly_suffice(suggestion.weights)) {
      add_guard(mean_.data());
      return true;
    }
    const auto is_huge = [&](double entry) { return std::abs(entry) > huge * exact_below_; };
    if (may_be_close && (dimension_ > short_vector || std::any_of(x, x + dimension_, is_huge))) {
      for (double& entry : mean_) entry += close_call * std::abs(entry);
      if (at_most(x, mean_.data())) {
        add_guard(mean_.data());
        return made_close_call_ = true;
      }
    }
  }
  if (closeness_ == Closeness::allowed && dimension_ > short_vector) return false;
  // The points that were suggested mostly span the face on which it lies.
  std::vector<Vector> face;
  for (const auto& [point, weight] : suggestion.weights) face.push_back(exact_[point]);
  if (!dominating_weights(face, exact(), extreme_) &&
      !dominating_weights(std::span(exact_).first(rivals), exact(), extreme_)) {
    return false;
  }
  for (int k = 0; k < width_; ++k) mean_[k] = lowered(x[k]);
  add_guard(mean_.data());
  return true;
}

/// Each surplus is right to 2 * rounding / cancellation of itself.
bool Hull::clearly_suffice(const Weights& weights) const {
  constexpr double error = 4 * rounding / cancellation;
  for (int k = 0; k < dimension_; ++k) {
    double gain = 0;
    double loss = 0;
    bool lacks = false;
    for (const auto& [point, weight] : weights) {
      const double surplus = surplus_[point][k];
      (surplus < 0 ? loss : gain) += weight * std::abs(surplus);
      lacks |= surplus < 0;
    }
    if (lacks && !(std::isnormal(gain) && gain * (1 - error) > loss * (1 + error))) return false;
  }
  return true;
}

/// Rounded down, so that it can serve as a guard.
void Hull::set_mean(const Weights& weights) {
  double total = 0;
  for (const auto& [point, weight] : weights) total += weight;
  for (int k = 0; k < dimension_; ++k) {
    double mean = 0;
    double least = HUGE_VAL;
    for (const auto& [point, weight] : weights) {
      mean += weight / total * row(points_, point)[k];
      least = std::min(least, lowered(row(points_, point)[k]));
    }
    // The last term allows for products that underflow.
    mean -= 2 * rounding * std::abs(mean) + std::numeric_limits<double>::min();
    mean_[k] = std::max(mean, least);
  }
}

/// Whether the weights that once set a point apart from the others still do.
bool Hull::stands_apart(int point) const {
  const auto value = [&](int number) {
    double sum = 0;
    for (const auto& [k, weight] : separators_[point]) sum += weight * row(points_, number)[k];
    return sum;
  };
  const double own = value(point);
  for (int other = 0; other < points(); ++other) {
    if (other != point && !(value(other) < own - 2 * rounding * std::abs(own))) return false;
  }
  return true;
}

bool Hull::dominates(const Vector& x, const Vector& y) const {
  for (int k = 0; k < dimension_; ++k) {
    if (extreme_ == Extreme::most ? x[k] < y[k] : x[k] > y[k]) return false;
  }
  return true;
}

double Hull::lowered(double entry) const {
  return std::abs(entry) < exact_below_ ? entry : entry - 2 * rounding * std::abs(entry);
}

void Hull::add_guard(const double* guard) {
  const auto room = static_cast<std::size_t>(guards_for_each_point * (points() + 1)) * width_;
  if (guards_.size() >= room) guards_.resize(room - width_);
  guards_.insert(guards_.end(), guard, guard + width_);
  const auto middle = guards_.size() / width_ / 2 * width_;
  std::swap_ranges(guards_.end() - width_, guards_.end(), guards_.begin() + std::ptrdiff_t(middle));
}

void Hull::add_point(const double* x, Origin origin) {
  for (int point = points() - 1; point >= 0; --point) {
    if (dominates(candidate_, exact_[point])) remove_point(point);
  }
  exact_.push_back(candidate_);
  origins_.push_back(origin);
  separators_.push_back(separator_);
  points_.insert(points_.end(), x, x + width_);
  for (int k = 0; k < width_; ++k) mean_[k] = lowered(x[k]);
  add_guard(mean_.data());
}

void Hull::swap_points(int first, int second) {
  if (first == second) return;
  std::swap(exact_[first], exact_[second]);
  std::swap(origins_[first], origins_[second]);
  std::swap(separators_[first], separators_[second]);
  std::swap_ranges(points_.begin() + first * width_, points_.begin() + (first + 1) * width_,
                   points_.begin() + second * width_);
}

void Hull::remove_point(int point) {
  swap_points(point, points() - 1);
  exact_.pop_back();
  origins_.pop_back();
  separators_.pop_back();
  points_.resize(points_.size() - width_);
}

void Hull::remove_inner_points() {
  // Of two points neither dominates the other, as add_point() has seen to that.
  for (int point = points() - 1; point >= 0 && points() > 2; --point) {
    if (stands_apart(point)) continue;
    stop_->check();
    const int last = points() - 1;
    swap_points(point, last);
    const auto exact = [&]() -> const Vector& { return exact_[last]; };
    if (is_dominated(row(points_, last), exact, last, false)) {
      remove_point(last);
    } else {
      separators_[last] = separator_;
    }
  }
  points_when_cleaned_ = points();
}

void Hull::absorb(const Hull& other) {
  made_close_call_ |= other.made_close_call_;
  work_ += other.work_;
  for (int point = 0; point < other.points(); ++point)
    offer(row(other.points_, point), other.origins_[point]);
}

Front Hull::finish() {
  points_when_cleaned_ = std::numeric_limits<int>::max() / 4;  // it is done below
  settle();
  remove_inner_points();
  std::vector<int> order(points());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, [&](int x, int y) { return exact_[x] > exact_[y]; });

  Front front{.close = made_close_call_};
  for (const int point : order) {
    front.exact.push_back(std::move(exact_[point]));
    front.origins.push_back(origins_[point]);
  }
  return front;
}

void Front::approximate(int vertices, Extreme extreme) {
  const auto dimension = static_cast<int>(exact.front().size());
  rough.resize(static_cast<int>(exact.size()), dimension);
  envelope.assign(dimension, extreme == Extreme::most ? 0 : HUGE_VAL);
  for (int point = 0; point < rough.rows; ++point) {
    for (int k = 0; k < dimension; ++k) {
      const double entry = rough[point][k] = scaled(exact[point][k], vertices);
      envelope[k] =
          extreme == Extreme::most ? std::max(envelope[k], entry) : std::min(envelope[k], entry);
    }
  }
}

}  // namespace ped::fronts
