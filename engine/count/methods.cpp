#include "engine/count/methods.hpp"

#include <array>
#include <set>

#include <fmt/format.h>

#include "engine/count/any_rule.hpp"
#include "engine/count/bit_counter.hpp"
#include "engine/count/chordal.hpp"
#include "engine/count/from_word.hpp"
#include "engine/count/general.hpp"
#include "engine/count/series_parallel.hpp"
#include "engine/graph/structure.hpp"
#include "engine/rule/rule.hpp"
#include "engine/support/setting.hpp"
#include "engine/support/text.hpp"

namespace ped {
namespace {

/// Up to this order, branching on bit sets ends before any recognition would.
constexpr int tiny_order = 16;

constexpr std::array method_names = {
    NamedCountMethod{"auto", CountMethod::automatic},
    NamedCountMethod{"series-parallel", CountMethod::series_parallel},
    NamedCountMethod{"chordal", CountMethod::chordal, false},
    NamedCountMethod{"treewidth", CountMethod::treewidth},
    NamedCountMethod{"contraction", CountMethod::contraction, false},
    NamedCountMethod{"branch", CountMethod::branch, false},
    NamedCountMethod{"backtracking", CountMethod::backtracking},
};

const NamedCountMethod& entry_of(CountMethod method) {
  return *std::ranges::find(method_names, method, &NamedCountMethod::method);
}

/// Method m is bit m.
using Methods = std::uint64_t;

std::string names_of(Methods methods) {
  if (!has_several(methods))
    return std::string(entry_of(static_cast<CountMethod>(least(methods))).name);
  std::set<std::string> names;
  for (const int method : Members(methods)) names.insert(names_of(bit(method)));
  return join({names.begin(), names.end()}, "+");
}

/// A result that is found when it is first asked for.
template <class Result>
class Once {
 public:
  template <class Find>
  const Result& operator()(Find find) {
    if (!std::exchange(found_, true)) result_ = find();
    return result_;
  }

 private:
  Result result_{};
  bool found_ = false;
};

/// Counts in one graph by the first method that serves the statistic, accepts the graph and is
/// allowed by the options.
class MethodChooser {
 public:
  MethodChooser(const Graph& graph, const CountOptions& options)
      : graph_(graph), options_(options) {}

  template <class Value>
  Value value_of(const Measure<Value>& measure) {
    const Statistic& statistic = measure.statistic;
    const bool automatic = options_.method == CountMethod::automatic;
    const auto tries = [&](CountMethod method) {
      return (automatic || options_.method == method) &&
             (entry_of(method).serves_any || statistic.in_paper());
    };
    const auto credit = [&](CountMethod method, Value value) {
      if (statistic.in_paper()) for_paper_ = std::max(for_paper_, method);
      if (!statistic.in_paper()) for_others_ |= bit(static_cast<int>(method));
      return value;
    };
    const bool on_bits = automatic && statistic.in_paper();
    if constexpr (!has_factors<Value>) {
      if (on_bits && graph_.order <= tiny_order)
        return credit(CountMethod::branch, by_bits(statistic.paper()));
    }
    if (tries(CountMethod::series_parallel)) {
      if (const auto& forest = parse())
        return credit(CountMethod::series_parallel, count_parsed(graph_, *forest, measure, stop()));
      if (!automatic) throw UsageError("the graph is not series-parallel: it has a K4 minor");
    }
    if (tries(CountMethod::chordal)) {
      if (const auto& rest = remainder_([&] { return chordal_remainder(graph_, stop()); }))
        return credit(CountMethod::chordal, count_remainder(*rest, measure, stop()));
      if (!automatic)
        throw UsageError("the graph is not chordal: it has a chordless cycle of length 4 or more");
    }
    if constexpr (!has_factors<Value>) {
      if (on_bits && graph_.order <= max_order_on_bits)
        return credit(CountMethod::branch, by_bits(statistic.paper()));
    }
    if (!statistic.in_paper() || options_.method == CountMethod::backtracking) {
      GeneralCount found = count_by_rule(graph_, measure, options_);
      return credit(found.method, std::move(found.count));
    }
    CountOptions general = options_;
    if (automatic) general.method = options_.last_resort;
    GeneralCount found = count_general(graph_, statistic.paper(), by_white(measure), general);
    return credit(found.method, std::move(found.count));
  }

