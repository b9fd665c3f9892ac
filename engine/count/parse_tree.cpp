// Removes vertices with one or two neighbours until none is left. Any order of removal works, so
// the lightest pieces go first: the tree comes out balanced where the graph allows it, and long
// counts are multiplied with each other rather than grown one step at a time.
#include "engine/count/parse_tree.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include <tsl/robin_map.h>

namespace ped {
namespace {

constexpr int none = -1;

struct MixBits {
  std::size_t operator()(std::uint64_t key) const {
    key *= 0x9E3779B97F4A7C15U;
    return key ^ (key >> 32U);
  }
};

class Parser {
 public:
  explicit Parser(const Graph& graph) : vertices_(graph.order) {
    forest_.nodes.reserve(2 * graph.edges.size());
    pieces_.reserve(2 * graph.edges.size());
    between_.reserve(graph.edges.size());
    for (const Edge& edge : graph.edges) {
      add_between(edge, add_node({Composition::edge, false, false, none, none, 1}, edge.u));
    }
  }

  std::optional<ParseForest> run(const StopToken& stop) && {
    for (int v = 0; v < std::ssize(vertices_); ++v) schedule(v, 0);
    unsigned steps = 0;
    for (std::size_t level = 0; level < queue_.size(); ++level) {
      while (!queue_[level].empty()) {
        stop.check_every_so_often(steps);
        const int v = queue_[level].back();
        queue_[level].pop_back();
        remove_if_light(v, level);
      }
    }
    const auto removed = [](const Vertex& vertex) { return vertex.removed; };
    if (!std::all_of(vertices_.begin(), vertices_.end(), removed)) return std::nullopt;
    return std::move(forest_);
  }

 private:
  struct Vertex {
    int degree = 0;
    int links = none;     ///< a list of neighbours, some of them removed
    int pendants = none;  ///< a pile of pieces that meet the rest of the graph only here
    bool scheduled = false;
    bool removed = false;
  };
  struct Link {
    int neighbour;
    int next;
  };
  /// Pieces that await composition lie in piles, each at least twice as heavy as the one on it.
  struct Piece {
    int left_terminal;
    int below;
  };

  static std::uint64_t key(int u, int v) {
    return static_cast<std::uint64_t>(std::min(u, v)) << 32U |
           static_cast<unsigned>(std::max(u, v));
  }

  int add_node(ParseNode node, int left_terminal) {
    forest_.nodes.push_back(node);
    pieces_.push_back({left_terminal, none});
    return static_cast<int>(pieces_.size()) - 1;
  }

  /// Composes two pieces that share the terminal `joint`. `outer` is the first one's other
  /// terminal, or `none` where no later step needs it.
  int compose(Composition composition, int first, int second, int joint, int outer) {
    const bool first_leaves = pieces_[first].left_terminal == joint;
    const bool second_leaves = pieces_[second].left_terminal == joint;
    const bool flip_second = composition == Composition::parallel ? second_leaves : !second_leaves;
    return add_node({composition, first_leaves, flip_second, first, second,
                     forest_.nodes[first].edges + forest_.nodes[second].edges},
                    outer);
  }

  /// Puts `piece` on a pile, composing it with the pieces there that are light enough.
  int pile_up(int pile, int piece, Composition composition, int joint, int outer, bool all) {
    while (pile != none && (all || forest_.nodes[pile].edges < 2L * forest_.nodes[piece].edges)) {
      piece = compose(composition, piece, pile, joint, outer);
      pile = pieces_[pile].below;
    }
    pieces_[piece].below = pile;
    return piece;
  }

  int collapse(int pile, Composition composition, int joint, int outer) {
    return pile_up(pieces_[pile].below, pile, composition, joint, outer, true);
  }

  [[nodiscard]] unsigned weight(int pile) const {
    unsigned edges = 0;
    for (; pile != none; pile = pieces_[pile].below) edges += forest_.nodes[pile].edges;
    return edges;
  }

  void add_between(Edge ends, int piece) {
    int& pile = between_.try_emplace(key(ends.u, ends.v), none).first.value();
    if (pile == none) {
      for (const Edge& link : {ends, Edge{ends.v, ends.u}}) {
        links_.push_back({link.v, vertices_[link.u].links});
        vertices_[link.u].links = static_cast<int>(links_.size()) - 1;
        ++vertices_[link.u].degree;
      }
    }
    pile = pile_up(pile, piece, Composition::parallel, ends.v, ends.u, false);
  }

  int take_between(int outer, int joint) {
    const auto entry = between_.find(key(outer, joint));
    const int pile = entry->second;
    between_.erase(entry);
    --vertices_[outer].degree;
    return collapse(pile, Composition::parallel, joint, outer);
  }

  void schedule(int v, std::size_t level) {
    if (vertices_[v].degree > 2 || vertices_[v].scheduled) return;
    vertices_[v].scheduled = true;
    queue_[level].push_back(v);
  }

  /// The at most two remaining neighbours of `v`, padded with `none`.
  std::array<int, 2> neighbours_of(int v) {
    std::array<int, 2> found = {none, none};
    std::size_t count = 0;
    for (int* link = &vertices_[v].links; *link != none;) {
      if (vertices_[links_[*link].neighbour].removed) {
        *link = links_[*link].next;
      } else {
        found[count++] = links_[*link].neighbour;
        link = &links_[*link].next;
      }
    }
    return found;
  }

  void remove_if_light(int v, std::size_t level) {
    const auto [left, right] = neighbours_of(v);
    unsigned edges = weight(vertices_[v].pendants);
    for (const int u : {left, right}) edges += u == none ? 0 : weight(between_.at(key(u, v)));
    if (const std::size_t due = std::bit_width(edges); due > level) {
      queue_[due].push_back(v);
      return;
    }
    remove(v, left, right);
    for (const int u : {left, right}) {
      if (u != none) schedule(u, level);
    }
  }

  void remove(int v, int left, int right) {
    vertices_[v].removed = true;
    int pendant = vertices_[v].pendants;
    if (pendant != none) pendant = collapse(pendant, Composition::series_2, v, none);
    if (left == none) {
      if (pendant != none) forest_.roots.push_back(pendant);
      return;
    }
    int piece = take_between(left, v);
    if (pendant != none) piece = compose(Composition::series_2, piece, pendant, v, left);
    if (right == none) {
      int& pile = vertices_[left].pendants;
      pile = pile_up(pile, piece, Composition::series_2, left, none, false);
    } else {
      const int other = take_between(right, v);
      add_between({left, right}, compose(Composition::series_1, piece, other, v, left));
    }
  }

  ParseForest forest_;
  std::vector<Piece> pieces_;  ///< parallel to forest_.nodes
  std::vector<Vertex> vertices_;
  std::vector<Link> links_;
  tsl::robin_map<std::uint64_t, int, MixBits> between_;  ///< the pile that joins two vertices
  std::array<std::vector<int>, 33> queue_;               ///< by the logarithm of the weight
};

}  // namespace

std::optional<ParseForest> parse_series_parallel(const Graph& graph, const StopToken& stop) {
  return Parser(graph).run(stop);
}

}  // namespace ped
