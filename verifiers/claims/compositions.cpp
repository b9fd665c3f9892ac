#include "verifiers/claims/compositions.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "engine/graph/canonical.hpp"
#include "verifiers/paper.hpp"
#include "verifiers/valid_colourings.hpp"

namespace ped {
namespace {

struct TwoTerminal {
  Graph graph;
  int left;
  int right;
  PaperTable table{};
};

/// A terminal's state by the paper's definitions.
State state_of(const Adjacency& neighbours, const Colouring& colouring, int v) {
  if (is_valid_at(neighbours, colouring, v)) {
    if (colouring[v] == colour::yellow)
      return neighbours.degree(v) == 1 ? State::free : State::yellow;
    return colouring[v] == colour::white ? State::white : State::black;
  }
  const auto white = [&](int u) { return colouring[u] == colour::white; };
  const bool waits = colouring[v] == colour::yellow &&
                     std::all_of(neighbours[v].begin(), neighbours[v].end(), white);
  return waits ? State::waiting : State::invalid;
}

PaperTable table_by_definition(const TwoTerminal& piece) {
  const Adjacency neighbours(piece.graph);
  PaperTable table;
  for_each_assignment(piece.graph.order, [&](const Colouring& colouring) {
    for (int v = 0; v < piece.graph.order; ++v) {
      if (v != piece.left && v != piece.right && !is_valid_at(neighbours, colouring, v)) return;
    }
    const State left = state_of(neighbours, colouring, piece.left);
    const State right = state_of(neighbours, colouring, piece.right);
    if (left != State::invalid && right != State::invalid) ++table.cells[index(left)][index(right)];
  });
  return table;
}

/// Nothing if an edge would be doubled.
std::optional<TwoTerminal> composed(Composition composition, const TwoTerminal& first,
                                    const TwoTerminal& second) {
  const bool parallel = composition == Composition::parallel;
  TwoTerminal whole = first;
  std::vector<int> image(second.graph.order, -1);
  image[second.left] = parallel ? first.left : first.right;
  if (parallel) image[second.right] = first.right;
  for (int& v : image) v = v < 0 ? whole.graph.add_vertex() : v;
  for (const Edge& edge : second.graph.edges) whole.graph.add_edge(image[edge.u], image[edge.v]);
  if (composition == Composition::series_1) whole.right = image[second.right];
  if (whole.graph.drop_repeated_edges() > 0) return std::nullopt;
  return whole;
}

/// Equal exactly for isomorphic two-terminal graphs: tails too long to mistake mark the terminals.
std::string signature(TwoTerminal piece) {
  const int order = piece.graph.order;
  piece.graph.add_tail(piece.left, order);
  piece.graph.add_tail(piece.right, 2 * order);
  return canonical_graph6(piece.graph);
}

using CompositionVisitor =
    std::function<void(Composition, const TwoTerminal&, const TwoTerminal&, const TwoTerminal&)>;

/// Builds the two-terminal graphs by the recursive definition, by rising number of edges.
void for_each_composition(int max_order, const StopToken& stop, const CompositionVisitor& visit) {
  std::vector<std::map<std::string, TwoTerminal>> by_edges(2UL * max_order - 2);
  TwoTerminal edge{{2, {{0, 1}}}, 0, 1};
  edge.table = table_by_definition(edge);
  by_edges[1].emplace(signature(edge), edge);
  const auto compose_all = [&](const TwoTerminal& first, const TwoTerminal& second) {
    if (first.graph.order + second.graph.order - 2 > max_order) return;
    stop.check();
    for (const Composition composition :
         {Composition::series_1, Composition::series_2, Composition::parallel}) {
      const auto whole = composed(composition, first, second);
      if (!whole || whole->graph.order > max_order) continue;
      const auto [entry, fresh] =
          by_edges[whole->graph.size()].try_emplace(signature(*whole), *whole);
      if (fresh) entry->second.table = table_by_definition(*whole);
      visit(composition, first, second, entry->second);
    }
  };
  for (std::size_t edges = 2; edges < by_edges.size(); ++edges) {
    for (std::size_t in_first = 1; in_first < edges; ++in_first) {
      for (const auto& first : by_edges[in_first]) {
        for (const auto& second : by_edges[edges - in_first])
          compose_all(first.second, second.second);
      }
    }
  }
}

std::string difference(const PaperTable& formula, const PaperTable& truth) {
  std::string text = fmt::format("the formula counts {} PED-sets where there are {}",
                                 formula.total(), truth.total());
  for (int a = 0; a <= 4; ++a) {
    for (int b = 0; b <= 4; ++b) {
      if (formula.cells[a][b] == truth.cells[a][b]) continue;
      text += fmt::format(", p({},{}) = {} for {}", a, b, formula.cells[a][b], truth.cells[a][b]);
    }
  }
  return text;
}

}  // namespace

void check_composition(Evidence& evidence, Composition composition, PrintedFormula printed,
                       const Correction& correction) {
  bool misprint_shown = false;
  const auto check = [&](Composition used, const TwoTerminal& first, const TwoTerminal& second,
                         const TwoTerminal& whole) {
    if (used != composition || !evidence.orders().contains(whole.graph.order)) return;
    const PaperTable as_printed = printed(first.table, second.table);
    const PaperTable tested =
        correction.formula != nullptr ? correction.formula(first.table, second.table) : as_printed;
    evidence.expect(tested == whole.table, whole.graph,
                    [&] { return difference(tested, whole.table); });
    if (as_printed == whole.table || std::exchange(misprint_shown, true)) return;
    evidence.erratum(fmt::format("for {} {}", Evidence::witness(whole.graph),
                                 difference(as_printed, whole.table)),
                     correction.text);
  };
  for_each_composition(evidence.orders().high, evidence.stop(), check);
}

Claims composition_claims() {
  const auto parallel = [](Evidence& evidence) {
    check_composition(evidence, Composition::parallel, printed_parallel,
                      {corrected_parallel,
                       "with p(1,2) + p(1,3) + p(2,2) + p(2,3) as both yellow factors of p(1,3)"});
  };
  return {
      {"series-1-composition",
       "the formula for p in a series-1 composition",
       {3, 7},
       9,
       [](Evidence& evidence) {
         check_composition(evidence, Composition::series_1, printed_series_1);
       }},
      {"series-2-composition",
       "the formulas for p in a series-2 composition",
       {3, 7},
       9,
       [](Evidence& evidence) {
         check_composition(evidence, Composition::series_2, printed_series_2);
       }},
      {"parallel-composition",
       "the formulas for p in a parallel composition, with p(1,2) + p(1,3) as both yellow factors "
       "of p(1,3)",
       {3, 7},
       9,
       parallel},
  };
}

}  // namespace ped
