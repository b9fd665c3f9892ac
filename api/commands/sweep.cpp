#include "api/options.hpp"
#include "api/question.hpp"
#include "api/sweeping.hpp"
#include "generators/catalog.hpp"
#include "generators/sweep/file_sweep.hpp"
#include "generators/sweep/sweeper.hpp"
#include "reports/tables/sweep_table.hpp"

namespace ped {
namespace {

ExitCode sweep_file(const Call& call) {
  if (!call.operands.empty())
    throw UsageError(spelled("--from takes the place of CLASS and ORDERS"));
  for (const char* option : {"out", "shard", "stats"}) call.exclude("from", option);
  const Question question = read_question(call, "file");
  if (question.method != "auto" && question.method != "exhaustive") {
    throw UsageError(spelled("--from visits every graph, so its --method is auto or exhaustive"));
  }
  SweepTable table(call.out(), sweep_format(call), question, chosen_properties(call));
  const Runtime runtime = make_runtime(call);
  LineReader lines(call.text("from"), runtime.stop);
  const ReadOptions options = read_options(call);
  const GraphSource source = [&](const auto& take) {
    read_graphs(lines, options, [&](const InputGraph& input) { take(input.graph); });
  };
  const auto [outcomes, stop_reason] = sweep_graphs(question, source, runtime);
  for (const Outcome& outcome : outcomes) {
    table.add(outcome);
    hint_if_empty(call, question, outcome);
  }
  table.finish();
  if (!stop_reason.empty()) throw Stopped(stop_reason);
  if (outcomes.empty()) call.hint("the file has no graph in the class");
  return ExitCode::complete;
}

ExitCode sweep_class(const Call& call) {
  if (call.operands.size() != 2) {
    throw UsageError(
        "sweep needs CLASS and ORDERS, as in `sweep connected 3..10`, or --from FILE; the classes "
        "are " +
        join(names_in(graph_classes()), ", "));
  }
  const Question question = read_question(call, call.operands[0]);
  const Range orders = parse_orders(call.operands[1], max_sweep_order);
  return sweep_orders(call, question, orders);
}

ExitCode run_sweep(const Call& call) {
  return call.has("from") ? sweep_file(call) : sweep_class(call);
}

}  // namespace

Command sweep_command() {
  const std::vector<std::string> classes = names_in(graph_classes());
  return {"sweep",
          "Find the graphs with the most PED-sets, for each order",
          "CLASS ORDERS",
          "one of " + join(classes, ", ") + "; then orders such as 12 or 3..12",
          {0, 2},
          classes,
          question_options() +
              Options{{"from", "FILE", "sweep the graphs in a file instead; - is standard input"},
                      {"objective", "EXPRESSION",
                       "rank by an expression as in check, such as 'ped - dim'"},
                      {"by", "PROPERTY", "rank the graphs with each value of a property apart"}} +
              with_properties_option() + long_run_options() + reading_options() + threads_option(),
          "sweep connected 3..20 --top 3",
          run_sweep,
          Command::Prints::rows_or_graph6};
}

}  // namespace ped
