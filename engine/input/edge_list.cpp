#include <fmt/core.h>
#include <tsl/robin_map.h>

#include "engine/input/edge_layout.hpp"
#include "engine/input/formats.hpp"

namespace ped {
namespace {

/// The label without the zeros and sign that a spreadsheet adds to a number or takes from it.
std::string_view bare_number(std::string_view label) {
  std::string_view digits = label.substr(label.starts_with('+') ? 1 : 0);
  const std::size_t point = digits.find_first_of(".,");
  if (point != std::string_view::npos &&
      digits.find_first_not_of('0', point + 1) == std::string_view::npos) {
    digits = digits.substr(0, point);
  }
  if (!all_digits(digits)) return label;
  return digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1));
}

/// Numbers the labels in order of appearance. Labels must outlive it.
class Labels {
 public:
  explicit Labels(InputGraph& input) : input_(input) {}

  int vertex(std::string_view label) {
    const auto [entry, fresh] = known_.try_emplace(bare_number(label), input_.graph.order);
    if (fresh) {
      if (input_.graph.order == max_vertices) {
        throw UsageError(fmt::format("the graph exceeds the limit of {} vertices", max_vertices));
      }
      input_.graph.add_vertex();
      input_.labels.emplace_back(label);
    } else if (input_.labels[entry->second] != label) {
      throw UsageError(
          fmt::format("ambiguous: {} and {} can be one vertex or two; spell them alike",
                      in_quotes(input_.labels[entry->second]), in_quotes(label)));
    }
    return entry->second;
  }

 private:
  InputGraph& input_;
  tsl::robin_map<std::string_view, int> known_;
};

/// Reads the whole file into `text`, since its layout shows only from all rows together.
std::vector<EdgeRow> read_rows(LineReader& lines, std::string& text) {
  std::vector<EdgeRow> rows;
  while (const auto line = lines.next()) {
    const std::string_view row = trim(*line);
    if (is_ignorable(row) || (rows.empty() && row.size() <= 5 && row.starts_with("sep="))) continue;
    try {
      if (split_fields(row).empty()) continue;
    } catch (const UsageError& error) {
      lines.fail(error.what());
    }
    rows.push_back({lines.line_number(), {}});
    text.append(row) += '\n';
  }
  std::string_view rest = text;
  for (EdgeRow& row : rows) {
    row.text = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(row.text.size() + 1);
  }
  return rows;
}

void add_edge(const EdgeRow& row, EndColumns columns, Labels& labels, Graph& graph) {
  const Fields fields = split_fields(row.text);
  if (fields.size() <= std::max(columns.first, columns.second) || fields[columns.first].empty() ||
      fields[columns.second].empty()) {
    throw UsageError(in_quotes(row.text) + " is truncated: an edge needs two vertices");
  }
  const int u = labels.vertex(fields[columns.first]);
  const int v = labels.vertex(fields[columns.second]);
  if (u == v) {
    throw UsageError("vertex " + in_quotes(fields[columns.first]) +
                     " has a loop; graphs must be simple");
  }
  graph.add_edge(u, v);
}

}  // namespace

InputGraph read_edge_list(LineReader& lines, const ReadOptions& options) {
  std::string text;
  const std::vector<EdgeRow> rows = read_rows(lines, text);
  const EdgeLayout layout = find_layout(rows, lines, options);
  InputGraph input;
  input.line = rows.empty() ? 1 : rows.front().line;
  Labels labels(input);
  for (const EdgeRow& row : std::span(rows).subspan(layout.first_edge)) {
    try {
      add_edge(row, layout.columns, labels, input.graph);
    } catch (const UsageError& error) {
      lines.fail(row.line, error.what());
    }
  }
  for (std::string& label : input.labels) {  // CSV doubles the quotation marks within a field
    for (std::size_t i = 0; (i = label.find("\"\"", i)) != std::string::npos; ++i)
      label.erase(i, 1);
  }
  if (input.graph.edges.empty()) options.notify(lines.at(input.line, "the edge list has no edges"));
  if (const int repeats = input.graph.drop_repeated_edges(); repeats > 0) {
    options.notify(lines.at(input.line, repeated_edges_note(repeats)));
  }
  return input;
}

}  // namespace ped
