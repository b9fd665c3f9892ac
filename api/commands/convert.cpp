#include <array>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "api/sources.hpp"
#include "engine/count/cnf.hpp"
#include "engine/graph/graph6.hpp"

namespace ped {
namespace {

void write_graph6(Output& out, const Graph& graph, const Call& call) {
  out << graph6_in_time(graph, call.stop) << "\n";
}

void write_sparse6(Output& out, const Graph& graph, const Call& /*call*/) {
  out << to_sparse6(graph) << "\n";
}

void write_edges(Output& out, const Graph& graph, const Call& call) {
  for (unsigned steps = 0; const auto [u, v] : graph.edges) {
    call.stop.check_every_so_often(steps);
    out << fmt::format("{} {}\n", u, v);
  }
}

void write_cnf(Output& out, const Graph& graph, const Call& call) {
  const Statistic statistic = chosen_statistic(call);
  long clauses = 0;
  unsigned steps = 0;
  const int variables = for_each_clause(graph, statistic, [&](Clause /*clause*/) {
    call.stop.check_every_so_often(steps);
    ++clauses;
  });
  out << fmt::format("c t mc\nc The models are the {}. {}\np cnf {} {}\n",
                     counted_things(statistic), meaning_of_variables(statistic), variables,
                     clauses);
  for_each_clause(graph, statistic, [&](Clause clause) {
    call.stop.check_every_so_often(steps);
    out << fmt::format("{} 0\n", fmt::join(clause, " "));
  });
}

struct Target {
  std::string_view name;
  void (*write)(Output&, const Graph&, const Call&);
  bool holds_many;
};

constexpr std::array targets = {
    Target{"graph6", write_graph6, true}, Target{"sparse6", write_sparse6, true},
    Target{"edges", write_edges, false}, Target{"cnf", write_cnf, false}};

ExitCode run_convert(const Call& call) {
  if (!call.has("to"))
    throw UsageError(spelled("convert needs --to with one of {}", join(names_in(targets), ", ")));
  const Target& target = find_named(targets, call.text("to"), "format");
  if (call.has("count") && target.name != "cnf")
    throw UsageError(spelled("--count needs --to=cnf"));
  chosen_statistic(call);  // a bad one is refused before any input is read
  Output& out = call.out();
  std::optional<Graph> only;  // it waits until it is known to be the only one
  const auto convert = [&](const SourcedGraph& next) {
    if (target.holds_many) return target.write(out, next.input.graph, call);
    if (only)
      throw UsageError(spelled("--to={} holds one graph, and this is a second", target.name));
    only = next.input.graph;
  };
  try {
    for_each_source(
        call, [&] { out.flush(); }, convert);
  } catch (const Error&) {
    out.flush();  // the graphs before a bad line are whole
    throw;
  }
  if (target.holds_many) return ExitCode::complete;
  if (!only) throw UsageError("there is no graph to convert");
  target.write(out, *only, call);
  return ExitCode::complete;
}

}  // namespace

Command convert_command() {
  return {"convert",
          "Write graphs in another format, or as a formula for a model counter",
          "[FILE...]",
          "as for count",
          {0, unbounded},
          {},
          Options{{"to", "FORMAT", "what to write", names_in(targets)}} + source_options() +
              statistic_option(),
          "convert --graph petersen --to graph6",
          run_convert,
          Command::Prints::text};
}

}  // namespace ped
