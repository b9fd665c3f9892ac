// A proof that, from some order on, the best graphs of a class are certain families.
// docs/proofs/family-certificates.md gives the format and the argument.
#pragma once

#include <array>
#include <string>
#include <vector>

#include <gmpxx.h>

#include "engine/support/range.hpp"

namespace ped::certificate {

/// A class of connected graphs.
struct Class {
  Range cyclomatic;
  Range degrees;
  bool biconnected = false;
  bool bipartite = false;
  std::string within{};  ///< further conditions as a Filter prints them, such as "planar"

  bool operator==(const Class&) const = default;
};

/// At the orders from, from + step, ... the family has this rank. The statements of one rank list
/// all the graphs that have it.
struct Statement {
  int rank;
  std::string family;
  int from;
  int step;

  bool operator==(const Statement&) const = default;
};

/// One length of a thread, or all from that one on.
struct Side {
  int length;
  bool open;
};
using Box = std::vector<Side>;

/// The two junctions of each thread.
using Ends = std::vector<std::array<int, 2>>;

/// All graphs that differ only in the lengths of their threads. Either they are cut into boxes, or
/// so few reach the threshold that these are listed.
struct Case {
  Ends ends;
  std::vector<Box> below{};    ///< every graph in these is below the floor
  std::vector<Box> lines{};    ///< each has one open side, and so one graph for each order
  std::vector<Box> singles{};  ///< each has no open side
};

inline constexpr int threshold_unit = 1'000'000;

struct Certificate {
  Class graphs;
  std::vector<Statement> statements;
  int from = 0;                    ///< the least order that is spoken of
  int horizon = 0;                 ///< an order from which the ranking of the lines stays
  std::array<mpz_class, 3> floor;  ///< at orders 1, 2 and 3; then f(n) = f(n-1) + f(n-3)
  int threshold = 0;               ///< f(n) >= threshold / threshold_unit * psi^n, for n >= from
  std::vector<Case> cases;

  /// Proofs of fewer ranks, the fewest first. With their higher floors, they start earlier.
  std::vector<Certificate> earlier{};
};

/// For each rank, the statements of the first proof that has any.
std::vector<Statement> all_statements(const Certificate& certificate);

/// `more`, with those proofs of `fewer` that state their ranks otherwise.
Certificate extended(Certificate fewer, Certificate more);

std::string to_json(const Certificate& certificate);

/// Throws UsageError for a text that is no certificate. `source` names it in the message.
Certificate from_json(const std::string& text, const std::string& source);

}  // namespace ped::certificate
