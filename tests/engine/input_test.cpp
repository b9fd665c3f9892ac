#include "engine/graph/names.hpp"
#include "engine/input/reader.hpp"
#include "tests/support/graphs.hpp"
#include "tests/support/process.hpp"

namespace ped::testing {
namespace {

using namespace std::string_literals;

struct Reading {
  std::string names;  ///< of the graphs, separated by blanks
  std::string notes;
};

Reading read(const std::string& content, ReadOptions options = {}) {
  static const Scratch folder;
  const StopToken never;
  LineReader lines(folder.write("input", content), never);
  Reading reading;
  options.notify = [&](const std::string& note) { reading.notes += note; };
  std::vector<std::string> names;
  read_graphs(lines, options, [&](const InputGraph& input) {
    for (const Edge& edge : input.graph.edges)
      REQUIRE((0 <= edge.u && edge.u < edge.v && edge.v < input.graph.order));
    names.push_back(input.graph.order < 1000 ? name_of(input.graph) : "large");
  });
  reading.names = join(names, " ");
  return reading;
}

std::string error_for(const std::string& content) {
  try {
    return "read as " + read(content).names;
  } catch (const UsageError& error) {
    return error.what();
  }
}

std::string utf16(const std::string& ascii, bool big_endian) {
  std::string wide;
  for (const char c : ascii) wide += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return wide;
}

std::string with_line_ends(const std::string& text, const std::string& end) {
  std::string changed;
  for (const char c : text) changed += c == '\n' ? end : std::string(1, c);
  return changed;
}

const std::vector<std::pair<std::string, std::string>>& samples() {
  static const std::vector<std::pair<std::string, std::string>> all = {
      {"@\n?\n:An\nBw\n", "K1  K2 K3"},
      {">>graph6<<Cr\nDqK\n", "C4 C5"},
      {">>sparse6<<:An\n", "K2"},
      {"C\\\n", "tadpole(3,1)"},
      {":CwI\n;ov\n", "K1,3 P4"},
      {"0 1\n1 2\n2 3\n", "P4"},
      {"a\tb\nb\tc\n", "P3"},
      {"# comment\nsource,target,weight\nx,y,1.5\ny,z,2\n", "P3"},
      {"id;from;to\n1;7;8\n2;8;9\n3;9;7\n", "K3"},
      {"Bridges of a town\nSource,Target\n\"Old, Town\",b\nb,New Town\n", "P3"},
      {"Graphs\nu,v\n1,2\n2,3\n", "P3"},
      {"left right\n1 2\n2 3\n", "P3"},
      {"person,friend,years\nann,bo,3\nbo,cy,4\n", "P3"},
      {"u v\nv w\n", "P3"},
      {"from to\n1 10 20\n2 20 30\n3 30 10\n", "K3"},
      {",0,1\n0,5,6\n1,6,7\n2,7,8\n", "P4"},
      {"id,a,b\n1,10,20\n2,20,30\n", "P3"},
      {"\"\",\"V1\",\"V2\"\n\"1\",\"a\",\"b\"\n\"2\",\"b\",\"c\"\n", "P3"},
      {">A geng -c\nBw\n>Z 1 graphs\n", "K3"},
      {"a,b\nb,x;y\nx;y,c\nc,d\nd,e\n", "P6"},
      {"Two words\na\tb\nb\tc\n", "P3"},
      {"a b\nc d\n", "2K2"},
      {"c d\nc e\n", "P3"},
      {"0 1 {'weight': 2, 'k': 1}\n1 2 {}\n", "P3"},
      {"(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", "P3"},
      {"1 2 0,5\n2 3 1,5\n", "P3"},
      {"(1, 2),\n(2, 3)\n", "P3"},
      {"a -- b;\nb -- c;\n", "P3"},
      {"sep=;\n1;2;;\n;;;\n2;3;;\n", "P3"},
      {"1 2 1\n2 3 1\n3 1 1\n", "K3"},
      {"c a path\np edge 4 2\ne 1 2\ne 2 3\n", "K1+P3"},
      {"p edge 2 2\ne 1 2\ne 2 1\n", "K2"},
      {"p tw 3 3\n1 2\nc between\n2 3\n1 3\n", "K3"},
  };
  return all;
}

}  // namespace

TEST_CASE("each format is detected and read however it was saved") {
  for (const auto& [content, names] : samples()) {
    for (const std::string& variant :
         {content, "\xEF\xBB\xBF" + content, with_line_ends(content, "\r\n"),
          with_line_ends(content, "\r"), "\n" + with_line_ends(content, " \n\n"),
          content.substr(0, content.size() - 1),
          "\xFF\xFE" + utf16(with_line_ends(content, "\r\n"), false),
          "\xFE\xFF" + utf16(content, true), utf16(content, false)}) {
      CHECK_MESSAGE(error_for(variant) == "read as " + names, printable(variant));
    }
  }
}

TEST_CASE("bad input gets its line and its cause") {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"Bw\nDq\n", ":2: the line is truncated"},
      {"Bww\n", ":1: the line is too long"},
      {"Bx\n", "bits set after"},
      {"Bw\nB w\n", ":2: ' ' is not a graph6 character"},
      {"~~~~~~~~\n", "exceed the limit"},
      {":AF\n", "loop"},
      {";ov\n", "needs a graph before it"},
      {"&BP_\n", "digraph6"},
      {"1 2\n3 3\n", ":2: vertex '3' has a loop"},
      {"1 2\n3\n", ":2: '3' is truncated"},
      {"a,\"b\n", "not closed"},
      {"1 2\n01 3\n", ":2: ambiguous"},
      {"1,2\n2E+00,3\n", "ambiguous"},
      {"A pp B\nB pp C\n", "later columns"},
      {"New York Boston\nBoston Chicago\nChicago New York\n", "labels with blanks"},
      {"1 2 2 3 3 1\n", "several edges"},
      {"1,2;2,3;3,1\n", "several edges"},
      {"Bw 3\nCr 5\n", "graph6 with a second column"},
      {"1,2\n#N/A,3\n", "spreadsheet error"},
      {"3 2\n1 2\n1 3\n", "ambiguous"},
      {"0 1 0 1\n1 0 1 0\n0 1 0 1\n1 0 1 0\n", "adjacency matrix"},
      {"0 1 2\n1 0 2\n2 0 1\n", "adjacency lists"},
      {"0: 1 2\n1: 2\n", "adjacency lists"},
      {"p tw 3 1\n1 4\n", ":2: vertex '4' is out of range"},
      {"p tw 3 1\n0 1\n", "out of range"},
      {"p tw 3 2\n1 2\n", "promises 2 edges, but the file lists 1"},
      {"p tw 3 1\n1 2 3\n", ":2: the line is too long"},
      {"p edge 3 1\ne 1\n", ":2: the line is truncated"},
      {"p edge 5000000000 1\n", "exceed the limit"},
      {"e 1 2\ne 2 3\n", "p line"},
      {"graph [\n node [ id 0 ]\n]\n", "GML"},
      {"graph\n[\n", "GML"},
      {"<?xml version=\"1.0\"?>\n<graphml>\n", "GraphML"},
      {"graph G {\n a -- b;\n}\n", "DOT"},
      {"strict digraph {\n", "DOT"},
      {"%%MatrixMarket matrix\n3 3 1\n2 1\n", "Matrix Market"},
      {"{\"nodes\": []}\n", "JSON"},
      {"[(0, 1), (1, 2)]\n", "one edge a line"},
      {"\x1F\x8B\x08\0\0"s, "compressed"},
      {"1 2\n2\0 3\n"s, ":2: a zero byte"},
  };
  for (const auto& [content, cause] : cases) {
    const std::string error = error_for(content);
    CHECK_MESSAGE(mentions(error, cause), error);
  }
}

