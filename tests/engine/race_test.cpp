// The race, among toy methods whose costs are known.
#include "engine/sweep/race.hpp"

#include "tests/support/graphs.hpp"

namespace ped::testing {
namespace {

constexpr Work one_second = work_in_a_second;

/// Methods that start from nothing at each turn, and the work that they really do.
struct Field {
  void enter(std::string_view name, double share, Work cost, bool refuses = false) {
    entrants.push_back({name, share, [=, this](Meter& meter) {
                          ++turns[name];
                          for (Work own = 0; own < cost; own += step) {
                            meter.spend(step);
                            done += step;
                          }
                          if (refuses) throw Refusal(std::string(name) + " cannot", "try less");
                          return Choice{};
                        }});
  }

  std::string_view winner() {
    Meter free;
    return race(entrants, free).entrant.name;
  }

  static constexpr Work step = 1e6;
  std::list<Entrant> entrants;
  std::map<std::string_view, int> turns;
  Work done = 0;
};

}  // namespace

TEST_CASE("a race leaves a method that stalls, and costs a small factor of the best") {
  Random random(5);
  for (int round = 0; round < 200; ++round) {
    const Work best = Field::step * random.between(20, 5000);
    const double share = 1.0 / (1 << random.between(0, 4));
    Field field;
    field.enter("stalls", 1, HUGE_VAL);
    field.enter("ends", share, best);
    CHECK(field.winner() == "ends");
    // The leader's last round is less than twice what was needed, and so are the lost turns.
    CHECK(field.done <= (2 / share + 3) * best);
    CHECK(field.entrants.size() == 1);
  }
}

TEST_CASE("the leader never starts again, and a rival costs at most twice its share") {
  Field field;
  field.enter("stalls", 0.125, HUGE_VAL);
  field.enter("leads", 1, 3 * one_second);
  CHECK(field.winner() == "leads");
  CHECK(field.turns["leads"] == 1);
  CHECK(field.done > 3 * one_second);
  CHECK(field.done <= 3.75 * one_second);
}

TEST_CASE("a quick leader has no rivals, and a sure one has them only if it refuses") {
  for (const auto& [share, cost] :
       {std::pair(1.0, one_second / 100), {Entrant::sure, one_second}}) {
    for (const bool refuses : {false, true}) {
      Field field;
      field.enter("first", share, cost, refuses);
      field.enter("second", 1, Field::step);
      CHECK(field.winner() == (refuses ? "second" : "first"));
      CHECK(field.turns["second"] == (refuses ? 1 : 0));
    }
  }
}

TEST_CASE("a rival that has named its price waits until it can pay") {
  Field field;
  field.enter("stalls", 1, HUGE_VAL);
  int turns = 0;
  field.entrants.push_back({"priced", 1, [&](Meter& meter) {
                              ++turns;
                              meter.spend(2 * one_second);
                              return Choice{};
                            }});
  CHECK(field.winner() == "priced");
  CHECK(turns == 2);
  CHECK(field.done >= 2 * one_second);
  CHECK(field.done < 4 * one_second);
}

TEST_CASE("if all methods refuse, the race gives every cause") {
  Field field;
  field.enter("this", 1, one_second, true);
  field.enter("that", 0.5, one_second / 10, true);
  CHECK_THROWS_WITH_AS(field.winner(), "that cannot, and this cannot; try less", Refusal);
}

TEST_CASE("a race within a race is left too") {
  Field inner;
  inner.enter("stalls", 1, HUGE_VAL);
  inner.enter("stalls too", 1, HUGE_VAL);
  Field outer;
  outer.entrants.push_back(
      {"asks", 1, [&](Meter& meter) { return race(inner.entrants, meter).choice; }});
  outer.enter("ends", 1, one_second);
  CHECK(outer.winner() == "ends");
  CHECK(inner.done <= 12 * one_second);
}

}  // namespace ped::testing
