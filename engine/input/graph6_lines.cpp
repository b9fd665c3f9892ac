#include "engine/graph/graph6.hpp"
#include "engine/input/formats.hpp"

namespace ped {

void read_graph6_lines(LineReader& lines, const ReadOptions& options, const GraphVisitor& visit) {
  InputGraph input;
  while (const auto line = lines.next()) {
    std::string_view text = trim(*line);
    for (const std::string_view header : {">>graph6<<", ">>sparse6<<"}) {
      if (text.starts_with(header)) text = trim(text.substr(header.size()));
    }
    if (is_ignorable(text)) continue;
    if (text[0] == '&' || text.starts_with(">>digraph6<<")) {
      lines.fail("this is digraph6; graphs must be undirected (nauty-underlyingg converts it)");
    }
    if (text[0] == ';' && input.line == 0) {
      lines.fail("an incremental sparse6 line needs a graph before it");
    }
    input.line = lines.line_number();
    try {
      if (text[0] != ':' && text[0] != ';') {
        decode_graph6(text, input.graph);
      } else if (const int repeats = decode_sparse6(text, input.graph); repeats > 0) {
        options.notify(lines.at(input.line, repeated_edges_note(repeats)));
      }
    } catch (const UsageError& error) {
      lines.fail(error.what());
    }
    visit(input);
  }
}

}  // namespace ped
