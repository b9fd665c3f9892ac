#include "engine/sweep/leaderboard.hpp"

#include "engine/graph/canonical.hpp"

namespace ped {

void Leaderboard::offer(const Graph& graph, const Count& count) {
  if (count >= floor()) add(count, {1, {canonical_graph6(graph)}});
}

void Leaderboard::add(const Count& count, const Tier& tier) {
  if (count < floor()) return;
  Tier& kept = tiers_[count];
  kept.graphs.insert(tier.graphs.begin(), tier.graphs.end());
  if (repeats_ == Repeats::possible) {
    kept.ties = kept.graphs.size();
  } else {
    kept.ties += tier.ties;
    while (std::ssize(kept.graphs) > selection_.max_ties) kept.graphs.erase(--kept.graphs.end());
  }
  if (std::ssize(tiers_) > selection_.top) tiers_.erase(--tiers_.end());
}

void Leaderboard::merge(const Leaderboard& other) {
  for (const auto& [count, tier] : other.tiers_) add(count, tier);
}

}  // namespace ped
