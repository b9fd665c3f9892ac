#include <doctest/doctest.h>
#include <pedsearch/pedsearch.hpp>

TEST_CASE("the library counts") {
  CHECK(pedsearch::count(pedsearch::from_name("2C3+P4")).ped == "64");
  CHECK(pedsearch::count(pedsearch::from_graph6("Bw")).dim == "3");
  CHECK(pedsearch::count({3, {{0, 1}, {1, 0}, {2, 1}}}).ped == "3");
  CHECK_THROWS_AS(pedsearch::count({2, {{0, 2}}}), pedsearch::Error);
  CHECK_THROWS_AS(pedsearch::from_graph6("B"), pedsearch::Error);
}

TEST_CASE("the library sweeps, and says when it stopped early") {
  pedsearch::SweepOptions options;
  options.orders = "9..10";
  options.bipartite = true;
  const pedsearch::SweepResult result = pedsearch::sweep(options);
  REQUIRE(result.rows.size() == 2);
  CHECK(result.complete);
  CHECK(result.rows[0].name == "P9");
  CHECK(result.rows[1].count == "46");

  options.time_limit = 0;
  CHECK_FALSE(pedsearch::sweep(options).complete);
  options.graph_class = "planar";
  CHECK_THROWS_AS(pedsearch::sweep(options), pedsearch::Error);
}
