// The computed part of docs/proofs/conjectures.md, which settles both conjectures of the paper.
#pragma once

#include "verifiers/claim.hpp"

namespace ped {

inline constexpr const char* proof_standing =
    "both theorems and their cases of equality have a formal proof in Coq, which this run did not "
    "check and scripts/check-proof does; it is model-derived and has had no peer review";

enum class Basis {
  computed,  ///< the check is the proof of this step
  tested,    ///< argued in docs/proofs/conjectures.md; the check tries it on small graphs
  prose,     ///< argued there, and not tried here
};
std::string_view to_string(Basis basis);

struct ProofStep {
  Basis basis;
  Claim claim;
};

/// In the order of docs/proofs/conjectures.md.
std::vector<ProofStep> proof_steps();

/// `orders` moves the tested steps only; the computed ones have their own sizes.
Verdict run_step(const ProofStep& step, std::optional<Range> orders, const Runtime& runtime);

}  // namespace ped
