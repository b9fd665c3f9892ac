#include "engine/count/series_parallel.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>

#include "engine/count/from_word.hpp"
#include "engine/rule/rule.hpp"

namespace ped {
namespace {

/// A piece with this many edges has at most 2^63 sets, so machine words hold its table.
constexpr int most_light_edges = 62;

/// The paper's p(left, right): the value of the choices within a piece that leave its terminals in
/// these states, and every other vertex in an accepted one.
template <class Value>
struct Cell {
  int left;
  int right;
  Value value;
};

/// The cells that are not zero.
template <class Value>
using Table = std::vector<Cell<Value>>;

template <class Value>
void orient(Table<Value>& table, bool flip) {
  if (flip) {
    for (Cell<Value>& cell : table) std::swap(cell.left, cell.right);
  }
  if constexpr (std::is_same_v<Value, Saving>) {  // sets that tie are listed by their states
    if (table.empty() || table.front().value.witnesses == nullptr) return;
    std::ranges::sort(table, {}, [](const auto& cell) { return std::pair(cell.left, cell.right); });
  }
}

/// The three compositions, as consequences of gluing.
class Composer {
 public:
  explicit Composer(const Rule& rule)
      : rule_(rule), places_(static_cast<std::size_t>(rule.states()) * rule.states()) {}

  template <class Value>
  void compose(Composition composition, const Table<Value>& first, const Table<Value>& second,
               Table<Value>& result) {
    result.clear();
    const auto for_each_pair = [&](auto terminals) {
      for (const Cell<Value>& a : first) {
        for (const Cell<Value>& b : second) {
          const auto [left, right] = terminals(a, b);
          if (left != Rule::invalid && right != Rule::invalid)
            add_product(cell_in(result, left, right), a.value, b.value);
        }
      }
    };
    if (composition == Composition::parallel) {
      for_each_pair([&](const auto& a, const auto& b) {
        return std::pair(rule_.glue(a.left, b.left), rule_.glue(a.right, b.right));
      });
    } else if (composition == Composition::series_1) {
      for_each_pair([&](const auto& a, const auto& b) {
        return std::pair(a.left,
                         rule_.accepts(rule_.glue(a.right, b.left)) ? b.right : Rule::invalid);
      });
    } else {
      for_each_pair([&](const auto& a, const auto& b) {
        return std::pair(a.left,
                         rule_.accepts(b.right) ? rule_.glue(a.right, b.left) : Rule::invalid);
      });
    }
    for (const Cell<Value>& cell : result) places_[cell.left * rule_.states() + cell.right] = 0;
  }

 private:
  template <class Value>
  Value& cell_in(Table<Value>& table, int left, int right) {
    std::size_t& place = places_[left * rule_.states() + right];
    if (place == 0) {
      table.push_back({left, right, {}});
      place = table.size();
    }
    return table[place - 1].value;
  }

  const Rule& rule_;
  std::vector<std::size_t> places_;  ///< of each pair of states in the result, counted from 1
};

template <class Value>
class Evaluator {
 public:
  Evaluator(const Graph& graph, const ParseForest& forest, const Measure<Value>& measure,
            int pinned)
      : graph_(graph),
        forest_(forest),
        measure_(measure),
        pinned_(pinned),
        rule_(Rule::of(measure.statistic)),
        composer_(rule_),
        met_(graph.order) {}

  /// Composes the heavy pieces without recursion.
  Value run(const StopToken& stop) {
    for (int id = 0; id < std::ssize(forest_.nodes); ++id) {
      const ParseNode& node = forest_.nodes[id];
      if (node.edges <= most_light_edges) continue;
      stop.check();
      const Table<Value> second = take(node.second, node.flip_second);
      const Table<Value> first = take(node.first, node.flip_first);
      Table<Value>& table = heavy_[id];
      composer_.compose(node.composition, first, second, table);
      if (table.empty()) return Value{};  // most large graphs have a piece that rules out DIMs
    }
    std::vector<Value> factors;
    unsigned steps = 0;
    for (const int root : forest_.roots) {
      stop.check_every_so_often(steps);
      Value& total = factors.emplace_back();
      for (const Cell<Value>& cell : take(root, false)) {
        if (rule_.accepts(cell.left) && rule_.accepts(cell.right)) add(total, cell.value);
      }
    }
    for (int v = 0; v < graph_.order; ++v) {
      if (met_[v] != 0) continue;
      stop.check_every_so_often(steps);
      Value& alone = factors.emplace_back();
      for (const int state : rule_.lone()) {
        if (rule_.accepts(state)) add(alone, with_vertex(measure_.one, v, state));
      }
    }
    return product_of(std::move(factors), measure_.one);
  }

