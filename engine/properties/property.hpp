// Each graph property, described once. Filters, their options and stored form, the generators'
// pruning and the columns of `count` are all made from the table in property.cpp.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "engine/properties/filter.hpp"
#include "engine/support/stop.hpp"

namespace ped {

/// The smaller graphs to which a condition passes, as a set of bits.
enum Heirs : unsigned {
  no_heirs = 0,
  to_components = 1,
  to_induced_subgraphs = 2 | to_components,
  to_subgraphs = 4 | to_induced_subgraphs,
  /// A vertex of degree 2 whose neighbours are not adjacent is replaced by an edge between them.
  to_shortenings = 8,
};

class SetCounter;

struct Property {
  /// What the option says about the value.
  enum class Form {
    flag,   ///< it is 1
    least,  ///< the low end of the field
    most,   ///< the high end of the field
    exact,  ///< both ends; only a short way to write two other options
    range,
  };

  std::string_view name;  ///< of its column and its keyword
  std::string_view help;
  Form form;
  bool Filter::*flag = nullptr;  ///< its field in a filter is this or the next
  Range Filter::*range = nullptr;

  int (*function)(const Graph&, const StopToken&) = nullptr;

  /// For the size of a set, as in sizes.hpp. It has no field, and is limited by requirements.
  const SetCounter* sets = nullptr;

  unsigned heirs_of_least = no_heirs;  ///< of a lower limit on the value, and so of a flag
  unsigned heirs_of_most = no_heirs;
  std::string_view geng_flag{};    ///< the letter with which geng enforces a flag
  std::string_view stored_name{};  ///< in records, if it is not `name`

  /// 1 or 0 for a flag, `unbounded` for infinity, and negative if the graph has no such value.
  [[nodiscard]] int measure(const Graph& graph, const StopToken& stop) const;

  /// The name with - for _.
  [[nodiscard]] std::string option() const;

  /// What stands for the option's value in a usage line; empty for a flag.
  [[nodiscard]] std::string_view placeholder() const;

  /// The values that the filter allows: Range{} if it does not care.
  [[nodiscard]] Range allowed(const Filter& filter) const;

  /// Makes the filter allow these values and no others. A size keeps its earlier limits too, and is
  /// measured until `stop`.
  void allow(Filter& filter, Range values, const StopToken& stop = {}) const;

  /// The value as a table shows it: a number, "inf", or nothing.
  [[nodiscard]] std::string cell(const Graph& graph, const StopToken& stop = {}) const;
};

/// A number, "inf", or nothing, for what Property::measure returns.
std::string value_text(int value);

class Pattern;
struct SizeLimit;

class Requirement::Test {
 public:
  virtual ~Test() = default;

  /// Heeds the stop token that the test was made with.
  [[nodiscard]] virtual bool holds(const Graph& graph) const = 0;

  /// The same answer from the recount.
  [[nodiscard]] virtual bool confirmed(const Graph& graph, const StopToken& stop) const = 0;

  /// Adds to the filter what its other fields can say of this test at an order. True if that is
  /// all.
  virtual bool restate(Filter& filter, int order) const = 0;

  /// Unless it is null, the test is that no induced subgraph is this one.
  [[nodiscard]] virtual const Pattern* forbidden() const { return nullptr; }

  /// Unless it is null, the test is this limit.
  [[nodiscard]] virtual const SizeLimit* size_limit() const { return nullptr; }
};

/// Those with a field, in the order in which filters name and test them.
std::span<const Property> properties();

/// The same, and then the sizes that have a name of their own.
std::vector<const Property*> named_properties();

/// Takes - or _ between words, and any size. Throws a UsageError that lists the names.
const Property& find_property(std::string_view name);

}  // namespace ped
