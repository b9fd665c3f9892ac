#include <fmt/format.h>

#include "api/options.hpp"
#include "api/question.hpp"
#include "api/result_file.hpp"
#include "engine/sweep/recount.hpp"
#include "engine/sweep/stored_sweep.hpp"
#include "generators/catalog.hpp"
#include "reports/tables/sweep_table.hpp"

namespace ped {
namespace {

StoredSweep only_sweep(std::vector<StoredSweep> sweeps) {
  if (sweeps.size() == 1) return std::move(sweeps[0]);
  std::string message =
      "these folders hold shards of different questions or splits; name the .work folders of one:";
  for (const StoredSweep& sweep : sweeps) {
    message +=
        fmt::format("\n  {}, in {} shards", printable(to_string(sweep.question)), sweep.shards);
  }
  throw UsageError(message);
}

/// Until the question is known, a stop can give only a row that says so.
StoredSweep read_only_sweep(const Call& call, const std::optional<Format>& format) {
  try {
    return only_sweep(
        read_sweeps({call.operands.begin(), call.operands.end()}, call.sink.note, call.stop));
  } catch (const Stopped&) {
    SweepTable table(call.out(), format, {}, chosen_properties(call));
    table.add({});
    table.finish();
    throw;
  }
}

ExitCode run_merge(const Call& call) {
  const std::optional<Format> format = sweep_format(call);
  if (call.has("into") && call.text("into").empty())
    throw UsageError(spelled("--into takes the name of a file"));
  const StoredSweep sweep = read_only_sweep(call, format);
  if (sweep.question.selection.check && !format)
    throw UsageError(spelled("a check has no --format=graph6; use --show=graph6"));
  std::vector<Outcome> outcomes;
  std::optional<Stopped> stopped;
  std::map<std::vector<int>, std::vector<int>> orders_lacking;
  for (const int order : sweep.orders) {
    std::set<int> lacking;
    for (const Entry entry : entries_for(sweep.question, {order, order})) {
      if (stopped) break;
      outcomes.push_back(sweep.outcome(entry));
      try {
        call.stop.check();
        recount(outcomes.back(), filter_for(narrowed(sweep.question, entry.value)),
                sweep.question.statistic, call.stop);
      } catch (const Stopped& reason) {
        stopped = reason;
        outcomes.back().complete = false;
      }
      for (const int shard : sweep.lacking_shards(entry)) lacking.insert(shard);
    }
    if (!lacking.empty()) orders_lacking[{lacking.begin(), lacking.end()}].push_back(order);
  }
  const std::vector<Column> with = chosen_properties(call);
  SweepTable table(call.out(), format, sweep.question, with, call.stop.with_grace());
  std::size_t shown = 0;
  while (shown < outcomes.size() && !table.ended()) table.add(outcomes[shown++]);
  outcomes.resize(shown);
  table.finish();
  if (call.has("into"))
    update_result_file(call.text("into"), sweep.question, with, outcomes, call.stop);
  if (table.ended()) return table.verdict();
  if (stopped) throw Stopped(*stopped);
  for (const auto& [shards, orders] : orders_lacking) {
    call.sink.note(fmt::format("missing or unfinished for n={}: shard {} of {}", spans_text(orders),
                               spans_text(shards), sweep.shards));
  }
  if (!orders_lacking.empty()) throw Stopped("some work is not done, so the rows are partial");
  return ExitCode::complete;
}

}  // namespace

Command merge_command() {
  return {
      "merge",
      "Combine the shards of a sweep into its one-machine result",
      "DIR...",
      "folders that sweep --out wrote, or .work folders within them",
      {1, unbounded},
      {},
      with_properties_option() +
          Options{{"into", "FILE", "also add the rows to a CSV file, unless it has better ones"}},
      "merge runs",
      run_merge,
      Command::Prints::rows_or_graph6};
}

}  // namespace ped
