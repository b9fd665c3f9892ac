#include "generators/threads/lengthening.hpp"

#include "generators/threads/ratio.hpp"
#include "generators/threads/thread_counter.hpp"

namespace ped {
namespace {

/// No shorter thread can lose three edges.
constexpr int shortest_long_thread = 4;

/// That many ratios take about a millisecond.
constexpr std::uint64_t ratios_per_poll = 1024;
constexpr std::uint64_t costly_tests_per_poll = 8;

class Lengthener {
 public:
  Lengthener(const Skeleton& core, const Lengthening& lengthening, Shortlist& shortlist)
      : lengthening_(lengthening),
        shortlist_(shortlist),
        graph_(core),
        counter_(core),
        lengthened_(core.threads.size()) {}

  void run(Stats& stats) {
    const int missing = lengthening_.order - graph_.order();
    if (missing == 0) {
      offer();
    } else {
      spread(missing, shortest_long_thread);
    }
    stats.add("lengthened graphs tried", tried_);
    stats.add("lengthened graphs counted exactly", counted_);
  }

 private:
  /// Adds `missing` vertices to threads that then have at least `shortest` edges.
  void spread(int missing, int shortest) {
    for (std::size_t thread = 0; thread < lengthened_.size(); ++thread) {
      int& length = graph_.threads[thread].length;
      if (lengthened_[thread] || length + missing < shortest) continue;
      length += missing;
      offer();
      length -= missing;
    }
    for (std::size_t thread = 0; thread < lengthened_.size(); ++thread) {
      if (lengthened_[thread]) continue;
      lengthened_[thread] = true;
      lengthen_before_others(graph_.threads[thread].length, missing, shortest);
      lengthened_[thread] = false;
    }
  }

  void lengthen_before_others(int& length, int missing, int shortest) {
    const int in_core = length;
    int longest_other = 0;
    for (std::size_t other = 0; other < lengthened_.size(); ++other) {
      if (!lengthened_[other])
        longest_other = std::max(longest_other, graph_.threads[other].length);
    }
    // A ratio lies between those at one and three edges fewer, so three misses in a row end it.
    int misses = 0;
    for (length = std::max(shortest, in_core + 1); misses < 3 && longest_other > 0; ++length) {
      const int left = missing - (length - in_core);
      if (left <= 0 || longest_other + left < length) break;
      misses = reaches_threshold() ? 0 : misses + 1;
      if (misses == 0) spread(left, length);
    }
    length = in_core;
  }

  bool reaches_threshold() {
    if (++tried_ % ratios_per_poll == 0) lengthening_.poll();
    return counter_.ratio(graph_) >= lengthening_.threshold() * (1 - ratio_slack);
  }

  void offer() {
    if (!reaches_threshold()) return;
    ++counted_;
    if (shortlist_.offer(graph_, counter_.count(graph_)) && counted_ % costly_tests_per_poll == 0)
      lengthening_.poll();
  }

  const Lengthening& lengthening_;
  Shortlist& shortlist_;
  Skeleton graph_;
  ThreadCounter counter_;
  std::vector<bool> lengthened_;
  std::uint64_t tried_ = 0;
  std::uint64_t counted_ = 0;
};

}  // namespace

void lengthen(const Skeleton& core, const Lengthening& lengthening, Shortlist& shortlist,
              Stats& stats) {
  Lengthener(core, lengthening, shortlist).run(stats);
}

}  // namespace ped
