// CSV as RFC 4180 defines it, with any separator. Blanks around a cell are dropped unless quoted.
// A stray quotation mark is kept as text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ped {

/// Gathers one record after the other from lines, since a quoted cell may span several.
class CsvParser {
 public:
  explicit CsvParser(char separator) : separator_(separator) {}

  /// Whether the line ends a record. The line after that starts a new one.
  bool add_line(std::string_view line);

  [[nodiscard]] bool within_record() const { return within_record_; }
  [[nodiscard]] const std::vector<std::string>& cells() const { return cells_; }

 private:
  bool take_quoted(std::string_view& rest);

  char separator_;
  std::vector<std::string> cells_;
  bool within_record_ = false;
};

/// Whichever of tab, semicolon and comma the line has most often outside quotes, or else 0.
char separator_of(std::string_view header);

inline constexpr const char* unclosed_quote = "a quotation mark is not closed";

}  // namespace ped
