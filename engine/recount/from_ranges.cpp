// Counts any statistic straight from sigma and rho.
//
// Each vertex makes a claim: whether it is in a set of vertices, or how many edges of a set meet
// it. The claims at its two ends say whether an edge may be there, and what each end sees across
// it. A vertex is summed out once it has all its edges, if what it has seen bears out its claim.
//
// For maximal and minimal sets, an element *objects* if a neighbour's change of sides would take it
// out of its range. A vertex then also claims how many objections it hears.
#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "engine/recount/counters.hpp"
#include "engine/recount/plain_graph.hpp"
#include "engine/support/errors.hpp"

namespace ped::second_opinion {
namespace {

/// About 1 GB.
constexpr std::size_t most_rows = 6'000'000;

/// A smaller table is not worth a look for twins.
constexpr std::size_t few_rows = 100;

struct Claim {
  bool member;  ///< of a set of vertices
  Range sees;   ///< the neighbours in the set, or the edges of the set at the vertex
  Range hears{};
  bool objects = false;  ///< the vertex itself
};

/// What is known of a vertex from some of its edges.
struct View {
  std::uint8_t claim;
  std::uint8_t seen = 0;   ///< it stops where more would make no difference
  std::uint8_t heard = 0;  ///< likewise
  auto operator<=>(const View&) const = default;
};

using Row = std::vector<View>;

Sets operator*(const Sets& a, const Sets& b) { return {a.number * b.number, a.score + b.score}; }

void operator+=(Sets& known, const Sets& further) {
  if (known.number == 0 || further.score > known.score) {
    known = further;
  } else if (further.score == known.score) {
    known.number += further.number;
  }
}

struct Table {
  std::vector<int> bag;
  std::map<Row, Sets> ways;

  [[nodiscard]] std::size_t place(int v) const { return std::ranges::find(bag, v) - bag.begin(); }
  [[nodiscard]] bool holds(int v) const { return place(v) < bag.size(); }
};

/// The change of sides that must be impossible.
struct Change {
  const Statistic& statistic;

  [[nodiscard]] Range range(bool member) const { return member ? statistic.sigma : statistic.rho; }

  [[nodiscard]] bool is_open_to(bool member) const {
    return statistic.only == (member ? Only::minimal : Only::maximal);
  }

  /// For an element with so many neighbours in the set.
  [[nodiscard]] bool suits(bool member, int sees) const {
    return is_open_to(member) && range(!member).contains(sees);
  }

  [[nodiscard]] bool harms(bool member, int sees) const {
    if (statistic.only == Only::minimal) return sees > 0 && !range(member).contains(sees - 1);
    return statistic.only == Only::maximal && !range(member).contains(sees + 1);
  }
};

std::vector<Claim> claims_of(const Statistic& statistic) {
  if (statistic.only == Only::maximal && statistic.is_induced_matching())
    return {{false, {0, 0}}, {false, {1, unbounded}, {}, true}, {true, {1, 1}, {}, true}};
  // From `many` on, every element at the vertex has more neighbours than any bound names.
  const auto beyond = [](Range range) {
    return range.high == unbounded ? range.low : range.high + 1;
  };
  const Change change{statistic};
  const bool is_plain = statistic.only == Only::all;
  const int many =
      std::max(beyond(statistic.rho), beyond(statistic.sigma) + 1) + (is_plain ? 0 : 1);
  std::vector<Claim> claims;
  if (statistic.members == SetOf::edges && !statistic.by_degrees) {
    for (int edges = 0; edges <= many && edges - 1 <= statistic.sigma.high; ++edges) {
      for (int heard = 0; heard <= (is_plain ? 0 : 2); ++heard) {
        claims.push_back({false,
                          {edges, edges < many ? edges : unbounded},
                          {heard, is_plain || heard == 2 ? unbounded : heard}});
      }
    }
    return claims;
  }
  for (const bool member : {false, true}) {
    const std::size_t first = claims.size();
    for (int sees = 0; sees <= many && !(member && statistic.by_degrees); ++sees) {
      if (!change.range(member).contains(sees)) continue;
      const bool must_hear = !statistic.by_degrees && change.suits(member, sees);
      const Claim claim{member,
                        {sees, sees < many ? sees : unbounded},
                        {must_hear ? 1 : 0, unbounded},
                        change.harms(member, sees)};
      if (claims.size() > first && claims.back().hears == claim.hears &&
          claims.back().objects == claim.objects) {
        claims.back().sees.high = claim.sees.high;
      } else {
        claims.push_back(claim);
      }
    }
  }
  return claims;
}

/// Least degree first, roughly.
std::vector<int> elimination_order(const Graph& graph, const Pause& pause) {
  PlainGraph rest = plain(graph);
  std::vector<bool> gone(graph.order);
  std::vector<int> order;
  for (std::size_t width = 2; std::ssize(order) < graph.order; ++width) {
    const auto may_go = [&](int v) {
      pause();
      return !gone[v] && rest[v].size() <= width && (gone[v] = true);
    };
    for (const int v : eliminate(rest, may_go)) order.push_back(v);
  }
  return order;
}

class RangeCounter {
 public:
  RangeCounter(const Graph& graph, const Statistic& statistic, const Pause& pause)
      : statistic_(statistic),
        claims_(claims_of(statistic)),
        unseen_(plain(graph)),
        in_waiting_tables_(graph.order),
        pause_(pause) {}

