// Telling the edges of an edge list from its title and header, and from look-alike formats.
#pragma once

#include <algorithm>
#include <span>

#include "engine/input/fields.hpp"
#include "engine/input/reader.hpp"

namespace ped {

/// A line with at least one field.
struct EdgeRow {
  long line;
  std::string_view text;
  char usual_delimiter = ' ';  ///< that of its file

  [[nodiscard]] Fields fields() const { return split_fields(text, usual_delimiter); }
};

using Rows = std::span<const EdgeRow>;

template <class Test>
bool all_rows(Rows rows, Test test) {
  return std::all_of(rows.begin(), rows.end(),
                     [&](const EdgeRow& row) { return test(row.fields()); });
}

struct EdgeLayout {
  std::size_t first_edge = 0;  ///< the rows before it are a title or a header
  EndColumns columns;
};

/// Throws UsageError where the rows can be read in two ways.
EdgeLayout find_layout(Rows rows, const LineReader& lines, const ReadOptions& options);

}  // namespace ped
