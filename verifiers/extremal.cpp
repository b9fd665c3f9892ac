#include "verifiers/extremal.hpp"

#include <fmt/format.h>

#include "engine/graph/canonical.hpp"
#include "engine/graph/graph6.hpp"
#include "engine/graph/names.hpp"
#include "generators/sweep/sweeper.hpp"

namespace ped {
namespace {

/// A longer list would bury the verdict.
constexpr std::size_t most_named_ties = 3;

/// The orders at which the sweeps found several maximizers.
std::string ties_text(const std::map<int, Maximizers>& found) {
  std::vector<std::string> ties;
  for (const auto& [order, best] : found) {
    if (best.graphs.size() == 1) continue;
    std::vector<std::string> names;
    for (const Graph& graph : best.graphs) names.push_back(name_of(graph));
    ties.push_back(fmt::format("n = {} ({})", order, join(names, " and ")));
  }
  if (ties.empty()) return "one maximizer at each order";
  if (ties.size() > most_named_ties) return fmt::format("ties at {} orders", ties.size());
  return "ties at " + join(ties, ", ");
}

}  // namespace

std::map<int, Maximizers> sweep_maximizers(Evidence& evidence, const std::string& graph_class,
                                           Range orders) {
  // Up to these orders, visiting every graph takes about a second at most.
  static const std::map<std::string, int> last_enumerated = {
      {"trees", 22}, {"forests", 21}, {"chordal", 10}, {"connected", 9}, {"all", 9}};
  const int last = last_enumerated.at(graph_class);
  std::map<int, Maximizers> found;
  std::map<std::string, std::vector<int>> orders_by_way;
  for (const auto& [method, range] :
       {std::pair("exhaustive", Range{1, last}), std::pair("auto", Range{last + 1, unbounded})}) {
    const Question question{graph_class, {}, PaperStatistic::ped, {1, 0, unbounded}, method};
    for (const Outcome& outcome :
         sweep_completely(question, orders.intersect(range), evidence.runtime())) {
      Maximizers& best = found[outcome.order];
      best.count = outcome.board.tiers().begin()->first;
      for (const std::string& graph6 : outcome.board.tiers().begin()->second.graphs)
        best.graphs.push_back(from_graph6(graph6));
      orders_by_way[outcome.examined ? "enumerated" : "pruned (" + outcome.method + ")"].push_back(
          outcome.order);
    }
  }
  std::vector<std::string> ways;
  ways.reserve(orders_by_way.size());
  for (const auto& [way, swept] : orders_by_way) ways.push_back(spans_text(swept) + " " + way);
  evidence.remark(graph_class + ": " + join(ways, ", "));
  return found;
}

void check_extremal(Evidence& evidence, const std::string& graph_class,
                    const std::function<Prediction(int)>& predict) {
  const auto swept = sweep_maximizers(evidence, graph_class, evidence.orders());
  for (const auto& [order, found] : swept) {
    const Prediction claimed = predict(order);
    evidence.expect_equal(found.count, claimed.count, found.graphs.front(), "the maximum");
    std::set<std::string> unmatched;
    for (const std::string& name : claimed.names)
      unmatched.insert(canonical_graph6(graph_named(name), evidence.stop()));
    for (const Graph& graph : found.graphs) {
      evidence.expect(unmatched.erase(to_graph6(graph)) == 1, graph,
                      [] { return "a maximizer that is not listed"; });
    }
    for (const std::string& graph6 : unmatched) {
      evidence.expect(false, from_graph6(graph6), [] { return "listed, but not a maximizer"; });
    }
  }
  evidence.remark(ties_text(swept));
}

std::string with_triangles(int triangles, const std::string& rest) {
  if (triangles == 0) return rest;
  return fmt::format("{}K3{}{}", triangles, rest.empty() ? "" : "+", rest);
}

Count triangle_factor(int triangles) { return Count(1) << (2 * triangles); }

}  // namespace ped
