// One code of graph6, sparse6 or digraph6 a line, perhaps wrapped or followed by other words.
#include "readers/format.hpp"
#include "readers/graph_code.hpp"

namespace ped::input {
namespace {

/// A semicolon at the start marks incremental sparse6.
constexpr std::string_view word_separators = " \t,;";

std::string_view first_word(std::string_view line) {
  return line.substr(0, line.find_first_of(word_separators, 1));
}

bool has_second_code(std::string_view line) {
  Fields words;
  split_words(line.substr(first_word(line).size()), word_separators, words);
  CodeFinder codes;
  const auto first = codes.find(first_word(line));
  // Beside a long code, a word like "Dog" is a remark.
  const bool words_count = !first || could_be_word(*first) || first->size() <= 4;
  return any_of(words, [&](std::string_view word) {
    const auto code = codes.find(word);
    return code && code->size() > 1 && (words_count || !could_be_word(*code));
  });
}

Fit fit_graph6(Source& source) {
  source.opening(1);
  const std::string_view first = source.opening(0).text;
  const std::string_view second = source.opening(1).text;
  if (without_header(first) != first) return Fit::certain;
  CodeFinder codes;
  const bool alone = first_word(first) == first;
  const auto code = codes.find(first_word(first));
  if (!code) {
    const bool single_words = alone && first_word(second) == second;
    if (!single_words || is_digit(first[0])) return Fit::none;
    return second.empty() || codes.find(second) ? Fit::possible : Fit::weak;
  }
  const bool is_word = could_be_word(*code);
  const bool continues = second.empty() || second[0] == ';' || codes.find(first_word(second));
  if (alone && continues) return Fit::certain;
  if (!alone) {
    // The table of graphs weighs the doubtful cases, since it sees all rows.
    return continues && !is_word && !has_second_code(first) ? Fit::certain : Fit::none;
  }
  // A graph above a damaged line, or a title that happens to be one.
  Fields cells;
  split_words(second, word_separators, cells);
  return header_columns(cells) ? Fit::none : Fit::strong;
}

/// Whether a line is a code without wrapping. For small graphs, which come by the million, the
/// length tells.
bool is_bare(std::string_view line) {
  const int order = line[0] - '?';
  if (order > 0 && line[0] < '`' && std::ssize(line) == 1 + (order * (order - 1) / 2 + 5) / 6)
    return true;
  return line[0] != '`' &&
         std::all_of(line.begin() + 1, line.end(), [](char c) { return c >= '?'; });
}

void read_graph6(Source& source) {
  InputGraph input;
  CodeFinder codes;
  for (std::string_view line; !(line = next_content(source.lines)).empty();) {
    if (line[0] == '>' && is_ignorable(line = without_header(line))) continue;
    if (!is_bare(line)) {
      if (has_second_code(line)) source.fail("ambiguous: the line holds several graphs");
      line = codes.find(first_word(line)).value_or(line);
    }
    decode(source, line, input);
    source.emit(input);
  }
}

}  // namespace

const InputFormat graph6_format = {"graph6",      "graph6",   ".g6 .s6 .d6 .graph6 .sparse6",
                                   Weights::none, fit_graph6, read_graph6};

}  // namespace ped::input
