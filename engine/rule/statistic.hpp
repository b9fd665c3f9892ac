// What is counted: a kind of set of vertices or of edges.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "engine/support/range.hpp"

namespace ped {

/// The paper's two statistics. Code that rests on facts about them takes this type, so that no
/// other statistic can reach it.
enum class PaperStatistic { ped, dim };

enum class SetOf { vertices, edges };

/// The sets of a kind that lie in no other, or hold no other.
enum class Only { all, maximal, minimal };

/// The sets of a kind that have the largest size, or the least.
enum class Best { any, maximum, minimum };

/// The (sigma, rho)-sets: a member has a number of neighbours in the set that lies in `sigma`, and
/// a non-member one in `rho`. Edges are neighbours if they share an end.
struct Statistic {
  SetOf members = SetOf::edges;
  Range sigma{};
  Range rho{1, 1};

  /// Maximal needs a kind that is closed under subsets, or induced matchings; minimal needs one
  /// that is closed under supersets.
  Only only = Only::all;

  /// A set of edges with no condition but on the degree of each vertex. Both ranges are that one.
  bool by_degrees = false;

  /// No rule can tell these from the other sets, so Rule refuses them. Whatever serves them asks
  /// for the rule of of_any_size(), and minds the sizes.
  Best best = Best::any;

  bool as_ranges = false;  ///< the user wrote it so; this changes nothing but its text

  constexpr Statistic() = default;
  constexpr Statistic(SetOf of, Range inside, Range outside, Only which = Only::all)
      : members(of), sigma(inside), rho(outside), only(which) {}
  constexpr Statistic(PaperStatistic paper)  // implicit, since nothing is lost
      : sigma{0, paper == PaperStatistic::ped ? unbounded : 0} {}

  static constexpr Statistic with_degrees(Range degrees) {
    Statistic statistic(SetOf::edges, degrees, degrees);
    statistic.by_degrees = true;
    return statistic;
  }

  bool operator==(const Statistic& other) const {
    return members == other.members && sigma == other.sigma && rho == other.rho &&
           only == other.only && by_degrees == other.by_degrees && best == other.best;
  }

  [[nodiscard]] Statistic of_any_size() const {
    Statistic kind = *this;
    kind.best = Best::any;
    return kind;
  }

  /// What a member adds to a score of which the counted sets have the most.
  [[nodiscard]] int gain() const {
    if (best == Best::any) return 0;
    return best == Best::maximum ? 1 : -1;
  }

  /// Maximal or not. They grow by two members at a time.
  [[nodiscard]] bool is_induced_matching() const {
    return members == SetOf::vertices && sigma == Range{1, 1} && rho == Range{};
  }

  [[nodiscard]] bool in_paper() const {
    return *this == PaperStatistic::ped || *this == PaperStatistic::dim;
  }
  /// Throws UsageError unless in_paper().
  [[nodiscard]] PaperStatistic paper() const;
};

struct NamedStatistic {
  std::string_view name;
  Statistic statistic;
  std::string_view things;  ///< as a sentence calls the sets
};

std::span<const NamedStatistic> named_statistics();

/// Whether the text is a name, with words such as `maximal-` before it or not.
bool names_a_statistic(std::string_view text);

/// Reads such a name, or the same with `vertices(SIGMA;RHO)`, `edges(SIGMA;RHO)` or
/// `degrees(RANGE)`. Throws UsageError.
Statistic parse_statistic(std::string_view text);

/// What parse_statistic() reads.
std::string to_string(const Statistic& statistic);

/// Such as "maximal independent sets".
std::string counted_things(const Statistic& statistic);

}  // namespace ped
