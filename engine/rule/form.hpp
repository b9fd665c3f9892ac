// Every statistic is first written in one plain form. A copy of a vertex has a tally, which adds up
// as copies are glued, and names the final tallies that it allows.
//
// Maximal and minimal sets need a second one. An element is *tight* if it would leave its range
// with one more neighbour in the set, or for minimal sets with one fewer. An element cannot change
// sides beside a tight one, so the second tally is of those.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "engine/rule/statistic.hpp"

namespace ped {

/// One bit for each pair of tallies, by Form::place(). A cap stands for itself and all above it.
using Tallies = std::uint64_t;

struct Copy {
  bool member;
  int tally;
  Tallies allowed;
  int tight = 0;  ///< the second tally

  auto operator<=>(const Copy&) const = default;
};

struct Link {
  Copy from, to;
  bool member;
};

struct Form {
  int cap;
  int tight_cap = 0;
  std::vector<Copy> lone{};
  std::vector<Link> links{};

  /// It never falls as a copy is glued to others.
  [[nodiscard]] int place(int tally, int tight) const { return tight * (cap + 1) + tally; }

  [[nodiscard]] bool accepts(const Copy& copy) const {
    return (copy.allowed >> place(copy.tally, copy.tight) & 1U) != 0;
  }

  [[nodiscard]] std::optional<Copy> glue(const Copy& a, const Copy& b) const;
};

/// Nothing if the ranges need larger tallies than a word has room for.
std::optional<Form> form_of(const Statistic& statistic);

}  // namespace ped
