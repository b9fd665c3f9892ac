#pragma once

#include <compare>
#include <span>
#include <vector>

namespace ped {

/// The most vertices that any input may have.
inline constexpr int max_vertices = 20'000'000;

struct Edge {
  int u;
  int v;
  auto operator<=>(const Edge&) const = default;
};

/// A simple graph on the vertices 0..order-1. Each edge is listed once, with u < v.
struct Graph {
  int order = 0;
  std::vector<Edge> edges;

  [[nodiscard]] int size() const { return static_cast<int>(edges.size()); }
  int add_vertex() { return order++; }
  void add_edge(int u, int v) { edges.push_back(u < v ? Edge{u, v} : Edge{v, u}); }

  /// Adds a disjoint copy of `other`, whose vertices follow the present ones.
  void append(const Graph& other);

  /// Hangs a path of `length` new vertices from `start` and returns its far end.
  int add_tail(int start, int length);

  /// Sorts the edges and drops repeated ones. Returns how many were dropped.
  int drop_repeated_edges();
};

/// The neighbours of each vertex, in one array.
class Adjacency {
 public:
  explicit Adjacency(const Graph& graph);

  [[nodiscard]] int order() const { return static_cast<int>(start_.size()) - 1; }
  [[nodiscard]] int degree(int v) const { return start_[v + 1] - start_[v]; }
  [[nodiscard]] std::span<const int> operator[](int v) const {
    return {neighbours_.data() + start_[v], neighbours_.data() + start_[v + 1]};
  }

 private:
  std::vector<int> start_;
  std::vector<int> neighbours_;
};

}  // namespace ped
