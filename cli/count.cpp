#include "cli/sources.hpp"
#include "verifiers/definition.hpp"

namespace ped {
namespace {

std::vector<CountMethod> all_methods() {
  std::vector<CountMethod> methods(count_methods().begin(), count_methods().end());
  methods.push_back({"definition", count_by_definition});
  return methods;
}

std::string decimal(const Count& count) {
  return count.fits_ulong_p() ? std::to_string(count.get_ui()) : count.get_str();
}

ExitCode run(const Arguments& arguments, Console& console) {
  const CountMethod method =
      find_named(all_methods(), arguments.text("--method", "auto"), "method");
  const StopToken stop = stop_token(arguments);
  TableWriter table(console.out(), output_format(arguments, console),
                    {{"source", Cell::user_text},
                     {"index", Cell::number},
                     {"n", Cell::number},
                     {"edges", Cell::number},
                     {"ped", Cell::count},
                     {"dim", Cell::count},
                     {"method", Cell::text}});
  Row row(7);
  bool counting = false;
  const auto count_one = [&](const SourcedGraph& next) {
    const Graph& graph = next.input.graph;
    row[0] = next.source;
    row[1] = std::to_string(next.index);
    row[2] = std::to_string(graph.order);
    row[3] = std::to_string(graph.size());
    counting = true;
    Tally tally = method.count(graph, stop);
    row[4] = decimal(tally.counts.ped);
    row[5] = decimal(tally.counts.dim);
    row[6] = std::move(tally.method);
    counting = false;
    table.add(row);
  };
  const auto partial_row = [&] {
    row.resize(counting ? 4 : 0);
    row.resize(6);
    row.emplace_back("partial");
    return row;
  };
  fill_table(
      table,
      [&] {
        for_each_source(
            arguments, console, stop, [&] { table.flush(); }, count_one);
      },
      partial_row);
  return ExitCode::complete;
}

}  // namespace

Command count_command() {
  return {"count",
          "Count the PED-sets and DIMs of each graph",
          "[FILE...]",
          "graph6, sparse6, edge lists, DIMACS or PACE; standard input by default",
          {0, unbounded},
          {},
          source_options() +
              Options{{"--method", "METHOD", "how to count", names_in(all_methods())}} +
              time_limit_option() + format_option(),
          "count --graph 2C3+P4",
          run};
}

}  // namespace ped
