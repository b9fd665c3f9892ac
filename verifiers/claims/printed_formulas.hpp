// The three composition lemmas, transcribed with the paper's state numbers. The counters do not
// use them: they derive the same joins from one rule.
#pragma once

#include <array>
#include <cstdint>

#include "engine/count/state.hpp"

namespace ped {

/// The paper's numbers p(a, b): how many colourings leave the terminals in each pair of states.
struct PaperTable {
  std::array<std::array<std::uint64_t, paper_states.size()>, paper_states.size()> cells{};

  void flip();
  [[nodiscard]] std::uint64_t total() const;
  bool operator==(const PaperTable&) const = default;
};

using PrintedFormula = PaperTable (*)(const PaperTable&, const PaperTable&);

PaperTable printed_series_1(const PaperTable& g1, const PaperTable& g2);
PaperTable printed_series_2(const PaperTable& g1, const PaperTable& g2);
PaperTable printed_parallel(const PaperTable& g1, const PaperTable& g2);

/// With p(2,2) and p(2,3) added to the yellow factors of p(1,3), and likewise for p(3,1).
PaperTable corrected_parallel(const PaperTable& g1, const PaperTable& g2);

}  // namespace ped
