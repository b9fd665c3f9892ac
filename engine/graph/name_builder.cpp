// From a name to its graph. Every size is checked before anything is allocated.
#include <algorithm>
#include <map>
#include <numeric>

#include <fmt/format.h>

#include "engine/graph/families.hpp"
#include "engine/graph/graph6.hpp"
#include "engine/graph/name_tree.hpp"
#include "engine/graph/names.hpp"
#include "engine/support/text.hpp"

namespace ped {
namespace {

constexpr long max_edges = 5L * max_vertices;

class Builder {
 public:
  Builder(const NameTree& name, int n) : name_(name), n_(n) {
    for (std::size_t i = 0; i < name.sizes.size(); ++i) {
      const int repeats = name.repeats.empty() ? 1 : value_of(name.repeats[i], 0);
      require_fit(std::ssize(sizes_) + repeats, 0);
      sizes_.insert(sizes_.end(), repeats, value_of(name.sizes[i], least_size(i)));
    }
  }

  [[nodiscard]] Graph run() const {
    switch (name_.kind) {
      case NameKind::graph6:
        return from_graph6(name_.graph6);
      case NameKind::chain:
      case NameKind::ring:
        return linked_copies();
      case NameKind::bouquet:
        return bouquet();
      default:
        return name_.parts.empty() ? from_sizes() : from_parts();
    }
  }

 private:
  /// Vertices are numbered from 0, and a group of leaves or of copies may be empty.
  [[nodiscard]] int least_size(std::size_t position) const {
    if (name_.kind == NameKind::chain || name_.kind == NameKind::ring) return position < 2 ? 0 : 1;
    if (name_.kind == NameKind::broom) return position == 1 ? 1 : 0;
    return name_.kind == NameKind::bouquet ? 0 : 1;
  }

  [[nodiscard]] int value_of(Size size, int least) const {
    if (!size.is_whole_at(n_)) refuse(fmt::format("{} is not whole at n={}", to_string(size), n_));
    const auto range = [&] { return fmt::format("sizes run from {} to {}", least, max_vertices); };
    if (size.at(n_) < least) refuse(range());
    if (size.at(n_) > max_vertices) refuse<GraphTooLarge>(range());
    return static_cast<int>(size.at(n_));
  }

  template <class Refusal = UsageError>
  [[noreturn]] void refuse(std::string_view cause) const {
    throw Refusal(
        fmt::format("there is no graph {}: {}", in_quotes(member_name(name_, n_)), cause));
  }

  void require(bool condition, std::string_view cause) const {
    if (!condition) refuse(cause);
  }

  void require_fit(long vertices, long edges) const {
    if (vertices > max_vertices || edges > max_edges) {
      refuse<GraphTooLarge>(
          fmt::format("the limit is {} vertices and {} edges", max_vertices, max_edges));
    }
  }

  [[nodiscard]] Graph from_sizes() const {
    require_fit(std::accumulate(sizes_.begin(), sizes_.end(), 0L), 0);
    require(!sizes_.empty(), "it needs a path");
    const int first = sizes_.front();
    const int last = sizes_.back();
    switch (name_.kind) {
      case NameKind::path:
        return path_graph(first);
      case NameKind::cycle:
      case NameKind::tadpole:
        require(first >= 3, "a cycle has at least 3 vertices");
        return tadpole_graph(first, name_.kind == NameKind::cycle ? 0 : last);
      case NameKind::complete:
        require_fit(0, sizes_.size() == 1 ? first * (first - 1L) / 2 : long{first} * last);
        return sizes_.size() == 1 ? complete_graph(first) : complete_bipartite_graph(first, last);
      case NameKind::wheel:
        require(first >= 4, "a wheel has at least 4 vertices, with its hub");
        return wheel_graph(first);
      case NameKind::cube: {
        const long order = 1L << std::min(first, std::numeric_limits<int>::digits);
        require_fit(order, order / 2 * first);
        return cube_graph(first);
      }
      case NameKind::petersen:
        require(2 * last < first, "the step is less than half the length of the cycle");
        require_fit(2L * first, 0);
        return petersen_graph(first, last);
      case NameKind::hexagons:
        require_fit(2 * (first + 1L) * (last + 1L), 0);
        return hexagonal_lattice(first, last);
      case NameKind::spider:
        return spider_graph(sizes_);
      case NameKind::theta:
        require(std::ranges::count(sizes_, 1) <= 1, "it repeats an edge");
        return theta_graph(sizes_);
      case NameKind::broom:
        return broom_graph(first, sizes_[1], last);
      default:
        return from_threads();
    }
  }

