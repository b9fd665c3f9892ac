#include "engine/properties/filter.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "engine/properties/property.hpp"
#include "engine/properties/sizes.hpp"
#include "engine/support/setting.hpp"
#include "engine/support/text.hpp"

namespace ped {
namespace {

using Form = Property::Form;

Filter inherited(const Filter& filter, Heirs heirs) {
  Filter weaker;
  for (const Property& property : properties()) {
    Range values;
    if ((property.heirs_of_least & heirs) == heirs) values.low = property.allowed(filter).low;
    if ((property.heirs_of_most & heirs) == heirs) values.high = property.allowed(filter).high;
    property.allow(weaker, values);
  }
  for (const Requirement& requirement : filter.requirements) {
    if (requirement.test->forbidden() != nullptr && (to_induced_subgraphs & heirs) == heirs)
      weaker.requirements.push_back(requirement);
  }
  return weaker;
}

Range parse_degrees(const Property& property, std::string_view text) {
  const auto degree = parse_natural<int>(text);
  if (!degree || *degree > max_vertices) {
    throw UsageError(fmt::format("{} takes a whole number from 0 to {}, not {}",
                                 setting(property.name), max_vertices, in_quotes(text)));
  }
  return {property.form == Form::most ? 0 : *degree,
          property.form == Form::least ? unbounded : *degree};
}

}  // namespace

bool Filter::accepts(const Graph& graph, const StopToken& stop) const {
  const auto in_range = [&](const Property& property) {
    const Range values = property.allowed(*this);
    return values == Range{} || values.contains(property.measure(graph, stop));
  };
  return std::ranges::all_of(properties(), in_range) &&
         std::ranges::all_of(requirements, [&](const Requirement& requirement) {
           return requirement.test->holds(graph);
         });
}

void Filter::narrow(std::string_view property, std::string_view text, const StopToken& stop) {
  const Property& named = find_property(property);
  if (named.form == Form::flag) {
    if (!text.empty() && text != "true" && text != "false") {
      throw UsageError(
          fmt::format("{} is true or false, not {}", setting(named.name), in_quotes(text)));
    }
    this->*named.flag |= text != "false";
    return;
  }
  if (named.sets != nullptr)
    return named.allow(*this, parse_range(text, setting(named.name)), stop);
  Range& field = this->*named.range;
  field = field.intersect(named.form == Form::range ? parse_range(text, setting(named.name))
                                                    : parse_degrees(named, text));
  if (degrees.empty()) {
    throw UsageError(
        named.form == Form::exact
            ? fmt::format("{} must lie between {} and {}", setting("regular"),
                          setting("min_degree"), setting("max_degree"))
            : fmt::format("{} must not exceed {}", setting("min_degree"), setting("max_degree")));
  }
}

Filter Filter::intersect(const Filter& other) const {
  Filter both;
  for (const Property& property : properties())
    property.allow(both, property.allowed(*this).intersect(property.allowed(other)));
  both.requirements = requirements;
  for (const Requirement& requirement : other.requirements) {
    if (std::ranges::count(requirements, requirement) == 0)
      both.requirements.push_back(requirement);
  }
  std::ranges::stable_sort(both.requirements, {}, &Requirement::option);
  return both;
}

Filter Filter::beyond(const Filter& tested) const {
  Filter rest = *this;
  for (const Property& property : properties()) {
    if (property.allowed(*this) == property.allowed(tested)) property.allow(rest, {});
  }
  return rest;
}

Filter Filter::inherited_by_subgraphs() const { return inherited(*this, to_subgraphs); }
Filter Filter::inherited_by_components() const { return inherited(*this, to_components); }
Filter Filter::inherited_by_shortening() const { return inherited(*this, to_shortenings); }
Filter Filter::inherited_by_induced_subgraphs() const {
  return inherited(*this, to_induced_subgraphs);
}

bool Filter::asks_only(std::initializer_list<std::string_view> names) const {
  if (!requirements.empty()) return false;
  return std::ranges::all_of(properties(), [&](const Property& property) {
    return property.allowed(*this) == Range{} ||
           std::find(names.begin(), names.end(), property.name) != names.end();
  });
}

bool Filter::contradictory() const {
  if (const auto limit = first_size_limit(*this); limit && limit->sizes.empty()) return true;

  return std::ranges::any_of(properties(), [&](const Property& property) {
    return property.range != nullptr && (this->*property.range).empty();
  });
}

std::string to_string(const Filter& filter) {
  std::vector<std::string> words;
  for (const Property& property : properties()) {
    Range values = property.allowed(filter);
    if (values == Range{}) continue;
    if (property.form == Form::least) values.high = values.low;
    if (property.form == Form::most) values.low = values.high;
    words.push_back(property.option() +
                    (property.form == Form::flag ? "" : "=" + to_string(values)));
  }
  for (const Requirement& requirement : filter.requirements) {
    const char* const quote = requirement.text.find(' ') == std::string::npos ? "" : "'";
    words.push_back(requirement.option + "=" + quote + requirement.text + quote);
  }
  return join(words, " ");
}

}  // namespace ped
