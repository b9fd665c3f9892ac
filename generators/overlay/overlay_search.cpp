#include "generators/overlay/overlay_search.hpp"

#include <atomic>
#include <map>
#include <mutex>
#include <set>

#include "engine/count/from_word.hpp"
#include "engine/count/methods.hpp"
#include "engine/graph/canonical.hpp"
#include "engine/sweep/crowd_watch.hpp"
#include "generators/local/local_search.hpp"
#include "generators/overlay/overlay.hpp"

namespace ped {
namespace {

/// These take about 2 GB at the largest order.
constexpr std::size_t max_overlays = 2'000'000;

/// Thinning visits this many graphs in a few minutes.
constexpr std::uint64_t max_thinned_graphs = 1'000'000;

/// And this many in about a second.
constexpr std::uint64_t thinned_in_a_part = 10'000;

/// For each vertex of an overlay that is tested and labelled.
constexpr Work work_per_vertex = 55;

/// An overlay, with the most new edges that a next DIM may bring.
using Start = std::pair<Overlay, int>;

/// The overlays that some part has taken on. That part is only finished once they are, so no other
/// needs to be. A part that is stopped starts again, so it must give them up.
class Claims {
 public:
  bool claim(const Start& start) {
    const std::lock_guard lock(mutex_);
    if (new_edges_.size() == max_overlays) new_edges_.clear();  // which only repeats work
    const auto [entry, fresh] = new_edges_.insert(start);
    if (!fresh && entry->second >= start.second) return false;
    entry->second = start.second;
    return true;
  }

  void keep_only(std::span<const Start> starts) {
    const std::lock_guard lock(mutex_);
    new_edges_ = {starts.begin(), starts.end()};
  }

 private:
  std::mutex mutex_;
  std::map<Overlay, int> new_edges_;
};

/// Lays DIMs over some overlays, and then takes the best graphs from all that it has met.
class Layering {
 public:
  Layering(const Task& task, const Oversight& oversight, Meter* meter = nullptr)
      : task_(task), oversight_(oversight), meter_(meter), watch_(task.order, oversight.crowds) {}

  void add_first_dims() {
    for (int edges = 1; 2 * edges < task_.order; ++edges)
      add(Overlay::of_one_dim(task_.order, edges), edges);
  }

  /// Lays one more DIM over an overlay in every way. What results waits for its turn.
  void lay_over(const Start& start) {
    const int matched = edges_in(start.first.matched);
    const std::uint64_t dims = for_each_next_overlay(
        start.first, {start.second, task_.filter.degrees}, oversight_.stop,
        [&](const Overlay& next) { add(next, edges_in(next.matched) - matched); });
    by_dims_[dims].push_back(start.first);
  }

  /// Goes on until no overlay waits, with those for which `is_ours` holds.
  void lay_dims(const std::function<bool(const Start&)>& is_ours) {
    while (!waiting_.empty()) {
      const auto layer = waiting_.extract(waiting_.begin());
      for (const auto& entry : layer.mapped()) {
        const Start start = entry;
        if (is_ours(start)) lay_over(start);
      }
    }
  }

  std::vector<Start> take_waiting() {
    std::vector<Start> starts;
    for (const auto& layer : std::exchange(waiting_, {}))
      starts.insert(starts.end(), layer.second.begin(), layer.second.end());
    return starts;
  }

  [[nodiscard]] long distinct_counts() const { return std::ssize(by_dims_); }

  Leaderboard best_graphs(const Selection& selection, std::uint64_t most_thinned) {
    most_thinned_ = most_thinned;
    const Phase phase(oversight_.stats, "thinning overlays");
    board_ = Leaderboard(selection, Repeats::possible);
    for (const auto& [dims, overlays] : by_dims_) {
      for (const Overlay& overlay : overlays) thin(overlay, count_from(dims));
    }
    return std::move(board_);
  }

 private:
  /// A further DIM adds matched edges or takes spare ones away, so it leads to a later layer.
  using Layer = std::pair<int, int>;

