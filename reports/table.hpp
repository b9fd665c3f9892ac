#pragma once

#include <span>
#include <string>
#include <vector>

#include "reports/output.hpp"

namespace ped {

enum class Format { table, csv, json, latex };

/// Throws UsageError.
Format parse_format(std::string_view name);

enum class Cell {
  number,     ///< small enough for any JSON reader
  count,      ///< of any size, so a string in JSON
  text,       ///< the program's own words, or graph6, which must stay exactly as it is
  user_text,  ///< a file name or a label
};

struct Column {
  std::string name;
  Cell kind;
};

using Row = std::vector<std::string>;

/// Writes rows as they come. An aligned table waits for a page of them, to know its widths.
class TableWriter {
 public:
  TableWriter(Output& output, Format format, std::vector<Column> columns);

  void add(std::span<const std::string> row);

  [[nodiscard]] bool begun() const { return begun_; }

  /// Passes on the rows that are waiting.
  void flush();

  /// Ends the table. It is well formed after this, whatever cut the rows short.
  void finish();

 private:
  void begin();
  void add_csv(std::span<const std::string> row);
  void add_json(std::span<const std::string> row);
  void add_latex(std::span<const std::string> row);
  void write_page();

  Output& output_;
  Format format_;
  std::vector<Column> columns_;
  bool begun_ = false;
  std::string line_;
  std::vector<Row> page_;
  std::vector<std::size_t> widths_;
};

void write_table(Output& output, Format format, std::vector<Column> columns,
                 const std::vector<Row>& rows);

}  // namespace ped
