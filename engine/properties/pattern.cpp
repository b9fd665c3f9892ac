#include "engine/properties/pattern.hpp"

#include <numeric>
#include <set>

#include "engine/graph/bit_graph.hpp"
#include "engine/graph/canonical.hpp"

namespace ped {

/// The same search for graphs of any order.
class Pattern::ListSearch {
 public:
  ListSearch(const Tour& tour, const Graph& graph, const StopToken& stop)
      : tour_(tour), adjacency_(graph), stop_(stop), all_(graph.order), marks_(graph.order) {
    std::iota(all_.begin(), all_.end(), 0);
  }

  bool extends(int placed) {
    if (placed == std::ssize(tour_)) return true;
    const auto [neighbours, above] = tour_[placed];
    for (const int v : neighbours == 0 ? all_ : adjacency_[images_[least(neighbours)]]) {
      stop_.check_every_so_often(steps_);
      if (marks_[v] != neighbours || (above >= 0 && v < images_[above])) continue;
      images_[placed] = v;
      toggle(v, placed);
      if (extends(placed + 1)) return true;
      toggle(v, placed);
    }
    return false;
  }

 private:
  void toggle(int v, int step) {
    marks_[v] ^= bit(max_order);
    for (const int u : adjacency_[v]) marks_[u] ^= bit(step);
  }

  const Tour& tour_;
  Adjacency adjacency_;
  const StopToken& stop_;
  std::vector<int> all_;
  std::vector<VertexSet> marks_;  ///< the steps whose images are adjacent, and a bit for "in use"
  Images images_{};
  unsigned steps_ = 0;
};

Pattern::Pattern(const Graph& graph, const StopToken& stop) : stop_(stop) {
  const BitGraph bits(graph);
  std::vector<int> by_degree(graph.order);
  std::iota(by_degree.begin(), by_degree.end(), 0);
  std::ranges::stable_sort(by_degree, std::greater{}, [&](int v) { return bits.degree(v); });
  std::set<std::string> orbits;
  for (const int start : by_degree) {
    std::vector<int> order = {start};
    std::vector<std::string> forms = {marked_graph6(graph, order)};  // with each prefix marked
    if (!orbits.insert(forms[0]).second) continue;
    Tour& tour = tours_.emplace_back(1, Step{0});
    for (VertexSet placed = bit(start); std::ssize(order) < graph.order;) {
      const int next = std::ranges::max(by_degree, {}, [&](int v) {
        return contains(placed, v) ? -1 : std::popcount(bits.rows[v] & placed);
      });
      Step& step = tour.emplace_back(Step{0});
      for (int i = 0; i < std::ssize(order); ++i)
        step.neighbours |= contains(bits.rows[next], order[i]) ? bit(i) : 0;
      for (std::vector<int> instead = order; !instead.empty() && step.above < 0;
           instead.pop_back()) {
        const int i = static_cast<int>(instead.size()) - 1;
        instead[i] = next;
        const bool alike = (step.neighbours & first_vertices(i)) == tour[i].neighbours;
        if (alike && marked_graph6(graph, instead) == forms[i]) step.above = i;
      }
      order.push_back(next);
      forms.push_back(marked_graph6(graph, order));
      placed |= bit(next);
    }
  }
}

bool Pattern::occurs_in(const Graph& graph) const {
  return ListSearch(tours_.front(), graph, stop_).extends(0);
}

}  // namespace ped
