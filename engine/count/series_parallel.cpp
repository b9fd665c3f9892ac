#include "engine/count/series_parallel.hpp"

#include <unordered_map>

#include "engine/count/terminal_table.hpp"

namespace ped {
namespace {

/// A piece with this many edges has at most 2^63 white sets, so machine words hold its table.
constexpr int most_light_edges = 62;

class Evaluator {
 public:
  Evaluator(const ParseForest& forest, Statistic statistic, int pinned)
      : forest_(forest), statistic_(statistic), pinned_(pinned) {}

  Count run(const StopToken& stop) {
    for (int id = 0; id < std::ssize(forest_.nodes); ++id) {
      const ParseNode& node = forest_.nodes[id];
      if (node.edges <= most_light_edges) continue;
      stop.check();
      heavy_.emplace(id, compose(node.composition, take(node.first, node.flip_first),
                                 take(node.second, node.flip_second), statistic_));
    }
    std::vector<Count> totals;
    unsigned steps = 0;
    for (const int root : forest_.roots) {
      stop.check_every_so_often(steps);
      totals.push_back(take(root, false).total());
    }
    return balanced_product(std::move(totals));
  }

 private:
  /// Recursion is at most `most_light_edges` deep.
  [[nodiscard]] TerminalTable<std::uint64_t> light(int id, bool flip) const {
    const ParseNode& node = forest_.nodes[id];
    if (node.composition == Composition::edge) {
      return TerminalTable<std::uint64_t>::edge(id < pinned_);
    }
    auto table = compose(node.composition, light(node.first, node.flip_first),
                         light(node.second, node.flip_second), statistic_);
    if (flip) table.flip();
    return table;
  }

  TerminalTable<Count> take(int id, bool flip) {
    TerminalTable<Count> table;
    if (auto stored = heavy_.extract(id)) {
      table = std::move(stored.mapped());
      if (flip) table.flip();
    } else {
      light(id, flip).for_each_nonzero(
          [&](State left, State right, std::uint64_t ways) { table(left, right) = ways; });
    }
    return table;
  }

  const ParseForest& forest_;
  Statistic statistic_;
  int pinned_;
  std::unordered_map<int, TerminalTable<Count>> heavy_;  ///< tables that await their parent
};

}  // namespace

Count count_parsed(const ParseForest& forest, Statistic statistic, int pinned,
                   const StopToken& stop) {
  return Evaluator(forest, statistic, pinned).run(stop);
}

std::optional<Counts> count_series_parallel(const Graph& graph, const StopToken& stop) {
  if (graph.order > 1 && graph.size() > 2L * graph.order - 3) return std::nullopt;
  const std::optional<ParseForest> forest = parse_series_parallel(graph, stop);
  if (!forest) return std::nullopt;
  return Counts{count_parsed(*forest, Statistic::ped, 0, stop),
                count_parsed(*forest, Statistic::dim, 0, stop)};
}

}  // namespace ped
