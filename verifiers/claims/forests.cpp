// The extremal trees and forests.
#include <fmt/format.h>

#include "engine/graph/families.hpp"
#include "engine/graph/structure.hpp"
#include "verifiers/claims/printed_forest_table.hpp"
#include "verifiers/extremal.hpp"
#include "verifiers/forest_table.hpp"
#include "verifiers/paper.hpp"
#include "verifiers/sequences.hpp"

namespace ped {
namespace {

constexpr Range table_orders{13, 25};

Prediction only_the_path(int n) { return {path_formula(n), {fmt::format("P{}", n)}}; }

Prediction best_trees(int n) {
  Prediction prediction = only_the_path(n);
  if (n == 4 || n == 5) prediction.names.push_back(fmt::format("K1,{}", n - 1));
  return prediction;
}

Prediction small_forests(int n) {
  const std::array<Prediction, 12> listed = {{
      {1, {"P1"}},
      {1, {"P2", "2P1"}},
      {3, {"P3"}},
      {4, {"P4", "K1,3"}},
      {5, {"P5", "K1,4"}},
      {9, {"2P3"}},
      {12, {"P7", "P3+P4", "P3+K1,3"}},
      {17, {"P8"}},
      {27, {"3P3"}},
      {37, {"P10"}},
      {54, {"P11"}},
      {81, {"4P3"}},
  }};
  return listed.at(n - 1);
}

void check_forest_lemma(Evidence& evidence) {
  const Range orders = evidence.orders();
  const auto best = sweep_maximizers(evidence, "forests", {orders.low - 1, orders.high});
  for (int n = orders.low; n <= orders.high; ++n) {
    for (const Graph& forest : best.at(n).graphs) {
      evidence.expect(best.at(n - 1).count < best.at(n).count, forest,
                      [] { return "the maximum does not grow"; });
      for (const Graph& tree : components_of(forest)) {
        evidence.expect(tree.order >= 3, forest,
                        [] { return "it has a component on one or two vertices"; });
      }
    }
  }
}

}  // namespace

void check_forest_table(Evidence& evidence, const PrintedTable& printed) {
  const ForestTable table = compute_forest_table(table_orders, evidence.runtime());
  for (int n = evidence.orders().low; n <= evidence.orders().high; ++n) {
    const int column = n - table_orders.low;
    evidence.expect_equal(table.paths[column], printed[0][column], path_graph(n),
                          "the count of the path");
    for (int row = 0; row < std::ssize(table.rows); ++row) {
      const int r = row + ForestTable::first_component;
      const Count cell = table.rows[row][column].value_or(0);
      evidence.expect(
          cell == printed[row + 1][column] && cell < table.paths[column], path_graph(r), [&] {
            return fmt::format(
                "beside the best forest it gives {} for n={}; the table has {} and the path {}",
                cell.get_str(), n, printed[row + 1][column], table.paths[column].get_str());
          });
    }
  }
}

Claims forest_claims() {
  return {
      {"trees",
       "no tree beats the path, and only the listed ones tie with it",
       {1, 200},
       1000,
       [](Evidence& evidence) { check_extremal(evidence, "trees", best_trees); }},
      {"forest-lemma",
       "the forest maximum grows strictly, and best forests have no component below 3 vertices",
       {3, 200},
       1000,
       check_forest_lemma},
      {"small-forests",
       "the best forests up to n = 12 are those listed",
       {1, 12},
       12,
       [](Evidence& evidence) { check_extremal(evidence, "forests", small_forests); },
       true},
      {"forest-table", "each cell of the forest table is right, and below the count of the path",
       table_orders, table_orders.high,
       [](Evidence& evidence) { check_forest_table(evidence, printed_forest_table); }, true},
      {"forests",
       "from n = 13 on, the path is the only best forest",
       {13, 200},
       1000,
       [](Evidence& evidence) { check_extremal(evidence, "forests", only_the_path); }},
  };
}

}  // namespace ped
