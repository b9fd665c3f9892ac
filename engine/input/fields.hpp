// Cutting one row of an edge list into fields.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace ped {

using Fields = std::vector<std::string_view>;

/// Splits at runs of blanks, reusing the storage of `words`.
void split_words(std::string_view text, Fields& words);

/// Splits at `preferred`, tabs, semicolons, commas or blanks: the first of these that the row has
/// outside quotes; blanks are never preferred. Understands `(a, b)`, `a -- b` and NetworkX's `a b
/// {...}`. Empty last fields are dropped. Throws UsageError for a quote that does not end.
Fields split_fields(std::string_view row, char preferred = ' ');

/// Digits, with an optional sign, decimal mark and exponent.
bool is_number(std::string_view field);

struct EndColumns {
  std::size_t first = 0;
  std::size_t second = 1;
};

/// The columns of the two ends, if the fields are the usual names for them.
std::optional<EndColumns> header_columns(const Fields& fields);

}  // namespace ped
