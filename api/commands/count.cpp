#include "api/graph_rows.hpp"
#include "engine/count/by_size.hpp"
#include "engine/count/least.hpp"
#include "engine/graph/graph6.hpp"
#include "engine/graph/names.hpp"
#include "engine/properties/property.hpp"
#include "engine/properties/sizes.hpp"
#include "verifiers/definition.hpp"

namespace ped {
namespace {

/// The count from the definition is a verifier, and so not among the engine's methods.
constexpr std::string_view by_definition = "definition";

std::vector<NamedCountMethod> all_methods() {
  std::vector<NamedCountMethod> methods(count_methods().begin(), count_methods().end());
  methods.push_back({by_definition, CountMethod::automatic});
  return methods;
}

CountMethod method_of(const Call& call) {
  return find_named(all_methods(), call.text("method", "auto"), "method").method;
}

void add_count(Cells& cells, const Count& count) {
  count.fits_slong_p() ? cells.add(count.get_si()) : cells.add(count.get_str());
}

/// A column that --with can add.
struct Extra {
  std::string_view name;
  Cell kind;
  std::function<std::string(const Graph&, const StopToken&)> cell;
};

Extra extra_for(const Property& property) {
  return {property.name, Cell::number, std::bind_front(&Property::cell, &property)};
}

std::vector<Extra> all_extras() {
  std::vector<Extra> extras = {
      {"graph6", Cell::graph6, graph6_in_time},
      {"sparse6", Cell::graph6,
       [](const Graph& graph, const StopToken&) { return to_sparse6(graph); }},
      {"name", Cell::graph_name,
       [](const Graph& graph, const StopToken&) { return name_of(graph); }}};
  for (const Property* property : named_properties()) extras.push_back(extra_for(*property));
  return extras;
}

/// Each column once, and none that every row has anyway.
std::vector<Extra> chosen_extras(const Call& call, const std::vector<Statistic>& with_least) {
  std::vector<Extra> chosen;
  const std::vector<Extra> all = all_extras();
  std::vector<Column> columns;
  columns.reserve(all.size());
  for (const Extra& extra : all) columns.push_back({std::string(extra.name), extra.kind});
  for (const Column& column : chosen_columns(call, columns, true)) {
    const auto is_there = [&](const Statistic& kind) {
      return column.name == "least_" + to_string(kind);
    };
    if (column.name == "edges" || std::ranges::any_of(with_least, is_there)) continue;
    const Property* const size = find_size(column.name);
    chosen.push_back(size != nullptr ? extra_for(*size) : find_named(all, column.name, "column"));
  }
  return chosen;
}

/// At the commas outside parentheses, so that a slip within them is reported as it was written.
std::vector<std::string_view> split_statistics(std::string_view text) {
  std::vector<std::string_view> parts;
  std::size_t start = 0;
  bool inside = false;
  for (std::size_t i = 0; i <= text.size(); ++i) {
    if (i < text.size() && (text[i] == '(' || text[i] == ')')) inside = text[i] == '(';
    if (i < text.size() && (text[i] != ',' || inside)) continue;
    parts.push_back(text.substr(start, i - start));
    start = i + 1;
  }
  return parts;
}

/// Each once, and none that the method does not serve.
std::vector<Statistic> chosen_statistics(const Call& call, CountMethod method) {
  if (!call.has("count")) return {paper_statistics.begin(), paper_statistics.end()};
  std::vector<Statistic> chosen;
  const std::string names = join(call.all("count"), ",");
  for (const std::string_view name : split_statistics(names)) {
    const Statistic statistic = parse_statistic(trim(name));
    if (call.text("method") != by_definition) require_served(method, statistic);
    const auto same = [&](const Statistic& other) {
      return to_string(other) == to_string(statistic);
    };
    if (std::ranges::none_of(chosen, same)) chosen.push_back(statistic);
  }
  return chosen;
}

/// One row for each graph, or for each graph and size.
class CountTable {
 public:
  explicit CountTable(const Call& call)
      : call_(call),
        method_(method_of(call)),
        statistics_(chosen_statistics(call, method_)),
        by_definition_(call.text("method") == by_definition),
        by_size_(call.has("by_size")),
        least_(wants_least(call, statistics_)),
        source_(source_column(call)),
        extras_(chosen_extras(call, least_ ? statistics_ : std::vector<Statistic>())),
        table_(call.table(columns())) {
    call.exclude("by_size", "least");
    call.exclude("by_size", "with");
    if (by_definition_ && (by_size_ || least_))
      throw UsageError(spelled("--method=definition gives only the plain counts"));
  }

