// A labelling that goes with the state a is changed, edge by edge, into one that goes with b. By
// induction on the edges, any table that no such step can raise is a bound.
#include "generators/fronts/leads.hpp"

#include <algorithm>

namespace ped::fronts {
namespace {

/// A larger lead is taken to grow for ever.
constexpr int largest_lead = 8;

/// Whether a vertex may have `b` from one edge in place of `a`, with nothing else changed.
bool stands_in(const Rule& rule, int a, int b) {
  if (rule.is_member(a) != rule.is_member(b) || (rule.accepts(a) && !rule.accepts(b))) return false;
  for (int rest = 0; rest < rule.states(); ++rest) {
    if (rule.accepts(rule.glue(a, rest)) && !rule.accepts(rule.glue(b, rest))) return false;
  }
  return true;
}

template <class Entry>
Leads table_of(const Rule& rule, Entry entry) {
  Leads table(rule.states());
  for (int a = 0; a < rule.states(); ++a) {
    for (int b = 0; b < rule.states(); ++b) table[a].push_back(entry(a, b));
  }
  return table;
}

}  // namespace

Leads leads_of(const Rule& rule, int gain, bool in_forests) {
  const auto gain_over = [gain](bool member, bool other) {
    return (member ? gain : 0) - (other ? gain : 0);
  };
  Leads leads = table_of(rule, [&](int a, int b) {
    if (!rule.accepts(a)) return -largest_lead;
    return rule.accepts(b) ? gain_over(rule.is_member(a), rule.is_member(b)) : unbounded;
  });
  // In a forest each neighbour answers by itself. With cycles they are linked, so none may change.
  const Leads unchanged =
      table_of(rule, [&](int a, int b) { return stands_in(rule, a, b) ? 0 : unbounded; });
  const Leads& beyond = in_forests ? leads : unchanged;

  const auto best_answer = [&](int a, int b, const Rule::Way& way) {
    long least = unbounded;
    for (const Rule::Way& answer : rule.ways()) {
      const int after = rule.glue(b, answer.from);
      if (after == Rule::invalid) continue;
      least = std::min(least, long{leads[rule.glue(a, way.from)][after]} +
                                  beyond[way.to][answer.to] + gain_over(way.member, answer.member));
    }
    return least > largest_lead ? unbounded : static_cast<int>(least);
  };
  for (Leads before; before != leads;) {
    before = leads;
    leads = table_of(rule, [&](int a, int b) {
      int lead = leads[a][b];
      for (const Rule::Way& way : rule.ways()) {
        if (lead != unbounded && rule.glue(a, way.from) != Rule::invalid)
          lead = std::max(lead, best_answer(a, b, way));
      }
      return lead;
    });
  }
  return leads;
}

}  // namespace ped::fronts