  /// For PED-sets and DIMs together, only the later in the list of methods.
  [[nodiscard]] Methods used() const {
    return for_others_ |
           (for_paper_ == CountMethod::automatic ? 0 : bit(static_cast<int>(for_paper_)));
  }

 private:
  [[nodiscard]] const StopToken& stop() const { return options_.stop; }

  const std::optional<ParseForest>& parse() {
    return forest_([&]() -> std::optional<ParseForest> {
      if (graph_.order > 1 && graph_.size() > 2L * graph_.order - 3) return std::nullopt;
      return parse_series_parallel(graph_, stop());
    });
  }

  Count by_bits(PaperStatistic statistic) {
    return count_from(words_([&] { return count_on_bits(BitGraph(graph_)); })[statistic]);
  }

  template <class Value>
  [[nodiscard]] WhiteMeasure<Value> by_white(const Measure<Value>& measure) const {
    if constexpr (has_factors<Value>) {
      std::vector<Value> around(graph_.order, measure.one);
      for (int id = 0; id < graph_.size(); ++id) {
        for (const int end : {graph_.edges[id].u, graph_.edges[id].v})
          around[end] = times(around[end], measure.left_out(id));
      }
      return {measure.one, [around = std::move(around)](int v) { return around[v]; }};
    } else {
      return counting();
    }
  }

