#include "engine/graph/canonical.hpp"
#include "engine/graph/graph6.hpp"
#include "engine/graph/names.hpp"
#include "engine/sweep/journal.hpp"
#include "engine/sweep/recount.hpp"
#include "tests/support/graphs.hpp"
#include "tests/support/process.hpp"

namespace ped::testing {

TEST_CASE("a leaderboard counts all ties and lists the least") {
  Leaderboard board({2, 0, 1});
  for (const auto& [name, count] :
       {std::pair("C5", 6), {"K5", 1}, {"P5", 5}, {"K2,3", 6}, {"K1,4", 5}}) {
    board.offer(graph_named(name), count);
  }
  CHECK(summary(board) == "6:K2,3 5:K1,4");
  CHECK(board.tiers().at(6).ties == 2);
  CHECK(board.floor() == 5);
}

TEST_CASE("a leaderboard that expects repeats counts each graph once") {
  Leaderboard board({1, 0, 1}, Repeats::possible);
  for (const char* name : {"C5", "K2,3", "theta(2,2,2)", "C5"}) board.offer(graph_named(name), 6);
  board.merge(Leaderboard(board));
  CHECK(board.tiers().at(6).ties == 2);
}

TEST_CASE("a wrong count, a stray graph and a lost part are caught") {
  Outcome outcome{4};
  outcome.board.offer(graph_named("C4"), 5);
  CHECK_NOTHROW(recount(outcome, {}, PaperStatistic::ped));
  CHECK_THROWS_AS(recount(outcome, {}, PaperStatistic::dim), CrossCheckError);
  CHECK_THROWS_AS(recount(outcome, {.chordal = true}, PaperStatistic::ped), CrossCheckError);

  Record record{4, {}, {"exhaustive", "test", 1, Repeats::never, true, 11}, 1};
  record.examined = 10;
  CHECK_THROWS_AS(combine({&record, 1}), CrossCheckError);
  record.examined = 11;
  CHECK(combine({&record, 1}).complete);
}

TEST_CASE("a record is read back whole, and no damaged one is") {
  StoredRecord stored{
      {"chordal", {.bipartite = true, .edges = {2, 9}}, PaperStatistic::dim, {3, 0, 7}},
      {3, 9},
      "order-5",
      "1",
      "2",
      {}};
  stored.record = {5, {1, 3}, {"sieve", "test", 9, Repeats::possible}, 2, {{4, {1, 0, 7}}}};
  stored.record.board = Leaderboard(stored.question.selection, Repeats::possible);
  stored.record.board.offer(graph_named("C5"), Count("123456789012345678901234567890"));
  const std::string text = encode_record(stored);
  const Scratch folder;
  const auto again = read_record(folder.write("record", text));
  REQUIRE(again);
  CHECK(encode_record(*again) == text);
  CHECK(again->record.board.tiers() == stored.record.board.tiers());
  for (std::size_t i = 0; i < text.size(); ++i) {
    std::string flipped = text;
    flipped[i] ^= 1;
    CHECK_FALSE(read_record(folder.write("record", flipped)));
    CHECK_FALSE(read_record(folder.write("record", text.substr(0, i))));
  }
  const std::string later = "{\"format\":" + std::to_string(storage_format + 1) + "}";
  CHECK_THROWS_AS(read_record(folder.write("record", checksum(later) + " " + later + "\n")),
                  UsageError);
}

TEST_CASE("a graph that another nauty labelled is not counted again") {
  StoredRecord stored{{"connected"}, {5, 5}, "order-5", "1", "1.0", {}};
  stored.record = {5, {}, {"sieve", "test", 9, Repeats::possible}};
  stored.record.board = Leaderboard({}, Repeats::possible);
  const Graph cycle = graph_named("C5");
  REQUIRE(to_graph6(cycle) != canonical_graph6(cycle));
  stored.record.board.add(6, {1, {to_graph6(cycle)}});
  const Scratch folder;
  Leaderboard board = read_record(folder.write("record", encode_record(stored)))->record.board;
  board.offer(cycle, 6);
  CHECK(board.tiers().at(6) == Tier{1, {canonical_graph6(cycle)}});
}

TEST_CASE("different questions get different names") {
  Random random(5);
  std::map<std::string, std::string> questions;
  for (int round = 0; round < 2000; ++round) {
    const Selection selection = random.one_in(2)
                                    ? Selection{random.between(1, 3), 0, random.between(99, 101)}
                                    : Selection{unbounded, random.between(0, 2)};
    const Question question{random.one_in(2) ? "all" : "connected", random_filter(random, 4),
                            random.one_in(2) ? PaperStatistic::ped : PaperStatistic::dim,
                            selection};
    CHECK(questions.emplace(sweep_name(question, {}), to_string(question)).first->second ==
          to_string(question));
  }
}

}  // namespace ped::testing
