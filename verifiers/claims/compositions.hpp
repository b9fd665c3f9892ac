#pragma once

#include "engine/graph/parse_tree.hpp"
#include "verifiers/claim.hpp"
#include "verifiers/claims/printed_formulas.hpp"

namespace ped {

struct Correction {
  PrintedFormula formula = nullptr;
  std::string_view text{};
};

/// Runs `printed` on every pair of two-terminal graphs whose composition has an order in question,
/// against the tables from the definition of p. If there is a correction, that must hold, and a
/// failure of `printed` is an erratum.
void check_composition(Evidence& evidence, Composition composition, PrintedFormula printed,
                       const Correction& correction = {});

}  // namespace ped
