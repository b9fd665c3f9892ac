#include "engine/input/look_alikes.hpp"

#include <set>

#include "engine/graph/graph6.hpp"

namespace ped {
namespace {

bool is_matrix(Rows rows) {
  return rows.size() > 2 && all_rows(rows, [&](const Fields& fields) {
           return fields.size() == rows.size() &&
                  std::all_of(fields.begin(), fields.end(), is_number) &&
                  std::set(fields.begin(), fields.end()).size() <= 2;
         });
}

/// Whether each row can be a vertex and all its neighbours, or its later neighbours.
bool may_be_adjacency_lists(Rows rows) {
  std::set<std::string_view> vertices;
  std::set<std::pair<std::string_view, std::string_view>> arcs;
  std::set<std::size_t> widths;
  const bool simple = all_rows(rows, [&](const Fields& fields) {
    widths.insert(fields.size());
    return vertices.insert(fields[0]).second &&
           std::all_of(fields.begin() + 1, fields.end(), [&](std::string_view other) {
             return other != fields[0] && arcs.emplace(fields[0], other).second;
           });
  });
  if (!simple) return false;
  const auto mirrored = [&](const auto& arc) { return arcs.contains({arc.second, arc.first}); };
  const auto numbered = [](const auto& arc) {
    return all_digits(arc.first) && all_digits(arc.second);
  };
  return std::all_of(arcs.begin(), arcs.end(), mirrored) ||
         (widths.size() > 1 && std::all_of(arcs.begin(), arcs.end(), numbered));
}

/// Whether a word in a later column is also a first label, as in "A binds B" or "New York Boston".
bool has_labels_further_on(Rows rows) {
  std::set<std::string_view> later;
  for (const EdgeRow& row : rows) {
    const Fields fields = row.fields();
    for (std::size_t i = 2; i < fields.size(); ++i) {
      if (!is_number(fields[i])) later.insert(fields[i]);
    }
  }
  return !later.empty() &&
         !all_rows(rows, [&](const Fields& fields) { return !later.contains(fields[0]); });
}

bool is_one_long_row(Rows rows) {
  const Fields fields = rows[0].fields();
  return rows.size() == 1 &&
         (fields.size() > 3 || (fields.size() == 3 && fields[0].find(',') != std::string::npos));
}

bool is_annotated_graph6(Rows rows) {
  return all_rows(
      rows, [](const Fields& fields) { return fields[0].size() > 1 && is_graph6(fields[0]); });
}

}  // namespace

std::optional<std::string_view> look_alike(Rows rows) {
  if (is_annotated_graph6(rows)) return "graph6 with a second column";
  if (all_rows(rows, [](const Fields& fields) { return fields.size() <= 2; })) return std::nullopt;
  if (is_matrix(rows)) return "an adjacency matrix";
  if (may_be_adjacency_lists(rows)) return "adjacency lists";
  if (is_one_long_row(rows)) return "several edges on one line";
  if (has_labels_further_on(rows))
    return "rows with vertices in later columns, or labels with blanks";
  return std::nullopt;
}

}  // namespace ped
