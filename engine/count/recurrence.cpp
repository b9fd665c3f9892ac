#include "engine/count/recurrence.hpp"

#include <algorithm>

#include "engine/support/text.hpp"

namespace ped {
namespace {

/// Whether x = numerator / denominator exceeds the modulus of every root of the characteristic
/// polynomial p. By Pringsheim's theorem the largest modulus is itself a root. Above it, every root
/// of p(x + t) has a negative real part, so all its coefficients are positive; at or below it,
/// there is a root t >= 0, so they are not.
bool exceeds_all_roots(const std::vector<Count>& recurrence, const Count& numerator,
                       const Count& denominator, const StopToken& stop) {
  std::vector<Count> polynomial = {1};  // with its roots scaled by the denominator; highest first
  Count scale = 1;
  for (const Count& coefficient : recurrence)
    polynomial.emplace_back(-coefficient * (scale *= denominator));
  for (; polynomial.size() > 1; polynomial.pop_back()) {
    stop.check();
    for (std::size_t i = 1; i < polynomial.size(); ++i)
      polynomial[i] += polynomial[i - 1] * numerator;
    if (polynomial.back() <= 0) return false;
  }
  return true;
}

}  // namespace

void RecurrenceFinder::add(const Count& term) {
  const auto earlier = static_cast<int>(terms_.size());
  terms_.push_back(term);
  ++since_rise_;
  mpq_class error = 0;
  for (int i = 0; i <= order_; ++i) error += current_[i] * terms_[earlier - i];
  if (error == 0) return;
  Polynomial before = current_;
  current_.resize(std::max(current_.size(), fallback_.size() + since_rise_));
  for (std::size_t i = 0; i < fallback_.size(); ++i)
    current_[i + since_rise_] -= error * fallback_[i];
  if (2 * order_ > earlier) return;
  order_ = earlier + 1 - order_;
  for (mpq_class& coefficient : before) coefficient /= error;
  fallback_ = std::move(before);
  since_rise_ = 0;
}

std::vector<mpq_class> RecurrenceFinder::coefficients() const {
  std::vector<mpq_class> coefficients;
  for (int i = 1; i <= order_; ++i) coefficients.emplace_back(-current_[i]);
  return coefficients;
}

std::string growth_rate(const std::vector<Count>& recurrence, int decimals, const StopToken& stop) {
  const Count scale = power(10, decimals);
  // The rounded rate is the least k for which (k + 1/2) / scale exceeds it.
  const auto suffices = [&](const Count& k) {
    return exceeds_all_roots(recurrence, 2 * k + 1, 2 * scale, stop);
  };
  // A single coefficient is the rate, and may have too many digits to find them one by one.
  Count low = recurrence.size() == 1 ? Count(recurrence[0] * scale) : 0;
  Count high = std::max(low, scale);
  while (!suffices(high)) high *= 2;
  while (low < high) {
    const Count middle = (low + high) / 2;
    if (suffices(middle)) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return with_decimal_point(low.get_str(), decimals);
}

}  // namespace ped
