#include "reports/html/csv_file.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "engine/input/line_reader.hpp"
#include "engine/support/text.hpp"

namespace ped {
namespace {

std::vector<std::string> split_cells(std::string_view text, char delimiter) {
  std::vector<std::string> cells(1);
  bool inside = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == delimiter && !inside) {
      cells.emplace_back();
    } else if (text[i] != '"') {
      cells.back() += text[i];
    } else if (inside = !inside; inside && i > 0 && text[i - 1] == '"') {
      cells.back() += '"';
    }
  }
  for (std::string& cell : cells) cell = std::string(trim(cell));
  return cells;
}

char likeliest_delimiter(std::string_view header) {
  return std::max({',', ';', '\t'}, [&](char a, char b) {
    return std::count(header.begin(), header.end(), a) <
           std::count(header.begin(), header.end(), b);
  });
}

}  // namespace

CsvFile::CsvFile(const Path& path) : path_(path) {
  const StopToken never;
  LineReader reader(path, never);
  char delimiter = ',';
  while (const auto first = reader.next()) {
    std::string text(*first);
    const long number = reader.line_number();
    while (std::count(text.begin(), text.end(), '"') % 2 == 1) {
      const auto more = reader.next();
      if (!more) reader.fail(number, "a quotation mark is not closed");
      (text += ' ') += *more;
    }
    if (header_.empty()) delimiter = likeliest_delimiter(text);
    std::vector<std::string> cells = split_cells(text, delimiter);
    const auto filled = std::count_if(cells.begin(), cells.end(),
                                      [](const std::string& cell) { return !cell.empty(); });
    if (filled == 0) continue;
    if (!header_.empty()) {
      lines_.push_back({number, std::move(cells)});
    } else if (filled > 1) {  // a lone cell above the header is a title
      std::transform(cells.begin(), cells.end(), std::back_inserter(header_), lowercase);
    }
  }
}

bool CsvFile::has(std::string_view column) const {
  return std::find(header_.begin(), header_.end(), column) != header_.end();
}

std::string CsvFile::cell(const Line& line, std::string_view column) const {
  if (line.cells.size() != header_.size()) {
    fail(line, fmt::format("the row has {} cells and the header has {}", line.cells.size(),
                           header_.size()));
  }
  const auto found = std::find(header_.begin(), header_.end(), column);
  return found == header_.end() ? "" : line.cells[found - header_.begin()];
}

void CsvFile::fail(const Line& line, std::string_view cause) const {
  throw UsageError(fmt::format("{}:{}: {}", printable(path_.native()), line.number, cause));
}

}  // namespace ped
