#include "engine/sweep/crowd_watch.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "engine/support/platform.hpp"
#include "engine/support/setting.hpp"

namespace ped {
namespace {

/// A look reads every tier, so it is not taken more often than this.
constexpr double seconds_between_looks = 0.1;

/// A search that ends sooner than this needs no advice.
constexpr double patient_seconds = 2;

/// Tied graphs with this many vertices in all take about a second to label.
constexpr std::uint64_t many_tied_vertices = 100'000;

/// A node of a set or a map, with what the allocator adds.
constexpr std::uint64_t node_bytes = 100;

/// Storing and printing a board hold up to three more copies of it, and it grows until all stop.
constexpr std::uint64_t room_per_board_byte = 5;

}  // namespace

Refusal too_many_graphs(int order, const Selection& selection) {
  return Refusal(
      fmt::format("too many graphs of order {} qualify", order),
      "ask for fewer counts or a higher threshold" +
          (selection.any ? "" : ", or for one graph of each count with " + setting("any")));
}

void CrowdWatch::look_at(const Leaderboard& board) {
  if (!board.tiers().empty() && board.tiers().begin()->second.ties > limits_.most_ties)
    throw Drowned{};
  const double seconds = age_.seconds();
  if (seconds < next_look_) return;
  next_look_ = seconds + seconds_between_looks;
  std::uint64_t bytes = 0;
  std::uint64_t most_ties = 0;
  for (const auto& [count, tier] : board.tiers()) {
    if (tier.graphs.empty()) continue;
    bytes += node_bytes + tier.graphs.size() * (node_bytes + tier.graphs.begin()->size());
    most_ties = std::max(most_ties, tier.ties);
  }
  if (bytes * room_per_board_byte > memory_left(bytes))
    throw Stopped("the answer would not fit in memory",
                  too_many_graphs(order_, board.selection()).what());
  if (limits_.advise && seconds > patient_seconds && most_ties * order_ > many_tied_vertices) {
    std::exchange(limits_.advise, nullptr)(
        fmt::format("n={}: {} graphs share one count so far; {} gives the same counts sooner, with "
                    "one graph each",
                    order_, most_ties, setting("any")));
  }
}

}  // namespace ped
