#include "generators/sweep/histogram.hpp"

#include <fmt/format.h>

#include "generators/catalog.hpp"
#include "generators/sweep/enumerating.hpp"
#include "generators/sweep/sweeper.hpp"

namespace ped {

void for_each_histogram(Question question, Range orders, const Runtime& runtime,
                        const std::function<void(const Histogram&)>& take) {
  question.selection = {.top = unbounded, .max_ties = 0, .minimize = true};
  question.method = "exhaustive";
  for (int order = orders.low; order <= orders.high; ++order) {
    if (can_enumerate(task_for(question, order))) continue;
    throw UsageError(
        fmt::format("a histogram must visit every graph, and n={} is too large for that", order));
  }
  Sweeper(question, {}, runtime).for_each_order(orders, [&](const RunResult& result) {
    if (result.stopped) throw result.stopped->at_order(result.outcome.order);
    Histogram histogram{result.outcome.order, {}};
    for (const auto& [count, tier] : result.outcome.board.tiers())
      histogram.bars.emplace_back(count, tier.ties);
    take(histogram);
    return true;
  });
}

}  // namespace ped
