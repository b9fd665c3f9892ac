#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "engine/count/count.hpp"
#include "engine/support/files.hpp"
#include "engine/support/stop.hpp"

namespace ped {

/// The value of a text such as 12 or -7/2.
std::optional<mpq_class> fraction_in(const std::string& cell);

/// A CSV file with a header, as this program writes it or a spreadsheet saves it again.
class CsvFile {
 public:
  struct Line {
    long line;
    std::vector<std::string> cells;
  };

  /// Throws UsageError if it is not text, or a quotation does not end.
  explicit CsvFile(const Path& path, const StopToken& stop = {});

  /// Leaves out the rows that have `text` in this column.
  void drop_rows(std::string_view column, std::string_view text);

  /// Puts `text` in this column of the chosen rows, and tells how many they are.
  int overwrite(std::string_view column, const std::string& text,
                const std::function<bool(const Line&)>& is_chosen);

  /// The rows by their text in this column.
  [[nodiscard]] std::map<std::string, CsvFile> split_by(std::string_view column) const;

  [[nodiscard]] const StopToken& stop() const { return stop_; }
  [[nodiscard]] const Path& path() const { return path_; }
  [[nodiscard]] const std::vector<std::string>& header() const { return header_; }
  [[nodiscard]] const std::vector<Line>& lines() const { return lines_; }
  [[nodiscard]] bool has(std::string_view column) const;

  /// For names with blanks between them.
  [[nodiscard]] bool has_all(std::string_view columns) const;

  /// Empty if there is no such column. Throws UsageError if the line is not as wide as the header.
  [[nodiscard]] std::string cell(const Line& line, std::string_view column) const;

  /// The same for a cell that must be a whole number, or a fraction.
  [[nodiscard]] Count count(const Line& line, std::string_view column) const;
  [[nodiscard]] int number(const Line& line, std::string_view column) const;
  [[nodiscard]] mpq_class fraction(const Line& line, std::string_view column) const;

  /// A value of a property, as value_text() writes it.
  [[nodiscard]] int value(const Line& line, std::string_view column) const;

  [[noreturn]] void fail(const Line& line, std::string_view cause) const;

 private:
  Path path_;
  StopToken stop_;
  std::vector<std::string> header_;
  std::vector<Line> lines_;
};

}  // namespace ped
