#include "engine/sweep/record.hpp"

#include <fmt/format.h>

#include "engine/support/errors.hpp"

namespace ped {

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
          "shards {} and {} split n={} differently ({} and {}); run them with the same version",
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
