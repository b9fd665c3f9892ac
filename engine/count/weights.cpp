#include "engine/count/weights.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "engine/support/text.hpp"

namespace ped {
namespace {

/// The number sign * digits * 10^exponent, with no zero at either end of the digits.
struct Decimal {
  int sign;
  std::string digits;
  long exponent;
};

int take_sign(std::string_view& text) {
  const int sign = text.starts_with('-') ? -1 : 1;
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  return sign;
}

Decimal parse_decimal(std::string_view whole) {
  std::string_view text = whole;
  Decimal number{take_sign(text), "", 0};
  std::optional<short> power = 0;
  if (const std::size_t mark = text.find_first_of("eE"); mark != std::string::npos) {
    std::string_view exponent = text.substr(mark + 1);
    const int sign = take_sign(exponent);
    power = parse_natural<short>(exponent);
    number.exponent = sign * power.value_or(0);
    text = text.substr(0, mark);
  }
  number.digits = text;
  if (const std::size_t point = text.find('.'); point != std::string::npos) {
    number.digits.erase(point, 1);
    number.exponent -= static_cast<long>(number.digits.size() - point);
  }
  if (!power || number.digits.empty() || !std::ranges::all_of(number.digits, is_digit)) {
    throw UsageError("the weight " + in_quotes(whole) + " is not a decimal number");
  }
  for (; number.digits.ends_with('0'); ++number.exponent) number.digits.pop_back();
  number.digits.erase(0, number.digits.find_first_not_of('0'));
  if (number.digits.empty()) number.exponent = 0;
  return number;
}

}  // namespace

ScaledWeights scale_weights(std::span<const std::string> texts) {
  ScaledWeights weights;
  for (const std::string& text : texts) {
    weights.decimals = std::max(weights.decimals, static_cast<int>(-parse_decimal(text).exponent));
  }
  constexpr long digits_that_fit = 38;  // 10^38 < 2^127
  const long digits_each = digits_that_fit - std::ssize(std::to_string(texts.size()));
  for (const std::string& text : texts) {
    Decimal number = parse_decimal(text);
    if (!number.digits.empty()) number.digits.append(number.exponent + weights.decimals, '0');
    if (std::ssize(number.digits) > digits_each) {
      throw UsageError(fmt::format(
          "the weights cannot be added exactly: with {} decimal places, {} has more than {} digits",
          weights.decimals, in_quotes(text), digits_each));
    }
    Weight value = 0;
    for (const char digit : number.digits) value = 10 * value + (digit - '0');
    weights.values.push_back(number.sign * value);
  }
  return weights;
}

std::string weight_text(Weight value, int decimals) {
  const std::string digits = fmt::format("{}", value < 0 ? -value : value);
  return (value < 0 ? "-" : "") + without_zeros(with_decimal_point(digits, decimals));
}

}  // namespace ped
