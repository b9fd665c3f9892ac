#include "api/options.hpp"

#include "engine/properties/sizes.hpp"
#include "engine/rule/rule.hpp"
#include "engine/support/text.hpp"
#include "engine/sweep/workers.hpp"
#include "generators/sweep/sweeper.hpp"

namespace ped {

std::optional<Format> sweep_format(const Call& call) {
  if (call.text("format") == "graph6") {
    if (call.has("show")) throw UsageError(spelled("--format=graph6 has no columns to --show"));
    return std::nullopt;
  }
  try {
    return call.format();
  } catch (const UsageError& error) {
    throw UsageError(std::string(error.what()) + ", graph6");
  }
}

Options statistic_option() {
  return {{"count", "KIND", "ped by default; also " + std::string(other_kinds),
           names_in(named_statistics())}};
}

Statistic chosen_statistic(const Call& call) {
  const Statistic statistic = parse_statistic(call.text("count", "ped"));
  Rule::of(statistic.of_any_size());  // refuses one with too many states
  return statistic;
}

Options orders_option() {
  return {{"orders", "ORDERS", "check these orders, such as 3..40, instead of the usual ones"}};
}

std::optional<Range> chosen_orders(const Call& call) {
  if (!call.has("orders")) return std::nullopt;
  return parse_orders(call.text("orders"), max_sweep_order);
}

Options with_option(const std::vector<Column>& columns) {
  return {{"with", "COLUMNS", "add columns, separated by commas", names_in(columns), true}};
}

std::vector<Column> chosen_columns(const Call& call, const std::vector<Column>& columns,
                                   bool any_size) {
  std::vector<Column> chosen;
  for (std::string names : call.all("with")) {
    std::ranges::replace(names, '-', '_');
    for (const std::string_view name : split(names, ',')) {
      const Property* const size = any_size ? find_size(trim(name)) : nullptr;
      if (size != nullptr && call.has("weights"))
        throw UsageError(
            spelled("{} ignores --weights; use --least for the lightest set", size->name));
      const Column column = size != nullptr ? Column{std::string(size->name), Cell::number}
                                            : find_named(columns, trim(name), "column");
      if (std::ranges::count(chosen, column.name, &Column::name) == 0) chosen.push_back(column);
    }
  }
  return chosen;
}

Options threads_option() {
  return {{"threads", "T", "the number of workers; one for each processor by default"}};
}

Runtime make_runtime(const Call& call) {
  return {call.number("threads", {1, 1024}, default_threads()), call.stop, nullptr, call.sink.note,
          call.sink.show_progress};
}

Options reading_options() {
  return {{"input_format", "FORMAT", "detected from the content by default", input_format_names()},
          {"loops", "ANSWER", "whether to refuse loops, or to leave them out", {"refuse", "drop"}},
          {"header", "ANSWER", "whether a table starts with a header", {"auto", "yes", "no"}},
          {"columns", "I,J", "the columns of an edge list that hold the ends, counted from 1"},
          {"graph_column", "COLUMN", "the heading or number of a table's column of graph6"}};
}

ReadOptions read_options(const Call& call) {
  ReadOptions options{.notify = call.sink.note, .weight_column = call.text("weights")};
  for (const Option& option : reading_options()) {
    if (call.has(option.name)) options.set(option.name, call.text(option.name));
  }
  return options;
}

}  // namespace ped
