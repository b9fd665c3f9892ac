#include "verifiers/certificate/labellings.hpp"

#include <algorithm>
#include <functional>

#include "verifiers/certificate/flaw.hpp"

namespace ped::certificate {
namespace {

constexpr long most_states = 600;

/// Each way of each edge outside a spanning tree is tried with all the others.
constexpr int most_cycles = 2;

/// What a vertex has counted. For maximal and minimal sets it also counts *vetoes*: the neighbours,
/// or the edges at it, that would leave their range if a neighbour of theirs changed sides.
struct Tally {
  int chosen;
  int vetoes = 0;
};
using Additions = std::vector<std::array<Tally, 2>>;

/// Each set gives its graph exactly one labelling in which every tally is allowed.
struct Definition {
  int labels;
  Tally cap;  ///< a tally of this stands for all from it on
  std::function<bool(int label, Tally)> allows;
  /// What an edge between two labels may add to the tallies at its ends.
  std::function<Additions(int, int)> additions;
};

/// An element with so many neighbours in the set.
struct Element {
  const Statistic& statistic;
  bool member;
  int neighbours;

  [[nodiscard]] bool fits(bool as_member, int more = 0) const {
    return (as_member ? statistic.sigma : statistic.rho).contains(neighbours + more);
  }
  [[nodiscard]] bool fits() const { return fits(member); }
  [[nodiscard]] bool would_change() const {
    return statistic.only == (member ? Only::minimal : Only::maximal);
  }
  [[nodiscard]] bool needs_a_veto() const { return would_change() && fits(!member); }
  [[nodiscard]] int vetoes() const {
    if (statistic.only == Only::all) return 0;
    return fits(member, statistic.only == Only::maximal ? 1 : -std::min(neighbours, 1)) ? 0 : 1;
  }
};

/// The label says whether a vertex is in the set, and the tally counts its neighbours there.
Definition of_vertices(Range sigma, Range rho, int cap) {
  return {2,
          {cap},
          [=](int label, Tally tally) { return (label == 1 ? sigma : rho).contains(tally.chosen); },
          [](int a, int b) {
            return Additions{{{{b}, {a}}}};
          }};
}

/// For maximal and minimal sets, the label also foretells the tally.
Definition of_foretold_vertices(const Statistic& statistic, int cap) {
  const auto vertex = [&statistic](int label) {
    return Element{statistic, label % 2 == 1, label / 2};
  };
  const bool by_edges =
      statistic.is_induced_matching();  // which grows by an edge with two free ends
  const auto tally = [=](int label, int other) {
    return Tally{other % 2, !by_edges && vertex(label).needs_a_veto() ? vertex(other).vetoes() : 0};
  };
  return {2 * (cap + 1),
          {cap, 1},
          [=](int label, Tally own) {
            return own.chosen == label / 2 && vertex(label).fits() &&
                   (by_edges || own.vetoes > 0 || !vertex(label).needs_a_veto());
          },
          [=](int a, int b) {
            return by_edges && a + b == 0 ? Additions{} : Additions{{tally(a, b), tally(b, a)}};
          }};
}

/// The label foretells the tally of the edges at a vertex. An edge's neighbours in the set are
/// those at its ends, less itself twice if it is chosen, and so are the vetoes against it.
Definition of_edges(const Statistic& statistic, Tally cap) {
  const auto foretold = [=](int label) {
    return Tally{label % (cap.chosen + 1), label / (cap.chosen + 1)};
  };
  return {(cap.chosen + 1) * (cap.vetoes + 1), cap,
          [=](int label, Tally own) {
            return own.chosen == foretold(label).chosen && own.vetoes == foretold(label).vetoes;
          },
          [=, &statistic](int a, int b) {
            const Tally u = foretold(a);
            const Tally v = foretold(b);
            Additions additions;
            for (int own = 0; own <= std::min({1, u.chosen, v.chosen}); ++own) {
              const Element edge{statistic, own == 1, u.chosen + v.chosen - 2 * own};
              const Tally added{own, edge.vetoes()};
              if (edge.fits() && (!edge.needs_a_veto() || u.vetoes + v.vetoes > 2 * added.vetoes))
                additions.push_back({added, added});
            }
            return additions;
          }};
}

/// The label foretells the degree, and it is the ends of an edge that veto.
Definition of_degrees(const Statistic& statistic, int cap) {
  return {cap + 1,
          {cap},
          [&statistic](int label, Tally own) {
            return own.chosen == label && statistic.sigma.contains(label);
          },
          [&statistic](int a, int b) {
            Additions additions;
            for (int own = 0; own <= 1; ++own) {
              const Element u{statistic, own == 1, a};
              if (!u.would_change() || u.vetoes() + Element{statistic, own == 1, b}.vetoes() > 0)
                additions.push_back({{{own}, {own}}});
            }
            return additions;
          }};
}

Definition definition_of(const Statistic& statistic) {
  // From one below the cap on, neither range tells two numbers apart.
  long needed = 1;
  for (const Range range : {statistic.sigma, statistic.rho})
    needed = std::max(needed, range.high == unbounded ? range.low + 1L : range.high + 2L);
  const int cap = static_cast<int>(std::min(needed, most_states));
  const bool is_plain = statistic.only == Only::all;
  if (statistic.by_degrees) return of_degrees(statistic, cap);
  if (statistic.members == SetOf::edges)
    return of_edges(statistic, is_plain ? Tally{cap} : Tally{cap + 1, 2});
  return is_plain ? of_vertices(statistic.sigma, statistic.rho, cap)
                  : of_foretold_vertices(statistic, cap);
}

}  // namespace

Table table_from_definition(const Statistic& statistic) {
  require(statistic.best == Best::any, "its statistic depends on the sizes of the sets");
  const Definition definition = definition_of(statistic);
  const Tally cap = definition.cap;
  std::vector<Tally> tallies;
  for (int vetoes = 0; vetoes <= cap.vetoes; ++vetoes) {
    for (int chosen = 0; chosen <= cap.chosen; ++chosen) tallies.push_back({chosen, vetoes});
  }
  Table table;
  table.states = definition.labels * static_cast<int>(tallies.size());
  require(table.states <= most_states, "its statistic has more states than the checker can hold");
  const auto state = [&](int label, Tally tally, Tally more = {0}) {
    const int vetoes = std::min(tally.vetoes + more.vetoes, cap.vetoes);
    return (label * (cap.vetoes + 1) + vetoes) * (cap.chosen + 1) +
           std::min(tally.chosen + more.chosen, cap.chosen);
  };
  const auto may_end_well = [&](int label, Tally tally) {
    return std::ranges::any_of(tallies, [&](Tally last) {
      return last.chosen >= tally.chosen && last.vetoes >= tally.vetoes &&
             definition.allows(label, last);
    });
  };
  for (int label = 0; label < definition.labels; ++label) {
    table.lone.push_back(state(label, {0}));
    for (const Tally tally : tallies) {
      if (definition.allows(label, tally)) table.accepted.push_back(state(label, tally));
      for (const Tally more : tallies)
        table.glued.push_back({state(label, tally), state(label, more), state(label, tally, more)});
    }
    for (int other = 0; other < definition.labels; ++other) {
      for (const auto& [here, there] : definition.additions(label, other)) {
        if (may_end_well(label, here) && may_end_well(other, there))
          table.ways.push_back({state(label, here), state(other, there)});
      }
    }
  }
  return table;
}

Vector vector_with(const Table& table, const std::vector<int>& states) {
  Vector vector(table.states);
  for (const int state : states) ++vector[state];
  return vector;
}

Vector glue(const Table& table, const Vector& x, const Vector& y) {
  Vector both(table.states);
  for (const auto& [a, b, sum] : table.glued)
    mpz_addmul(both[sum].get_mpz_t(), x[a].get_mpz_t(), y[b].get_mpz_t());
  return both;
}

Count close(const Table& table, const Vector& x) {
  Count sum = 0;
  for (const int state : table.accepted) sum += x[state];
  return sum;
}

Vector hang(const Table& table, const Vector& x) {
  Vector gains(table.states);
  for (const auto& [below, above] : table.ways)
    gains[above] += close(table, glue(table, x, vector_with(table, {below})));
  return gains;
}

Vector rooted(const Table& table, const Graph& graph, int root, std::vector<Vector> starts) {
  const Adjacency neighbours(graph);
  std::vector<int> parent(graph.order, -1);
  std::vector<int> visits = {parent[root] = root};
  for (std::size_t i = 0; i < visits.size(); ++i) {
    for (const int u : neighbours[visits[i]]) {
      if (parent[u] < 0) parent[visits.emplace_back(u)] = visits[i];
    }
  }
  require(std::ssize(visits) == graph.order && graph.size() < graph.order + most_cycles,
          "a gadget is not connected, or has more cycles than the checker can count");
  Graph rest = graph;
  const auto closing = std::ranges::find_if(
      rest.edges, [&](Edge edge) { return parent[edge.u] != edge.v && parent[edge.v] != edge.u; });
  if (closing == rest.edges.end()) {
    for (; visits.size() > 1; visits.pop_back()) {
      Vector& above = starts[parent[visits.back()]];
      above = glue(table, above, hang(table, starts[visits.back()]));
    }
    return starts[root];
  }
  const Edge cut = *closing;
  rest.edges.erase(closing);
  Vector sum(table.states);
  for (const auto& [here, there] : table.ways) {
    std::vector<Vector> with_way = starts;
    with_way[cut.u] = glue(table, starts[cut.u], vector_with(table, {here}));
    with_way[cut.v] = glue(table, starts[cut.v], vector_with(table, {there}));
    std::ranges::transform(sum, rooted(table, rest, root, with_way), sum.begin(),
                           std::plus<Count>());
  }
  return sum;
}

Vector rooted(const Table& table, const Graph& graph, int root) {
  return rooted(table, graph, root, std::vector(graph.order, vector_with(table, table.lone)));
}

}  // namespace ped::certificate
