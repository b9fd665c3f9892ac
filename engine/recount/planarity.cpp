// Demoucron, Malgrange and Pertuiset's test. It draws the graph one path at a time. What is not yet
// drawn falls into fragments, and each must go inside a face that holds all its attachments. A
// fragment with one such face goes first; if all have several, any choice is as good as another.
#include <algorithm>
#include <map>

#include "engine/recount/plain_graph.hpp"
#include "engine/recount/second_opinion.hpp"

namespace ped::second_opinion {
namespace {

using Walk = std::vector<int>;

/// An edge between drawn vertices, or a component of the others with the edges that leave it.
struct Fragment {
  std::vector<int> inner;
  std::set<int> attachments;
};

class Drawing {
 public:
  explicit Drawing(PlainGraph graph) : undrawn_(std::move(graph)), faces_at_(undrawn_.size()) {}

  /// Whether the block of this edge can be drawn. Its edges are used up.
  bool draw_block(int u, int v, const StopToken& stop) {
    for (std::set<int>& faces : faces_at_) faces.clear();
    faces_.assign(1, {});
    set_face(0, {u, v});
    use_up({u, v});
    while (true) {
      stop.check();
      const Fragment* next = nullptr;
      std::vector<int> room;
      const std::vector<Fragment> waiting = fragments();
      for (const Fragment& fragment : waiting) {
        std::vector<int> faces = faces_for(fragment);
        if (next != nullptr && faces.size() >= room.size()) continue;
        next = &fragment;
        room = std::move(faces);
        if (room.size() <= 1) break;
      }
      if (next == nullptr || room.empty()) return next == nullptr;
      split(room[0], path_through(*next));
    }
  }

  [[nodiscard]] const std::set<int>& undrawn_at(int v) const { return undrawn_[v]; }

 private:
  [[nodiscard]] bool drawn(int v) const { return !faces_at_[v].empty(); }

  /// Those with fewer than two attachments belong to other blocks, and are left out.
  [[nodiscard]] std::vector<Fragment> fragments() const {
    std::vector<Fragment> found;
    std::vector<bool> seen(undrawn_.size());
    for (int start = 0; start < std::ssize(undrawn_); ++start) {
      if (!drawn(start)) continue;
      for (const int first : undrawn_[start]) {
        if (drawn(first) && start < first) found.push_back({{}, {start, first}});
        if (drawn(first) || seen[first]) continue;
        Fragment fragment{{first}, {}};
        seen[first] = true;
        for (std::size_t i = 0; i < fragment.inner.size(); ++i) {
          for (const int u : undrawn_[fragment.inner[i]]) {
            if (drawn(u)) fragment.attachments.insert(u);
            if (!drawn(u) && !seen[u]) fragment.inner.push_back(u);
            seen[u] = true;
          }
        }
        if (fragment.attachments.size() >= 2) found.push_back(std::move(fragment));
      }
    }
    return found;
  }

  [[nodiscard]] std::vector<int> faces_for(const Fragment& fragment) const {
    const std::set<int>& at = fragment.attachments;
    const int rarest = *std::min_element(at.begin(), at.end(), [&](int a, int b) {
      return faces_at_[a].size() < faces_at_[b].size();
    });
    std::vector<int> faces;
    for (const int face : faces_at_[rarest]) {
      if (std::all_of(at.begin(), at.end(), [&](int v) { return faces_at_[v].contains(face); }))
        faces.push_back(face);
    }
    return faces;
  }

  /// Between its first and its last attachment.
  [[nodiscard]] Walk path_through(const Fragment& fragment) const {
    const int from = *fragment.attachments.begin();
    const int to = *fragment.attachments.rbegin();
    if (fragment.inner.empty()) return {from, to};
    std::map<int, int> reached_from;
    Walk queue;
    for (const int v : fragment.inner) {
      if (!undrawn_[v].contains(from)) continue;
      reached_from[v] = from;
      queue.push_back(v);
    }
    std::size_t i = 0;
    for (; !undrawn_[queue[i]].contains(to); ++i) {
      for (const int u : undrawn_[queue[i]]) {
        if (!drawn(u) && reached_from.emplace(u, queue[i]).second) queue.push_back(u);
      }
    }
    Walk path = {to, queue[i]};
    while (path.back() != from) path.push_back(reached_from[path.back()]);
    return path;
  }

  void use_up(const Walk& path) {
    for (std::size_t i = 1; i < path.size(); ++i) {
      undrawn_[path[i - 1]].erase(path[i]);
      undrawn_[path[i]].erase(path[i - 1]);
    }
  }

  void set_face(int face, Walk boundary) {
    for (const int v : faces_[face]) faces_at_[v].erase(face);
    for (const int v : boundary) faces_at_[v].insert(face);
    faces_[face] = std::move(boundary);
  }

  void split(int face, const Walk& path) {
    use_up(path);
    Walk around = faces_[face];
    std::rotate(around.begin(), std::find(around.begin(), around.end(), path.front()),
                around.end());
    const auto far = std::find(around.begin(), around.end(), path.back());
    Walk one(around.begin(), far);
    one.insert(one.end(), path.rbegin(), path.rend() - 1);
    Walk other(far, around.end());
    other.insert(other.end(), path.begin(), path.end() - 1);
    faces_.emplace_back();
    set_face(face, std::move(one));
    set_face(static_cast<int>(faces_.size()) - 1, std::move(other));
  }

  PlainGraph undrawn_;
  std::vector<Walk> faces_;
  std::vector<std::set<int>> faces_at_;
};

}  // namespace

bool is_planar(const Graph& graph, const StopToken& stop) {
  // Vertices of degree up to 2 make no difference, and most of these graphs have few others.
  PlainGraph core = plain(graph);
  eliminate(core, [&](int v) { return core[v].size() <= 2; });
  Drawing drawing(core);
  for (int v = 0; v < graph.order; ++v) {
    while (!drawing.undrawn_at(v).empty()) {
      if (!drawing.draw_block(v, *drawing.undrawn_at(v).begin(), stop)) return false;
    }
  }
  return true;
}

}  // namespace ped::second_opinion
