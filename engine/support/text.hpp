#pragma once

#include <charconv>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/support/errors.hpp"

namespace ped {

/// Receives remarks for the user that are not results.
using Notify = std::function<void(const std::string&)>;

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_blank(char c) { return c == ' ' || c == '\t'; }

/// The value of a string of digits, unless it is anything else or does not fit.
template <class Integer>
std::optional<Integer> parse_natural(std::string_view text) {
  if (text.empty() || !is_digit(text.front())) return std::nullopt;
  Integer value{};
  const char* const last = text.data() + text.size();
  const auto [end, error] = std::from_chars(text.data(), last, value);
  if (error != std::errc{} || end != last) return std::nullopt;
  return value;
}

/// The value of a decimal such as -1.5e3, or of inf, unless it is anything else or does not fit.
std::optional<double> parse_real(std::string_view text);

bool all_digits(std::string_view text);
std::string_view trim(std::string_view text);
std::string lowercase(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);
std::string replaced(std::string_view text, char old, char fresh);

/// "A", "A or B", "A, B or C".
std::string listed(const std::vector<std::string>& pieces, std::string_view conjunction);

/// Valid UTF-8 without control characters: what is neither becomes a \xNN escape.
std::string printable(std::string_view text);

/// A user's text for a message: printable, shortened and in quotes.
std::string in_quotes(std::string_view text);

/// The digits of a whole number, divided by 10^places: 0.050 for "50" and 3.
std::string with_decimal_point(std::string digits, std::size_t places);

/// Without the zeros at the end of its decimal places, or a point that has none left.
std::string without_zeros(std::string decimal);

/// A rough span of time, such as "40 s" or "3.5 days".
std::string duration_text(double seconds);

/// The `name` members of a table's entries.
template <class Table>
std::vector<std::string> names_in(const Table& table) {
  std::vector<std::string> names;
  names.reserve(std::size(table));
  for (const auto& entry : table) names.emplace_back(entry.name);
  return names;
}

/// The entry called `name`, or a UsageError that lists the choices.
template <class Table>
const auto& find_named(const Table& table, std::string_view name, std::string_view what) {
  for (const auto& entry : table) {
    if (entry.name == name) return entry;
  }
  throw UsageError("unknown " + std::string(what) + " " + in_quotes(name) + "; choose from " +
                   join(names_in(table), ", "));
}

}  // namespace ped
