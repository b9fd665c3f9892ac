#pragma once

#include <memory>

#include "engine/graph/bit_graph.hpp"

namespace ped {

/// The isomorphism classes of partial graphs that have been met, as far as memory allows.
/// Many workers may use it at once.
class Seen {
 public:
  Seen();
  Seen(const Seen&) = delete;
  Seen& operator=(const Seen&) = delete;
  ~Seen();

  /// False only if an earlier graph is isomorphic to this one, open vertices to open vertices.
  bool insert(const BitGraph& graph, VertexSet open);
  void clear();

 private:
  struct Forms;
  std::unique_ptr<Forms> forms_;
};

}  // namespace ped