  Sets count(const std::vector<int>& order) {
    std::vector<std::size_t> turn(order.size());
    for (std::size_t i = 0; i < order.size(); ++i) turn[order[i]] = i;
    std::vector<std::vector<Table>> waiting(order.size());
    Sets product{1};
    for (const int v : order) {
      Table table{{v}, {}};
      for (std::uint8_t claim = 0; claim < claims(); ++claim)
        table.ways[{{claim}}] = one(claims_[claim].member);
      for (const Table& part : std::exchange(waiting[v], {})) {
        for (const int u : part.bag) --in_waiting_tables_[u];
        table = joined(table, part);
      }
      while (!unseen_[v].empty()) {
        add_edge(table, v, *unseen_[v].begin());
        if (table.ways.size() > few_rows) sort_twins(table);
      }
      table = without_first(table);
      if (table.bag.empty()) {
        product = product * table.ways[{}];
      } else {
        const int next = std::ranges::min(table.bag, {}, [&](int u) { return turn[u]; });
        for (const int u : table.bag) ++in_waiting_tables_[u];
        waiting[next].push_back(std::move(table));
      }
    }
    return product;
  }

 private:
  [[nodiscard]] std::uint8_t claims() const { return static_cast<std::uint8_t>(claims_.size()); }

  [[nodiscard]] Sets one(bool member) const { return {1, member ? statistic_.gain() : 0}; }

  void add_edge(Table& table, int u, int v) {
    unseen_[u].erase(v);
    unseen_[v].erase(u);
    table = joined(table, edge_table(u, v));
    // Between vertices whose claims are all there is to choose, an edge can only remove rows.
    if (statistic_.members == SetOf::edges) return;
    for (const int w : std::vector(table.bag)) {
      if (unseen_[v].contains(w)) add_edge(table, v, w);
    }
  }

  /// Whether swapping two vertices changes nothing outside the table at hand.
  [[nodiscard]] bool are_twins(int u, int v) const {
    return in_waiting_tables_[u] + in_waiting_tables_[v] == 0 &&
           unseen_[u].size() == unseen_[v].size() &&
           std::ranges::all_of(unseen_[u], [&](int w) { return w == v || unseen_[v].contains(w); });
  }

  /// It does not matter which twin has which view, and that keeps the tables of cliques small.
  void sort_twins(Table& table) const {
    std::vector<std::pair<std::size_t, std::size_t>> twins;
    for (std::size_t i = 1; i < table.bag.size(); ++i) {
      for (std::size_t j = i + 1; j < table.bag.size(); ++j) {
        if (are_twins(table.bag[i], table.bag[j])) twins.emplace_back(i, j);
      }
    }
    if (twins.empty()) return;
    for (const auto& [unsorted, ways] : std::exchange(table.ways, {})) {
      pause_();
      Row row = unsorted;
      for (const auto& [i, j] : twins) {
        if (row[j] < row[i]) std::swap(row[i], row[j]);
      }
      table.ways[row] += ways;
    }
  }

  [[nodiscard]] Table edge_table(int u, int v) const {
    Table table{{u, v}, {}};
    for (std::uint8_t a = 0; a < claims(); ++a) {
      for (std::uint8_t b = 0; b < claims(); ++b) {
        add_ways(table, a, b);
      }
    }
    return table;
  }

