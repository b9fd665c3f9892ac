#include "engine/count/region_tables.hpp"

#include <cmath>

#include "engine/count/elimination.hpp"
#include "engine/count/state.hpp"
#include "engine/count/treewidth.hpp"
#include "engine/support/errors.hpp"
#include "engine/support/setting.hpp"

namespace ped {
namespace {

/// Of the four states of a vertex, about three go with any choice for the others.
constexpr double usual_states = 3;

constexpr StateSet only(State state) { return bit(static_cast<int>(state)); }

/// What the edges that are not coupled make of a non-white vertex.
State outside_region(const Propagator& colouring, int v) {
  int non_white = 0;
  bool white = false;
  for (const int u : colouring.neighbours()[v]) {
    if (colouring.coupled(u, v)) continue;
    white = white || colouring.may_be_white(u);
    non_white += colouring.may_be_white(u) ? 0 : 1;
  }
  return non_white_state(non_white, white);
}

/// The states within the region that give `v` one of its colours in the end, and those on the way.
std::pair<StateSet, StateSet> accepted_and_viable(const Propagator& colouring, int v) {
  const Colours colours = colouring.colours(v);
  const bool yellow = (colours & colour::yellow) != 0;
  const bool black = (colours & colour::black) != 0;
  const StateSet ends =
      (yellow ? only(State::yellow) | only(State::free) : 0) | (black ? only(State::black) : 0);
  const StateSet on_the_way =
      ends | only(State::bare) | only(State::free) | (yellow ? only(State::waiting) : 0);
  const State outside = outside_region(colouring, v);
  StateSet accepted = colouring.may_be_white(v) ? only(State::white) : 0;
  StateSet viable = accepted;
  for (const State state :
       {State::yellow, State::free, State::black, State::waiting, State::bare}) {
    const StateSet whole = only(glue(state, outside, PaperStatistic::ped));
    accepted |= (whole & ends) != 0 ? only(state) : 0;
    viable |= (whole & on_the_way) != 0 ? only(state) : 0;
  }
  return {accepted, viable};
}

}  // namespace

std::optional<Decomposition> decompose_region(const Propagator& colouring, const Region& region,
                                              int width, const StopToken& stop) {
  Graph graph = colouring.coupling_graph(region);
  std::optional<Elimination> elimination = elimination_order(graph, width, stop);
  if (!elimination) return std::nullopt;
  Decomposition decomposition{std::move(graph), std::move(elimination->order)};
  for (const int neighbours : elimination->widths) {
    decomposition.width = std::max(decomposition.width, neighbours);
    decomposition.work += work_per_row * std::pow(usual_states, neighbours + 1);
  }
  return decomposition;
}

template <class Value>
std::optional<Value> count_region_by_tables(const Propagator& colouring, const Region& region,
                                            const Decomposition& decomposition,
                                            const WhiteMeasure<Value>& measure,
                                            const CountOptions& options, const Referee& referee) {
  // The DIMs are the PED-sets whose colours lack black.
  LabellingProblem<Value> labelling{decomposition.graph,
                                    Rule::of(PaperStatistic::ped),
                                    {},
                                    {},
                                    measure.one,
                                    only(State::white),
                                    [&](int i) { return measure.white(region[i]); }};
  for (const int v : region) {
    const auto [accepted, viable] = accepted_and_viable(colouring, v);
    labelling.accepted.push_back(accepted);
    labelling.viable.push_back(viable);
  }
  try {
    return count_along(labelling, decomposition.order, options, referee);
  } catch (const TableTooLarge&) {
    if (options.method != CountMethod::treewidth) throw Stopped(out_of_memory);
    throw Stopped("a table of the tree decomposition would exhaust memory",
                  "try " + setting("method", "auto"));
  }
}

#define PEDSEARCH_INSTANTIATE(Value)                                                      \
  template std::optional<Value> count_region_by_tables(                                   \
      const Propagator&, const Region&, const Decomposition&, const WhiteMeasure<Value>&, \
      const CountOptions&, const Referee&);
PEDSEARCH_FOR_EACH_SEMIRING(PEDSEARCH_INSTANTIATE)
#undef PEDSEARCH_INSTANTIATE

}  // namespace ped
