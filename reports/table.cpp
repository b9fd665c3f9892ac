#include "reports/table.hpp"

#include <algorithm>
#include <array>

#include "engine/support/text.hpp"
#include "reports/escape.hpp"

namespace ped {
namespace {

constexpr std::size_t page_rows = 1000;

/// A longer cell sticks out rather than widen every row.
constexpr std::size_t widest_column = 44;

bool is_numeric(Cell kind) { return kind == Cell::number || kind == Cell::count; }

std::size_t characters(std::string_view utf8) {
  return std::count_if(utf8.begin(), utf8.end(),
                       [](unsigned char c) { return (c & 0xC0U) != 0x80; });
}

}  // namespace

Format parse_format(std::string_view name) {
  struct Named {
    std::string_view name;
    Format format;
  };
  static constexpr std::array<Named, 4> formats = {{{"table", Format::table},
                                                    {"csv", Format::csv},
                                                    {"json", Format::json},
                                                    {"latex", Format::latex}}};
  return find_named(formats, name, "format").format;
}

TableWriter::TableWriter(Output& output, Format format, std::vector<Column> columns)
    : output_(output), format_(format), columns_(std::move(columns)), widths_(columns_.size()) {}

void TableWriter::begin() {
  begun_ = true;
  const Row header = names_in(columns_);
  if (format_ == Format::table) page_.push_back(header);
  if (format_ == Format::csv) add_csv(header);
  if (format_ == Format::json) output_ << "[";
  if (format_ == Format::latex) {
    output_ << "\\begin{tabular}{";
    for (const Column& column : columns_) output_ << (is_numeric(column.kind) ? "r" : "l");
    output_ << "}\n\\hline\n";
    add_latex(header);
    output_ << "\\hline\n";
  }
}

void TableWriter::add(std::span<const std::string> row) {
  if (!begun_) {
    begin();
  } else if (format_ == Format::json) {
    output_ << ",";
  }
  if (format_ == Format::csv) add_csv(row);
  if (format_ == Format::json) add_json(row);
  if (format_ == Format::latex) add_latex(row);
  if (format_ == Format::table) {
    page_.emplace_back(row.begin(), row.end());
    if (page_.size() == page_rows) write_page();
  }
}

void TableWriter::add_csv(std::span<const std::string> row) {
  line_.clear();
  for (std::size_t i = 0; i < row.size(); ++i) {
    if (columns_[i].kind == Cell::user_text) {
      append_csv(line_, defuse_formula(printable(row[i])));
    } else {
      append_csv(line_, row[i]);
    }
    line_ += i + 1 < row.size() ? ',' : '\n';
  }
  output_ << line_;
}

void TableWriter::add_json(std::span<const std::string> row) {
  for (std::size_t i = 0; i < row.size(); ++i) {
    output_ << (i == 0 ? "\n  {" : ", ") << json_string(columns_[i].name) << ": ";
    if (row[i].empty() && is_numeric(columns_[i].kind)) {
      output_ << "null";
    } else {
      output_ << (columns_[i].kind == Cell::number ? row[i] : json_string(row[i]));
    }
  }
  output_ << "}";
}

void TableWriter::add_latex(std::span<const std::string> row) {
  for (std::size_t i = 0; i < row.size(); ++i) {
    output_ << latex_text(row[i]) << (i + 1 < row.size() ? " & " : " \\\\\n");
  }
}

void TableWriter::write_page() {
  for (Row& row : page_) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      row[i] = printable(row[i]);
      widths_[i] = std::max(widths_[i], std::min(characters(row[i]), widest_column));
    }
  }
  for (const Row& row : page_) {
    line_.clear();
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(widths_[i] - std::min(widths_[i], characters(row[i])), ' ');
      line_ += (is_numeric(columns_[i].kind) ? padding + row[i] : row[i] + padding) + "  ";
    }
    line_.erase(line_.find_last_not_of(' ') + 1);
    output_ << line_ << "\n";
  }
  page_.clear();
}

void TableWriter::flush() {
  write_page();
  output_.flush();
}

void TableWriter::finish() {
  if (!begun_) begin();
  if (format_ == Format::json) output_ << "\n]\n";
  if (format_ == Format::latex) output_ << "\\hline\n\\end{tabular}\n";
  flush();
}

void write_table(Output& output, Format format, std::vector<Column> columns,
                 const std::vector<Row>& rows) {
  TableWriter table(output, format, std::move(columns));
  for (const Row& row : rows) table.add(row);
  table.finish();
}

}  // namespace ped
