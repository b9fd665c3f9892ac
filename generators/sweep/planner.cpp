#include "generators/sweep/planner.hpp"

#include <cmath>

#include <fmt/format.h>

#include "engine/properties/implications.hpp"
#include "engine/rule/rule.hpp"
#include "engine/support/setting.hpp"
#include "engine/support/text.hpp"
#include "engine/sweep/whole_search.hpp"
#include "generators/catalog.hpp"
#include "generators/dense/dense_search.hpp"
#include "generators/geng/geng.hpp"
#include "generators/geng/geng_search.hpp"
#include "generators/local/local_search.hpp"
#include "generators/objective/scored_search.hpp"
#include "generators/overlay/overlay_search.hpp"
#include "generators/sieve/sieve.hpp"
#include "generators/threads/thread_search.hpp"
#include "generators/trees/forest_search.hpp"

namespace ped {
namespace {

/// Up to this order, enumeration ends before any other method has set itself up.
constexpr int tiny_order = 7;

bool plainly_empty(const Task& task) { return ped::plainly_empty(task.filter, task.order); }

class EmptySearch final : public Search {
 public:
  [[nodiscard]] Plan plan() const override {
    return {"exhaustive", "whole", 1, Repeats::never, true};
  }
  void run(int /*part*/, const Cursor& /*from*/, Collector& /*collector*/) const override {}
};

using Prepared = std::unique_ptr<Search>;

/// In seconds of one core: what a method may spend while another still waits for its turn.
constexpr double first_try = 3;
constexpr double long_try = 20;

double enumeration_seconds(const Task& task, const Workshop& shop) {
  return estimate_enumeration(task, shop.oversight.stop, shop.threads).core_seconds;
}

Prepared by_tree_dp(const Task& task, Workshop& shop, bool /*forced*/) {
  return shop.fronts.prepare(task, "tree-dp", HUGE_VAL);
}

/// Gives up once it has spent `seconds`, or half of what an enumeration would.
Prepared by_fronts_within(double seconds, const Task& task, Workshop& shop) {
  constexpr double spares_the_estimate = 0.05;
  try {
    return shop.fronts.prepare(task, "fronts", spares_the_estimate);
  } catch (const GaveUp&) {  // the fronts so far are kept
  }
  return shop.fronts.prepare(task, "fronts",
                             std::min(seconds, enumeration_seconds(task, shop) / 2));
}

bool sieve_serves(const Task& task) {
  return task.statistic.in_paper() && !task.selection.minimize && task.filter.connected;
}

Prepared by_fronts_first(const Task& task, Workshop& shop, bool forced) {
  if (forced) return shop.fronts.prepare(task, "fronts", HUGE_VAL);
  if (!fronts_look_promising(task)) return nullptr;
  return by_fronts_within(first_try, task, shop);
}

Prepared by_fronts_again(const Task& task, Workshop& shop, bool /*forced*/) {
  if (fronts_are_sure(task)) return by_fronts_within(HUGE_VAL, task, shop);
  // Long vectors cost more than their count of work tells, which matters beside a short
  // enumeration.
  if (enumeration_seconds(task, shop) < first_try) return nullptr;
  return by_fronts_within(sieve_serves(task) ? long_try : HUGE_VAL, task, shop);
}

const SweepMethod* first_exact_method(const Task& task);

Prepared by_components(const Task& task, Workshop& shop, bool forced) {
  // It asks several times for the connected graphs, which are nearly all of the class.
  const bool enumerates =
      first_exact_method(connected_task(task, task.order))->name == "exhaustive";
  if (!forced && enumerates && can_enumerate(task)) return nullptr;
  return std::make_unique<WholeSearch>("components",
                                       [&] { return shop.unions.solve(task, shop.oversight); });
}

Prepared by_overlay(const Task& task, Workshop& shop, bool /*forced*/) {
  return overlay_search(task, shop.split_begun, shop.oversight);
}

Prepared by_dense_search(const Task& task, Workshop& shop, bool forced) {
  constexpr double quick_enumeration = 0.05;  // what finding the seeds takes
  const auto& [stop, stats, advise] = shop.oversight;
  const bool has_rival = !forced && can_enumerate(task);
  if (has_rival && geng_has_small_tables(task.filter, task.order) &&
      estimate_geng(task, stop, quick_enumeration, shop.threads).core_seconds < quick_enumeration) {
    return nullptr;
  }
  if (!forced && task.selection.top == 1 && task.selection.at_least > 0) {
    // The sieve rules out a high threshold at once, where the seeds and tables take seconds.
    const auto short_trial = [] { return 0.25; };
    if (Prepared sieve = sieve_search(task, short_trial, shop.tree_bounds, shop.oversight))
      return sieve;
  }
  Leaderboard seeds = dense_seeds(task, stop, stats);
  // Nearly every partial graph may still reach a count of 2.
  if (has_rival && seeds.floor() <= 2) return nullptr;
  return dense_search(task, std::move(seeds), stop, stats);
}

Prepared by_threads(const Task& task, Workshop& shop, bool forced) {
  if (!forced && !threads_look_promising(task)) return nullptr;
  return thread_search(task, forced, shop.oversight);
}

/// Null if its trial shows that a rival who needs `rival_seconds`, or an enumeration, is faster.
Prepared by_sieve_against(double rival_seconds, const Task& task, Workshop& shop) {
  // Where tree-dp gives up, so would the sieve.
  if (is_plain_forest_class(task.filter)) return nullptr;
  const auto seconds = [&] {
    if (task.filter.acyclic()) return std::min(rival_seconds, estimate_forests(task).core_seconds);
    if (!geng_has_small_tables(task.filter, task.order)) return rival_seconds;
    return std::min(
        rival_seconds,
        estimate_geng(task, shop.oversight.stop, long_enumeration, shop.threads).core_seconds);
  };
  return sieve_search(task, seconds, shop.tree_bounds, shop.oversight);
}

Prepared by_sieve_first(const Task& task, Workshop& shop, bool forced) {
  if (forced)
    return sieve_search(
        task, [] { return HUGE_VAL; }, shop.tree_bounds, shop.oversight);
  return by_sieve_against(fronts_can_search(task) ? first_try : HUGE_VAL, task, shop);
}

Prepared by_sieve_again(const Task& task, Workshop& shop, bool /*forced*/) {
  return fronts_can_search(task) ? by_sieve_against(HUGE_VAL, task, shop) : nullptr;
}

bool needs_no_enumeration(const std::optional<Task>& task) {
  const SweepMethod* const first = task ? first_exact_method(*task) : nullptr;
  return first != nullptr && first->name != "exhaustive";
}

Prepared by_slices(const Task& task, Workshop& shop, bool forced) {
  constexpr double quick_enumeration = 0.5;  // there is a sweep for each slice
  if (!forced && enumeration_seconds(task, shop) < quick_enumeration) return nullptr;
  return std::make_unique<WholeSearch>("slices", [&] {
    return best_of_slices(task, shop.solve, shop.solve_briefly, shop.oversight.stop);
  });
}

Prepared by_enumeration(const Task& task, Workshop& shop, bool forced) {
  if (plainly_empty(task)) return std::make_unique<EmptySearch>();
  if (!forced && !can_enumerate(task)) return nullptr;
  if (!task.selection.objective.empty()) {
    return scored_search(task, shop.oversight.stop,
                         [&](const Task& all) { return by_enumeration(all, shop, forced); });
  }
  return task.filter.acyclic() ? forest_search(task, shop.split_begun)
                               : geng_search(task, shop.oversight.stop, shop.threads);
}

Prepared by_local_search(const Task& task, Workshop& shop, bool /*forced*/) {
  const double share =
      shop.oversight.stop.seconds_left() / std::max(shop.last_order - task.order + 1, 1);
  return local_search(task, std::isinf(share) ? usual_local_seconds : share);
}

using Statistics = SweepMethod::Statistics;
using Extremes = SweepMethod::Extremes;

constexpr std::string_view tree_like = "classes with at most two cycles or without a K4 minor";

/// In the order in which `auto` tries them. Two come twice, first with little patience. It never
/// takes the last, which proves nothing.
constexpr std::array methods = {
    SweepMethod{"tree-dp", Statistics::ped_and_dim, Extremes::largest,
                "trees, with no filter but on degrees",
                [](const Task& task) {
                  return task.filter.connected && is_plain_forest_class(task.filter);
                },
                by_tree_dp},
    SweepMethod{"fronts", Statistics::all, Extremes::both, tree_like, fronts_can_search,
                by_fronts_first},
    SweepMethod{"components", Statistics::all, Extremes::largest,
                "classes that are not connected, if another method takes their connected graphs",
                [](const Task& task) {
                  return !task.filter.connected &&
                         first_exact_method(connected_task(task, task.order)) != nullptr;
                },
                by_components},
    SweepMethod{"overlay", Statistics::dim, Extremes::largest,
                "connected graphs up to n=64 that are 2-connected or of minimum degree 3, with no "
                "other filter but on degrees",
                suits_overlays, by_overlay},
    SweepMethod{"dense", Statistics::ped, Extremes::largest,
                "connected classes of minimum degree 3 or more, up to n=64", suits_dense_search,
                by_dense_search},
    SweepMethod{"threads", Statistics::ped, Extremes::largest, "connected classes",
                [](const Task& task) { return task.filter.connected; }, by_threads},
    SweepMethod{"sieve", Statistics::ped_and_dim, Extremes::largest, "connected classes",
                [](const Task& task) { return task.filter.connected; }, by_sieve_first},
    SweepMethod{"fronts", Statistics::all, Extremes::both, tree_like, fronts_can_search,
                by_fronts_again},
    SweepMethod{"sieve", Statistics::ped_and_dim, Extremes::largest, "connected classes",
                [](const Task& task) { return task.filter.connected; }, by_sieve_again},
    SweepMethod{"slices", Statistics::objectives, Extremes::both,
                "n, one statistic that a faster method than enumeration takes, and one property",
                [](const Task& task) { return needs_no_enumeration(typical_slice(task)); },
                by_slices},
    SweepMethod{"exhaustive", Statistics::all_and_objectives, Extremes::both,
                "trees up to n=63 and forests up to n=41, or more if the filters leave few, and "
                "other graphs up to n=25, or up to n=32 with a small maximum degree",
                can_enumerate, by_enumeration},
    SweepMethod{"local", Statistics::all, Extremes::both, "any class",
                [](const Task& /*task*/) { return true; }, by_local_search},
};

constexpr std::span exact_methods = std::span(methods).first<methods.size() - 1>();

const SweepMethod* first_exact_method(const Task& task) {
  const auto serves = [&](const SweepMethod& method) { return method.serves(task); };
  const auto first = std::ranges::find_if(exact_methods, serves);
  return first == exact_methods.end() ? nullptr : &*first;
}

void require_exact_method(const Task& task) {
  if (first_exact_method(task) != nullptr) return;
  if (!task.selection.objective.empty()) {
    throw UsageError(fmt::format(
        "{} must be evaluated on every graph, and n={} is too large for that; what reaches further "
        "is a bound or an objective in n, one statistic and at most one property",
        in_quotes(task.selection.objective), task.order));
  }
  const bool minimize = task.selection.minimize;
  throw UsageError(fmt::format(
      "{} must visit every graph, and n={} is too large for that; {} finds {} counts without proof",
      minimize ? setting("minimize") : setting("count", to_string(task.statistic)), task.order,
      setting("method", "local"), minimize ? "low" : "high"));
}

}  // namespace

bool SweepMethod::counts(const Task& task) const {
  if (!task.selection.objective.empty()) return statistics >= Statistics::objectives;
  const Statistic& statistic = task.statistic;
  if (statistics == Statistics::objectives) return false;
  return statistics >= Statistics::all ||
         (statistic == PaperStatistic::ped && statistics != Statistics::dim) ||
         (statistic == PaperStatistic::dim && statistics != Statistics::ped);
}

bool SweepMethod::serves(const Task& task) const {
  return counts(task) && (extremes == Extremes::both || !task.selection.minimize) && fits(task);
}

Task planned_task(const Question& question, Entry entry) {
  Task task = task_for(question, entry);
  if (!task.selection.check || question.method != "auto" || task.order <= tiny_order) return task;
  const std::optional<Task> sweep = equivalent_sweep(task, {});
  return sweep && needs_no_enumeration(sweep) ? *sweep : task;
}

std::vector<std::string> sweep_methods() {
  std::vector<std::string> names = {"auto"};
  for (const SweepMethod& method : methods) {
    if (std::ranges::find(names, method.name) == names.end()) names.emplace_back(method.name);
  }
  return names;
}

void require_method_fits(std::string_view method, const Task& task) {
  Rule::of(task.statistic);  // which refuses one with too many states
  if (method == "auto") return require_exact_method(task);
  const std::vector<std::string> names = sweep_methods();
  if (std::find(names.begin(), names.end(), method) == names.end()) {
    throw UsageError(
        fmt::format("unknown method {}; choose from {}", in_quotes(method), join(names, ", ")));
  }
  const SweepMethod& found = find_named(methods, method, "method");
  if (task.selection.minimize && found.extremes != Extremes::both) {
    throw UsageError(fmt::format("{} prunes by an upper bound, so it cannot be combined with {}",
                                 setting("method", method), setting("minimize")));
  }
  if (!task.selection.objective.empty() && !found.counts(task))
    throw UsageError(setting("method", method) + " cannot be combined with " +
                     setting("objective"));
  if (plainly_empty(task) || found.serves(task)) return;
  constexpr std::array counted = {"PED-sets in ",    "DIMs in ", "PED-sets and DIMs in ", "",
                                  "expressions in ", ""};
  throw UsageError(fmt::format("{} takes {}{}; use {}", setting("method", method),
                               counted.at(static_cast<std::size_t>(found.statistics)),
                               found.classes, setting("method", "auto")));
}

std::vector<const SweepMethod*> methods_for(const Task& task, std::string_view method) {
  const bool forced = method != "auto";
  if (plainly_empty(task) || task.order <= (forced ? 2 : tiny_order))
    return {&find_named(methods, "exhaustive", "method")};
  std::vector<const SweepMethod*> chosen;
  for (const SweepMethod& candidate : methods) {
    const bool wanted = forced ? candidate.name == method : &candidate != &methods.back();
    // Whether forests can be enumerated takes a trial, which can wait until the others have failed.
    const bool asks_later = !forced && candidate.prepare == by_enumeration;
    if (wanted && (asks_later || candidate.serves(task))) chosen.push_back(&candidate);
    if (wanted && forced) break;
  }
  return chosen;
}

bool can_enumerate(const Task& task) {
  if (plainly_empty(task)) return true;
  return task.filter.acyclic() ? can_enumerate_forests(task)
                               : geng_can_generate(task.filter, task.order);
}

Estimate estimate_enumeration(const Task& task, const StopToken& stop, int threads) {
  if (plainly_empty(task)) return {};
  if (!can_enumerate(task)) return {HUGE_VAL, HUGE_VAL};
  return task.filter.acyclic() ? estimate_forests(task)
                               : estimate_geng(task, stop, hopeless_seconds, threads);
}

}  // namespace ped