  void add_ways(Table& table, std::uint8_t a, std::uint8_t b) const {
    const Change change{statistic_};
    const Claim& u = claims_[a];
    const Claim& v = claims_[b];
    const auto flag = [](bool value) { return static_cast<std::uint8_t>(value); };
    if (statistic_.members == SetOf::vertices) {
      if (statistic_.only != Only::all && statistic_.is_induced_matching() && !u.objects &&
          !v.objects)
        return;
      table.ways[{{a, flag(v.member), flag(v.objects && u.hears.low > 0)},
                  {b, flag(u.member), flag(u.objects && v.hears.low > 0)}}] = one(false);
      return;
    }
    for (const bool chosen : {false, true}) {
      const int sees = u.sees.low + v.sees.low - (chosen ? 2 : 0);
      const std::uint8_t objects = flag(!statistic_.by_degrees && change.harms(chosen, sees));
      const bool is_held =
          statistic_.by_degrees
              ? !change.is_open_to(chosen) || u.objects || v.objects
              : !change.suits(chosen, sees) || u.hears.low + v.hears.low > 2 * objects;
      const bool fits = statistic_.by_degrees || (change.range(chosen).contains(sees) &&
                                                  (!chosen || (u.sees.low > 0 && v.sees.low > 0)));
      if (fits && is_held)
        table.ways[{{a, flag(chosen), objects}, {b, flag(chosen), objects}}] = one(chosen);
    }
  }

  /// False if the vertex has now seen or heard too many.
  bool add_view(View& view, View more) const {
    const auto add = [](std::uint8_t& tally, int further, Range claimed) {
      const int sum = tally + further;
      tally =
          static_cast<std::uint8_t>(claimed.high == unbounded ? std::min(sum, claimed.low) : sum);
      return sum <= claimed.high;
    };
    const Claim& claim = claims_[view.claim];
    return add(view.seen, more.seen, claim.sees) && add(view.heard, more.heard, claim.hears);
  }

  /// The bag of `a` stays in front.
  [[nodiscard]] Table joined(const Table& a, const Table& b) const {
    Table both{a.bag, {}};
    std::vector<std::size_t> places;
    for (const int v : b.bag) {
      places.push_back(both.place(v));
      if (!both.holds(v)) both.bag.push_back(v);
    }
    std::map<std::string, std::vector<const std::pair<const Row, Sets>*>> by_shared_claims;
    const auto shared_claims = [&](const Row& row, bool of_a) {
      std::string claims;
      for (std::size_t i = 0; i < places.size(); ++i) {
        if (places[i] < a.bag.size()) claims += static_cast<char>(row[of_a ? places[i] : i].claim);
      }
      return claims;
    };
    for (const auto& entry : b.ways)
      by_shared_claims[shared_claims(entry.first, false)].push_back(&entry);
    Row row;
    for (const auto& [first, ways] : a.ways) {
      for (const auto* second : by_shared_claims[shared_claims(first, true)]) {
        pause_();
        row = first;
        bool fits = true;
        for (std::size_t i = 0; i < places.size() && fits; ++i) {
          if (places[i] == row.size()) row.push_back({second->first[i].claim});
          fits = add_view(row[places[i]], second->first[i]);
        }
        if (fits) both.ways[row] += ways * second->second;
      }
      if (both.ways.size() > most_rows) throw Stopped("the graph is too wide to be counted again");
    }
    return both;
  }

  [[nodiscard]] Table without_first(const Table& table) const {
    Table rest{{table.bag.begin() + 1, table.bag.end()}, {}};
    for (const auto& [row, ways] : table.ways) {
      pause_();
      const View view = row.front();
      const Claim& claim = claims_[view.claim];
      if (claim.sees.contains(view.seen) && claim.hears.contains(view.heard))
        rest.ways[{row.begin() + 1, row.end()}] += ways;
    }
    return rest;
  }

  const Statistic& statistic_;
  std::vector<Claim> claims_;
  PlainGraph unseen_;  ///< the edges that are in no table yet
  std::vector<int> in_waiting_tables_;
  const Pause& pause_;
};

}  // namespace

Sets count_from_ranges(const Graph& graph, const Statistic& statistic, const Pause& pause) {
  const int largest_bound =
      statistic.only == Only::all ? 100 : 80;  // claims and tallies fit a byte
  for (const Range range : {statistic.sigma, statistic.rho}) {
    if ((range.high == unbounded ? range.low : range.high) > largest_bound)
      throw UsageError(to_string(statistic) + " has a bound above " +
                       std::to_string(largest_bound) + ", which is not recounted");
  }
  return RangeCounter(graph, statistic, pause).count(elimination_order(graph, pause));
}

}  // namespace ped::second_opinion
