#include "engine/sweep/record.hpp"

#include <fmt/format.h>

#include "engine/support/errors.hpp"

namespace ped {

Record Record::for_shard(Shard own) && {
  shard = own;
  claimed = (claimed - own.index + own.count - 1) / own.count;
  std::erase_if(unfinished, [&](const auto& part) { return part.first % own.count != own.index; });
  // Every shard profits from the graphs so far, but only a board that tells repeats can take them
  // twice.
  if (own.index > 0 && plan.repeats == Repeats::never) board.clear();
  return std::move(*this);
}

Record Record::for_value(int own) const {
  const Findings found = by_value.contains(own) ? by_value.at(own) : Findings{board};
  Record record{order, shard, plan, claimed, unfinished, found.board, found.examined, seconds, own};
  record.plan.class_size.reset();
  return record;
}

Record fresh_record(const Plan& plan, const Task& task) {
  return {.order = task.order,
          .plan = plan,
          .board = Leaderboard(task.selection, plan.repeats),
          .value = task.value};
}

Outcome combine(std::span<const Record> shards) {
  const Record& first = shards.front();
  const Plan& plan = first.plan;
  Outcome outcome{first.order,
                  plan.method,
                  Leaderboard(first.board.selection(), plan.repeats),
                  std::nullopt,
                  std::ssize(shards) == first.shard.count,
                  first.value};
  std::uint64_t examined = 0;
  for (const Record& shard : shards) {
    if (shard.plan != plan) {
      throw UsageError(fmt::format(
          "shards {} and {} split n={} differently ({} and {}); run them with the same version, or "
          "in one folder, where a shard keeps to the split of the others",
          first.shard.index, shard.shard.index, first.order, plan.split, shard.plan.split));
    }
    outcome.board.merge(shard.board);
    outcome.complete = outcome.complete && shard.finished();
    examined += shard.examined;
  }
  if (plan.visits_all) outcome.examined = examined;
  const bool saw_all = outcome.complete && !outcome.board.refutes();
  if (saw_all && plan.class_size && examined != *plan.class_size) {
    throw CrossCheckError(fmt::format("{} graphs of order {} were examined, but the class has {}",
                                      examined, first.order, *plan.class_size));
  }
  return outcome;
}

}  // namespace ped