  const Graph& graph_;
  const CountOptions& options_;
  Once<CountsOf<std::uint64_t>> words_;
  Once<std::optional<ParseForest>> forest_;
  Once<std::optional<ChordalRemainder>> remainder_;
  CountMethod for_paper_ = CountMethod::automatic;
  Methods for_others_ = 0;
};

/// For each component, the numbers that its vertices or edges have in the whole graph.
std::vector<std::vector<int>> elements_by_component(const Graph& graph, SetOf members,
                                                    std::size_t components) {
  const std::vector<int> component_of = component_numbers(graph);
  std::vector<std::vector<int>> elements(components);
  const bool of_edges = members == SetOf::edges;
  for (int i = 0; i < (of_edges ? graph.size() : graph.order); ++i)
    elements[component_of[of_edges ? graph.edges[i].u : i]].push_back(i);
  return elements;
}

template <class Value>
Measured<Value> by_components(const Graph& graph, std::span<const Measure<Value>> measures,
                              const CountOptions& options) {
  const std::vector<Graph> components = components_of(graph);
  std::vector<std::vector<std::vector<int>>> elements(measures.size());
  for (std::size_t k = 0; has_factors<Value> && k < measures.size(); ++k)
    elements[k] = elements_by_component(graph, measures[k].statistic.members, components.size());
  std::vector<std::vector<Value>> factors(measures.size());
  Methods methods = 0;
  Methods for_isolated = 0;  // named only if there is nothing else
  unsigned steps = 0;
  for (std::size_t i = 0; i < components.size(); ++i) {
    options.stop.check_every_so_often(steps);
    const bool isolated = components[i].order == 1;
    MethodChooser chooser(components[i], options);
    for (std::size_t k = 0; k < measures.size(); ++k) {
      const Measure<Value>& whole = measures[k];
      const bool changes_nothing =
          isolated && whole.statistic.members == SetOf::edges && !whole.statistic.by_degrees;
      if (changes_nothing && i > 0) continue;  // the first is counted, so that some method ran
      const auto left_out = [&](int element) { return whole.left_out(elements[k][i][element]); };
      factors[k].push_back(chooser.value_of<Value>({whole.statistic, whole.one, left_out}));
    }
    (isolated ? for_isolated : methods) |= chooser.used();
  }
  Measured<Value> measured{{}, names_of(methods != 0 ? methods : for_isolated)};
  for (std::size_t k = 0; k < measures.size(); ++k)
    measured.values.push_back(product_of(std::move(factors[k]), measures[k].one));
  return measured;
}

}  // namespace

std::span<const NamedCountMethod> count_methods() { return method_names; }

CountMethod parse_count_method(std::string_view name) {
  return find_named(method_names, name, "method").method;
}

void require_served(CountMethod method, const Statistic& statistic) {
  if (statistic.of_any_size().in_paper()) return;
  if (!entry_of(method).serves_any) {
    throw UsageError(fmt::format("the method {} counts only ped and dim, and not {}; use {}",
                                 entry_of(method).name, to_string(statistic),
                                 setting("method", "auto")));
  }
  Rule::of(statistic.of_any_size());
}

template <class Value>
Measured<Value> measure_graph(const Graph& graph, std::span<const Measure<Value>> measures,
                              const CountOptions& options) {
  if (measures.empty()) throw UsageError("there is no statistic to count");
  for (const Measure<Value>& measure : measures) require_served(options.method, measure.statistic);
  if (options.method == CountMethod::automatic && graph.order > tiny_order &&
      count_components(graph) > 1)
    return by_components(graph, measures, options);
  MethodChooser chooser(graph, options);
  Measured<Value> measured;
  measured.values.reserve(measures.size());
  for (const Measure<Value>& measure : measures)
    measured.values.push_back(chooser.value_of(measure));
  measured.method = names_of(chooser.used());
  return measured;
}

#define PEDSEARCH_INSTANTIATE(Value)                                                    \
  template Measured<Value> measure_graph(const Graph&, std::span<const Measure<Value>>, \
                                         const CountOptions&);
PEDSEARCH_FOR_EACH_SEMIRING(PEDSEARCH_INSTANTIATE)
#undef PEDSEARCH_INSTANTIATE

Measured<Count> count_each(const Graph& graph, std::span<const Statistic> statistics,
                           const CountOptions& options) {
  static const std::array<Measure<Count>, 2> usual = {
      {{PaperStatistic::ped, 1}, {PaperStatistic::dim, 1}}};
  if (std::ranges::equal(statistics, paper_statistics))
    return measure_graph<Count>(graph, usual, options);
  if (std::ranges::any_of(statistics, &Statistic::gain)) {
    Measured<Count> each;
    std::set<std::string> names;
    for (const Statistic& statistic : statistics) {
      Counted found = count_sets(graph, statistic, options);
      each.values.push_back(std::move(found.count));
      for (const std::string_view name : split(found.method, '+')) names.emplace(name);
    }
    each.method = join({names.begin(), names.end()}, "+");
    return each;
  }
  std::vector<Measure<Count>> measures;

  for (const Statistic& statistic : statistics) measures.push_back({statistic, 1});
  return measure_graph<Count>(graph, measures, options);
}

Counted count_sets(const Graph& graph, const Statistic& statistic, const CountOptions& options) {
  if (const int gain = statistic.gain(); gain != 0) {
    const auto left_out = [gain](int /*element*/) { return Optimum{-gain, 1}; };
    const Measure<Optimum> measure{statistic.of_any_size(), {0, 1}, left_out};
    const auto [values, method] = measure_graph<Optimum>(graph, {&measure, 1}, options);
    const auto& [saving, sets] = values[0];
    return {sets, method, sets == 0 ? -1 : elements_of(graph, statistic) + gain * saving};
  }
  Measured<Count> found = count_each(graph, {&statistic, 1}, options);

  return {std::move(found.values[0]), std::move(found.method)};
}

CountedBoth count_with(const Graph& graph, const CountOptions& options) {
  Measured<Count> found = count_each(graph, paper_statistics, options);
  return {{std::move(found.values[0]), std::move(found.values[1])}, std::move(found.method)};
}

CountedBoth count_graph(const Graph& graph, const StopToken& stop) {
  return count_with(graph, {.stop = stop});
}

}  // namespace ped
