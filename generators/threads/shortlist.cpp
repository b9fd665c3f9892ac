#include "generators/threads/shortlist.hpp"

#include "engine/support/errors.hpp"
#include "engine/sweep/crowd_watch.hpp"
#include "generators/threads/ratio.hpp"

namespace ped {
namespace {

/// A leaderboard is copied as it is merged and stored, so it must be well below the memory.
constexpr double most_bytes = 5e8;

/// graph6 takes six pairs of vertices to a byte, and the maps around it take the rest.
double bytes_for_graph(int order) { return order * (order - 1.0) / 12 + 400; }

}  // namespace

Shortlist::Shortlist(const Task& task) : task_(task) { raise_floor(task.selection.at_least); }

void Shortlist::raise_floor(const Count& floor) {
  floor_ = std::max(floor_, floor);
  // A threshold can be too large for a double. No count comes near 2^order.
  threshold_ = ratio_of(std::min<Count>(floor_, Count(1) << task_.order).get_d(), task_.order);
}

bool Shortlist::offer(const Skeleton& graph, const Count& count) {
  if (count < floor_) return false;
  const auto tier = tiers_.find(count);
  if (tier != tiers_.end() && task_.selection.any) return false;
  std::string key = isomorphism_key(graph);
  if (tier != tiers_.end() && tier->second.contains(key)) return false;
  const bool is_costly = !task_.filter.requirements.empty();
  if (!task_.filter.accepts(graph.to_graph())) return is_costly;
  tiers_[count].emplace(std::move(key), Entry{graph});
  if (static_cast<double>(++size_) * bytes_for_graph(task_.order) > most_bytes) {
    throw too_many_graphs(task_.order, task_.selection);
  }
  if (std::ssize(tiers_) > task_.selection.top) {
    size_ -= tiers_.rbegin()->second.size();
    tiers_.erase(std::prev(tiers_.end()));
  }
  if (std::ssize(tiers_) == task_.selection.top) raise_floor(tiers_.rbegin()->first);
  return is_costly;
}

void Shortlist::hand_over(const std::function<void(const Graph&, const Count&)>& receive) {
  for (auto& [count, tier] : tiers_) {
    for (auto& [key, entry] : tier) {
      if (!std::exchange(entry.handed_over, true)) receive(entry.graph.to_graph(), count);
    }
  }
}

}  // namespace ped
