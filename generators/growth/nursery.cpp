#include "generators/growth/nursery.hpp"

namespace ped::growth {

int Nursery::add(int rest, int child) {
  if (rest == none || child == none) return none;
  trees_.push_back({rest, child, trees_[rest].order + trees_[child].order});
  return static_cast<int>(trees_.size()) - 1;
}

void Nursery::grow(Graph& graph, int root, int tree) const {
  for (; tree != 0; tree = trees_[tree].rest)
    grow(graph, graph.add_tail(root, 1), trees_[tree].child);
}

Gadget Nursery::gadget(int tree, const std::vector<bool>& path) const {
  Gadget gadget{{1, {}}, 0, 0};
  for (std::size_t step = 0; step < path.size(); ++step) {
    const auto [rest, child, order] = trees_[tree];
    if (path[step]) {
      grow(gadget.graph, gadget.v, rest);
      if (step + 1 == path.size()) return gadget;
      gadget.v = gadget.graph.add_tail(gadget.v, 1);
    } else {
      grow(gadget.graph, gadget.graph.add_tail(gadget.v, 1), child);
    }
    tree = path[step] ? child : rest;
  }
  grow(gadget.graph, 0, tree);
  return gadget;
}

}  // namespace ped::growth