 private:
  using Light = std::conditional_t<has_factors<Value>, Value, std::uint64_t>;

  Table<Value> take(int id, bool flip) {
    Table<Value> table;
    if (auto stored = heavy_.extract(id)) {
      table = std::move(stored.mapped());
    } else if constexpr (has_factors<Value>) {
      table = light_table(id, false, 0);
    } else {
      const Table<Light>& words = light_table(id, false, 0);
      table.reserve(words.size());
      for (const auto& [left, right, word] : words)
        table.push_back({left, right, count_from(word)});
    }
    orient(table, flip);
    return table;
  }

  /// Leaves the tables below `level` alone.
  const Table<Light>& light_table(int id, bool flip, int level) {
    const ParseNode& node = forest_.nodes[id];
    Table<Light>& table = light_[level];
    if (node.composition == Composition::edge) {
      fill_edge(id, table);
    } else {
      const Table<Light>& second = light_table(node.second, node.flip_second, level + 1);
      const Table<Light>& first = light_table(node.first, node.flip_first, level + 2);
      composer_.compose(node.composition, first, second, table);
    }
    orient(table, flip);
    return table;
  }

  /// The first edge to be met at a vertex carries its factor.
  void fill_edge(int id, Table<Light>& table) {
    const auto [u, v] = graph_.edges[id];
    table.clear();
    for (const Rule::Way& way : rule_.ways()) {
      if (id < pinned_ && !way.member) continue;
      if constexpr (has_factors<Value>) {
        const bool left_out = measure_.statistic.members == SetOf::edges && !way.member;
        const Value own = left_out ? measure_.left_out(id) : measure_.one;
        table.push_back({way.from, way.to, with_vertex(with_vertex(own, u, way.from), v, way.to)});
      } else {
        table.push_back({way.from, way.to, 1});
      }
    }
    met_[u] = met_[v] = 1;
  }

  [[nodiscard]] Value with_vertex(Value value, int v, int state) const {
    const bool left_out = has_factors<Value> && measure_.statistic.members == SetOf::vertices &&
                          met_[v] == 0 && !rule_.is_member(state);
    if (left_out) return times(value, measure_.left_out(v));
    return value;
  }

  const Graph& graph_;
  const ParseForest& forest_;
  const Measure<Value>& measure_;
  int pinned_;
  const Rule& rule_;
  Composer composer_;
  std::vector<std::uint8_t> met_;
  std::unordered_map<int, Table<Value>> heavy_;  ///< the tables that await their parent
  std::array<Table<Light>, 2UL * most_light_edges> light_;
};

}  // namespace

template <class Value>
Value count_parsed(const Graph& graph, const ParseForest& forest, const Measure<Value>& measure,
                   const StopToken& stop, int pinned) {
  return Evaluator<Value>(graph, forest, measure, pinned).run(stop);
}

#define PEDSEARCH_INSTANTIATE(Value)                                                   \
  template Value count_parsed(const Graph&, const ParseForest&, const Measure<Value>&, \
                              const StopToken&, int);
PEDSEARCH_FOR_EACH_SEMIRING(PEDSEARCH_INSTANTIATE)
#undef PEDSEARCH_INSTANTIATE

std::optional<Counts> count_series_parallel(const Graph& graph, const StopToken& stop) {
  const std::optional<ParseForest> forest = parse_series_parallel(graph, stop);
  if (!forest) return std::nullopt;
  return Counts{count_parsed<Count>(graph, *forest, {PaperStatistic::ped, 1}, stop),
                count_parsed<Count>(graph, *forest, {PaperStatistic::dim, 1}, stop)};
}

}  // namespace ped
