#include <algorithm>
#include <map>
#include <utility>

#include <fmt/format.h>

#include "engine/graph/names.hpp"
#include "engine/graph/structure.hpp"

namespace ped {
namespace {

/// A maximal path through vertices of degree 2.
struct Thread {
  int length;
  int end;
};

/// The threads that leave `hub`, shortest first.
std::vector<Thread> threads_from(const Adjacency& neighbours, int hub) {
  std::vector<Thread> threads;
  for (const int first : neighbours[hub]) {
    Thread thread{1, first};
    for (int previous = hub; neighbours.degree(thread.end) == 2; ++thread.length) {
      const int next = neighbours[thread.end][0] + neighbours[thread.end][1] - previous;
      previous = std::exchange(thread.end, next);
    }
    threads.push_back(thread);
  }
  std::sort(threads.begin(), threads.end(), [](Thread a, Thread b) { return a.length < b.length; });
  return threads;
}

/// The name of a connected graph with one or two vertices of degree above 2.
std::string name_by_threads(const Graph& graph, const Adjacency& neighbours,
                            const std::vector<int>& hubs) {
  const std::vector<Thread> threads = threads_from(neighbours, hubs[0]);
  std::vector<int> lengths;
  int loop = 0;
  for (const Thread& thread : threads) {
    lengths.push_back(thread.length);
    if (thread.end == hubs[0]) loop = thread.length;
  }
  if (hubs.size() == 1) {
    if (loop == 0) return fmt::format("spider({})", fmt::join(lengths, ","));
    return threads.size() == 3 ? fmt::format("tadpole({},{})", loop, graph.order - loop) : "";
  }
  const bool theta =
      neighbours.degree(hubs[1]) == std::ssize(threads) &&
      std::all_of(threads.begin(), threads.end(), [&](Thread t) { return t.end == hubs[1]; });
  return theta ? fmt::format("theta({})", fmt::join(lengths, ",")) : "";
}

std::string name_of_connected(const Graph& graph) {
  const long order = graph.order;
  if (graph.size() == order * (order - 1) / 2) return fmt::format("K{}", order);
  const Adjacency neighbours(graph);
  std::vector<int> hubs;
  for (int v = 0; v < order; ++v) {
    if (neighbours.degree(v) > 2) hubs.push_back(v);
  }
  if (hubs.empty()) return fmt::format("{}{}", graph.size() < order ? 'P' : 'C', order);
  const long side = neighbours.degree(0);
  const bool complete_bipartite =
      is_bipartite(graph) && graph.size() == side * (order - side) &&
      std::all_of(graph.edges.begin(), graph.edges.end(), [&](Edge edge) {
        return neighbours.degree(edge.u) + neighbours.degree(edge.v) == order;
      });
  if (complete_bipartite) {
    return fmt::format("K{},{}", std::min(side, order - side), std::max(side, order - side));
  }
  return hubs.size() <= 2 ? name_by_threads(graph, neighbours, hubs) : "";
}

}  // namespace

std::string name_of(const Graph& graph) {
  std::map<std::pair<int, std::string>, int> copies;  // by order, then name
  for (const Graph& component : components_of(graph)) {
    std::string name = name_of_connected(component);
    if (name.empty()) return "";
    ++copies[{component.order, std::move(name)}];
  }
  std::vector<std::string> terms;
  terms.reserve(copies.size());
  for (const auto& [kind, count] : copies) {
    terms.push_back((count > 1 ? std::to_string(count) : "") + kind.second);
  }
  return fmt::format("{}", fmt::join(terms, "+"));
}

}  // namespace ped
