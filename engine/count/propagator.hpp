#pragma once

#include <cstdint>
#include <vector>

#include "engine/count/count.hpp"
#include "engine/graph/graph.hpp"

namespace ped {

/// A set of colours.
using Colours = std::uint8_t;
namespace colour {
inline constexpr Colours white = 1;
inline constexpr Colours yellow = 2;
inline constexpr Colours black = 4;
inline constexpr Colours non_white = yellow | black;
}  // namespace colour

/// The colours that each vertex may still take in a valid 3-colouring, with undo.
///
/// The rules: a white vertex has only yellow neighbours; a yellow one has exactly one non-white
/// neighbour; a black one has at least two neighbours and no white one.
class Propagator {
 public:
  Propagator(const Adjacency& neighbours, Statistic statistic);

  /// False if the graph has no valid colouring at all.
  [[nodiscard]] bool feasible() const { return feasible_; }

  /// Limits `v` to `allowed` and draws the consequences. False on a contradiction, after which
  /// the caller must undo.
  bool restrict(int v, Colours allowed);

  [[nodiscard]] std::size_t mark() const { return trail_.size(); }
  void undo(std::size_t mark);

  [[nodiscard]] const Adjacency& neighbours() const { return neighbours_; }
  [[nodiscard]] Colours colours(int v) const { return vertices_[v].colours; }
  [[nodiscard]] bool decided(int v) const { return (colours(v) & (colours(v) - 1)) == 0; }
  [[nodiscard]] bool may_be_white(int v) const { return (colours(v) & colour::white) != 0; }
  [[nodiscard]] int non_white_neighbours(int v) const { return vertices_[v].non_white; }

  /// Whether `v` still takes part in a choice: its own colour, or its partner as a yellow vertex.
  [[nodiscard]] bool active(int v) const {
    return !decided(v) || (colours(v) == colour::yellow && non_white_neighbours(v) == 0);
  }

  /// Whether the choices at two neighbours depend on each other. They do not once both are
  /// known to be non-white, for the edge is then in the set whatever else happens.
  [[nodiscard]] bool coupled(int u, int v) const {
    return active(u) && active(v) && (may_be_white(u) || may_be_white(v));
  }

 private:
  /// Besides the colours, how many neighbours are known to be of each kind.
  struct Vertex {
    Colours colours = colour::white | colour::non_white;
    int white = 0;
    int non_white = 0;
    int non_yellow = 0;
  };
  struct Change {
    int vertex;
    Colours before;
  };

  void recolour(int v, Colours after);
  bool narrow(int v, Colours allowed);
  bool revise(int v);
  bool propagate();

  const Adjacency& neighbours_;
  std::vector<Vertex> vertices_;
  std::vector<Change> trail_;
  std::vector<int> pending_;
  bool feasible_ = true;
};

}  // namespace ped
