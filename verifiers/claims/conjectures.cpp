#include <fmt/format.h>

#include "verifiers/extremal.hpp"
#include "verifiers/paper.hpp"
#include "verifiers/sequences.hpp"

namespace ped {
namespace {

/// The paper conjectures the value; the cases of equality are from docs/proofs/conjectures.md.
Prediction best_connected(int n) {
  Prediction prediction{cycle_formula(n), {fmt::format("C{}", n)}};
  if (n == 5) prediction.names.emplace_back("K2,3");
  return prediction;
}

Prediction best_of_all(int n) {
  const int squares = n % 3;
  const int triangles = (n - 4 * squares) / 3;
  return {triangle_factor(triangles) * std::array{1, 5, 25}.at(squares),
          {with_triangles(triangles, squares == 0 ? "" : fmt::format("{}C4", squares))}};
}

}  // namespace

Claims conjecture_claims() {
  return {
      {"conjecture-connected",
       "no connected graph beats the cycle",
       {3, 100},
       1000,
       [](Evidence& evidence) { check_extremal(evidence, "connected", best_connected); }},
      {"conjecture-all",
       "the best graph consists of triangles and at most two 4-cycles",
       {6, 100},
       1000,
       [](Evidence& evidence) { check_extremal(evidence, "all", best_of_all); }},
  };
}

}  // namespace ped
