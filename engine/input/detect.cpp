#include <algorithm>
#include <array>
#include <regex>

#include <fmt/core.h>

#include "engine/graph/graph6.hpp"
#include "engine/input/fields.hpp"
#include "engine/input/formats.hpp"

namespace ped {
namespace {

/// Enough of a line to tell its kind. std::regex recurses on each character, so it gets no more.
constexpr std::size_t telling_length = 200;

struct Opening {
  long line;
  std::string text;
};

bool is_dimacs_comment(std::string_view line) {
  return line == "c" || line.starts_with("c ") || line.starts_with("c\t");
}

/// The first two lines with content, passing over those that `skip` accepts.
template <class Skip>
std::vector<Opening> first_lines(LineReader& lines, Skip skip) {
  std::vector<Opening> found;
  for (std::size_t ahead = 0; found.size() < 2; ++ahead) {
    const auto line = lines.peek(ahead);
    if (!line) break;
    const std::string_view text = trim(*line);
    if (is_ignorable(text) || skip(text)) continue;
    found.push_back({static_cast<long>(ahead) + 1, std::string(text)});
  }
  return found;
}

class Prefix {
 public:
  Prefix(const char* pattern) : pattern_(pattern, std::regex::icase) {}

  [[nodiscard]] bool starts(std::string_view text) const {
    return std::regex_search(std::string(text.substr(0, telling_length)), pattern_,
                             std::regex_constants::match_continuous);
  }

 private:
  std::regex pattern_;
};

void refuse_foreign(LineReader& lines, const std::vector<Opening>& opening) {
  static const std::array<std::pair<const char*, Prefix>, 7> foreign = {{
      {"GML", R"(graph\s*\[(\s|$)|creator\s+")"},
      {"DOT", R"((strict\s+)?(di)?graph(\s+("[^"]*"|[^\s{]+))?\s*\{(?!\s*['}])|/\*)"},
      {"GraphML or other XML", R"(<(\?xml|!|graphml|gexf))"},
      {"Pajek", R"(\*(vertices|network))"},
      {"JSON", R"(\{\s*"|\[\s*[\[{]\s*["\d])"},
      {"a list on one line", R"([\[{]?\s*\([^)]*\) *, *\(|\{\s*\d+\s*:)"},
      {"LEDA", R"(leda\.graph)"},
  }};
  const std::string start = opening[0].text + "\n" + (opening.size() > 1 ? opening[1].text : "");
  const auto refuse = [&](long line, std::string_view format) {
    lines.fail(line, fmt::format("this looks like {}, which is not read; convert it to graph6, an "
                                 "edge list with one edge a line, DIMACS or PACE",
                                 format));
  };
  if (lines.peek(0)->starts_with("%%MatrixMarket")) refuse(1, "Matrix Market");
  for (const auto& [format, pattern] : foreign) {
    if (pattern.starts(start)) refuse(opening[0].line, format);
  }
}

bool is_one_word(std::string_view text) {
  return text.find_first_of(" \t,;", 1) == std::string::npos;
}

bool is_graph6_file(const std::vector<Opening>& opening) {
  const std::string& first = opening[0].text;
  if (!is_one_word(first) || is_digit(first[0])) return false;
  if (opening.size() == 1 || is_one_word(opening[1].text)) return true;
  // One word above a row of fields is a title, unless it is a graph above a damaged line.
  if (header_columns(split_fields(opening[1].text))) return false;
  return first[0] == ':' || first.starts_with(">>") || is_graph6(first);
}

}  // namespace

InputFormat detect_format(LineReader& lines) {
  const auto opening = first_lines(lines, [](std::string_view) { return false; });
  refuse_foreign(lines, opening);
  const auto uncommented = first_lines(lines, is_dimacs_comment);
  if (!uncommented.empty()) {
    const std::string& text = uncommented[0].text;
    // An edge line without its p line must fail as DIMACS rather than join "e" to a vertex.
    static const Prefix dimacs(R"(p\s+[a-z]+\s+\S|p\s+\d+\s+\d+$|e\s+\d+\s+\d)");
    if (dimacs.starts(text)) return InputFormat::dimacs;
  }
  return is_graph6_file(opening) ? InputFormat::graph6 : InputFormat::edge_list;
}

}  // namespace ped
