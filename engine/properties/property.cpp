#include "engine/properties/property.hpp"

#include <algorithm>
#include <array>

#include "engine/count/set_counter.hpp"
#include "engine/graph/parse_tree.hpp"
#include "engine/graph/structure.hpp"
#include "engine/properties/measures.hpp"
#include "engine/properties/sizes.hpp"
#include "engine/support/text.hpp"

namespace ped {
namespace {

using Form = Property::Form;

/// Adapts a function that may need no stop token, as it takes nearly linear time.
template <auto function>
int measured(const Graph& graph, const StopToken& stop) {
  if constexpr (requires { function(graph, stop); }) {
    return static_cast<int>(function(graph, stop));
  } else {
    return static_cast<int>(function(graph));
  }
}

bool is_connected(const Graph& graph) { return count_components(graph) == 1; }
bool is_triangle_free(const Graph& graph, const StopToken& stop) {
  return !has_triangle(graph, stop);
}
bool has_no_k4_minor(const Graph& graph, const StopToken& stop) {
  return parse_series_parallel(graph, stop).has_value();
}
int size_of(const Graph& graph) { return graph.size(); }
int claw_free(const Graph& graph, const StopToken& stop) { return has_claw(graph, stop) ? 0 : 1; }

constexpr unsigned to_minors = to_subgraphs | to_shortenings;
constexpr unsigned to_induced_minors = to_induced_subgraphs | to_shortenings;

// The order of the first ten rows is part of the names of stored sweeps.
constexpr std::array table = {
    Property{.name = "connected",
             .help = "only connected graphs",
             .form = Form::flag,
             .flag = &Filter::connected,
             .function = measured<is_connected>,
             .heirs_of_least = to_components | to_shortenings,
             .geng_flag = "c"},
    Property{.name = "biconnected",
             .help = "only 2-connected graphs, which have at least 3 vertices",
             .form = Form::flag,
             .flag = &Filter::biconnected,
             .function = measured<is_biconnected>,
             .heirs_of_least = to_components | to_shortenings,
             .geng_flag = "C"},
    Property{.name = "bipartite",
             .help = "only bipartite graphs",
             .form = Form::flag,
             .flag = &Filter::bipartite,
             .function = measured<is_bipartite>,
             .heirs_of_least = to_subgraphs,
             .geng_flag = "b"},
    Property{.name = "triangle_free",
             .help = "only graphs without a triangle",
             .form = Form::flag,
             .flag = &Filter::triangle_free,
             .function = measured<is_triangle_free>,
             .heirs_of_least = to_subgraphs,
             .geng_flag = "t"},
    Property{.name = "chordal",
             .help = "only chordal graphs",
             .form = Form::flag,
             .flag = &Filter::chordal,
             .function = measured<is_chordal>,
             .heirs_of_least = to_induced_minors},
    Property{.name = "series_parallel",
             .help = "only graphs without a K4 minor",
             .form = Form::flag,
             .flag = &Filter::series_parallel,
             .function = measured<has_no_k4_minor>,
             .heirs_of_least = to_minors},
    Property{.name = "min_degree",
             .help = "only graphs with all degrees at least D",
             .form = Form::least,
             .range = &Filter::degrees,
             .function = measured<min_degree>,
             .heirs_of_least = to_components | to_shortenings,
             .stored_name = "degrees"},
    Property{.name = "max_degree",
             .help = "only graphs with all degrees at most D",
             .form = Form::most,
             .range = &Filter::degrees,
             .function = measured<max_degree>,
             .heirs_of_most = to_minors,
             .stored_name = "degrees"},
    Property{.name = "edges",
             .help = "only graphs with this many edges",
             .form = Form::range,
             .range = &Filter::edges,
             .function = measured<size_of>,
             .heirs_of_most = to_minors},
    Property{.name = "cyclomatic",
             .help = "only graphs with this value of edges - vertices + components",
             .form = Form::range,
             .range = &Filter::cyclomatic,
             .function = measured<cyclomatic_number>,
             .heirs_of_least = to_shortenings,
             .heirs_of_most = to_minors},
    Property{.name = "regular",
             .help = "only graphs with all degrees equal to D",
             .form = Form::exact,
             .range = &Filter::degrees,
             .function = measured<common_degree>,
             .stored_name = "degrees"},
    Property{.name = "split",
             .help = "only graphs whose vertices are a clique and an independent set",
             .form = Form::flag,
             .flag = &Filter::split,
             .function = measured<is_split>,
             .heirs_of_least = to_induced_minors,
             .geng_flag = "S"},
    Property{.name = "claw_free",
             .help = "only graphs without an induced K1,3",
             .form = Form::flag,
             .flag = &Filter::claw_free,
             .function = claw_free,
             .heirs_of_least = to_induced_minors,
             .geng_flag = "F"},
    Property{.name = "cactus",
             .help = "only graphs in which no edge lies on two cycles",
             .form = Form::flag,
             .flag = &Filter::cactus,
             .function = measured<is_cactus>,
             .heirs_of_least = to_minors},
    Property{.name = "girth",
             .help = "only graphs whose shortest cycle has this length; infinite for a forest",
             .form = Form::range,
             .range = &Filter::girth,
             .function = girth,
             .heirs_of_least = to_subgraphs,
             .heirs_of_most = to_shortenings},
    Property{.name = "outerplanar",
             .help = "only outerplanar graphs",
             .form = Form::flag,
             .flag = &Filter::outerplanar,
             .function = measured<is_outerplanar>,
             .heirs_of_least = to_minors},
    Property{.name = "planar",
             .help = "only planar graphs",
             .form = Form::flag,
             .flag = &Filter::planar,
             .function = measured<is_planar>,
             .heirs_of_least = to_minors},
    Property{.name = "diameter",
             .help = "only graphs with this diameter; infinite for a disconnected graph",
             .form = Form::range,
             .range = &Filter::diameter,
             .function = diameter,
             .heirs_of_most = to_components | to_shortenings},
    Property{.name = "leaves",
             .help = "only graphs with this many vertices of degree 1",
             .form = Form::range,
             .range = &Filter::leaves,
             .function = measured<count_leaves>,
             .heirs_of_least = to_shortenings,
             .heirs_of_most = to_components | to_shortenings},
    Property{.name = "largest_degree",
             .help = "only graphs whose largest degree is this",
             .form = Form::range,
             .range = &Filter::largest_degree,
             .function = measured<max_degree>,
             .heirs_of_most = to_minors},
    Property{.name = "matching_number",
             .help = "only graphs whose largest matching has this many edges",
             .form = Form::range,
             .range = &Filter::matching_number,
             .function = matching_number,
             .heirs_of_most = to_minors},
};

}  // namespace

int Property::measure(const Graph& graph, const StopToken& stop) const {
  return sets != nullptr ? sets->size(graph, stop) : function(graph, stop);
}

std::string Property::option() const { return replaced(name, '_', '-'); }

std::string_view Property::placeholder() const {
  if (form == Form::flag) return "";
  return form == Form::range ? "A..B" : "D";
}

Range Property::allowed(const Filter& filter) const {
  if (sets != nullptr) return allowed_sizes(filter, sets_of(*this));
  Range values;
  if (form == Form::flag && filter.*flag) values.low = 1;
  if (form == Form::least || form == Form::range) values.low = (filter.*range).low;
  if (form == Form::most || form == Form::range) values.high = (filter.*range).high;
  return values;
}

void Property::allow(Filter& filter, Range values, const StopToken& stop) const {
  if (sets != nullptr) {
    if (values != Range{})
      filter = filter.intersect({.requirements = {size_within(*this, values, stop)}});
    return;
  }
  if (form == Form::flag) filter.*flag = values.low > 0;
  if (form == Form::least || form == Form::range) (filter.*range).low = values.low;
  if (form == Form::most || form == Form::range) (filter.*range).high = values.high;
}

std::string Property::cell(const Graph& graph, const StopToken& stop) const {
  stop.check();
  return value_text(measure(graph, stop));
}

std::string value_text(int value) {
  if (value < 0) return "";
  return value == unbounded ? "inf" : std::to_string(value);
}

std::span<const Property> properties() { return table; }

std::vector<const Property*> named_properties() {
  std::vector<const Property*> all;
  all.reserve(table.size());
  for (const Property& property : table) all.push_back(&property);
  all.insert(all.end(), named_sizes().begin(), named_sizes().end());
  return all;
}

const Property& find_property(std::string_view name) {
  for (const Property& property : table) {
    if (property.option() == name || property.name == name) return property;
  }
  if (const Property* size = find_size(name)) return *size;
  std::vector<Property> all;
  for (const Property* property : named_properties()) all.push_back(*property);
  return find_property(find_named(all, name, "property").name);
}

}  // namespace ped
