#include "engine/expression/value.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include <fmt/format.h>
#include <mpfr.h>

#include "engine/support/text.hpp"

namespace ped {
namespace {

long bits(const Rational& x) {
  return static_cast<long>(
      std::max(mpz_sizeinbase(x.get_num_mpz_t(), 2), mpz_sizeinbase(x.get_den_mpz_t(), 2)));
}

Value spanning(std::initializer_list<Rational> ends) {
  const auto [low, high] = std::minmax_element(ends.begin(), ends.end());
  if (std::max(bits(*low), bits(*high)) > max_value_bits) refuse_size();
  return {*low, *high};
}

int sign(const Value& x) { return compare(x, {}); }

mpz_class rounded_down(const Rational& x) {
  mpz_class whole;
  mpz_fdiv_q(whole.get_mpz_t(), x.get_num_mpz_t(), x.get_den_mpz_t());
  return whole;
}

/// For an exponent of 0 or more.
Rational whole_power(const Rational& base, const mpz_class& exponent) {
  if (exponent == 0) return 1;
  if (bits(base) == 1) return exponent % 2 == 0 ? abs(base) : base;
  if (exponent * (bits(base) - 1) > max_value_bits) refuse_size();
  Rational result;
  mpz_pow_ui(result.get_num_mpz_t(), base.get_num_mpz_t(), exponent.get_ui());
  mpz_pow_ui(result.get_den_mpz_t(), base.get_den_mpz_t(), exponent.get_ui());
  return result;
}

Value whole_power(const Value& base, const mpz_class& exponent) {
  if (exponent < 0) return Value{1} / whole_power(base, -exponent);
  const Rational first = whole_power(base.low, exponent);
  if (base.exact()) return spanning({first});
  const Rational nearest_zero = std::clamp<Rational>(0, base.low, base.high);
  return spanning({first, whole_power(nearest_zero, exponent), whole_power(base.high, exponent)});
}

std::optional<Rational> rational_root(const Rational& x, const mpz_class& degree) {
  if (bits(x) == 1) return x;
  Rational root;
  const bool exact = degree < bits(x) &&
                     mpz_root(root.get_num_mpz_t(), x.get_num_mpz_t(), degree.get_ui()) != 0 &&
                     mpz_root(root.get_den_mpz_t(), x.get_den_mpz_t(), degree.get_ui()) != 0;
  return exact ? std::optional(root) : std::nullopt;
}

class Float {
 public:
  Float(const Rational& x, long precision, mpfr_rnd_t direction) {
    mpfr_init2(value_, precision);
    mpfr_set_q(value_, x.get_mpq_t(), direction);
  }
  Float(const Float&) = delete;
  Float& operator=(const Float&) = delete;
  ~Float() {
    mpfr_clear(value_);
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);  // a worker's would be lost when it ends
  }

  [[nodiscard]] Rational to_the(const Float& exponent, mpfr_rnd_t direction) const {
    Float result(0, mpfr_get_prec(value_), direction);
    mpfr_pow(result.value_, value_, exponent.value_, direction);
    if (mpfr_regular_p(result.value_) == 0 ||
        std::abs(mpfr_get_exp(result.value_)) > max_value_bits)
      refuse_size();
    return result.exact();
  }

  [[nodiscard]] Rational logarithm(bool binary, mpfr_rnd_t direction) const {
    Float result(0, mpfr_get_prec(value_), direction);
    (binary ? mpfr_log2 : mpfr_log)(result.value_, value_, direction);
    return result.exact();
  }

 private:
  [[nodiscard]] Rational exact() const {
    Rational value;
    mpfr_get_q(value.get_mpq_t(), value_);
    return value;
  }

  mpfr_t value_;
};

/// A power of a positive base is monotone in each argument, so its extremes lie at the corners.
Value enclosed_power(const Value& base, const Value& exponent, long precision) {
  const Float low_base(base.low, precision, MPFR_RNDD);
  const Float high_base(base.high, precision, MPFR_RNDU);
  const Float low_exponent(exponent.low, precision, MPFR_RNDD);
  const Float high_exponent(exponent.high, precision, MPFR_RNDU);
  const auto corners = [&](mpfr_rnd_t direction) {
    return spanning(
        {low_base.to_the(low_exponent, direction), low_base.to_the(high_exponent, direction),
         high_base.to_the(low_exponent, direction), high_base.to_the(high_exponent, direction)});
  };
  return {corners(MPFR_RNDD).low, corners(MPFR_RNDU).high};
}

}  // namespace

