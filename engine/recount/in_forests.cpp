// PED-sets and DIMs of a forest, from the definition and in linear time. Each vertex claims how
// many edges of the set meet it. An edge outside the set needs claims that add up to 1.
#include <array>

#include "engine/recount/counters.hpp"
#include "engine/recount/plain_graph.hpp"

namespace ped::second_opinion {

std::optional<Count> count_in_forest(const Graph& graph, PaperStatistic statistic,
                                     const Pause& pause) {
  // By the claim, and by the edges of the set that lead down. For both, 2 stands for more too.
  using Ways = std::array<std::array<Count, 3>, 3>;
  if (graph.size() >= graph.order) return std::nullopt;
  const int most = statistic == PaperStatistic::ped ? 2 : 1;
  std::vector<Ways> ways(graph.order, {{{1}, {1}, {most - 1}}});
  PlainGraph rest = plain(graph);
  Count product = 1;
  std::vector<bool> gone(graph.order);
  const auto peel = [&](int v) {
    if (gone[v] || rest[v].size() > 1) return false;
    pause();
    const Ways own = std::move(ways[v]);
    if (rest[v].empty()) {
      product *= own[0][0] + own[1][1] + own[2][2];
    } else {
      Ways& above = ways[*rest[v].begin()];
      const Count with_edge = own[1][0] + own[2][1] + own[2][2];
      above[0][0] *= own[1][1];
      above[1] = {above[1][0] * own[0][0], above[1][1] * own[0][0] + above[1][0] * with_edge};
      above[2] = {0, above[2][0] * with_edge, (above[2][1] + above[2][2]) * with_edge};
    }
    return static_cast<bool>(gone[v] = true);
  };
  if (std::ssize(eliminate(rest, peel)) < graph.order) return std::nullopt;
  return product;
}

}  // namespace ped::second_opinion
