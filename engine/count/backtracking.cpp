#include "engine/count/backtracking.hpp"

#include <algorithm>
#include <numeric>
#include <random>

#include "engine/graph/structure.hpp"
#include "engine/support/bits.hpp"

namespace ped {
namespace {

constexpr Work work_for_a_way = 20;
constexpr Work work_for_a_look = 2;

}  // namespace

Backtracking::Backtracking(const Graph& graph, const Statistic& statistic, const StopToken& stop)
    : rule_(Rule::of(statistic)),
      of_vertices_(statistic.members == SetOf::vertices),
      stop_(stop),
      numbers_(graph.edges.size()),
      at_(graph.order),
      has_way_(graph.edges.size()) {
  // Vertices with many earlier neighbours come first, so that conflicts show soon.
  const std::vector<int> position = maximum_cardinality_search(Adjacency(graph));
  std::iota(numbers_.begin(), numbers_.end(), 0);
  std::ranges::sort(numbers_, {}, [&](int id) {
    stop.check_every_so_often(steps_);
    const auto [first, second] =
        std::minmax(position[graph.edges[id].u], position[graph.edges[id].v]);
    return std::pair(second, first);
  });
  for (const int id : numbers_) {
    for (const int end : {graph.edges[id].u, graph.edges[id].v})
      at_[end].push_back(static_cast<int>(edges_.size()));
    edges_.push_back(graph.edges[id]);
  }
  int max_degree = 0;
  for (const std::vector<int>& edges : at_) {
    vertices_.push_back({rule_.states(), static_cast<int>(edges.size())});
    max_degree = std::max(max_degree, vertices_.back().edges_left);
  }
  tabulate(max_degree);
}

int Backtracking::glued(int state, int end) const {
  return state == rule_.states() ? end : rule_.glue(state, end);
}

void Backtracking::tabulate(int max_degree) {
  const int row = rule_.states() + 1;
  open_.resize((max_degree + 1UL) * row);
  for (int left = 1; left <= max_degree; ++left) {
    stop_.check_every_so_often(steps_);
    const auto may_end_well = [&](int state) {
      return left == 1 ? rule_.accepts(state)
                       : state != Rule::invalid && open_[(left - 1) * row + state][0] != 0;
    };
    for (int state = 0; state < row; ++state) {
      for (int way = 0; way < std::ssize(rule_.ways()); ++way) {
        std::array<Ways, 2>& open = open_[left * row + state];
        open[0] |= may_end_well(glued(state, rule_.ways()[way].from)) ? bit(way) : 0;
        open[1] |= may_end_well(glued(state, rule_.ways()[way].to)) ? bit(way) : 0;
      }
    }
  }
}

const std::array<Backtracking::Ways, 2>& Backtracking::open_at(int v) const {
  return open_[vertices_[v].edges_left * (rule_.states() + 1) + vertices_[v].state];
}

Backtracking::Ways Backtracking::open_to(int edge) const {
  return open_at(edges_[edge].u)[0] & open_at(edges_[edge].v)[1];
}

void Backtracking::take(int edge, int way) {
  const auto [u, v] = edges_[edge];
  const Rule::Way& taken = rule_.ways()[way];
  changes_.push_back({edge, vertices_[u].state, vertices_[v].state});
  has_way_[edge] = 1;
  if (!of_vertices_ && !taken.member) left_out_.push_back(numbers_[edge]);
  for (const auto& [end, state] : {std::pair(u, taken.from), {v, taken.to}}) {
    Vertex& vertex = vertices_[end];
    const Ways before = open_at(end)[0];
    if (of_vertices_ && vertex.state == rule_.states() && !rule_.is_member(state))
      left_out_.push_back(end);
    vertex = {glued(vertex.state, state), vertex.edges_left - 1};
    if (vertex.edges_left > 0 && open_at(end)[0] != before) narrowed_.push_back(end);
  }
  work_ += work_for_a_way;
}

void Backtracking::undo(std::size_t changes, std::size_t left_out) {
  for (; changes_.size() > changes; changes_.pop_back()) {
    const auto [edge, state_of_u, state_of_v] = changes_.back();
    const auto [u, v] = edges_[edge];
    vertices_[u] = {state_of_u, vertices_[u].edges_left + 1};
    vertices_[v] = {state_of_v, vertices_[v].edges_left + 1};
    has_way_[edge] = 0;
  }
  left_out_.resize(left_out);
  unchanged_ = std::min(unchanged_, left_out);
}

/// Opens a decision on the first edge without a way. False if there is none.
bool Backtracking::decide() {
  int edge = decisions_.empty() ? 0 : decisions_.back().edge + 1;
  while (edge < std::ssize(edges_) && has_way_[edge] != 0) ++edge;
  if (edge == std::ssize(edges_)) return false;
  decisions_.push_back({edge, open_to(edge), changes_.size(), left_out_.size()});
  return true;
}

/// With all that follows from it. False if that leaves some edge no way.
bool Backtracking::try_way(Decision& decision, int way) {
  stop_.check_every_so_often(steps_);
  decision.untried &= ~bit(way);
  undo(decision.changes, decision.left_out);
  narrowed_.clear();
  take(decision.edge, way);
  while (!narrowed_.empty()) {
    const int v = narrowed_.back();
    narrowed_.pop_back();
    work_ += work_for_a_look * static_cast<double>(at_[v].size());
    for (const int edge : at_[v]) {
      if (has_way_[edge] != 0) continue;
      const Ways open = open_to(edge);
      if (open == 0) return false;
      if (!has_several(open)) take(edge, least(open));
    }
  }
  return true;
}

Backtracking::Step Backtracking::next(Work allowance) {
  while (work_ < allowance) {
    if (std::exchange(may_descend_, false) && !decide()) return Step::found;
    while (!decisions_.empty() && decisions_.back().untried == 0) decisions_.pop_back();
    if (decisions_.empty()) return Step::ended;
    may_descend_ = try_way(decisions_.back(), least(decisions_.back().untried));
  }
  return Step::paused;
}

Work Backtracking::estimate() {
  constexpr int probes = 200;
  constexpr Work hopeless = 1e20;
  std::minstd_rand dice;  // NOLINT(cert-msc32-c,cert-msc51-cpp): the same on every machine
  Work total = 0;
  for (int probe = 0; probe < probes && total < hopeless; ++probe) {
    bool goes_on = true;
    for (double nodes = 1; goes_on && total < hopeless && decide();) {
      Ways open = decisions_.back().untried;
      if (open == 0) break;
      nodes *= std::popcount(open);
      for (auto skipped = dice() % std::popcount(open); skipped > 0; --skipped) open &= open - 1;
      goes_on = try_way(decisions_.back(), least(open));
      total += nodes * std::exchange(work_, 0);
    }
    undo(0, 0);
    decisions_.clear();
  }
  return total / probes;
}

}  // namespace ped
