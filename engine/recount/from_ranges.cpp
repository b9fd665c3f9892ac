// Counts any statistic straight from sigma and rho.
//
// Each vertex makes a claim: whether it is in a set of vertices, or how many edges of a set meet
// it. The claims at its two ends say whether an edge may be there, and what each end sees across
// it. A vertex is summed out once it has all its edges, if what it has seen bears out its claim.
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
};

/// What is known of a vertex from some of its edges.
struct View {
  std::uint8_t claim;
  std::uint8_t seen = 0;  ///< it stops where more would make no difference
  bool needed = false;    ///< a neighbour outside the set sees no other member
  auto operator<=>(const View&) const = default;
};

using Row = std::vector<View>;

struct Table {
  std::vector<int> bag;
  std::map<Row, Count> ways;

  [[nodiscard]] std::size_t place(int v) const { return std::ranges::find(bag, v) - bag.begin(); }
  [[nodiscard]] bool holds(int v) const { return place(v) < bag.size(); }
};

std::vector<Claim> claims_of(const Statistic& statistic) {
  // A member of a minimal dominating set is the only one to dominate itself or some neighbour.
  if (statistic.minimal)
    return {{false, {1, 1}}, {false, {2, unbounded}}, {true, {0, 0}}, {true, {1, unbounded}}};
  if (statistic.members == SetOf::vertices)
    return {{false, statistic.rho}, {true, statistic.sigma}};
  // From `many` chosen edges on, every edge at the vertex has more neighbours than any bound names.
  const auto beyond = [](Range range) {
    return range.high == unbounded ? range.low : range.high + 1;
  };
  const int many = std::max(beyond(statistic.rho), beyond(statistic.sigma) + 1);
  std::vector<Claim> claims;
  for (int edges = 0; edges <= many && edges - 1 <= statistic.sigma.high; ++edges)
    claims.push_back({false, {edges, edges < many ? edges : unbounded}});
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

  Count count(const std::vector<int>& order) {
    std::vector<std::size_t> turn(order.size());
    for (std::size_t i = 0; i < order.size(); ++i) turn[order[i]] = i;
    std::vector<std::vector<Table>> waiting(order.size());
    Count product = 1;
    for (const int v : order) {
      Table table{{v}, {}};
      for (std::uint8_t claim = 0; claim < claims(); ++claim) table.ways[{{claim}}] = 1;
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
        product *= table.ways[{}];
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
        if (statistic_.members == SetOf::vertices) {
          table.ways[{across(a, b), across(b, a)}] = 1;
          continue;
        }
        const int at_u = claims_[a].sees.low;
        const int at_v = claims_[b].sees.low;
        if (statistic_.rho.contains(at_u + at_v)) table.ways[{{a, 0}, {b, 0}}] = 1;
        if (at_u > 0 && at_v > 0 && statistic_.sigma.contains(at_u + at_v - 2))
          table.ways[{{a, 1}, {b, 1}}] = 1;
      }
    }
    return table;
  }

  [[nodiscard]] View across(std::uint8_t own, std::uint8_t other) const {
    const Claim& there = claims_[other];
    const bool depends = statistic_.minimal && !there.member && there.sees.high == 1;
    return {own, static_cast<std::uint8_t>(there.member), depends && must_be_needed(own)};
  }

  [[nodiscard]] bool must_be_needed(std::uint8_t claim) const {
    return statistic_.minimal && claims_[claim].member && claims_[claim].sees.low > 0;
  }

  /// False if the vertex has now seen too many.
  bool add_view(View& view, View more) const {
    const Range sees = claims_[view.claim].sees;
    const int seen = view.seen + more.seen;
    view.seen = static_cast<std::uint8_t>(sees.high == unbounded ? std::min(seen, sees.low) : seen);
    view.needed = view.needed || more.needed;
    return seen <= sees.high;
  }

  /// The bag of `a` stays in front.
  [[nodiscard]] Table joined(const Table& a, const Table& b) const {
    Table both{a.bag, {}};
    std::vector<std::size_t> places;
    for (const int v : b.bag) {
      places.push_back(both.place(v));
      if (!both.holds(v)) both.bag.push_back(v);
    }
    std::map<std::string, std::vector<const std::pair<const Row, Count>*>> by_shared_claims;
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
      if (claims_[view.claim].sees.contains(view.seen) && view.needed == must_be_needed(view.claim))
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

Count count_from_ranges(const Graph& graph, const Statistic& statistic, const Pause& pause) {
  constexpr int largest_bound = 100;  // so that claims and tallies fit a byte
  for (const Range range : {statistic.sigma, statistic.rho}) {
    if ((range.high == unbounded ? range.low : range.high) > largest_bound)
      throw UsageError(to_string(statistic) + " has a bound above 100, which is not recounted");
  }
  return RangeCounter(graph, statistic, pause).count(elimination_order(graph, pause));
}

}  // namespace ped::second_opinion
