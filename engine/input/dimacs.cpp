#include <fmt/core.h>

#include "engine/input/fields.hpp"
#include "engine/input/formats.hpp"

namespace ped {
namespace {

/// Reads "p KIND VERTICES EDGES" into `input` and returns the edge total.
long read_problem_line(const LineReader& lines, const Fields& words, InputGraph& input) {
  if (input.line != 0) lines.fail("a second p line; a file holds one graph");
  if (words.size() != 4 || !all_digits(words[2]) || !all_digits(words[3])) {
    lines.fail("the p line must read 'p edge VERTICES EDGES' or 'p tw VERTICES EDGES'");
  }
  if (words[1] == "cnf" || words[1] == "wcnf" || words[1] == "hs") {
    lines.fail(fmt::format("a {} file does not describe a graph", in_quotes(words[1])));
  }
  const auto order = parse_natural<int>(words[2]);
  if (!order || *order > max_vertices) {
    lines.fail(
        fmt::format("{} vertices exceed the limit of {}", in_quotes(words[2]), max_vertices));
  }
  const auto edges = parse_natural<long>(words[3]);
  if (!edges) lines.fail(fmt::format("{} edges are more than any graph has", in_quotes(words[3])));
  input.graph.order = *order;
  input.line = lines.line_number();
  return *edges;
}

void read_edge_line(const LineReader& lines, const Fields& words, Graph& graph) {
  const std::size_t first = words[0] == "e" || words[0] == "a" ? 1 : 0;
  if (words.size() < first + 2) lines.fail("the line is truncated: an edge needs two vertices");
  // A weight may follow a DIMACS edge. After a PACE edge a third number means a lost line end.
  if (words.size() > 2 + 2 * first) lines.fail("the line is too long: an edge has two vertices");
  const auto vertex = [&](std::string_view word) {
    const auto number = parse_natural<int>(word);
    if (!number || *number < 1 || *number > graph.order) {
      lines.fail(fmt::format("vertex {} is out of range: vertices are the numbers 1 to {}",
                             in_quotes(word), graph.order));
    }
    return *number - 1;
  };
  const int u = vertex(words[first]);
  const int v = vertex(words[first + 1]);
  if (u == v) lines.fail(fmt::format("vertex {} has a loop; graphs must be simple", u + 1));
  graph.add_edge(u, v);
}

}  // namespace

InputGraph read_dimacs(LineReader& lines, const ReadOptions& options) {
  InputGraph input;
  input.first_number = 1;
  long promised = 0;
  Fields words;
  while (const auto line = lines.next()) {
    const std::string_view text = trim(*line);
    if (is_ignorable(text) || text[0] == 'c') continue;
    split_words(text, words);
    if (words[0] == "p") {
      promised = read_problem_line(lines, words, input);
    } else if (input.line == 0) {
      lines.fail("the p line, such as 'p edge 5 4', must come before the edges");
    } else if (words[0] != "n") {  // n lines give weights to vertices
      read_edge_line(lines, words, input.graph);
    }
  }
  if (input.line == 0) lines.fail("the file has no p line, such as 'p edge 5 4'");
  const int listed = input.graph.size();
  const int repeats = input.graph.drop_repeated_edges();
  // Files that list both directions differ on whether the total counts both.
  if (promised != listed && promised != input.graph.size()) {
    lines.fail(input.line, fmt::format("the p line promises {} edges, but the file lists {}",
                                       promised, listed));
  }
  if (repeats > 0) options.notify(lines.at(input.line, repeated_edges_note(repeats)));
  return input;
}

}  // namespace ped
