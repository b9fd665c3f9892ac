// Walks through multisets of items with a given total size, each multiset once.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>

namespace ped {

/// Items are ordered by size, and by index within a size.
struct ItemRank {
  int size;
  std::uint64_t index = std::numeric_limits<std::uint64_t>::max();
};

/// Calls `visit` with `sum` plus each multiset of total `size` whose items rank at most `largest`.
/// `items.for_each(rank, f)` calls f(index, item) for the items of rank.size up to rank.index.
template <class Items, class Sum, class Visit>
void for_each_multiset(const Items& items, int size, ItemRank largest, const Sum& sum,
                       Visit& visit) {
  if (size == 0) return visit(sum);
  for (int next = std::min(size, largest.size); next >= 1; --next) {
    const ItemRank limit = next == largest.size ? largest : ItemRank{next};
    if (next == size) {  // the innermost loop, kept free of recursion
      items.for_each(limit, [&](std::uint64_t, const auto& item) { visit(sum + item); });
    } else {
      items.for_each(limit, [&](std::uint64_t index, const auto& item) {
        for_each_multiset(items, size - next, {next, index}, sum + item, visit);
      });
    }
  }
}

/// The same for_each, over the items of one size in a vector.
template <class Row, class Visit>
void for_each_in_row(const Row& row, std::uint64_t last_index, Visit visit) {
  const std::uint64_t end = last_index < row.size() ? last_index + 1 : row.size();
  for (std::uint64_t index = 0; index < end; ++index) visit(index, row[index]);
}

}  // namespace ped