  /// Taking always the DIM with the most new edges next, no DIM brings more than the one before.
  void add(const Overlay& overlay, int new_edges) {
    oversight_.stop.check_every_so_often(steps_);
    if (!may_hold_a_member(overlay)) {
      ++outside_;
      return;
    }
    auto& layer = waiting_[{edges_in(overlay.matched), -edges_in(overlay.spare)}];
    const auto [entry, fresh] = layer.try_emplace(overlay.relabelled(), new_edges);
    entry->second = std::max(entry->second, new_edges);
    if (!fresh) ++repeats_;
    if (fresh && ++kept_ > max_overlays)
      throw Refusal("the DIMs can be laid over each other in too many ways");
  }

  [[nodiscard]] bool may_hold_a_member(const Overlay& overlay) const {
    if (meter_ != nullptr) meter_->spend(work_per_vertex * task_.order);
    const Filter& filter = task_.filter;
    for (int v = 0; v < task_.order; ++v) {
      if (overlay.degree(v) < filter.degrees.low ||
          std::popcount(overlay.matched[v]) > filter.degrees.high)
        return false;
    }
    if (filter.degrees.high < task_.order - 1 && !overlay.is_balanced(filter.degrees)) return false;
    for (int v = 0; v < task_.order && filter.biconnected; ++v) {
      if (!overlay.is_connected_without(bit(v))) return false;
    }
    return overlay.is_connected_without(0);
  }

  /// Offers the graphs whose DIMs are just those of the overlay, by removing spare edges.
  void thin(const Overlay& overlay, const Count& dims) {
    if (!board_.wants(dims)) return;
    std::set<Overlay> seen = {overlay};
    std::vector<const Overlay*> unvisited = {&*seen.begin()};
    while (!unvisited.empty() && board_.wants(dims)) {
      const Overlay& current = *unvisited.back();
      unvisited.pop_back();
      oversight_.stop.check();
      if (++thinned_ > most_thinned_) throw too_many_graphs(task_.order, task_.selection);
      // An overfull vertex must lose one of its edges, and the order of removals does not matter.
      const VertexSet overfull = current.vertices_above(task_.filter.degrees.high);
      if (overfull == 0) offer(current.fullest_graph(), dims);
      for (const int v :
           Members(overfull == 0 ? first_vertices(task_.order) : bit(least(overfull)))) {
        for (const int u : Members(current.spare[v] & ~first_vertices(overfull == 0 ? v : 0))) {
          const Overlay thinner = current.without_spare_edge(u, v);
          if (!may_hold_a_member(thinner)) continue;
          const auto [entry, fresh] = seen.insert(thinner.relabelled());
          if (fresh) unvisited.push_back(&*entry);
        }
      }
    }
  }

  void offer(const Graph& graph, const Count& dims) {
    // A graph with further DIMs belongs to another overlay.
    if (count_graph(graph).counts[PaperStatistic::dim] != dims) return;
    board_.offer(graph, dims);
    watch_.look_at(board_);
  }

  const Task& task_;
  const Oversight& oversight_;
  Meter* meter_;
  CrowdWatch watch_;
  std::map<Layer, std::map<Overlay, int>> waiting_;  ///< with the most new edges of a next DIM
  std::map<std::uint64_t, std::vector<Overlay>, std::greater<>> by_dims_;
  Leaderboard board_;
  std::uint64_t most_thinned_ = 0;
  unsigned steps_ = 0;
  Events kept_{oversight_.stats, "overlays kept"};
  Events outside_{oversight_.stats, "overlays pruned by the class"};
  Events repeats_{oversight_.stats, "overlays pruned as repeats"};
  Events thinned_{oversight_.stats, "graphs thinned from overlays"};
};

Leaderboard search_whole(const Task& task, const Oversight& oversight, Meter* meter = nullptr) {
  const auto require = [&](bool enough_counts) {
    if (task.selection.at_least == 0 && !enough_counts)
      throw Refusal("overlays cannot find the graphs without any DIM");
  };
  Layering layering(task, oversight, meter);
  layering.add_first_dims();
  layering.lay_dims([](const Start& /*start*/) { return true; });
  require(layering.distinct_counts() >= task.selection.top);
  Leaderboard board = layering.best_graphs(task.selection, max_thinned_graphs);
  require(board.full());
  return board;
}

/// A part is an overlay of one DIM by itself, or one of two DIMs with all that comes from it.
class PartedSearch final : public Search {
 public:
  PartedSearch(const Task& task, Count floor, const Oversight& oversight)
      : task_(task), floor_(std::move(floor)), oversight_{oversight.stop, oversight.stats} {
    const Phase phase(oversight.stats, "cutting into parts");
    Layering layering(task, oversight);
    layering.add_first_dims();
    const std::vector<Start> roots = layering.take_waiting();
    for (const Start& root : roots) layering.lay_over(root);
    starts_ = layering.take_waiting();
    // An overlay is taken on again if it is reached with more new edges. In the order of the layers
    // that is rare.
    claims_.keep_only(starts_);  // each for its part, in whichever shard
    growing_ = std::ssize(starts_);
    starts_.insert(starts_.end(), roots.begin(), roots.end());
  }

