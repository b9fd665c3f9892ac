#include "generators/threads/ratio_bound.hpp"

#include <algorithm>
#include <numeric>

namespace ped {
namespace {

/// The columns that a slot chooses from.
struct Choices {
  std::size_t size = 0;
  ByState best{};                   ///< the largest entry of each state
  std::array<ByState, 4> shares{};  ///< each entry's share of that
};

constexpr auto choices_by_future = [] {
  std::array<Choices, future_count> all{};
  for (std::size_t future = 0; future < all.size(); ++future) {
    const std::span<const ByState> columns = columns_of(static_cast<Future>(future));
    auto& [size, best, shares] = all[future];
    size = columns.size();
    for (std::size_t state = 0; state < best.size(); ++state) {
      for (const ByState& column : columns) best[state] = std::max(best[state], column[state]);
      for (std::size_t i = 0; i < size && best[state] > 0; ++i)
        shares[i][state] = columns[i][state] / best[state];
    }
  }
  return all;
}();

const Choices& choices_of(RatioBound::Slot slot) {
  return choices_by_future[static_cast<std::size_t>(slot.future)];
}

}  // namespace

template <class Try>
bool RatioBound::any_share(int slot, std::size_t choice_above, Try try_share) const {
  const Choices& choices = choices_of(slots_[slot]);
  // Slots that can be swapped need only be tried with their choices in order.
  std::size_t choice = slots_[slot].like_next ? choice_above : 0;
  // Where no row is free, m = 0 is best for all.
  if (slots_[slot].future == Future::any && !sharing_.has_state(slot, State::free))
    choice = choices.size - 1;
  for (; choice < choices.size; ++choice) {
    if (try_share(choices.shares[choice], choice)) return true;
  }
  return false;
}

bool RatioBound::may_reach(const Frontier& frontier, std::span<const Slot> slots, double count) {
  frontier_ = &frontier;
  slots_ = slots;
  loose_rows_.resize(frontier.size());
  for (std::size_t row = 0; row < frontier.size(); ++row) loose_rows_[row] = frontier.ways(row);
  for (int slot = 0; slot < frontier.width(); ++slot) {
    const ByState& best = choices_of(slots[slot]).best;
    for (std::size_t row = 0; row < frontier.size(); ++row)
      loose_rows_[row] *= best[index(state(row, slot))];
  }
  loose_ = std::accumulate(loose_rows_.begin(), loose_rows_.end(), 0.0);
  return loose_ >= count && sharing_.may_reach(*this, std::size_t{0}, count);
}

}  // namespace ped
