#include "engine/support/text.hpp"

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <cstdlib>

#include <fmt/format.h>
#include <langinfo.h>
#include <utf8.h>

namespace ped {
namespace {

constexpr auto is_printable_ascii = [](char c) { return ' ' <= c && c <= '~'; };

/// The length of the printable UTF-8 character that starts `text`, or 0 if there is none.
std::size_t printable_length(std::string_view text) {
  if (is_printable_ascii(text[0])) return 1;
  constexpr std::size_t longest = 4;
  constexpr std::uint32_t first_after_controls = 0xA0;
  const std::string_view start = text.substr(0, longest);
  const char* end = start.data();
  if (utf8::find_invalid(end, end + start.size()) == end) return 0;
  const std::uint32_t code = utf8::unchecked::next(end);
  const bool allowed_in_xml = code != 0xFFFE && code != 0xFFFF;
  return code >= first_after_controls && allowed_in_xml ? end - start.data() : 0;
}

}  // namespace

std::optional<double> parse_real(std::string_view text) {
  // libc++ has from_chars for integers only. strtod takes more, and follows the host's locale.
  if (text.empty() || text.front() == '+' ||
      text.find_first_of(" \t\n\v\f\r,xX") != std::string_view::npos)
    return std::nullopt;
  std::string local(text);
  if (const std::size_t point = local.find('.'); point != std::string::npos)
    local.replace(point, 1, nl_langinfo(RADIXCHAR));
  char* end = nullptr;
  errno = 0;
  const double value = std::strtod(local.c_str(), &end);
  const bool fits = errno != ERANGE || (value != 0 && std::isfinite(value));
  if (!fits || end != local.data() + local.size()) return std::nullopt;
  return value;
}

bool all_digits(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), is_digit);
}

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

std::string lowercase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  while (true) {
    const std::size_t cut = text.find(separator);
    parts.push_back(text.substr(0, cut));
    if (cut == std::string_view::npos) return parts;
    text.remove_prefix(cut + 1);
  }
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string whole;
  for (const std::string& part : parts) {
    if (&part != parts.data()) whole += separator;
    whole += part;
  }
  return whole;
}

std::string replaced(std::string_view text, char old, char fresh) {
  std::string result(text);
  std::ranges::replace(result, old, fresh);
  return result;
}

std::string listed(const std::vector<std::string>& pieces, std::string_view conjunction) {
  std::string text;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (i > 0) text += i + 1 < pieces.size() ? ", " : fmt::format(" {} ", conjunction);
    text += pieces[i];
  }
  return text;
}

std::string printable(std::string_view text) {
  // Every row of a long table comes through here.
  if (std::ranges::all_of(text, is_printable_ascii)) return std::string(text);
  std::string safe;
  while (!text.empty()) {
    const std::size_t length = printable_length(text);
    if (length == 0) safe += fmt::format("\\x{:02x}", static_cast<unsigned char>(text.front()));
    safe += text.substr(0, length);
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return safe;
}

std::string in_quotes(std::string_view text) {
  constexpr std::size_t longest = 60;
  return "'" + printable(text.substr(0, longest)) + (text.size() > longest ? "...'" : "'");
}

std::string with_decimal_point(std::string digits, std::size_t places) {
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  return places == 0 ? digits : digits.insert(digits.size() - places, ".");
}

std::string without_zeros(std::string decimal) {
  if (decimal.find('.') == std::string::npos) return decimal;
  decimal.erase(decimal.find_last_not_of('0') + 1);
  if (decimal.ends_with('.')) decimal.pop_back();
  return decimal;
}

std::string duration_text(double seconds) {
  constexpr double hour = 3600;
  constexpr double day = 24 * hour;
  if (seconds < 120) return fmt::format("{:.0f} s", seconds);
  if (seconds < 2 * hour) return fmt::format("{:.0f} min", seconds / 60);
  if (seconds < 2 * day) return fmt::format("{:.1f} hours", seconds / hour);
  if (seconds < 730 * day) return fmt::format("{:.1f} days", seconds / day);
  return fmt::format("{:.3g} years", seconds / (365 * day));
}

}  // namespace ped
