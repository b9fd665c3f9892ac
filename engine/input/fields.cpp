#include "engine/input/fields.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "engine/support/text.hpp"

namespace ped {
namespace {

constexpr std::size_t absent = std::string_view::npos;

/// The first position from `start` where `wanted` holds, outside double quotes.
template <class Wanted>
std::size_t find_unquoted(std::string_view text, std::size_t start, Wanted wanted) {
  bool inside = false;
  for (std::size_t i = start; i < text.size(); ++i) {
    if (text[i] == '"') inside = !inside;
    if (!inside && wanted(i)) return i;
  }
  if (inside) throw UsageError("a quotation mark is not closed");
  return absent;
}

/// Also removes the no-break spaces that come with text pasted from a page.
std::string_view trim_field(std::string_view field) {
  constexpr std::string_view no_break = "\xC2\xA0";
  for (field = trim(field); field.starts_with(no_break);) field = trim(field.substr(2));
  while (field.ends_with(no_break)) field = trim(field.substr(0, field.size() - 2));
  return field;
}

std::string_view unquote(std::string_view field) {
  field = trim_field(field);
  const bool is_quoted = field.size() >= 2 && field.front() == '"' && field.back() == '"';
  return is_quoted ? trim_field(field.substr(1, field.size() - 2)) : field;
}

/// The delimiter ' ' stands for any run of blanks.
Fields split_at(std::string_view row, char delimiter) {
  Fields fields;
  int depth = 0;  // NetworkX writes the vertices of a grid as (0, 1)
  const auto delimits = [&](std::size_t i) {
    depth += (row[i] == '(' ? 1 : 0) - (row[i] == ')' && depth > 0 ? 1 : 0);
    return depth == 0 && (delimiter == ' ' ? is_blank(row[i]) : row[i] == delimiter);
  };
  for (std::size_t start = 0; start != absent;) {
    const std::size_t end = find_unquoted(row, start, delimits);
    if (delimiter != ' ' || end != start) fields.push_back(unquote(row.substr(start, end - start)));
    start = end == absent ? absent : end + 1;
  }
  return fields;
}

/// Whether a first field such as "1 2 0" of "1 2 0,5" already holds a blank-separated edge.
bool holds_whole_edge(std::string_view field) {
  Fields words;
  split_words(field, words);
  return words.size() >= 2 && is_number(words.back()) && (words.size() > 2 || is_number(words[0]));
}

std::string_view without_trimmings(std::string_view row) {
  row = row.substr(0, find_unquoted(row, 0, [&](std::size_t i) {
                     const std::string_view rest = row.substr(i);
                     return is_blank(row[i]) &&
                            (rest.substr(1, 2) == "{'" || rest.substr(1, 2) == "{}" ||
                             rest.substr(1, 2) == "# ");
                   }));
  std::string_view pair = trim(row);
  if (pair.ends_with(',') || pair.ends_with(';')) pair.remove_suffix(1);
  for (const std::string_view brackets : {"()", "[]", "{}"}) {
    if (pair.starts_with(brackets[0]) && pair.find(brackets[1]) == pair.size() - 1) {
      return pair.substr(1, pair.size() - 2);
    }
  }
  return row;
}

std::string column_key(std::string_view field) {
  std::string key = lowercase(field);
  std::erase_if(key, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '.'; });
  return key;
}

}  // namespace

void split_words(std::string_view text, Fields& words) {
  words.clear();
  for (text = trim(text); !text.empty(); text = trim(text.substr(words.back().size()))) {
    words.emplace_back(text.begin(), std::find_if(text.begin(), text.end(), is_blank));
  }
}

Fields split_fields(std::string_view row, char preferred) {
  row = without_trimmings(row);
  Fields fields;
  for (const char delimiter : {preferred == ' ' ? '\t' : preferred, '\t', ';', ',', ' '}) {
    if (delimiter != ' ' && trim(row).find(delimiter) == absent) continue;
    fields = split_at(row, delimiter);
    while (!fields.empty() && fields.back().empty()) fields.pop_back();
    if (delimiter == '\t') std::erase(fields, "");  // tabs also indent and align
    if (fields.empty()) return fields;
    if (fields.size() > 1 && (row.starts_with('"') || !holds_whole_edge(fields[0]))) break;
    if (delimiter != ' ' && fields.size() == 1 && trim(row).ends_with(delimiter)) row = fields[0];
  }
  constexpr std::array<std::string_view, 4> arrows = {"--", "->", "-", "<->"};
  if (fields.size() > 2 && std::find(arrows.begin(), arrows.end(), fields[1]) != arrows.end()) {
    fields.erase(fields.begin() + 1);
  }
  return fields;
}

bool is_number(std::string_view field) {
  if (field.starts_with('-') || field.starts_with('+')) field.remove_prefix(1);
  return !field.empty() && (is_digit(field[0]) || (field.size() > 1 && field[0] == '.')) &&
         field.find_first_not_of("0123456789.,eE+-") == absent;
}

std::optional<EndColumns> header_columns(const Fields& fields) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 22> names = {{
      {"source", "target"},
      {"from", "to"},
      {"src", "dst"},
      {"src", "dest"},
      {"src", "tgt"},
      {"source", "destination"},
      {"source", "dest"},
      {"source", "sink"},
      {"node1", "node2"},
      {"nodea", "nodeb"},
      {"vertex1", "vertex2"},
      {"vertexa", "vertexb"},
      {"start", "end"},
      {"tail", "head"},
      {"parent", "child"},
      {"origin", "destination"},
      {"id1", "id2"},
      {"fromnode", "tonode"},
      {"fromnodeid", "tonodeid"},
      {"sourceid", "targetid"},
      {"endpoint1", "endpoint2"},
      {"u", "v"},
  }};
  std::vector<std::string> keys(fields.size());
  std::transform(fields.begin(), fields.end(), keys.begin(), column_key);
  const auto column = [&](std::string_view name) {
    return static_cast<std::size_t>(std::find(keys.begin(), keys.end(), name) - keys.begin());
  };
  for (const auto& [first, second] : names) {
    if (std::max(column(first), column(second)) < keys.size()) {
      return EndColumns{column(first), column(second)};
    }
  }
  return std::nullopt;
}

}  // namespace ped
