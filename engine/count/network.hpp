// A region of a graph as a tensor network.
//
// An edge has three states: it is in the set, or its lower end is white, or its higher end is.
// A vertex allows only a few patterns of states on its edges, and the patterns of all vertices
// agree exactly for the PED-sets. So each edge is a leg, and each vertex a tensor of zeros and
// ones. Only the shape is here; contraction.cpp does the arithmetic.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "engine/count/propagator.hpp"
#include "engine/support/stop.hpp"

namespace ped {

/// The states of some legs, as the digits of a number in base 3. The first leg is the highest.
using LegPattern = std::uint64_t;
inline constexpr int leg_states = 3;
inline constexpr int max_legs = 40;  // 3^40 < 2^64

using Legs = std::vector<int>;

struct Network {
  struct Vertex {
    int number;  ///< in the graph
    Legs legs;
    std::vector<LegPattern> non_white;
    std::optional<LegPattern> white;
  };
  struct Merge {
    int kept;
    int absorbed;
  };

  std::vector<Vertex> vertices;

  /// The contractions that make no tensor larger. They fold away threads and hanging trees.
  std::vector<Merge> merges;

  /// The tensors that are then left: the vertex that each is kept at, and its legs.
  std::vector<int> kernel;
  std::vector<Legs> kernel_legs;

  /// For each leg, the two positions in `kernel` that it joins, unless a merge has consumed it.
  std::vector<Edge> ends;
};

/// Nothing if a vertex has more than max_legs.
std::optional<Network> network_of(const Propagator& colouring, const Region& region,
                                  const StopToken& stop);

/// The legs of `a` that `b` lacks, then those of `b` that `a` lacks.
Legs unshared_legs(const Legs& a, const Legs& b);

}  // namespace ped