  [[nodiscard]] Plan plan() const override {
    return {"overlay", "overlays/1 nauty=" + nauty_version(), static_cast<int>(starts_.size()),
            Repeats::possible};
  }

  void run(int part, const Cursor& /*from*/, Collector& collector) const override {
    std::optional<Leaderboard> board;
    if (!crowded_) board = search_part(part, collector);
    for (const auto& [count, tier] : (board ? *board : whole()).tiers()) collector.add(count, tier);
  }

 private:
  /// Nothing if too many graphs reach the floor.
  std::optional<Leaderboard> search_part(int part, Collector& collector) const {
    const auto is_ours = [&](const Start& start) {
      collector.poll();
      if (crowded_) throw too_many_graphs(task_.order, task_.selection);
      return claims_.claim(start);
    };
    try {
      Layering layering(task_, oversight_);
      layering.lay_over(starts_[part]);
      if (part < growing_) layering.lay_dims(is_ours);
      Selection selection = task_.selection;
      selection.at_least = std::max<Count>(floor_, collector.floor());
      return layering.best_graphs(selection, thinned_in_a_part);
    } catch (const Refusal&) {
      crowded_ = true;
      return std::nullopt;
    } catch (...) {
      claims_.keep_only(std::span(starts_).first(growing_));
      throw;
    }
  }

  /// A crowd mostly means that the floor is too low. The search in one piece thins no overlay until
  /// it knows all counts, and its graphs stand for those of every part that is left.
  const Leaderboard& whole() const {
    const std::lock_guard lock(whole_mutex_);
    if (!whole_) whole_ = search_whole(task_, oversight_);

    return *whole_;
  }

  const Task& task_;
  Count floor_;
  Oversight oversight_;
  std::vector<Start> starts_;
  long growing_;  ///< how many of them are followed beyond one more DIM
  mutable Claims claims_;
  mutable std::atomic<bool> crowded_ = false;
  mutable std::mutex whole_mutex_;
  mutable std::optional<Leaderboard> whole_;
};

}  // namespace

bool suits_overlays(const Task& task) {
  const Filter& filter = task.filter;
  const Filter known{
      .connected = true, .biconnected = filter.biconnected, .degrees = filter.degrees};
  return task.order <= Overlay::max_order && (filter.biconnected || filter.degrees.low >= 3) &&
         filter == known.at_order(task.order);
}

std::shared_ptr<const Search> overlays_in_parts(const Task& task, const Count& floor,
                                                const Oversight& oversight) {
  return std::make_shared<PartedSearch>(task, floor, oversight);
}

Choice attempt_overlays(const Attempt& attempt, std::string_view split_begun) {
  const auto& [task, meter, incumbent, oversight, patience] = attempt;
  // Parts need a floor, since far too many graphs have just a few DIMs. Dense classes have none.
  constexpr int order_of_long_searches = 23;
  constexpr int runs = 16;
  constexpr int useful_floor = 4;
  if (task.order >= order_of_long_searches && task.filter.degrees.low < 3 &&
      split_begun != "whole") {
    const Phase phase(oversight.stats, "seeding");
    const Leaderboard seeds = first_graphs(task, runs, meter, oversight.stop);
    incumbent.merge(seeds);
    if (seeds.floor() >= useful_floor) {
      // As measured for 2-connected graphs of orders 22 to 25.
      const Work work = 20 * work_in_a_second * std::pow(3, task.order - 25);
      meter.spend(std::min(work, patience));
      return attempt.choose(overlays_in_parts(task, seeds.floor(), oversight), work);
    }
  }
  return attempt.answer("overlay", search_whole(task, oversight, &meter));
}

}  // namespace ped
