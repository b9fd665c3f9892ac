#include "generators/geng/survey.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "engine/sweep/jobs.hpp"
#include "generators/geng/geng.hpp"

namespace ped {
namespace {

/// What lies just below some nodes of one level.
struct Children {
  std::vector<Cursor> paths;  ///< none at the last level
  std::uint64_t count = 0;
  std::uint64_t tries = 0;
};

/// Follows the paths to its parents, which are in geng's order, and stops at their children.
class LevelProbe final : public GengVisitor {
 public:
  LevelProbe(int level, std::span<const Cursor> parents, const StopToken& stop, Children& found)
      : level_(level), parents_(parents), stop_(stop), found_(found) {}

  bool try_child(int level, std::int64_t choice) override {
    path_.resize(level - 2);
    path_.push_back(choice);
    if (level == level_) return true;
    while (!parents_.empty() && parents_.front() < path_) parents_ = parents_.subspan(1);
    return !parents_.empty() && std::equal(path_.begin(), path_.end(), parents_.front().begin());
  }

  bool extend(GengGraph node) override {
    if (node.order() < level_) return true;
    found_.paths.push_back(path_);
    ++found_.count;
    return false;
  }

  void visit(GengGraph /*graph*/) override { ++found_.count; }
  void tick() override { stop_.check(); }

 private:
  int level_;
  std::span<const Cursor> parents_;
  const StopToken& stop_;
  Children& found_;
  Cursor path_;
};

/// The same with any number of threads.
Children children_at(int level, std::span<const Cursor> parents, const Task& task,
                     const StopToken& stop, int threads) {
  constexpr std::size_t parents_worth_a_job = 32;
  const std::size_t jobs = std::clamp<std::size_t>(parents.size() / parents_worth_a_job, 1,
                                                   threads == 1 ? 1 : 4 * threads);
  std::vector<Children> found(jobs);
  run_jobs(threads, jobs, [&](std::size_t job) {
    const std::size_t first = job * parents.size() / jobs;
    const std::size_t end = (job + 1) * parents.size() / jobs;
    LevelProbe probe(level, parents.subspan(first, end - first), stop, found[job]);
    found[job].tries = run_geng(task.filter, task.order, probe)[level];
  });
  Children all;
  for (Children& some : found) {
    std::ranges::move(some.paths, std::back_inserter(all.paths));
    all.count += some.count;
    all.tries += some.tries;
  }
  return all;
}

// The parts of a search are cut by its estimate, so stored work depends on all these numbers.

/// Keeps a survey to a few milliseconds for each level.
constexpr std::uint64_t tries_per_level = 1 << 14;

/// Nodes followed at one level. Fewer would make the estimate erratic, and large tables make each
/// one dear.
constexpr std::uint64_t smallest_sample = 16;
constexpr std::uint64_t sample_with_large_tables = 32;
constexpr std::uint64_t sample_with_small_tables = 1024;

/// For one try, divided by the square of its level; fitted to a processor of about 3 GHz. Inner
/// levels also find automorphisms.
constexpr double inner_try_seconds = 4e-9;
constexpr double last_try_seconds = 1e-9;

}  // namespace

Estimate estimate_geng(const Task& task, const StopToken& stop, int threads) {
  const std::uint64_t largest_sample = geng_has_small_tables(task.filter, task.order)
                                           ? sample_with_small_tables
                                           : sample_with_large_tables;
  std::vector<Cursor> sample(1);
  Estimate estimate{1, 0};
  double weight = 1;  // how many nodes each sampled one stands for
  double growth = 1;
  std::uint64_t parents = 1;
  for (int level = 2; level <= task.order; ++level) {
    if (estimate.core_seconds >= hopeless_seconds) {
      return {0, estimate.core_seconds * std::pow(std::max(growth, 1.0), task.order - level + 1)};
    }
    const auto [paths, nodes, tries] = children_at(level, sample, task, stop, threads);
    growth = weight * static_cast<double>(nodes) / estimate.graphs;
    estimate.graphs = weight * static_cast<double>(nodes);
    const double seconds_per_try =
        (level < task.order ? inner_try_seconds : last_try_seconds) * level * level;
    estimate.core_seconds += weight * static_cast<double>(tries) * seconds_per_try;
    if (paths.empty()) break;
    const std::uint64_t wanted = std::clamp<std::uint64_t>(tries_per_level * parents / tries,
                                                           smallest_sample, largest_sample);
    const std::uint64_t stride = (nodes + wanted - 1) / wanted;
    sample.clear();
    for (std::uint64_t i = stride / 2; i < nodes; i += stride) sample.push_back(paths[i]);
    parents = std::max<std::uint64_t>(nodes / stride, 1);
    weight *= static_cast<double>(stride);
  }
  return estimate;
}

std::vector<Cursor> geng_subtrees(const Task& task, std::size_t wanted, const StopToken& stop,
                                  int threads) {
  std::vector<Cursor> paths(1);
  for (int level = 2; level < task.order - 1 && paths.size() < wanted; ++level)
    paths = children_at(level, paths, task, stop, threads).paths;
  return paths;
}

}  // namespace ped
