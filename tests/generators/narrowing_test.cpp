// Fronts that are forced to narrow, and to take their tightest translation, against enumeration and
// against exact fronts.
#include "engine/properties/implications.hpp"
#include "generators/catalog.hpp"
#include "generators/fronts/fronts_search.hpp"
#include "generators/fronts/sketch.hpp"
#include "generators/fronts/winners.hpp"
#include "tests/support/questions.hpp"

namespace ped::testing {
namespace {

constexpr fronts::Pace exact{.patience = HUGE_VAL};

fronts::Pace narrow(double first_width, Work haste = 0) {
  return {.patience = 0, .patience_for_a_way = 0, .first_width = first_width, .haste = haste};
}

struct Found {
  Leaderboard board;
  Plan plan;
  int passes = 0;
};

Found by_fronts(const Task& task, const fronts::Pace& pace, const std::optional<Plan>& begun = {},
                Shard shard = {}, int threads = 1) {
  Stats stats;
  Meter meter;
  Leaderboard incumbent(task.selection, Repeats::possible);
  const Oversight oversight{task.stop, stats, threads};
  const Choice choice =
      FrontsSearcher(pace).attempt({task, meter, incumbent, oversight}, false, begun);
  Found found{run_afresh(*choice.search, task, shard, 1).board, choice.search->plan()};
  for (const std::string& line : stats.take_lines()) {
    if (line.starts_with("passes that narrow"))
      found.passes = std::stoi(line.substr(line.rfind(' ')));
  }
  return found;
}

/// But for minimal dominating sets, whose vectors are too long for a quick test with many cycles.
Statistic random_statistic(Random& random) {
  const std::span all = named_statistics();
  const NamedStatistic& named = all[random.between(0, static_cast<int>(all.size()) - 1)];
  return named.name == "minimal-dominating" ? parse_statistic("maximum-matchings")
                                            : named.statistic;
}

void compare_with_enumeration(unsigned seed, const Filter& base, Range orders, int rounds) {
  Random random(seed);
  int with_several_passes = 0;
  for (int round = 0; round < rounds; ++round) {
    const int order = random.between(orders.low, orders.high);
    Question question{"all", base, random_statistic(random), random_selection(random),
                      "exhaustive"};
    if (!random.one_in(4)) add_random_parameters(random, question.filter, order);
    const Task task = task_for(question, order);
    if (plainly_empty(task.filter, order)) continue;
    INFO(to_string(question), " n=", order);
    const Found found = by_fronts(task, narrow(random.between(1, 3), random.one_in(3) ? 1e9 : 0));
    question.selection.any = false;
    check_same_winners(found.board, sweep_one(question, order).board);
    with_several_passes += found.passes > 2 ? 1 : 0;
  }
  CHECK(with_several_passes > rounds / 8);
}

Filter with_cycles(int cycles) { return {.connected = true, .cyclomatic = {cycles, cycles}}; }

void compare_with_exact_fronts(int cycles) {
  Random random(9 + cycles);
  for (int round = 0; round < 20; ++round) {
    Question question{"all", with_cycles(cycles), random_statistic(random)};
    question.selection = {.top = random.between(1, 4), .any = true, .minimize = random.one_in(2)};
    if (random.one_in(3)) question.filter.degrees.high = 4;
    const Task task = task_for(question, random.between(26, 30) - 5 * cycles);
    INFO(to_string(task));
    const Found slow = by_fronts(task, exact);
    const Found fast = by_fronts(task, narrow(random.between(1, 8)));
    CHECK(counts_of(fast.board) == counts_of(slow.board));
    CHECK((slow.passes == 0 && fast.passes > 0));
  }
}

}  // namespace

TEST_CASE("narrowed fronts agree with enumeration on forests") {
  compare_with_enumeration(1, with_cycles(0), {12, 14}, 60);
  compare_with_enumeration(2, {.cyclomatic = {0, 0}}, {10, 12}, 30);
}

TEST_CASE("narrowed fronts agree with enumeration on one and two cycles") {
  compare_with_enumeration(3, with_cycles(1), {10, 12}, 50);
  compare_with_enumeration(4, with_cycles(2), {9, 12}, 30);
}

TEST_CASE("narrowed fronts agree with enumeration on three cycles") {
  compare_with_enumeration(5, with_cycles(3), {8, 10}, 30);
  compare_with_enumeration(6, with_cycles(3), {12, 12}, 3);
}

TEST_CASE("narrowed fronts agree with enumeration on four cycles and on cacti") {
  compare_with_enumeration(7, with_cycles(4), {7, 9}, 25);
  compare_with_enumeration(8, {.connected = true, .cactus = true}, {9, 12}, 25);
}

TEST_CASE("narrowed fronts agree with exact ones on trees of up to 30 vertices") {
  compare_with_exact_fronts(0);
}

TEST_CASE("narrowed fronts agree with exact ones with one cycle") { compare_with_exact_fronts(1); }

TEST_CASE("narrowed fronts agree with exact ones with two cycles") { compare_with_exact_fronts(2); }

TEST_CASE("narrowed fronts find the ranks and ties of exact ones, with two workers") {
  for (const char* name : {"maximal-independent", "dominating", "induced-matchings"}) {
    const Task task = task_for({"bicyclic", {}, parse_statistic(name), {.top = 3}}, 30);
    const Found slow = by_fronts(task, exact);
    const Found fast = by_fronts(task, narrow(2), {}, {}, 2);
    CHECK(fast.board.tiers() == slow.board.tiers());
    CHECK(fast.plan == slow.plan);
  }
}

TEST_CASE("every diameter and matching number is built in, as enumeration finds them") {
  for (const auto& [cycles, order] : {std::pair(1, 11), {2, 10}, {3, 9}, {4, 8}}) {
    for (int value = 2; value < order - 1; ++value) {
      for (Range Filter::*property : {&Filter::diameter, &Filter::matching_number}) {
        Question question{"all",
                          with_cycles(cycles),
                          parse_statistic("matchings"),
                          {.top = unbounded, .max_ties = unbounded},
                          "exhaustive"};
        question.filter.*property = {value, value};
        const Task task = task_for(question, order);
        if (plainly_empty(task.filter, order)) continue;
        INFO(to_string(task));
        CHECK(fronts::translations(task.filter, order).back().exact);
        CHECK(by_fronts(task, {.haste = 0}).board.tiers() ==
              sweep_one(question, order).board.tiers());
      }
    }
  }
}

TEST_CASE("fronts keep a graph whose count just reaches the least that is asked for") {
  // Close calls make the bound on such a count fall a little short of it.
  for (const auto& [filter, order] : {std::pair(Filter{}, 140), {Filter{.leaves = {3, 3}}, 170}}) {
    Task task = task_for({"trees", filter, PaperStatistic::ped, {.top = 10, .any = true}}, order);
    const Leaderboard all = by_fronts(task, exact).board;
    for (const auto& [count, tier] : all.tiers()) {
      task.selection.at_least = count;
      INFO(to_string(task));
      CHECK(by_fronts(task, exact).board.tiers().contains(count));
    }
  }
}

TEST_CASE("a shard of a list that another version has begun finds all graphs") {
  const Task task = task_for({"unicyclic", {}, PaperStatistic::dim, {.top = 3}}, 14);
  const Found whole = by_fronts(task, {});
  const Plan begun{"fronts", "winners/1 list=1", 5, Repeats::possible};
  const Found shard = by_fronts(task, {}, begun, {2, 3});
  CHECK(shard.plan == begun);
  CHECK(shard.board.tiers() == whole.board.tiers());
  CHECK(by_fronts(task, {}, whole.plan, {2, 3}).board.tiers() != whole.board.tiers());
}

TEST_CASE("a sketch bounds every vector in every context, whatever its guide") {
  using namespace fronts;
  Random random(10);
  const View view{{{0}, {0, 1}, {2}, {1, 2, 3}}, {{0, 1}, {1, 3}, {2, 3}, {3}}};
  const auto random_rows = [&](int rows) {
    Outline outline{{0, lanes}};
    for (int i = 0; i < rows; ++i)
      std::generate_n(outline.rough.add_row(), lanes, [&] {
        return random.one_in(5) ? 0 : std::exp(random.between(0, 60) / 10.0);
      });
    return outline;
  };
  for (int round = 0; round < 60; ++round) {
    const Extreme extreme = round % 2 == 0 ? Extreme::most : Extreme::least;
    const Outline guide = random_rows(3);
    const Outline offered = random_rows(300);
    const StopToken stop;
    Sketch sketch({view, guide, extreme, random.between(1, 6), 0.01}, stop);
    for (int i = 0; i < offered.size(); ++i) sketch.offer(offered.rough[i], {});
    std::vector<Origin> origins;
    const Outline kept = sketch.finish(origins);
    CHECK(kept.size() < 50);
    const Outline weights = random_rows(50);
    for (int i = 0; i < weights.size(); ++i) {
      std::array<double, lanes> context{};
      for (int sum = 0; sum < view.sums(); ++sum) {
        for (const int place : view.places_in[sum]) context[place] += weights.rough[i][sum];
      }
      const double best = offered.best_product(context.data(), sign_of(extreme));
      CHECK(kept.best_product(context.data(), sign_of(extreme)) >=
            best - rounding * std::abs(best));
    }
  }
}

}  // namespace ped::testing
