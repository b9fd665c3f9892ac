#include "engine/count/tree_algebra.hpp"

#include <set>

namespace ped {
namespace {

/// The states that the root of some tree has, and that the rest of some tree accepts. A branch's
/// states are among them.
std::set<int> states_in_trees(const Rule& rule) {
  std::set<int> reached(rule.lone().begin(), rule.lone().end());
  std::set<int> useful;
  for (std::size_t before = 0; before != reached.size() + useful.size();) {
    before = reached.size() + useful.size();
    for (const int state : std::set<int>(reached)) {
      if (rule.accepts(state)) useful.insert(state);
      for (const Rule::Way& way : rule.ways()) {
        if (!rule.accepts(rule.glue(state, way.from))) continue;
        reached.insert(way.to);
        if (useful.contains(way.to)) useful.insert(state);
      }
      for (const int other : std::set<int>(reached)) {
        const int sum = rule.glue(state, other);
        if (sum != Rule::invalid) reached.insert(sum);
        if (useful.contains(sum)) useful.insert(state);
      }
    }
  }
  return useful;
}

}  // namespace

TreeTable tree_table(const Rule& rule) {
  TreeTable table;
  std::vector<int> number(rule.states(), Rule::invalid);
  const std::set<int> kept = states_in_trees(rule);
  for (const int state : kept) number[state] = table.states++;
  for (const int state : rule.lone()) {
    if (kept.contains(state)) table.lone.push_back(number[state]);
  }
  for (const Rule::Way& way : rule.ways()) {
    if (kept.contains(way.from) && kept.contains(way.to))
      table.ways.push_back({number[way.from], number[way.to]});
  }
  for (const int a : kept) {
    if (rule.accepts(a)) table.accepted.push_back(number[a]);
    for (const int b : kept) {
      if (kept.contains(rule.glue(a, b)))
        table.glued.push_back({number[a], number[b], number[rule.glue(a, b)]});
    }
  }
  return table;
}

TreeAlgebra::TreeAlgebra(const TreeTable& table)
    : states_(table.states), lone_(table.lone), accepted_(table.accepted) {
  for (const auto& [a, b, glued] : table.glued) {
    bool ends_an_edge = false;
    for (const auto& [below, above] : table.ways) {
      ends_an_edge |= above == b;
      if (below == b && std::ranges::count(accepted_, glued) > 0) hangings_.push_back({a, above});
    }
    if (ends_an_edge) gluings_.push_back({a, b, glued});
  }
}

}  // namespace ped