  /// The junctions come first, in the order of their numbers.
  [[nodiscard]] Graph from_threads() const {
    std::map<int, int> vertex;
    for (const Edge ends : name_.junctions) vertex[ends.u] = vertex[ends.v] = 0;
    Graph graph;
    for (auto& [junction, number] : vertex) number = graph.add_vertex();
    for (std::size_t i = 0; i < sizes_.size(); ++i) {
      const auto [u, v] = name_.junctions[i];
      require(u != v || sizes_[i] >= 3, "a cycle has at least 3 vertices");
      graph.add_edge(graph.add_tail(vertex[u], sizes_[i] - 1), vertex[v]);
    }
    require_fit(graph.order, 0);
    require(Graph(graph).drop_repeated_edges() == 0, "it repeats an edge");
    return graph;
  }

  void require_vertex(const Graph& gadget, int vertex) const {
    if (vertex >= gadget.order)
      refuse(fmt::format("its gadget has the vertices 0 to {}", gadget.order - 1));
  }

  [[nodiscard]] Graph linked_copies() const {
    const Graph gadget = member_graph(name_.parts[0], n_);
    const int u = sizes_[0];
    const int v = sizes_[1];
    const long copies = sizes_[2];
    require_vertex(gadget, std::max(u, v));
    require_fit(copies * gadget.order, copies * (gadget.size() + 1));
    Graph graph = chain_graph(gadget, u, v, sizes_[2]);
    if (name_.kind == NameKind::chain) return graph;
    require(copies > 1 || u != v, "it has a loop");
    graph.add_edge(graph.order - gadget.order + v, u);
    require(std::ranges::count(graph.edges, graph.edges.back()) == 1, "it repeats an edge");
    return graph;
  }

  [[nodiscard]] Graph bouquet() const {
    Graph graph{1, {}};
    for (std::size_t group = 0; group < name_.parts.size(); ++group) {
      const Graph gadget = member_graph(name_.parts[group], n_);
      const int u = sizes_[2 * group];
      const long copies = sizes_[2 * group + 1];
      require_vertex(gadget, u);
      require_fit(graph.order + copies * gadget.order, graph.size() + copies * (gadget.size() + 1));
      for (long i = 0; i < copies; ++i) {
        graph.add_edge(0, graph.order + u);
        graph.append(gadget);
      }
    }
    return graph;
  }

  [[nodiscard]] Graph from_parts() const {
    Graph graph{name_.kind == NameKind::product ? 1 : 0, {}};
    const long times = sizes_.empty() ? 1 : sizes_[0];
    for (const NameTree& name : name_.parts) {
      const Graph part = member_graph(name, n_);
      const long order = part.order;
      const long size = part.size();
      if (name_.kind == NameKind::product) {
        require_fit(graph.order * order, graph.order * size + graph.size() * order);
        graph = cartesian_product(graph, part);
      } else if (name_.kind == NameKind::corona) {
        require_fit(2 * order, size + order);
        graph = corona(part);
      } else if (name_.kind == NameKind::subdivided) {
        require_fit(order + times * size, (times + 1) * size);
        graph = subdivided(part, sizes_[0]);
      } else {
        require_fit(graph.order + times * order, graph.size() + times * size);
        for (long i = 0; i < times; ++i) graph.append(part);
      }
    }
    return graph;
  }

  const NameTree& name_;
  int n_;
  std::vector<int> sizes_;
};

}  // namespace

Graph member_graph(const NameTree& name, int n) { return Builder(name, n).run(); }

Graph graph_named(std::string_view name, std::optional<int> n) {
  // graph6 has no digits, so only a name such as Cn can be both. The header tells them apart.
  constexpr std::string_view header = ">>graph6<<";
  if (name.starts_with(header)) return from_graph6(name.substr(header.size()));
  if (is_graph6(name) && !is_family(name)) return from_graph6(name);
  if (name.starts_with(':')) {
    Graph graph;
    if (decode_sparse6(name, graph) > 0) throw UsageError(in_quotes(name) + " repeats an edge");
    return graph;
  }
  const NameTree tree = parse_name(name);
  if (tree.has_n() && !n) throw UsageError("the name " + in_quotes(name) + " needs a value for n");
  return member_graph(tree, n.value_or(0));
}

}  // namespace ped
