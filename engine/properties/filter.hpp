#pragma once

#include <concepts>
#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "engine/graph/graph.hpp"
#include "engine/support/range.hpp"
#include "engine/support/stop.hpp"

namespace ped {

/// A condition that is more than a range of one property. engine/conditions and sizes.cpp make
/// them.
struct Requirement {
  class Test;

  std::string option;  ///< "where", "forbid" or the name of a size
  std::string text;
  std::shared_ptr<const Test> test;

  bool operator==(const Requirement& other) const {
    return option == other.option && text == other.text;
  }
};

/// A set of graphs, as conditions that all hold. Each class is one, and options narrow it.
/// engine/properties/property.cpp describes each field.
struct Filter {
  bool connected = false;
  bool biconnected = false;
  bool bipartite = false;
  bool triangle_free = false;
  bool chordal = false;
  bool series_parallel = false;  ///< no K4 minor
  bool planar = false;
  bool outerplanar = false;
  bool cactus = false;
  bool claw_free = false;
  bool split = false;
  Range degrees{};
  Range edges{};
  Range cyclomatic{};  ///< edges - vertices + components
  Range girth{};       ///< an open range holds infinity, here and in the next
  Range diameter{};
  Range leaves{};
  Range largest_degree{};  ///< at_order() moves its upper limit into `degrees`
  Range matching_number{};
  std::vector<Requirement> requirements{};  ///< by their options, then as they were given

  /// The obvious test. Generators enforce the same conditions in their own ways.
  /// `stop` is for the properties of a huge graph; a requirement has a token of its own.
  [[nodiscard]] bool accepts(const Graph& graph, const StopToken& stop = {}) const;

  /// The same for a graph that has to be built first, which is spared if nothing is asked of it.
  template <std::invocable Build>
  [[nodiscard]] bool accepts(Build build) const {
    return asks_nothing() || accepts(build());
  }

  /// Adds a condition as a user writes it, such as ("girth", "5..") or ("claw-free", "").
  /// A flag also takes "true" and "false". Throws UsageError.
  void narrow(std::string_view property, std::string_view text, const StopToken& stop = {});

  [[nodiscard]] Filter intersect(const Filter& other) const;

  /// The wider set that leaves these fields open.
  template <class... Field>
  [[nodiscard]] Filter without(Field Filter::*... fields) const {
    Filter wider = *this;
    ((wider.*fields = Field{}), ...);
    return wider;
  }

  /// Without the limits that a generator keeps by counting the edges that it adds.
  [[nodiscard]] Filter without_edge_counts() const {
    return without(&Filter::degrees, &Filter::edges, &Filter::cyclomatic);
  }

  /// Without the properties that `tested` limits in just the same way.
  [[nodiscard]] Filter beyond(const Filter& tested) const;

  /// The same set among graphs of this order. Conditions that help a search are spelled out, and
  /// costly ones that the others imply are dropped.
  [[nodiscard]] Filter at_order(int order) const;

  // The conditions that pass from each member of the set to these smaller graphs.
  [[nodiscard]] Filter inherited_by_subgraphs() const;
  [[nodiscard]] Filter inherited_by_induced_subgraphs() const;
  [[nodiscard]] Filter inherited_by_components() const;
  /// A thread loses an edge, and the graph stays simple.
  [[nodiscard]] Filter inherited_by_shortening() const;

  /// Whether it limits none but the named properties. A method that does not call accepts() lists
  /// what it enforces, so that it refuses any property added later.
  [[nodiscard]] bool asks_only(std::initializer_list<std::string_view> names) const;

  [[nodiscard]] bool asks_nothing() const { return *this == Filter{}; }

  [[nodiscard]] bool acyclic() const { return cyclomatic.high == 0; }

  /// Whether some range holds no value.
  [[nodiscard]] bool contradictory() const;

  bool operator==(const Filter&) const = default;
};

/// Such as "bipartite max-degree=3 where='ped > dim'"; empty for the filter that accepts
/// everything.
std::string to_string(const Filter& filter);

}  // namespace ped
