#include "engine/graph/canonical.hpp"
#include "engine/graph/graph6.hpp"
#include "engine/graph/names.hpp"
#include "engine/graph/structure.hpp"
#include "engine/support/text.hpp"
#include "tests/support/graphs.hpp"
#include "tests/support/process.hpp"

namespace ped::testing {

TEST_CASE("graph6 and sparse6 read and write what nauty does") {
  for (const char* generator :
       {"nauty-geng -q 2", "nauty-geng -q 4", "nauty-geng -q 6", "nauty-geng -q 8 0:4",
        "nauty-genrang -qg -S1 -e9 16 50", "nauty-genrang -qg -S1 -P9 70 5"}) {
    const Finished plain = shell(generator);
    REQUIRE(plain.code == 0);
    for (const char* flag : {"-s", "-i"}) {
      const Finished sparse = shell(std::string("nauty-copyg -q ") + flag, plain.out);
      std::string again;
      Graph graph;
      for (const std::string_view line : split(sparse.out, '\n')) {
        if (line.empty()) continue;
        decode_sparse6(line, graph);
        if (line.starts_with(':')) CHECK(to_sparse6(graph) == line);
        again += to_graph6(from_graph6(to_graph6(graph))) + "\n";
      }
      CHECK_MESSAGE(again == plain.out, generator, flag);
    }
  }
}

TEST_CASE("every name that is written reads back as the same graph") {
  int named = 0;
  for (const Graph& graph : graphs_of({}, {1, 7})) {
    const std::string name = name_of(graph);
    if (name.empty()) continue;
    ++named;
    CHECK_MESSAGE(canonical_graph6(graph_named(name)) == canonical_graph6(graph), name);
  }
  CHECK(named > 150);
}

TEST_CASE("names take their usual forms") {
  for (const char* name :
       {"P7", "C5", "K1,3", "K2,3", "2K3+P4", "spider(1,2,4)", "theta(1,2,3)", "tadpole(4,2)"}) {
    CHECK(name_of(graph_named(name)) == name);
  }
  CHECK(name_of(graph_named("p_4 + 2 C_{3}")) == "2K3+P4");
  CHECK(name_of(graph_named("theta(2,2,2)")) == "K2,3");
  for (const char* name : {"", "C2", "P0", "P", "Z3", "P3+", "P3 4", "K1,2,3", "theta(1,1,2)",
                           "K99999", "99999999P9"}) {
    CHECK_THROWS_AS_MESSAGE(graph_named(name), UsageError, name);
  }
}

TEST_CASE("structural tests select as many graphs as nauty does") {
  const std::vector<Graph> graphs = graphs_of({}, {7, 7});
  const auto selected = [&](auto test) {
    return std::count_if(graphs.begin(), graphs.end(), test);
  };
  const auto by_geng = [](const std::string& flags) {
    return std::stol(shell("nauty-geng -q 7 " + flags + " | wc -l").out);
  };
  CHECK(selected([](const Graph& graph) { return count_components(graph) == 1; }) == by_geng("-c"));
  CHECK(selected(is_biconnected) == by_geng("-C"));
  CHECK(selected(is_bipartite) == by_geng("-b"));
  CHECK(selected(is_chordal) == by_geng("-T"));
  CHECK(selected([](const Graph& graph) { return has_triangle(graph); }) ==
        std::ssize(graphs) - by_geng("-t"));
}

TEST_CASE("ranges take three separators and open ends") {
  for (const char* text : {"3..12", "3:12", "3-12"}) CHECK(parse_orders(text, 20) == Range{3, 12});
  CHECK(parse_range("..4", "x") == Range{0, 4});
  CHECK(parse_range("4..", "x") == Range{4, unbounded});
  for (const char* text : {"", "0", "5..3", "3.5", "3..", "-3", "21", "1e1", "..", "99999999999"}) {
    CHECK_THROWS_AS_MESSAGE(parse_orders(text, 20), UsageError, text);
  }
  CHECK(spans_text({0, 3, 4, 5, 7}) == "0, 3..5, 7");
}

}  // namespace ped::testing
