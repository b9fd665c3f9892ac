#pragma once

#include <limits>
#include <string>
#include <string_view>
#include <vector>

namespace ped {

inline constexpr int unbounded = std::numeric_limits<int>::max();

/// The whole numbers from `low` to `high`, both included.
struct Range {
  int low = 0;
  int high = unbounded;

  [[nodiscard]] bool contains(long value) const { return low <= value && value <= high; }
  [[nodiscard]] bool empty() const { return low > high; }
  [[nodiscard]] Range intersect(Range other) const;
  bool operator==(const Range&) const = default;
};

/// Reads `12`, `3..12`, `3:12` or `3-12`, and the open forms `3..` and `..12`.
/// `what` names the argument in the UsageError for anything else.
Range parse_range(std::string_view text, std::string_view what);

/// A closed range of orders, within 1..`largest`.
Range parse_orders(std::string_view text, int largest);

std::string to_string(Range range);

/// Rising numbers with their runs joined, such as "0, 3..5".
std::string spans_text(const std::vector<int>& numbers);

}  // namespace ped
