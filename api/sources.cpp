#include "api/sources.hpp"

#include <filesystem>

#include <fmt/format.h>
#include <unistd.h>

#include "engine/graph/graph6.hpp"
#include "engine/graph/name_tree.hpp"
#include "engine/graph/names.hpp"
#include "engine/support/setting.hpp"
#include "generators/catalog.hpp"

namespace ped {
namespace {

using Visitor = std::function<void(const SourcedGraph&)>;

bool file_exists(const std::string& path) {
  std::error_code ignored;
  return std::filesystem::exists(path, ignored);
}

bool reads_as_name(const std::string& text) {
  try {
    if (is_graph6(text)) return true;
    const std::optional<NameRange> range = parse_name_range(text);
    parse_name(range ? range->family : text);
    return true;
  } catch (const UsageError&) {
    return false;
  }
}

/// Refuses a missing file whose name suggests what was meant.
void catch_near_miss(const std::string& path) {
  if (path == "-" || file_exists(path)) return;
  const std::string missing = "there is no file " + in_quotes(path);
  if (reads_as_name(path)) {
    throw IoError(
        spelled("{}; for the graph of that name, use --graph {}", missing, in_quotes(path)));
  }
  if (const auto classes = names_in(graph_classes()); std::ranges::count(classes, path) > 0) {
    throw IoError(
        fmt::format("{}; to search that class, try: pedsearch sweep {} 3..10", missing, path));
  }
}

std::optional<Range> chosen_n(const Call& call) {
  if (!call.has("n")) return std::nullopt;
  if (std::ranges::none_of(call.all("graph"), is_family)) {
    // A name that cannot be read has its own fault.
    for (const std::string& name : call.all("graph")) {
      if (!reads_as_name(name)) graph_named(name);
    }
    throw UsageError(spelled("--n needs a name with an n in it, such as --graph=P2xPn"));
  }
  const Range range = parse_range(call.text("n"), setting("n"));
  if (range.high > max_vertices)
    throw UsageError(spelled("--n needs an upper end of at most {}, as in 3..20", max_vertices));
  return range;
}

void visit_named(const std::string& name, std::optional<Range> n, const StopToken& stop,
                 const Visitor& visit) {
  if (!reads_as_name(name) && file_exists(name)) {
    throw UsageError(spelled("{} is a file and not the name of a graph; give it without --graph",
                             in_quotes(name)));
  }
  std::optional<NameRange> members = parse_name_range(name);
  if (is_family(name)) {
    if (!n)
      throw UsageError(
          spelled("the name {} needs values for n, such as --n=3..20", in_quotes(name)));
    members = {name, *n};
  }
  if (!members) return visit({name, 1, {graph_named(name, {}, stop), {}}});
  const NameTree family = parse_name(members->family);
  bool found = false;
  for (int value = members->n.low; value <= members->n.high; ++value) {
    stop.check();
    // A name that divides skips the other n. If it skips all, the last one is refused.
    if (!family.is_whole_at(value) && (found || value < members->n.high)) continue;
    found = true;
    visit({member_name(family, value), 1, {member_graph(family, value, stop), {}}});
  }
}

}  // namespace

Options source_options() {
  return Options{{"graph",
                  "NAME",
                  "a graph by name, such as K2,3, 2C3+P4, P3xPn or C5..C9, or as graph6; may be "
                  "repeated",
                  {},
                  true},
                 {"n", "A..B", "the values of n in a name"}} +
         reading_options();
}

Column source_column(const Call& call) {
  const auto is_name = [](const std::string& text) {
    return reads_as_name(text) && (is_family(text) || !is_graph6(text));
  };
  const bool names =
      call.operands.empty() && call.has("graph") && std::ranges::all_of(call.all("graph"), is_name);
  return {"source", names ? Cell::graph_name : Cell::user_text};
}

void for_each_source(const Call& call, const std::function<void()>& on_idle,
                     const std::function<void(const SourcedGraph&)>& visit) {
  if (call.graph != nullptr) return visit({"graph", 1, *call.graph});
  const ReadOptions options = read_options(call);
  std::vector<std::string> paths = call.operands;
  const std::optional<Range> n = chosen_n(call);
  if (call.has("graph")) {
    for (const std::string& name : call.all("graph")) visit_named(name, n, call.stop, visit);
  } else if (paths.empty()) {
    if (isatty(STDIN_FILENO) == 1)
      call.sink.note("reading graphs from the keyboard; Ctrl-D ends them");
    paths.emplace_back("-");
  }
  for (const std::string& path : paths) {
    catch_near_miss(path);
    LineReader lines(path, call.stop, on_idle);
    long index = 0;
    read_graphs(lines, options, [&](const InputGraph& input) {
      visit({lines.name(), ++index, input});
    });
  }
}

CountOptions count_options(const Call& call) {
  return {.stop = call.stop, .progress = [&call](std::string_view task, double share) {
            call.sink.show_progress({0, task, share, 0, -1});
          }};
}

Options least_options(const std::string& help) {
  return {{"least", "", help},
          {"weights", "COLUMN", "with --least, the name or number of the column of edge weights"}};
}

bool wants_least(const Call& call, std::span<const Statistic> statistics) {
  for (const Statistic& statistic : statistics) {
    if (call.has("weights") && statistic.members == SetOf::vertices) {
      throw UsageError(spelled("--weights are those of edges, and {} counts sets of vertices",
                               to_string(statistic)));
    }
  }
  call.exclude("weights", "graph");
  if (call.has("weights") && !call.has("least"))
    throw UsageError(spelled("--weights needs --least"));
  return call.has("least");
}

std::string graph6_in_time(const Graph& graph, const StopToken& stop) {
  constexpr double bytes_a_second = 2e8;  // to make the text, copy it into a row and write it
  const double bytes = 1.0 * graph.order * graph.order / 12;
  if (bytes > bytes_a_second / 2 && bytes > bytes_a_second * stop.seconds_left()) {
    throw Stopped(fmt::format("the time limit leaves no time for {:.0f} MB of graph6", bytes / 1e6),
                  "sparse6 is far shorter");
  }
  std::string text = to_graph6(graph);
  if (bytes > bytes_a_second / 100) stop.check();
  return text;
}

}  // namespace ped
