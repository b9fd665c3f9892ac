#include "reports/html/csv_file.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "engine/support/text.hpp"
#include "readers/csv.hpp"
#include "readers/line_reader.hpp"

namespace ped {

std::optional<mpq_class> fraction_in(const std::string& cell) {
  mpq_class value;
  if (value.set_str(cell, 10) != 0 || value.get_den() == 0) return std::nullopt;
  value.canonicalize();
  return value;
}

CsvFile::CsvFile(const Path& path, const StopToken& stop) : path_(path), stop_(stop) {
  LineReader reader(path, stop);
  CsvParser parser(',');
  long start = 0;
  while (const auto line = reader.next()) {
    if (!parser.within_record()) {
      start = reader.line_number();
      if (header_.empty()) parser = CsvParser(separator_of(*line) == 0 ? ',' : separator_of(*line));
    }
    if (!parser.add_line(*line)) continue;
    const std::vector<std::string>& cells = parser.cells();
    const auto filled = std::ssize(cells) - std::count(cells.begin(), cells.end(), "");
    if (!header_.empty()) {
      if (filled > 0) lines_.push_back({start, cells});
    } else if (filled > 1) {  // a lone cell above the header is a title
      std::transform(cells.begin(), cells.end(), std::back_inserter(header_), lowercase);
    }
  }
  if (parser.within_record()) reader.fail(start, unclosed_quote);
}

bool CsvFile::has(std::string_view column) const {
  return std::find(header_.begin(), header_.end(), column) != header_.end();
}

bool CsvFile::has_all(std::string_view columns) const {
  const std::vector<std::string_view> names = split(columns, ' ');
  return std::all_of(names.begin(), names.end(), [&](std::string_view name) { return has(name); });
}

std::string CsvFile::cell(const Line& line, std::string_view column) const {
  if (line.cells.size() != header_.size()) {
    fail(line, fmt::format("the row has {} cells and the header has {}", line.cells.size(),
                           header_.size()));
  }
  const auto found = std::find(header_.begin(), header_.end(), column);
  return found == header_.end() ? "" : line.cells[found - header_.begin()];
}

Count CsvFile::count(const Line& line, std::string_view column) const {
  const std::string digits = cell(line, column);
  if (!all_digits(digits)) {
    fail(line, fmt::format("the {} {} is not a whole number; a spreadsheet may have rounded it",
                           column, in_quotes(digits)));
  }
  return Count(digits, 10);
}

int CsvFile::number(const Line& line, std::string_view column) const {
  const auto value = parse_natural<int>(cell(line, column));
  if (!value)
    fail(line, fmt::format("{} is {}, not a whole number", column, in_quotes(cell(line, column))));
  return *value;
}

mpq_class CsvFile::fraction(const Line& line, std::string_view column) const {
  const std::optional<mpq_class> value = fraction_in(cell(line, column));
  return value ? *value : mpq_class(count(line, column));  // which refuses it
}

int CsvFile::value(const Line& line, std::string_view column) const {
  return cell(line, column) == "inf" ? unbounded : number(line, column);
}

int CsvFile::overwrite(std::string_view column, const std::string& text,
                       const std::function<bool(const Line&)>& is_chosen) {
  const auto place = std::ranges::find(header_, column) - header_.begin();
  int chosen = 0;
  for (Line& line : lines_) {
    if (!is_chosen(line)) continue;
    line.cells.at(place) = text;
    ++chosen;
  }
  return chosen;
}

std::map<std::string, CsvFile> CsvFile::split_by(std::string_view column) const {
  CsvFile blank = *this;
  blank.lines_.clear();
  std::map<std::string, CsvFile> parts;
  for (const Line& line : lines_)
    parts.try_emplace(cell(line, column), blank).first->second.lines_.push_back(line);
  return parts;
}

void CsvFile::drop_rows(std::string_view column, std::string_view text) {
  std::erase_if(lines_, [&](const Line& line) { return cell(line, column) == text; });
}

void CsvFile::fail(const Line& line, std::string_view cause) const {
  throw UsageError(fmt::format("{}:{}: {}", printable(path_.native()), line.line, cause));
}

}  // namespace ped
