#include "engine/sweep/crowd_watch.hpp"

#include "tests/support/graphs.hpp"
#include "tests/support/process.hpp"

namespace ped::testing {

TEST_CASE("advice on ties comes once, and only to a slow search with many") {
  Leaderboard few;
  few.add(7, {3, {"DqK"}});
  Leaderboard many;
  many.add(7, {50'000, {"DqK"}});
  std::vector<std::string> advice;
  CrowdWatch watch(5, {[&](const std::string& text) { advice.push_back(text); }});
  const Stopwatch age;
  watch.look_at(many);
  CHECK((advice.empty() || age.seconds() > 1));
  pause_for(2100);
  for (const Leaderboard* board : {&few, &many, &many}) {
    watch.look_at(*board);
    CHECK(advice.size() == (board == &few ? 0 : 1));
    pause_for(120);
  }
  CHECK(mentions(advice.at(0), "50000 graphs share one count"));
}

}  // namespace ped::testing
