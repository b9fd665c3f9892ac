// A PED-set is the set of edges between dark vertices, where each vertex that has an edge is one
// of:
//   white, with dark neighbours only;
//   dark, with exactly one dark neighbour;
//   dark, with two or more neighbours, all dark. A DIM has none of these.
// Settling a vertex picks one of these, and so shades all its neighbours. The unsettled vertices
// then fall into regions, which are counted apart and remembered. They are settled in the reverse
// of an elimination order, so a graph of small treewidth has few different regions.
#include <algorithm>
#include <map>
#include <numeric>
#include <span>
#include <tuple>
#include <utility>

#include "engine/recount/counters.hpp"
#include "engine/recount/plain_graph.hpp"

namespace ped::second_opinion {
namespace {

/// Beyond this, following the forced choices cuts a graph up sooner than its separators do.
constexpr std::size_t widest_elimination = 14;

/// The vertices in all remembered regions together, which is about 100 MB.
constexpr std::size_t most_remembered = 20'000'000;

enum class Shade { unknown, white, dark };

/// How a vertex is settled: one of these, or else the number of its only dark neighbour.
constexpr int as_white = -1;
constexpr int all_dark = -2;

class Counter {
 public:
  Counter(const Graph& graph, PaperStatistic statistic, const Pause& pause)
      : pause_(pause), allows_all_dark_(statistic == PaperStatistic::ped), vertices_(graph.order) {
    PlainGraph rest = plain(graph);
    for (int v = 0; v < graph.order; ++v) {
      vertices_[v].neighbours.assign(rest[v].begin(), rest[v].end());
      vertices_[v].settled = rest[v].empty();
    }
    int turn = 0;
    for (std::size_t width = 2; width <= widest_elimination; ++width) {
      const auto may_go = [&](int v) {
        pause();
        return !rest[v].empty() && rest[v].size() <= width;
      };
      for (const int v : eliminate(rest, may_go)) vertices_[v].eliminated = turn++;
    }
  }

  /// The product over the regions that the unsettled ones among `vertices` form.
  Count count_regions(std::span<const int> vertices) {
    std::vector<int> found;  // one region after the other
    found.reserve(vertices.size());
    ++search_;
    const std::size_t first = ends_.size();
    for (const int start : vertices) {
      if (!reach(start, found)) continue;
      for (std::size_t i = found.size() - 1; i < found.size(); ++i) {
        for (const int u : vertices_[found[i]].neighbours) reach(u, found);
      }
      ends_.push_back(found.size());
    }
    Count product = 1;
    for (std::size_t i = first, start = 0; i < ends_.size() && product != 0; start = ends_[i++])
      product *= count_region(std::span(found).subspan(start, ends_[i] - start));
    ends_.resize(first);
    return product;
  }

 private:
  struct Vertex {
    std::vector<int> neighbours;
    int eliminated = max_vertices;  ///< in which turn, if at all
    Shade shade = Shade::unknown;
    int white_neighbours = 0;
    int dark_neighbours = 0;
    bool settled = false;
    long reached_in = 0;
  };

  bool reach(int v, std::vector<int>& found) {
    if (vertices_[v].settled || std::exchange(vertices_[v].reached_in, search_) == search_)
      return false;
    found.push_back(v);
    return true;
  }

  /// The ways to settle `v` that agree with the shades so far. Valid until the next call.
  const std::vector<int>& choices(int v) {
    const Vertex& vertex = vertices_[v];
    std::vector<int>& ways = ways_;
    ways.clear();
    if (vertex.shade != Shade::dark && vertex.white_neighbours == 0) ways.push_back(as_white);
    if (vertex.shade == Shade::white) return ways;
    if (allows_all_dark_ && vertex.white_neighbours == 0 && vertex.neighbours.size() >= 2)
      ways.push_back(all_dark);
    if (vertex.dark_neighbours > 1) return ways;
    for (const int u : vertex.neighbours) {
      if (vertices_[u].shade == (vertex.dark_neighbours == 1 ? Shade::dark : Shade::unknown))
        ways.push_back(u);
    }
    return ways;
  }

