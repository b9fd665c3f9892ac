#include "engine/conditions/requirements.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "engine/conditions/formula.hpp"
#include "engine/graph/names.hpp"
#include "engine/properties/measures.hpp"
#include "engine/properties/pattern.hpp"
#include "engine/properties/sizes.hpp"
#include "engine/recount/second_opinion.hpp"
#include "engine/support/setting.hpp"
#include "engine/support/text.hpp"

namespace ped {
namespace {

class Forbidden final : public Requirement::Test {
 public:
  Forbidden(Graph graph, const StopToken& stop)
      : graph_(std::move(graph)), pattern_(graph_, stop) {}

  [[nodiscard]] bool holds(const Graph& graph) const override { return !pattern_.occurs_in(graph); }
  [[nodiscard]] bool confirmed(const Graph& graph, const StopToken& stop) const override {
    return !second_opinion::has_induced(graph, graph_, stop.with_grace());
  }
  [[nodiscard]] const Pattern* forbidden() const override { return &pattern_; }

  bool restate(Filter& filter, int order) const override {
    const bool triangle = graph_.order == 3 && graph_.size() == 3;
    const bool claw = graph_.order == 4 && graph_.size() == 3 && max_degree(graph_) == 3;
    filter.triangle_free |= triangle;
    filter.claw_free |= claw;
    return triangle || claw || graph_.order > order;
  }

 private:
  Graph graph_;
  Pattern pattern_;
};

class Where final : public Requirement::Test {
 public:
  Where(std::string_view text, const StopToken& stop)
      : formula_(text, Expression::Kind::condition), stop_(stop) {
    formula_.require_holdable(1, stop);
  }

  [[nodiscard]] const std::string& text() const { return formula_.expression().text; }

  [[nodiscard]] bool holds(const Graph& graph) const override {
    return Reading(formula_, graph, stop_).holds();
  }
  [[nodiscard]] bool confirmed(const Graph& graph, const StopToken& stop) const override {
    return Reading(formula_, graph, stop, Reading::Measured::twice).holds();
  }

  bool restate(Filter& filter, int order) const override {
    return restate(formula_.expression().root, filter, order);
  }

 private:
  [[nodiscard]] const Property* property_in(const Term& term) const {
    if (term.op != Term::variable) return nullptr;
    const Quantity& quantity = formula_.quantities()[term.index];
    return quantity.of == Quantity::graph ? quantity.property : nullptr;
  }

  bool restate(const Term& term, Filter& filter, int order) const {
    if (term.op == Term::both) {
      const bool first = restate(term.parts[0], filter, order);
      return restate(term.parts[1], filter, order) && first;
    }
    if (const Property* flag = property_in(term)) return limit(filter, *flag, {1, unbounded});
    if (!term.is_comparison() || term.op == Term::unequal) return false;
    const bool mirrored = property_in(term.parts[0]) == nullptr;
    const Property* const property = property_in(term.parts[mirrored ? 1 : 0]);
    const Term& bound = term.parts[mirrored ? 0 : 1];
    if (property == nullptr || bound.mentions([](int) { return true; })) return false;
    const std::optional<Range> nearest = whole_numbers_around(bound, order);
    if (!nearest) return false;
    Range values;
    const bool strict = term.op == Term::less || term.op == Term::greater;
    const bool from_above = (term.op <= Term::at_most) != mirrored;
    if (from_above || term.op == Term::equal)
      values.high = strict ? nearest->high - 1 : nearest->low;
    if (!from_above || term.op == Term::equal)
      values.low = std::max(0, strict ? nearest->low + 1 : nearest->high);
    return limit(filter, *property, values);
  }

  /// The floor and the ceiling, unless they are in doubt or beyond any property.
  [[nodiscard]] std::optional<Range> whole_numbers_around(const Term& term, int order) const try {
    const Value value = evaluate(term, formula_.scope_at(order, stop_));
    const Value below = floor(value);
    const Value above = -floor(-value);
    if (!below.exact() || !above.exact() || abs(below.low) > max_vertices) return std::nullopt;
    return Range{static_cast<int>(below.low.get_d()), static_cast<int>(above.low.get_d())};
  } catch (const NoValue&) {
    return std::nullopt;
  } catch (const Undecided&) {
    return std::nullopt;
  } catch (const Stopped&) {  // the search reports it, and the orders after a stop still get rows
    return std::nullopt;
  }

  /// Whether a filter can say all of it.
  bool limit(Filter& filter, const Property& property, Range values) const {
    if (property.sets != nullptr &&
        (values.empty() || (values.low == 0 && may_be_below_all(property))))
      return false;
    Filter added;
    property.allow(added, values, stop_);
    filter = filter.intersect(added);
    return property.form != Property::Form::exact && property.allowed(added) == values;
  }

  Formula formula_;
  StopToken stop_;
};

Requirement forbidding(std::string_view name, const StopToken& stop) {
  Graph graph = graph_named(name, {}, stop);
  if (!Range{1, Pattern::max_order}.contains(graph.order)) {
    throw UsageError(fmt::format("{} takes a graph with 1 to {} vertices, not {}",
                                 setting("forbid"), Pattern::max_order, in_quotes(name)));
  }
  return {"forbid", std::string(trim(name)), std::make_shared<Forbidden>(std::move(graph), stop)};
}

}  // namespace

void add_requirement(Filter& filter, std::string_view option, std::string_view text,
                     const StopToken& stop) {
  Filter added;
  if (option == "forbid") {
    added.requirements.push_back(forbidding(text, stop));
  } else {
    const auto test = std::make_shared<Where>(text, stop);
    added.requirements.push_back({"where", std::string(trim(test->text())), test});
  }
  filter = filter.intersect(added);
}

Filter parse_filter(std::string_view text) {
  Filter filter;
  while (!(text = trim(text)).empty()) {
    const std::size_t name_end = std::min(text.find_first_of("= "), text.size());
    const std::string_view name = text.substr(0, name_end);
    text.remove_prefix(name_end);
    const bool quoted = text.starts_with("='");
    text.remove_prefix(quoted ? 2 : static_cast<std::size_t>(text.starts_with('=')));
    const std::string_view value = text.substr(0, text.find(quoted ? '\'' : ' '));
    text.remove_prefix(std::min(value.size() + 1, text.size()));
    if (name == "where" || name == "forbid") {
      add_requirement(filter, name, value);
    } else {
      filter.narrow(name, value);
    }
  }
  return filter;
}

}  // namespace ped
