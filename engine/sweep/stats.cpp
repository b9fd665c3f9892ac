#include "engine/sweep/stats.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace ped {
namespace {

template <class Number>
void add_to(std::vector<std::pair<std::string, Number>>& totals, std::string_view name,
            Number amount) {
  const auto named = [&](const auto& total) { return total.first == name; };
  const auto total = std::find_if(totals.begin(), totals.end(), named);
  if (total == totals.end()) {
    totals.emplace_back(name, amount);
  } else {
    total->second += amount;
  }
}

}  // namespace

void Stats::add(std::string_view event, std::uint64_t times) {
  const std::lock_guard lock(mutex_);
  add_to(events_, event, times);
}

void Stats::add_time(std::string_view phase, double seconds) {
  const std::lock_guard lock(mutex_);
  add_to(phases_, phase, seconds);
}

std::vector<std::string> Stats::take_lines() {
  const std::lock_guard lock(mutex_);
  std::vector<std::string> lines;
  lines.reserve(events_.size() + phases_.size());
  for (const auto& [event, times] : events_) lines.push_back(fmt::format("{}: {}", event, times));
  for (const auto& [phase, seconds] : phases_)
    lines.push_back(fmt::format("seconds in {}: {:.3f}", phase, seconds));
  events_.clear();
  phases_.clear();
  return lines;
}

}  // namespace ped
