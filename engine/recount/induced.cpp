#include <algorithm>
#include <map>

#include "engine/recount/plain_graph.hpp"
#include "engine/recount/second_opinion.hpp"

namespace ped::second_opinion {
namespace {

struct InducedSearch {
  PlainGraph graph;
  PlainGraph pattern;
  const StopToken& stop;
  std::map<int, int> image{};
  /// All that the rest of a search depends on: the vertices in use, and which vertices of the
  /// pattern have yet to be placed beside each. Equal parts in another order leave it the same.
  std::set<std::map<int, std::vector<int>>> tried{};

  bool extends() {
    if (image.size() == pattern.size()) return true;
    stop.check();
    const auto placed = [&](int v) { return image.contains(v); };
    std::map<int, std::vector<int>> awaited;
    for (const auto& [v, at] : image)
      std::ranges::remove_copy_if(pattern[v], std::back_inserter(awaited[at]), placed);
    if (!tried.insert(std::move(awaited)).second) return false;
    // A vertex beside a placed one has few possible images.
    int next = -1;
    for (int v = 0; v < std::ssize(pattern); ++v) {
      if (!placed(v) && (next < 0 || std::ranges::any_of(pattern[v], placed))) next = v;
    }
    for (int candidate = 0; candidate < std::ssize(graph); ++candidate) {
      const bool agrees = std::ranges::all_of(image, [&](const std::pair<const int, int>& pair) {
        return pair.second != candidate &&
               pattern[pair.first].contains(next) == graph[pair.second].contains(candidate);
      });
      if (!agrees) continue;
      image[next] = candidate;
      if (extends()) return true;
      image.erase(next);
    }
    return false;
  }
};

}  // namespace

bool has_induced(const Graph& graph, const Graph& pattern, const StopToken& stop) {
  return InducedSearch{plain(graph), plain(pattern), stop}.extends();
}

}  // namespace ped::second_opinion
