// The parts of read_graphs(), one file each.
#pragma once

#include "engine/input/reader.hpp"

namespace ped {

/// Looks at the first lines. Refuses the formats that are recognized but not read.
InputFormat detect_format(LineReader& lines);

void read_graph6_lines(LineReader& lines, const ReadOptions& options, const GraphVisitor& visit);

/// DIMACS and PACE differ only in the letter before each edge.
InputGraph read_dimacs(LineReader& lines, const ReadOptions& options);
InputGraph read_edge_list(LineReader& lines, const ReadOptions& options);

/// Blank, a comment in one of the common styles, or a report such as nauty's ">Z 6 graphs".
/// `line` is trimmed.
inline bool is_ignorable(std::string_view line) {
  return line.empty() || line[0] == '#' || line[0] == '%' || line.starts_with("//") ||
         line.starts_with(">A ") || line.starts_with(">Z ");
}

/// The note for edges that were given more than once.
std::string repeated_edges_note(int repeats);

}  // namespace ped
