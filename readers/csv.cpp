#include "readers/csv.hpp"

#include <algorithm>

namespace ped {
namespace {

std::string_view without_leading_blanks(std::string_view text, char separator) {
  return text.substr(
      std::min(text.find_first_not_of(separator == '\t' ? " " : " \t"), text.size()));
}

}  // namespace

/// Adds to the last cell up to its closing mark. False if the line ends before that.
bool CsvParser::take_quoted(std::string_view& rest) {
  std::string& cell = cells_.back();
  for (std::size_t mark = 0; (mark = rest.find('"')) != std::string_view::npos;) {
    cell += rest.substr(0, mark);
    rest.remove_prefix(mark + 1);
    const std::string_view next = without_leading_blanks(rest, separator_);
    if (next.empty() || next[0] == separator_) return rest = next, true;
    cell += '"';
    if (rest[0] == '"') rest.remove_prefix(1);
  }
  (cell += rest) += '\n';
  return false;
}

bool CsvParser::add_line(std::string_view line) {
  if (!within_record_) {
    cells_.clear();
    if (without_leading_blanks(line, separator_).empty()) return true;
  }
  for (;; line.remove_prefix(1)) {
    if (!within_record_) {
      cells_.emplace_back();
      line = without_leading_blanks(line, separator_);
      within_record_ = line.starts_with('"');
      if (within_record_) line.remove_prefix(1);
    }
    if (within_record_) {
      if (!take_quoted(line)) return false;
      within_record_ = false;
    } else {
      const std::string_view cell = line.substr(0, line.find(separator_));
      cells_.back() = cell.substr(0, cell.find_last_not_of(" \t") + 1);
      line.remove_prefix(cell.size());
    }
    if (line.empty()) return true;
  }
}

char separator_of(std::string_view header) {
  char best = 0;
  long most = 0;
  for (const char separator : {'\t', ';', ','}) {
    long seen = 0;
    bool quoted = false;
    for (const char c : header) {
      quoted = quoted != (c == '"');
      seen += c == separator && !quoted ? 1 : 0;
    }
    if (seen > most) best = separator;
    most = std::max(most, seen);
  }
  return best;
}

}  // namespace ped
