#include "engine/input/labels.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>
#include <tsl/robin_map.h>

#include "engine/input/fields.hpp"

namespace ped {
namespace {

bool is_plain_number(const std::string& label) {
  return all_digits(label) && (label[0] != '0' || label.size() == 1);
}

/// The plain digits of a whole number that a spreadsheet may have written as 01, 1.0 or 1E+00.
std::optional<std::string> whole_number(std::string label) {
  if (all_digits(label))
    return label.substr(std::min(label.find_first_not_of('0'), label.size() - 1));
  if (!is_number(label)) return std::nullopt;
  std::replace(label.begin(), label.end(), ',', '.');
  double value = 0;
  const char* const last = label.data() + label.size();
  const auto [end, error] = std::from_chars(label.data() + (label[0] == '+' ? 1 : 0), last, value);
  if (error != std::errc{} || end != last || value != std::floor(value) || std::abs(value) > 1e15)
    return std::nullopt;
  return fmt::format("{:.0f}", value);
}

/// The label without its case, a final full stop, or the full width of East Asian keyboards.
std::string folded(std::string_view label) {
  std::string narrow;
  for (std::size_t i = 0; i < label.size(); ++i) {
    const bool wide = i + 2 < label.size() && label[i] == '\xEF' &&
                      (label[i + 1] == '\xBC' || label[i + 1] == '\xBD');
    narrow +=
        wide ? static_cast<char>((label[i + 1] == '\xBC' ? 0x20 : 0x60) + (label[i + 2] & 0x3F))
             : label[i];
    i += wide ? 2 : 0;
  }
  if (narrow.ends_with('.')) narrow.pop_back();
  return lowercase(narrow);
}

}  // namespace

void review_labels(const std::vector<std::string>& labels, std::span<const long> first_lines,
                   const LineReader& lines, const Notify& notify) {
  const auto odd = std::find_if_not(labels.begin(), labels.end(), is_plain_number);
  if (odd == labels.end()) return;
  bool noted = false;  // one note is enough to make the user look
  const auto note = [&](std::size_t v, const std::string& text) {
    if (!std::exchange(noted, true)) notify(lines.at(first_lines[v], in_quotes(labels[v]) + text));
  };
  tsl::robin_map<std::string, std::size_t> spellings;
  for (std::size_t v = 0; v < labels.size(); ++v) {
    const auto number = whole_number(labels[v]);
    const auto [entry, fresh] = spellings.try_emplace(number ? *number : folded(labels[v]), v);
    if (fresh) continue;
    const std::string& other = labels[entry->second];
    if (number && whole_number(other)) {
      lines.fail(first_lines[v],
                 fmt::format("ambiguous: {} and {} can be one vertex or two; spell them alike",
                             in_quotes(other), in_quotes(labels[v])));
    }
    note(v, " and " + in_quotes(other) + " are taken as two vertices");
  }
  if (2 * std::count_if(labels.begin(), labels.end(), is_plain_number) > std::ssize(labels)) {
    note(odd - labels.begin(), " is taken as a vertex, although most labels are plain numbers");
  }
  // In UTF-8, combining accents start with CC, and accented Latin letters with C3 to C5.
  const auto first_with = [&](const char* bytes) {
    return std::find_if(labels.begin(), labels.end(), [&](const std::string& label) {
      return label.find_first_of(bytes) != std::string::npos;
    });
  };
  if (first_with("\xCC") != labels.end() && first_with("\xC3\xC4\xC5") != labels.end()) {
    note(first_with("\xCC") - labels.begin(),
         " encodes its accents unlike other labels, so one name may be two vertices");
  }
}

}  // namespace ped
