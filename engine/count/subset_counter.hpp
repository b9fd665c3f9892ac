// Counts the sets of any statistic in a small graph by testing all subsets, 64 at a time.
//
// A word holds one bit for each subset of the first six elements, and there is one word for each
// subset of the others. Within a word, an element has a fixed number of chosen neighbours among
// those others, so the subsets that suit it are one entry of a table. Sets of edges are sets of
// vertices in the line graph, unless the condition is on degrees. Time: k 2^(k-6) look-ups for k
// elements.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "engine/graph/bit_graph.hpp"
#include "engine/rule/statistic.hpp"

namespace ped {

class SubsetCounter {
 public:
  static constexpr int max_elements = 20;

  explicit SubsetCounter(const Statistic& statistic);

  struct Found {
    std::uint64_t sets = 0;
    int size = -1;  ///< of maximum or minimum sets, if there are any
  };

  /// Nothing if there are too many elements to choose from, or tree decompositions look quicker.
  [[nodiscard]] std::optional<Found> count(const BitGraph& graph) const;

 private:
  [[nodiscard]] Found count_among(int elements, std::span<const VertexSet> neighbours) const;

  Statistic statistic_;
  std::vector<std::uint64_t> suiting_;  ///< see row_for()
};

}  // namespace ped