  void tell_neighbours(int v, int change) {
    const bool white = vertices_[v].shade == Shade::white;
    for (const int u : vertices_[v].neighbours)
      (white ? vertices_[u].white_neighbours : vertices_[u].dark_neighbours) += change;
  }

  /// Gives `v` its shade, unless it has one already, which choices() has made sure is the same.
  void shade(int v, Shade shade) {
    if (vertices_[v].shade != Shade::unknown) return;
    vertices_[v].shade = shade;
    tell_neighbours(v, 1);
    shaded_.push_back(v);
    affected_.push_back(v);
    affected_.insert(affected_.end(), vertices_[v].neighbours.begin(),
                     vertices_[v].neighbours.end());
  }

  void settle(int v, int choice) {
    vertices_[v].settled = true;
    settled_.push_back(v);
    shade(v, choice == as_white ? Shade::white : Shade::dark);
    for (const int u : vertices_[v].neighbours)
      shade(u, choice < 0 || choice == u ? Shade::dark : Shade::white);
  }

  /// Settles `v`, and then each vertex that has one choice left. False if one has none.
  bool settle_with_consequences(int v, int choice) {
    affected_.clear();
    settle(v, choice);
    for (std::size_t next = 0; next < affected_.size();) {  // which grows meanwhile
      const int u = affected_[next++];
      if (vertices_[u].settled) continue;
      const std::vector<int>& ways = choices(u);
      if (ways.empty()) return false;
      if (ways.size() == 1) settle(u, ways[0]);
    }
    return true;
  }

  void take_back(std::size_t shaded, std::size_t settled) {
    for (; shaded_.size() > shaded; shaded_.pop_back()) {
      tell_neighbours(shaded_.back(), -1);
      vertices_[shaded_.back()].shade = Shade::unknown;
    }
    for (; settled_.size() > settled; settled_.pop_back())
      vertices_[settled_.back()].settled = false;
  }

  /// All that the count of a region depends on. Its vertices are in rising order.
  [[nodiscard]] std::vector<int> key_of(std::span<const int> region) const {
    std::vector<int> key(region.begin(), region.end());
    for (int& v : key) {
      const Vertex& vertex = vertices_[v];
      v = ((v * 3 + static_cast<int>(vertex.shade)) * 3 + std::min(vertex.dark_neighbours, 2)) * 2 +
          std::min(vertex.white_neighbours, 1);
    }
    return key;
  }

  const Count& count_region(std::span<int> region) {
    std::ranges::sort(region);
    std::vector<int> key = key_of(region);
    if (const auto known = known_.find(key); known != known_.end()) return known->second;
    pause_();
    const auto urgency = [&](int v) {
      const Vertex& vertex = vertices_[v];
      return std::tuple(vertex.eliminated, vertex.white_neighbours, vertex.dark_neighbours,
                        vertex.neighbours.size());
    };
    const int v = *std::max_element(region.begin(), region.end(),
                                    [&](int a, int b) { return urgency(a) < urgency(b); });
    const std::size_t shaded = shaded_.size();
    const std::size_t settled = settled_.size();
    Count sum = 0;
    for (const int choice : std::vector(choices(v))) {
      if (settle_with_consequences(v, choice)) sum += count_regions(region);
      take_back(shaded, settled);
    }
    if ((remembered_ += key.size()) > most_remembered) {
      known_.clear();
      remembered_ = 0;
    }
    return known_[std::move(key)] = std::move(sum);
  }

  const Pause& pause_;
  bool allows_all_dark_;
  std::vector<Vertex> vertices_;
  std::vector<int> shaded_;  ///< in the order in which it happened
  std::vector<int> settled_;
  std::vector<int> affected_;  ///< by the last choice
  std::vector<int> ways_;
  std::vector<std::size_t>
      ends_;  ///< of the regions, for all calls of count_regions() that are under way
  long search_ = 0;
  std::map<std::vector<int>, Count> known_;
  std::size_t remembered_ = 0;
};

}  // namespace

Count count_ped_sets(const Graph& graph, PaperStatistic statistic, const Pause& pause) {
  std::vector<int> all(graph.order);
  std::iota(all.begin(), all.end(), 0);
  return Counter(graph, statistic, pause).count_regions(all);
}

}  // namespace ped::second_opinion
