#include "api/options.hpp"
#include "api/question.hpp"
#include "engine/count/sequence.hpp"
#include "engine/support/files.hpp"
#include "generators/catalog.hpp"
#include "generators/families/families.hpp"
#include "generators/growth/prover.hpp"
#include "generators/sweep/sweeper.hpp"
#include "reports/tables/growth_table.hpp"
#include "verifiers/certificate/growth_checker.hpp"

namespace ped {
namespace {

/// The fastest of the families that `families` finds.
Growth observed_growth(const Question& question, const Call& call,
                       std::optional<Stopped>& stopped) {
  const Range orders = call.has("orders") ? parse_orders(call.text("orders"), max_sweep_order)
                                          : usual_observed_orders;
  Runtime runtime = make_runtime(call);
  runtime.notify = [](const std::string&) {};
  const Families families = find_families(question, orders, runtime, nullptr);
  stopped = families.stopped;
  const CountOptions options{.stop = call.stop.with_grace()};  // for the families that were seen
  Growth growth{.status = "observed"};
  for (const FamilyRow& row : families.rows) {
    if (row.count) continue;
    const std::string lower = lower_rate(find_sequence(row.family, question.statistic, options));
    if (std::pair(lower.size(), lower) <= std::pair(growth.lower.size(), growth.lower)) continue;
    growth.lower = lower;
    growth.family = row.family;
  }
  if (growth.family.empty()) call.sink.note("no pattern was found in the best graphs");
  return growth;
}

ExitCode run_growth(const Call& call) {
  const Question question{call.operands[0], read_filter(call), chosen_statistic(call)};
  const std::optional<growth::Class> graphs = growth::class_of(filter_for(question));
  TableWriter table = call.table(growth_columns(question.filter));
  Growth known;
  std::string proof;
  std::string objection =
      "certificates need a limit on the cycles, and know only the diameter and the maximum degree "
      "besides";
  const bool of_any_size = question.statistic.best == Best::any;
  if (!of_any_size) objection = "certificates take the sets of every size";
  const auto accept = [&](const growth::Certificate& draft) {
    // The checker reads what a user would be given.
    std::string text = to_json(draft);
    const growth::Certificate as_read = growth::from_json(text, "the new certificate");
    if (const std::optional<std::string> flaw = certificate::find_growth_flaw(as_read, call.stop)) {
      objection = "the checker accepts no certificate: " + *flaw;
      return false;
    }
    known = proved_growth(as_read);
    proof = std::move(text);
    return true;
  };
  const auto cells = [&] {
    return growth_cells(question.graph_class, question.filter, question.statistic, known);
  };
  const auto keep_proof = [&] {
    if (call.has("certificate") && !proof.empty()) replace_file(call.text("certificate"), proof);
  };
  const auto add_row = [&] {
    if (graphs && of_any_size)
      growth::find_certificates(*graphs, question.statistic, call.stop, accept);
    if (proof.empty()) {
      call.sink.note("no upper bound is proved, since " + objection);
      std::optional<Stopped> stopped;
      known = observed_growth(question, call, stopped);
      if (stopped) throw Stopped(*stopped);
    }
    table.add(cells());
  };
  fill_table(table, add_row, [&] {
    keep_proof();
    known.status = "partial";
    return cells();
  });
  if (call.has("certificate") && proof.empty())
    throw Stopped("nothing is proved, so no certificate was written");
  keep_proof();
  return ExitCode::complete;
}

}  // namespace

Command growth_command() {
  const Options own = {
      {"certificate", "FILE", "write the proof, for prove --certificate"},
      {"orders", "A..B",
       "the orders on which to observe a rate that is not proved; 3..40 by default"}};
  return {"growth",
          "Bound how fast the largest count grows, with a proof",
          "CLASS",
          "a class of graphs",
          {1, 1},
          names_in(graph_classes()),
          filter_options() + statistic_option() + own + threads_option(),
          "growth trees --count dim",
          run_growth};
}

}  // namespace ped