  void fill() {
    const auto make = [&](const WeightedGraph& next, const CountOptions& options, Cells& cells) {
      cells.add(next.source);
      cells.add(next.index);
      by_size_ ? add_sizes(next, options, cells) : add_counts(next, options, cells);
    };
    // The word "partial" takes the place of the method, or else of the first count.
    const std::vector<Column> all = columns();
    const std::string status = by_size_ ? to_string(statistics_.front()) : "method";
    fill_with_graph_rows(call_, table_, all.size(),
                         std::ranges::find(all, status, &Column::name) - all.begin(), method_,
                         make);
  }

 private:
  [[nodiscard]] std::vector<Column> columns() const {
    std::vector<Column> columns = {source_, {"index", Cell::number}};
    if (by_size_) columns.push_back({"size", Cell::number});
    if (!by_size_) columns.insert(columns.end(), {{"n", Cell::number}, {"edges", Cell::number}});
    for (const Statistic& statistic : statistics_)
      columns.push_back({to_string(statistic), Cell::count});
    if (by_size_) return columns;
    columns.push_back({"method", Cell::text});
    for (const Statistic& statistic : statistics_) {
      if (least_) columns.push_back({"least_" + to_string(statistic), Cell::number});
    }
    for (const Extra& extra : extras_) columns.push_back({std::string(extra.name), extra.kind});
    return columns;
  }

  [[nodiscard]] Measured<Count> counts_of(const Graph& graph, const CountOptions& options) const {
    if (!by_definition_) return count_each(graph, statistics_, options);
    Measured<Count> found{{}, std::string(by_definition)};
    for (const Statistic& statistic : statistics_)
      found.values.push_back(count_by_definition(graph, statistic, options.stop));
    return found;
  }

  void add_counts(const WeightedGraph& next, const CountOptions& options, Cells& cells) const {
    const Graph& graph = next.graph;
    cells.add(graph.order);
    cells.add(graph.size());
    const Measured<Count> found = counts_of(graph, options);
    for (const Count& count : found.values) add_count(cells, count);
    cells.add(found.method);
    if (least_) {
      const ScaledWeights weights = scale_weights(next.weights);
      for (const auto& least : least_weights(graph, statistics_, weights.values, options))
        cells.add(least ? weight_text(*least, weights.decimals) : "");
    }
    for (const Extra& extra : extras_) cells.add(extra.cell(graph, options.stop));
  }

  /// The first row has been begun. A graph without any set gets a row of zeros without a size.
  void add_sizes(const WeightedGraph& next, const CountOptions& options, Cells& cells) const {
    const auto by_size = count_by_size(next.graph, statistics_, options);
    if (by_size.empty()) {
      cells.add("");
      for (std::size_t k = 0; k < statistics_.size(); ++k) cells.add(0);
    }
    for (const auto& [size, counts] : by_size) {
      if (size != by_size.begin()->first) {
        cells.add(next.source);
        cells.add(next.index);
      }
      options.stop.check();
      cells.add(size);
      for (const Count& count : counts) add_count(cells, count);
    }
  }

  const Call& call_;
  CountMethod method_;
  std::vector<Statistic> statistics_;
  bool by_definition_;
  bool by_size_;
  bool least_;
  Column source_;
  std::vector<Extra> extras_;
  TableWriter table_;
};

ExitCode run_count(const Call& call) {
  CountTable(call).fill();
  return ExitCode::complete;
}

}  // namespace

Command count_command() {
  return {
      "count",
      "Count the PED-sets and DIMs of each graph, or other sets",
      "[FILE...]",
      "graph6, edge lists and most other graph formats; standard input by default",
      {0, unbounded},
      {},
      source_options() +
          Options{
              {"count", "KINDS",
               "what to count, separated by commas; ped,dim by default; also " +
                   std::string(other_kinds),
               names_in(named_statistics()), true},
              {"method", "METHOD", "how to count", names_in(all_methods())},
              {"with", "COLUMNS", "add columns, separated by commas", names_in(all_extras()), true},
              {"by_size", "", "count the sets of each size"}} +
          least_options("add the least size or weight of a set of each kind") + threads_option(),
      "count --graph 2C3+P4",
      run_count};
}

}  // namespace ped
