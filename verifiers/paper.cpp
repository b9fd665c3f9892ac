#include "verifiers/paper.hpp"

namespace ped {

const Claims& paper_claims() {
  static const Claims all = [] {
    Claims claims;
    for (const auto family :
         {colouring_claims, recurrence_claims, transformation_claims, forest_claims, chordal_claims,
          composition_claims, algorithm_claims, conjecture_claims}) {
      for (Claim& claim : family()) claims.push_back(std::move(claim));
    }
    return claims;
  }();
  return all;
}

}  // namespace ped
