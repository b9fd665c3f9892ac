#include "api/options.hpp"
#include "generators/sweep/sweeper.hpp"
#include "verifiers/forest_table.hpp"

namespace ped {
namespace {

ExitCode run_table(const Call& call) {
  const Range orders =
      parse_orders(call.operands.empty() ? "13..25" : call.operands[0], max_sweep_order);
  std::vector<Column> columns = {{"r", Cell::text}};
  for (int n = orders.low; n <= orders.high; ++n)
    columns.push_back({std::to_string(n), Cell::count});
  TableWriter writer = call.table(columns);
  const auto add_rows = [&] {
    const ForestTable table = compute_forest_table(orders, make_runtime(call));
    Row row = {"path"};
    for (const Count& count : table.paths) row.push_back(count.get_str());
    writer.add(row);
    for (int r = ForestTable::first_component; const auto& cells : table.rows) {
      call.stop.check();
      row = {std::to_string(r++)};
      for (const auto& cell : cells) row.push_back(cell ? cell->get_str() : "");
      writer.add(row);
    }
  };
  fill_table(writer, add_rows, [&] {
    Row row = {"partial"};
    row.resize(columns.size());
    return row;
  });
  return ExitCode::complete;
}

}  // namespace

Command table_command() {
  return {"table",          "Compute the forest table of the paper",
          "[ORDERS]",       "13..25 by default",
          {0, 1},           {},
          threads_option(), "table 13..25 --format latex",
          run_table};
}

}  // namespace ped
