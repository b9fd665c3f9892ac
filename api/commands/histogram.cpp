#include "generators/sweep/histogram.hpp"

#include <fmt/format.h>

#include "api/options.hpp"
#include "api/question.hpp"
#include "generators/catalog.hpp"
#include "generators/sweep/sweeper.hpp"

namespace ped {
namespace {

ExitCode run_histogram(const Call& call) {
  const Question question{call.operands[0], read_filter(call), chosen_statistic(call)};
  const Range orders = parse_orders(call.operands[1], max_sweep_order);
  const std::string filters = to_string(question.filter);
  std::vector<Column> columns = {{"class", Cell::text},
                                 {"statistic", Cell::text},
                                 {"n", Cell::number},
                                 {"count", Cell::count},
                                 {"graphs", Cell::number}};
  if (!filters.empty()) columns.push_back({"filters", Cell::text});
  TableWriter table = call.table(columns);
  int next = orders.low;
  const auto write = [&](const Histogram& histogram) {
    next = histogram.order + 1;
    for (const auto& [count, graphs] : histogram.bars) {
      Row row = {question.graph_class, std::string(to_string(question.statistic)),
                 std::to_string(histogram.order), count.get_str(), std::to_string(graphs)};
      if (!filters.empty()) row.push_back(filters);
      table.add(row);
    }
    call.out().flush();
    if (histogram.bars.empty())
      call.hint(fmt::format("n={}: the class has no graph of this order", histogram.order));
  };
  const auto partial_row = [&] {
    Row row = {question.graph_class, "partial", std::to_string(next), "", ""};
    if (!filters.empty()) row.push_back(filters);
    return row;
  };
  try {
    fill_table(
        table, [&] { for_each_histogram(question, orders, make_runtime(call), write); },
        partial_row);
  } catch (const Stopped& stopped) {
    throw Stopped(fmt::format("{}; only the orders before it have counts", stopped.cause()));
  }
  return ExitCode::complete;
}

}  // namespace

Command histogram_command() {
  const std::vector<std::string> classes = names_in(graph_classes());
  return {"histogram",
          "Tell how many graphs of a class have each count",
          "CLASS ORDERS",
          "one of " + join(classes, ", ") + "; then orders such as 9 or 3..9",
          {2, 2},
          classes,
          filter_options() + statistic_option() + threads_option(),
          "histogram connected 9",
          run_histogram};
}

}  // namespace ped