void refuse_size() {
  throw NoValue{fmt::format("a number has more than {} bits", max_value_bits), true};
}

Value operator-(const Value& x) { return {-x.high, -x.low, -x.infinity}; }

Value operator+(const Value& x, const Value& y) {
  if (x.infinity * y.infinity < 0) throw NoValue{"infinity is taken from infinity"};
  if (x.infinity != 0 || y.infinity != 0) return x.infinity != 0 ? x : y;
  return spanning({x.low + y.low, x.high + y.high});
}

Value operator*(const Value& x, const Value& y) {
  if (x.exact() && y.exact()) return spanning({x.low * y.low});
  if (x.infinity == 0 && y.infinity == 0)
    return spanning({x.low * y.low, x.low * y.high, x.high * y.low, x.high * y.high});
  if (sign(x) * sign(y) == 0) throw NoValue{"infinity is multiplied by zero"};
  return {.infinity = sign(x) * sign(y)};
}

Value operator/(const Value& x, const Value& y) {
  if (sign(y) == 0) throw NoValue{"division by zero"};
  if (y.infinity == 0) return x * Value{1 / y.high, 1 / y.low};
  if (x.infinity != 0) throw NoValue{"infinity is divided by infinity"};
  return {};
}

Value power(const Value& base, const Value& exponent, long precision) {
  if (exponent.infinity != 0) throw NoValue{"an exponent is infinite"};
  if (base.infinity == 0 && exponent.exact() && exponent.low.get_den() == 1)
    return whole_power(base, exponent.low.get_num());
  if (sign(base) < 0) throw NoValue{"a negative number has no such power"};
  if (sign(base) == 0 || base.infinity != 0) {
    if (sign(exponent) == 0) throw NoValue{"infinity is raised to the power 0"};
    return sign(exponent) > 0 ? base : Value{1} / base;
  }
  if (base.exact() && exponent.exact()) {
    if (const auto root = rational_root(base.low, exponent.low.get_den()))
      return whole_power(Value{*root}, exponent.low.get_num());
  }
  return enclosed_power(base, exponent, precision);
}

Value floor(const Value& x) { return {rounded_down(x.low), rounded_down(x.high), x.infinity}; }

Value min(const Value& x, const Value& y) {
  if (x.infinity != y.infinity) return x.infinity < y.infinity ? x : y;
  return {std::min(x.low, y.low), std::min(x.high, y.high), x.infinity};
}

Value absolute(const Value& x) {
  if (x.infinity != 0) return {.infinity = 1};
  return {abs(std::clamp<Rational>(0, x.low, x.high)), std::max<Rational>(-x.low, x.high)};
}

/// Correct rounding leaves the two ends equal where the result is whole.
Value logarithm(const Value& x, bool binary, long precision) {
  if (sign(x) <= 0) throw NoValue{"only a positive number has a logarithm"};
  if (x.infinity != 0) return x;
  return {Float(x.low, precision, MPFR_RNDD).logarithm(binary, MPFR_RNDD),
          Float(x.high, precision, MPFR_RNDU).logarithm(binary, MPFR_RNDU)};
}

int compare(const Value& x, const Value& y) {
  if (x.infinity != 0 || y.infinity != 0) return std::clamp(x.infinity - y.infinity, -1, 1);
  if (x.high < y.low) return -1;
  if (x.low > y.high) return 1;
  if (x.exact() && y.exact()) return 0;
  throw Undecided{};
}

std::string to_string(const Value& value) {
  if (value.infinity != 0) return value.infinity > 0 ? "inf" : "-inf";
  if (value.exact()) return value.low.get_str();
  constexpr long millionths = 1'000'000;
  constexpr long most_digits = 10'000;  // more would need nearly the largest precision
  const mpz_class whole = rounded_down(abs(value.low));
  if (mpz_sizeinbase(whole.get_mpz_t(), 10) > most_digits) {
    const long exponent = std::ssize(whole.get_str()) - 1;
    return fmt::format("{}e{}", to_string(value / whole_power(Value{10}, exponent)), exponent);
  }
  if ((value.high - value.low) * millionths * millionths > 1) throw Undecided{};
  const mpz_class digits = rounded_down(abs(value.low) * millionths + Rational(1, 2));
  return (value.high < 0 ? "-" : "") + with_decimal_point(digits.get_str(), 6);
}

}  // namespace ped
