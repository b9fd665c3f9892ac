#include "engine/count/bit_counter.hpp"

namespace ped {
namespace {

class ComponentCounter {
 public:
  /// Lays out the component of `root` and removes it from `unseen`.
  ComponentCounter(const BitGraph& graph, int root, VertexSet& unseen) {
    unseen &= ~bit(root);
    steps_[size_++].vertex = root;
    for (int i = 0; i < size_; ++i) {
      Step& step = steps_[i];
      step.children = graph.rows[step.vertex] & unseen;
      step.others = graph.rows[step.vertex] & ~unseen;
      unseen &= ~step.children;
      for (const int child : Members(step.children)) steps_[size_++].vertex = child;
    }
  }

  CountsOf<std::uint64_t> count() {
    visit(0, bit(steps_[0].vertex), false);
    visit(0, 0, false);
    return counts_;
  }

 private:
  struct Step {
    int vertex;
    VertexSet children;
    VertexSet others;  ///< the other neighbours, all coloured before this step
  };

  /// Children are non-white unless a choice adds them to `white`.
  void visit(int position, VertexSet white, bool any_black) {
    for (; position < size_; ++position) {
      const auto& [vertex, children, others] = steps_[position];
      const bool touches_white = (others & white) != 0;
      if (contains(white, vertex)) {
        if (touches_white) return;
        continue;
      }
      const VertexSet partners = others & ~white;
      if (partners == 0 && (touches_white || has_several(children))) {
        for (const int child : Members(children)) {
          visit(position + 1, white | (children ^ bit(child)), any_black);
        }
      } else if (partners != 0 && !has_several(partners) && (touches_white || children != 0)) {
        visit(position + 1, white | children, any_black);
      }
      // What remains is the choice without a white neighbour.
      if (touches_white || (others | children) == 0) return;
      any_black = any_black || has_several(others | children);
    }
    ++counts_.ped;
    if (!any_black) ++counts_.dim;
  }

  std::array<Step, BitGraph::max_order> steps_;
  int size_ = 0;
  CountsOf<std::uint64_t> counts_{0, 0};
};

}  // namespace

CountsOf<std::uint64_t> count_on_bits(const BitGraph& graph) {
  CountsOf<std::uint64_t> total;
  for (VertexSet unseen = first_vertices(graph.order); unseen != 0;) {
    // Starting from the last vertex suits geng's graphs, where it has the largest degree.
    const int root = static_cast<int>(std::bit_width(unseen)) - 1;
    const auto counts = ComponentCounter(graph, root, unseen).count();
    total.ped *= counts.ped;
    total.dim *= counts.dim;
  }
  return total;
}

}  // namespace ped