TEST_CASE("repeats and guesses get a note, and options settle them") {
  const Reading repeated = read("1 2\n2 1\n1 2\n2 3\n");
  CHECK(repeated.names == "P3");
  CHECK(mentions(repeated.notes, "2 entries repeat"));
  CHECK(mentions(read("p q\na b\nb c\n").notes, "taken as an edge"));
  CHECK(mentions(read("ann bo\nbo Ann.\n").notes, ":2: 'Ann.' and 'ann' are taken as two"));
  CHECK(mentions(read("1 2\n2 １\n").notes, "taken as two"));
  CHECK(mentions(read("1 2\n2 NaN\n").notes, "most labels are plain numbers"));
  CHECK(mentions(read("a \u00e9\na e\u0301\n").notes, "accents"));
  CHECK(mentions(read("1 2 7\n2 3 7\n").notes, "columns 1 and 2"));
  CHECK(read("A pp B\nB pp C\n", {.columns = parse_columns("1,3")}).names == "P3");
  CHECK(mentions(read("# nothing\n").notes, "no graph"));
  CHECK(read("3 2\n1 2\n1 3\n", {.header = Header::absent}).names == "K3");
  CHECK(read("3 2\n1 2\n1 3\n", {.header = Header::present}).names == "P3");
  CHECK(read("e 1 2\ne 2 3\n", {.format = InputFormat::edge_list}).names == "P3");
}

TEST_CASE("a line end split between two blocks is one line end") {
  std::string content = "# " + std::string(65533, 'x') + "\r\n1 2\r\n3 3\r\n";
  CHECK(mentions(error_for(content), ":3: vertex"));
}

TEST_CASE("mutated files are read or refused, and never crash") {
  Random random(3);
  const std::string alphabet = "\n\r\t ,;:\"#~?@pec019-(){}\\\xFF\xFE"s + '\0';
  int refused = 0;
  constexpr int rounds = 3000;
  for (int round = 0; round < rounds; ++round) {
    std::string content = samples()[round % samples().size()].first;
    for (int edits = random.between(1, 4); edits > 0; --edits) {
      const int length = static_cast<int>(content.size());
      content.replace(random.between(0, length), random.between(0, 2), random.between(0, 3),
                      alphabet[random.between(0, static_cast<int>(alphabet.size()) - 1)]);
    }
    refused += error_for(content).starts_with("read as") ? 0 : 1;
  }
  CHECK(refused > rounds / 10);
  CHECK(refused < rounds - rounds / 10);
}

}  // namespace ped::testing
