// The choice of a method depends on the task alone, and no way of running it changes the rows.
#include "generators/sweep/planner.hpp"

#include "engine/sweep/journal.hpp"
#include "engine/sweep/stored_sweep.hpp"
#include "generators/catalog.hpp"
#include "generators/sweep/sweeper.hpp"
#include "tests/support/graphs.hpp"
#include "tests/support/process.hpp"

namespace ped::testing {
namespace {

const Notify silent = [](const std::string&) {};

Question random_question(Random& random, int order) {
  constexpr std::array classes = {"trees",   "forests",   "unicyclic", "bicyclic",       "cacti",
                                  "chordal", "connected", "all",       "series-parallel"};
  constexpr std::array statistics = {"ped", "ped", "dim", "dominating", "maximal-matchings"};
  constexpr std::array properties = {"diameter", "girth", "leaves", "edges"};
  Question question{classes.at(random.between(0, classes.size() - 1)),
                    random.one_in(2) ? random_filter(random, order) : Filter{},
                    parse_statistic(statistics.at(random.between(0, statistics.size() - 1))),
                    {.top = random.between(1, 3), .max_ties = 3, .minimize = random.one_in(5)}};
  if (random.one_in(5)) question.by = properties.at(random.between(0, properties.size() - 1));
  return question;
}

/// Runs a shard with time limits that start short and grow. Returns how often it was stopped.
int run_in_bits(const Question& question, Range orders, Shard shard, const Path& folder,
                Random& random) {
  for (int stops = 0;; ++stops) {
    Journal journal(folder, question, orders, shard, silent);
    const StopToken stop(nullptr, 1e-4 * random.between(1, 20) * std::pow(2, stops));
    bool stopped = false;
    Sweeper(question, shard, {random.between(1, 3), stop, &journal})
        .for_each_order(orders, [&](const RunResult& result) {
          stopped = result.stopped.has_value();
          return !stopped;
        });
    if (!stopped) return stops;
  }
}

void check_random_stops(unsigned seed) {
  // How often a run is stopped depends on the clock, and must not change the later questions.
  Random random(seed);
  Random timing(seed);
  int stops = 0;
  std::set<std::string> methods;
  for (int round = 0; round < 14; ++round) {
    const Question question = random_question(random, 9);
    const bool is_sparse = filter_for(question).cyclomatic.high <= 2;
    const bool has_bounds = question.statistic == PaperStatistic::ped && question.by.empty() &&
                            !question.selection.minimize && question.filter == Filter{};
    const int last = has_bounds ? 16 : is_sparse ? 9 : 8;
    const Range orders{last - 1, last};
    INFO(to_string(question));

    // Each shard has a folder and a history of its own.
    const Scratch scratch;
    std::vector<Path> folders;
    for (int index = 0, count = random.between(1, 3); index < count; ++index) {
      folders.emplace_back(scratch / std::to_string(index));
      const int first = random.between(orders.low, orders.high);
      stops += run_in_bits(question, {first, first}, {index, count}, folders.back(), timing);
      stops += run_in_bits(question, orders, {index, count}, folders.back(), timing);
    }
    const std::vector<Outcome> expected = sweep_completely(question, orders, {2});
    if (expected.empty()) continue;  // no value has a graph
    const StoredSweep merged = read_sweeps(folders, silent).at(0);
    for (const Outcome& whole : expected) {
      const Outcome found = merged.outcome(whole.entry());
      CHECK(found.complete);
      CHECK(found.method == whole.method);
      CHECK(found.examined == whole.examined);
      CHECK(found.board.tiers() == whole.board.tiers());
      methods.insert(found.method);
    }
  }
  CHECK(stops > 14);
  CHECK(methods.size() >= 5);
}

}  // namespace

TEST_CASE("a task is charged the same work whatever came before it, on any number of workers") {
  for (const auto& [question, order] : std::vector<std::pair<Question, int>>{
           {{"bicyclic", {}, parse_statistic("minimal-dominating")}, 10},
           {{"unicyclic", {.leaves = {3, 5}}, parse_statistic("total-dominating")}, 16},
           {{"cacti", {.diameter = {4, 4}}, PaperStatistic::dim}, 22},
           {{"forests", {}, PaperStatistic::ped, {3}}, 40},
           {{"all", {.degrees = {0, 3}}, PaperStatistic::dim}, 12},
           {{"connected", {.cyclomatic = {3, 3}}}, 18},
           {{"cubic"}, 14}}) {
    const auto last_of = [&, &question = question](Range orders, int threads) {
      const Runtime runtime{threads};
      Stats stats;
      Planner planner(runtime, stats, true);
      std::pair<std::string, Work> last;
      for (int n = orders.low; n <= orders.high; ++n) {
        const Task task = task_for(question, n);
        Leaderboard incumbent(task.selection, Repeats::possible);
        Meter meter(1e18);
        last.first = planner.solve({task, incumbent, "auto", ""}, meter).outcome.method;
        last.second = meter.spent();
      }
      return last;
    };
    const std::string asked = to_string(question);
    INFO(asked);
    const auto alone = last_of({order, order}, 1);
    const auto later = last_of({order - 2, order}, 3);
    CHECK(alone.second > 0);
    CHECK(later.first == alone.first);
    CHECK(later.second == alone.second);
  }
}

TEST_CASE("random questions, stopped, resumed and sharded, keep their rows: draw 1 (long)") {
  check_random_stops(31);
}

TEST_CASE("random questions, stopped, resumed and sharded, keep their rows: draw 2 (long)") {
  check_random_stops(32);
}

TEST_CASE("random questions, stopped, resumed and sharded, keep their rows: draw 3 (long)") {
  check_random_stops(33);
}

TEST_CASE("a stored search that stalls is left for one that does not (long)") {
  const Question question{"trees", {.diameter = {9, 9}}};
  constexpr int order = 70;
  const Scratch folder;
  Journal journal(folder.path(), question, {order, order}, {}, silent);
  Record begun =
      fresh_record({"sieve", "sieve/1", 256, Repeats::possible}, task_for(question, order));
  begun.seconds = 60;
  journal.store(order_key(order), begun);

  std::string notes;
  const RunResult result =
      Sweeper(question, {}, {2, {}, &journal, [&](const std::string& note) { notes += note; }})
          .sweep(order);
  CHECK(result.outcome.complete);
  CHECK(result.outcome.method == "fronts");
  CHECK(mentions(notes, "fronts takes over"));
  CHECK(result.outcome.board.tiers() == sweep_one(question, order).board.tiers());
}

}  // namespace ped::testing
