#pragma once

#include <string>

#include "engine/graph/graph.hpp"
#include "engine/support/range.hpp"

namespace ped {

/// A set of graphs, as conditions that all hold. Each class is one, and options narrow it.
struct Filter {
  bool connected = false;
  bool biconnected = false;
  bool bipartite = false;
  bool triangle_free = false;
  bool chordal = false;
  bool series_parallel = false;  ///< no K4 minor
  Range degrees{};
  Range edges{};
  Range cyclomatic{};  ///< edges - vertices + components

  /// The slow and obvious test. Generators enforce the same conditions in their own ways.
  [[nodiscard]] bool accepts(const Graph& graph) const;

  [[nodiscard]] Filter intersect(const Filter& other) const;

  /// The same set among graphs of this order, with implied conditions spelled out.
  [[nodiscard]] Filter at_order(int order) const;

  [[nodiscard]] bool acyclic() const { return cyclomatic.high == 0; }

  /// Whether some range holds no value.
  [[nodiscard]] bool contradictory() const {
    return degrees.empty() || edges.empty() || cyclomatic.empty();
  }

  bool operator==(const Filter&) const = default;
};

/// Such as "bipartite max-degree=3"; empty for the filter that accepts everything.
std::string to_string(const Filter& filter);

}  // namespace ped
