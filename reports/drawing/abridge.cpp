#include <map>

#include <fmt/format.h>

#include "engine/graph/names.hpp"
#include "engine/graph/structure.hpp"
#include "engine/graph/thread_walks.hpp"
#include "reports/drawing/picture.hpp"

namespace ped {
namespace {

/// More than this cannot be counted at a glance, and would not fit a page at its natural size.
constexpr int longest_whole_thread = 11;
constexpr int most_drawn_copies = 4;

/// The edges that stay on each side of the dotted one. A closed thread needs more to look round.
constexpr int kept_edges = 2;
constexpr int kept_edges_if_closed = 4;

/// Adds one copy of `component` to the picture, without the middles of its long threads.
void add_shortened(const Graph& component, Picture& picture) {
  std::vector<bool> left_out(component.order);
  std::vector<Omission> omissions;
  for (const ThreadWalk& thread : thread_walks(Adjacency(component))) {
    const int length = static_cast<int>(thread.size()) - 1;
    if (length <= longest_whole_thread) continue;
    const int kept = thread.front() == thread.back() ? kept_edges_if_closed : kept_edges;
    for (int i = kept + 1; i < length - kept; ++i) left_out[thread[i]] = true;
    omissions.push_back(
        {{thread[kept], thread[length - kept]}, length, fmt::format("length {}", length)});
  }
  std::vector<int> image(component.order);
  for (int v = 0; v < component.order; ++v) {
    if (!left_out[v]) image[v] = picture.graph.add_vertex();
  }
  for (const Edge& edge : component.edges) {
    if (!left_out[edge.u] && !left_out[edge.v])
      picture.graph.add_edge(image[edge.u], image[edge.v]);
  }
  for (Omission& omission : omissions) {
    picture.graph.add_edge(image[omission.edge.u], image[omission.edge.v]);
    omission.edge = picture.graph.edges.back();
    picture.omissions.push_back(std::move(omission));
  }
}

}  // namespace

Picture abridged_picture(const Graph& graph, const StopToken& stop) {
  const std::vector<Graph> components = components_of(graph);
  std::vector<std::string> names;  // a name fixes a graph up to isomorphism
  std::map<std::string, int> copies;
  for (const Graph& component : components) {
    stop.check();
    ++copies[names.emplace_back(name_of(component))];
  }
  Picture picture;
  for (std::size_t i = 0; i < components.size(); ++i) {
    int& undrawn = copies[names[i]];
    if (undrawn == 0) continue;
    if (!names[i].empty() && undrawn > most_drawn_copies) {
      picture.repetitions.push_back({picture.graph.order, fmt::format("{} copies", undrawn)});
      undrawn = 0;
    }
    add_shortened(components[i], picture);
  }
  picture.layout = lay_out(picture.graph, stop);
  return picture;
}

}  // namespace ped
