#include "cli/sources.hpp"

#include <unistd.h>

#include "engine/graph/names.hpp"

namespace ped {

Options source_options() {
  return Options{{"--graph",
                  "NAME",
                  "a graph by name, such as P7, K2,3 or 2C3+P4; may be repeated",
                  {},
                  true}} +
         reading_options();
}

void for_each_source(const Arguments& arguments, Console& console, const StopToken& stop,
                     const std::function<void()>& on_idle,
                     const std::function<void(const SourcedGraph&)>& visit) {
  const ReadOptions options = read_options(arguments, console);
  std::vector<std::string> paths = arguments.operands;
  if (arguments.has("--graph")) {
    for (const std::string& name : arguments.options.at("--graph"))
      visit({name, 1, {graph_named(name), {}}});
  } else if (paths.empty()) {
    if (isatty(STDIN_FILENO) == 1)
      console.note("reading graphs from the keyboard; Ctrl-D ends them");
    paths.emplace_back("-");
  }
  for (const std::string& path : paths) {
    LineReader lines(path, stop, on_idle);
    long index = 0;
    read_graphs(lines, options, [&](const InputGraph& input) {
      visit({lines.name(), ++index, input});
    });
  }
}

void fill_table(TableWriter& table, const std::function<void()>& fill,
                const std::function<Row()>& partial_row) {
  try {
    try {
      fill();
    } catch (const std::bad_alloc&) {
      throw Stopped(out_of_memory);
    }
  } catch (const Error& error) {
    if (error.code() == ExitCode::stopped) table.add(partial_row());
    if (table.begun()) table.finish();
    throw;
  }
  table.finish();
}

}  // namespace ped
