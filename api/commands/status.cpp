#include <fmt/format.h>

#include "api/options.hpp"
#include "engine/sweep/stored_sweep.hpp"
#include "generators/catalog.hpp"

namespace ped {
namespace {

Row status_row(const StoredSweep& sweep, Entry entry) {
  const Outcome outcome = sweep.outcome(entry);
  int parts_done = 0;
  double seconds = 0;
  std::string parts;
  if (sweep.records.contains(entry)) {
    for (const auto& [shard, record] : sweep.records.at(entry)) {
      parts_done += record.finished_parts();
      seconds += record.seconds;
      parts = std::to_string(record.plan.parts);
    }
  }
  const auto& tiers = outcome.board.tiers();
  return {sweep_name(narrowed(sweep.question, entry.value), {}),
          std::to_string(entry.order),
          outcome.method,
          std::to_string(sweep.shards - std::ssize(sweep.lacking_shards(entry))),
          std::to_string(sweep.shards),
          std::to_string(parts_done),
          parts,
          outcome.examined ? std::to_string(*outcome.examined) : "",
          tiers.empty() || outcome.board.selection().check
              ? ""
              : outcome.board.value_of(tiers.begin()->first).get_str(),
          fmt::format("{:.1f}", seconds),
          outcome.complete ? "complete" : "partial"};
}

ExitCode run_status(const Call& call) {
  TableWriter table = call.table({{"sweep", Cell::user_text},
                                  {"n", Cell::number},
                                  {"method", Cell::user_text},
                                  {"shards_done", Cell::number},
                                  {"shards", Cell::number},
                                  {"parts_done", Cell::number},
                                  {"parts", Cell::number},
                                  {"examined", Cell::number},
                                  {"best", Cell::count},
                                  {"seconds", Cell::number},
                                  {"status", Cell::text}});
  const auto add_rows = [&] {
    for (const StoredSweep& sweep :
         read_sweeps({call.operands.begin(), call.operands.end()}, call.sink.note, call.stop)) {
      for (const int order : sweep.orders) {
        call.stop.check();
        for (const Entry entry : entries_for(sweep.question, {order, order}))
          table.add(status_row(sweep, entry));
      }
    }
  };
  fill_table(table, add_rows,
             [] { return Row{"", "", "", "", "", "", "", "", "", "", "partial"}; });
  return ExitCode::complete;
}

}  // namespace

Command status_command() {
  return {"status",
          "Show how far the stored sweeps are",
          "DIR...",
          "folders that sweep --out wrote",
          {1, unbounded},
          {},
          {},
          "status runs",
          run_status};
}

}  // namespace ped
