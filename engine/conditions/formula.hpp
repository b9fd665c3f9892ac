// An expression about a graph: its variables are statistics and properties.
#pragma once

#include <array>
#include <map>
#include <mutex>

#include "engine/count/set_counter.hpp"
#include "engine/expression/expression.hpp"
#include "engine/properties/property.hpp"

namespace ped {

/// What a variable measures.
struct Quantity {
  enum Of { graph, complement, named_graph };

  Of of;
  const Property* property;  ///< null for a statistic
  Statistic statistic{};
  SetCounter counter{statistic};
};

/// Any number of threads may share one.
class Formula {
 public:
  /// Throws UsageError, with the place and the nearest name.
  Formula(std::string_view text, Expression::Kind kind);

  [[nodiscard]] const Expression& expression() const { return expression_; }
  [[nodiscard]] const std::vector<Quantity>& quantities() const { return quantities_; }

  /// Whether the term depends on more of the graph than its order.
  [[nodiscard]] bool varies(const Term& term) const;

  /// The first variable that is a statistic of the graph itself, or -1.
  [[nodiscard]] int first_statistic() const;

  /// Throws UsageError if a part that depends only on the order is too large to hold.
  void require_holdable(int order, const StopToken& stop) const;

  /// A count, or a property as Property::measure gives it. Throws NoValue if a name has no graph.
  [[nodiscard]] Count measure(int variable, const Graph& graph, const StopToken& stop) const;

  /// The same, which the recount has confirmed. Throws CrossCheckError.
  [[nodiscard]] Count measure_twice(int variable, const Graph& graph, const StopToken& stop) const;

  /// Throws NoValue where a property has none.
  [[nodiscard]] Value value_of(int variable, const Count& measured) const;

  /// For terms that do not vary, and for any term once `given` has the other variables.
  [[nodiscard]] Scope scope_at(int order, const StopToken& stop,
                               std::map<int, Count> given = {}) const;

 private:
  [[nodiscard]] Graph subject(int variable, const Graph& graph, const StopToken& stop) const;

  Expression expression_;
  std::vector<Quantity> quantities_;
  mutable std::mutex mutex_;
  mutable std::map<std::pair<int, int>, Count> of_named_;  ///< by variable and order
};

/// A formula on one graph. It measures each quantity when that is first needed. All its failures
/// name the graph: UsageError for an undefined value, and Stopped for an undecided comparison.
class Reading {
 public:
  /// A stopped sweep still measures its rows twice, so that has a grace.
  enum class Measured { once, twice };

  Reading(const Formula& formula, const Graph& graph, const StopToken& stop,
          Measured measured = Measured::once)
      : formula_(formula),
        graph_(graph),
        stop_(measured == Measured::twice ? stop.with_grace() : stop),
        measured_(measured) {}

  [[nodiscard]] bool holds();
  [[nodiscard]] Score score();

  /// The values of both sides of a comparison, each empty if its digits cannot be had.
  [[nodiscard]] std::array<std::string, 2> sides();

  /// The variables that were needed so far, in turn.
  [[nodiscard]] const std::vector<std::pair<int, Count>>& measures() const { return measures_; }

 private:
  template <class Attempt>
  auto decided(Attempt attempt);

  const Formula& formula_;
  const Graph& graph_;
  StopToken stop_;
  Measured measured_;
  std::vector<std::pair<int, Count>> measures_;
};

}  // namespace ped
