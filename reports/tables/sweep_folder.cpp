#include "reports/tables/sweep_folder.hpp"

#include <nlohmann/json.hpp>

#include "engine/properties/property.hpp"
#include "engine/sweep/recount.hpp"
#include "generators/catalog.hpp"
#include "reports/tables/sweep_table.hpp"

namespace ped {

void write_sweep_files(const Path& directory, const Question& question, Shard shard,
                       const Journal& journal, const std::vector<Outcome>& fresh,
                       const std::string& command, const StopToken& stop) {
  const Stopwatch recounting;
  std::map<Entry, Outcome> outcomes;
  for (const Outcome& outcome : fresh) outcomes.emplace(outcome.entry(), outcome);
  std::map<Entry, nlohmann::ordered_json> runs;
  for (const auto& [key, stored] : journal.records()) {
    const Record& record = stored.record;
    if (key != order_key(record.entry())) continue;
    runs[record.entry()] = {{"n", record.order},
                            {"method", record.plan.method},
                            {"split", record.plan.split},
                            {"parts", record.plan.parts},
                            {"seconds", record.seconds},
                            {"program", stored.program_version},
                            {"nauty", stored.nauty_version}};
    if (record.value) runs[record.entry()][question.by] = value_text(*record.value);
    if (outcomes.contains(record.entry())) continue;
    Outcome& earlier = outcomes.emplace(record.entry(), combine({&record, 1})).first->second;
    try {
      recount(earlier, filter_for(narrowed(question, record.value)), question.statistic, stop,
              recounting);
    } catch (const Stopped&) {  // the next run confirms it
      earlier.complete = false;
    }
  }

  Output csv;
  SweepTable table(csv, Format::csv, question, {}, stop);
  for (const auto& entry : outcomes) table.add(entry.second);
  table.finish();
  const std::string stem = directory / sweep_name(question, shard);
  replace_file(stem + ".csv", csv.text());

  nlohmann::ordered_json about = {{"question", to_string(question)},
                                  {"command", printable(command)}};
  for (const auto& entry : runs) about["orders"].push_back(entry.second);
  replace_file(stem + ".json", about.dump(2) + "\n", Sync::no);
}

}  // namespace ped
