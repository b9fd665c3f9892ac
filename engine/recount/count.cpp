#include "engine/recount/counters.hpp"
#include "engine/recount/second_opinion.hpp"

namespace ped::second_opinion {
namespace {

Pause pause_for(const StopToken& stop, const Stopwatch& recounting) {
  return [patient = stop.with_grace(recounting), pauses = 0U]() mutable {
    constexpr unsigned pauses_between_checks = 16;
    if (pauses++ % pauses_between_checks == 0) patient.check();
  };
}

}  // namespace

int size(const Graph& graph, const Statistic& statistic, const StopToken& stop) {
  const Sets best = count_from_ranges(graph, statistic, pause_for(stop, {}));
  return best.number == 0 ? -1 : statistic.gain() * best.score;
}

Count count(const Graph& graph, const Statistic& statistic, const StopToken& stop,
            const Stopwatch& recounting) {
  const Pause pause = pause_for(stop, recounting);
  if (!statistic.in_paper()) return count_from_ranges(graph, statistic, pause).number;
  const std::optional<Count> quick = count_in_forest(graph, statistic.paper(), pause);
  return quick ? *quick : count_ped_sets(graph, statistic.paper(), pause);
}

}  // namespace ped::second_opinion
