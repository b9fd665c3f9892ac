#include "engine/rule/form.hpp"

#include <algorithm>
#include <map>

#include "engine/support/bits.hpp"

namespace ped {
namespace {

constexpr long most_places = 63;

/// The least number from which on a range treats all alike.
long steady_from(Range range) { return range.high == unbounded ? range.low : range.high + 1L; }

template <class Test>
Tallies tallies_where(int cap, Test test) {
  Tallies tallies = 0;
  for (int tally = 0; tally <= cap; ++tally) tallies |= test(tally) ? bit(tally) : 0;
  return tallies;
}

Tallies tallies_in(const Form& form, Range tallies, Range tight = {}) {
  return tallies_where(form.place(form.cap, form.tight_cap), [&](int place) {
    return tallies.contains(place % (form.cap + 1)) && tight.contains(place / (form.cap + 1));
  });
}

/// The tally is the number of neighbours in the set.
Form vertex_form(Range sigma, Range rho, int cap) {
  Form form{cap};
  for (const bool member : {false, true}) {
    const Range range = member ? sigma : rho;
    form.lone.push_back({member, 0, tallies_in(form, range)});
  }
  for (const Copy& a : form.lone) {
    for (const Copy& b : form.lone) {
      form.links.push_back({{a.member, b.member ? 1 : 0, a.allowed},
                            {b.member, a.member ? 1 : 0, b.allowed},
                            false});
    }
  }
  return form;
}

/// The tally is the number of chosen edges at the vertex. With tallies a and b at its ends, an edge
/// has a + b neighbours in the set, or two fewer if it is chosen itself. Tallies that go with the
/// same others share their links, so PED-sets come out with just the paper's states.
Form edge_form(Range sigma, Range rho, int cap) {
  Form form{cap};
  for (const int own : {0, 1}) {
    const Range range = own == 1 ? sigma : rho;
    std::map<Tallies, Tallies> by_partners;
    for (int a = own; a <= cap; ++a) {
      const auto fits = [&](int b) { return b >= own && range.contains(a + b - 2 * own); };
      by_partners[tallies_where(cap, fits)] |= bit(a);
    }
    for (const auto& [partners, here] : by_partners) {
      for (const auto& [unused, there] : by_partners) {
        if ((partners & there) != 0)
          form.links.push_back({{false, own, here}, {false, own, there}, own == 1});
      }
    }
  }
  // The labels are as fine as they can be if no link is to straddle two.
  for (Tallies left = first_vertices(cap + 1); left != 0; left &= ~form.lone.back().allowed) {
    Tallies label = bit(least(left));
    for (Tallies before = 0; before != label;) {
      before = label;
      for (const Link& link : form.links) {
        if ((link.from.allowed & label) != 0) label |= link.from.allowed;
      }
    }
    form.lone.push_back({false, 0, label});
  }
  return form;
}

/// Says which elements of a maximal or minimal set must be kept from changing sides.
class Tightness {
 public:
  explicit Tightness(const Statistic& statistic)
      : statistic_(statistic), minimal_(statistic.only == Only::minimal) {}

  /// Whether this is the side that elements would leave.
  [[nodiscard]] bool is_watched(bool member) const { return member == minimal_; }

  [[nodiscard]] Range range(bool member) const {
    return member ? statistic_.sigma : statistic_.rho;
  }

  /// The numbers of neighbours in the set with which an element is tight: one, or none.
  [[nodiscard]] Range tight(bool member) const {
    const int end = minimal_ ? range(member).low : range(member).high;
    return end == (minimal_ ? 0 : unbounded) ? Range{1, 0} : Range{end, end};
  }

  /// Those with which it could change sides, as far as it alone is concerned.
  [[nodiscard]] Range loose(bool member) const {
    return is_watched(member) ? range(!member) : Range{1, 0};
  }

 private:
  const Statistic& statistic_;
  bool minimal_;
};

void link_both_ways(Form& form, const Copy& a, const Copy& b, bool member) {
  if (a.allowed == 0 || b.allowed == 0) return;
  form.links.push_back({a, b, member});
  if (a != b) form.links.push_back({b, a, member});
}

/// The links between two such ends after which at least one ends within its `good` tallies.
void link_with_a_good_end(Form& form, Copy a, Tallies good_a, Copy b, Tallies good_b, bool member) {
  const auto narrowed = [](Copy copy, Tallies tallies) {
    copy.allowed &= tallies;
    return copy;
  };
  for (const auto& [at_a, at_b] :
       {std::pair(good_a, good_b), {good_a, ~good_b}, {~good_a, good_b}}) {
    const Link link{narrowed(a, at_a), narrowed(b, at_b), member};
    if (link.from.allowed != 0 && link.to.allowed != 0) form.links.push_back(link);
  }
}

/// As vertex_form(). An edge tells a watched end whether the other one is tight.
Form saturated_vertex_form(const Tightness& sets, int cap) {
  Form form{cap, 1};
  for (const bool member : {false, true}) {
    const Tallies free_to_move = tallies_in(form, sets.loose(member), {0, 0});
    form.lone.push_back({member, 0, tallies_in(form, sets.range(member)) & ~free_to_move});
  }
  for (const auto& [a, b] : {std::pair(false, false), {true, true}, {true, false}}) {
    // Whether each end is tight, where the other cares.
    for (int a_tight = sets.is_watched(b) ? 1 : 0; a_tight >= 0; --a_tight) {
      for (int b_tight = sets.is_watched(a) ? 1 : 0; b_tight >= (a == b ? a_tight : 0); --b_tight) {
        const auto end = [&](bool own, int own_tight, bool other, int other_tight) {
          const Tallies tight = sets.is_watched(other) ? tallies_in(form, sets.tight(own)) : 0;
          return Copy{own, other ? 1 : 0,
                      form.lone[own ? 1 : 0].allowed & (own_tight == 1 ? tight : ~tight),
                      other_tight};
        };
        link_both_ways(form, end(a, a_tight, b, b_tight), end(b, b_tight, a, a_tight), false);
      }
    }
  }
  return form;
}

/// An induced matching can take any edge whose ends have no member among them or beside them.
Form maximal_induced_matching_form() {
  Form form = vertex_form({1, 1}, {}, 2);
  const Copy out = form.lone[0];
  const Tallies beside_a_member = tallies_in(form, {1, unbounded});
  std::erase_if(form.links, [](const Link& link) { return !link.from.member && !link.to.member; });
  link_with_a_good_end(form, out, beside_a_member, out, beside_a_member, false);
  return form;
}

/// The tallies are the chosen edges at the vertex, and its tight edges. Of those it takes two to
/// tell that a tight edge has another beside it.
Form saturated_edge_form(const Tightness& sets, int cap) {
  Form form{cap, 2};
  form.lone.push_back({false, 0, tallies_in(form, {})});
  for (const int own : {0, 1}) {
    for (int a = own; a <= cap; ++a) {
      for (int b = own; b <= cap; ++b) {
        const int neighbours = a + b - 2 * own;
        if (!sets.range(own == 1).contains(neighbours)) continue;
        const int tight = sets.tight(own == 1).contains(neighbours) ? 1 : 0;
        const Tallies held = tallies_in(
            form, {}, {sets.loose(own == 1).contains(neighbours) ? tight + 1 : 0, unbounded});
        link_with_a_good_end(form, {false, own, tallies_in(form, {a, a}), tight}, held,
                             {false, own, tallies_in(form, {b, b}), tight}, held, own == 1);
      }
    }
  }
  return form;
}

/// The tally is the degree. Here it is vertices that are tight, and hold the edges at them.
Form degree_form(const Statistic& statistic, int cap) {
  const Tightness sets(statistic);
  Form form{cap};
  form.lone.push_back({false, 0, tallies_in(form, statistic.sigma)});
  for (const bool chosen : {false, true}) {
    const Copy end{false, chosen ? 1 : 0, form.lone[0].allowed};
    const bool is_watched = statistic.only != Only::all && sets.is_watched(chosen);
    const Tallies good = tallies_in(form, is_watched ? sets.tight(chosen) : Range{});
    link_with_a_good_end(form, end, good, end, good, chosen);
  }
  return form;
}

}  // namespace

std::optional<Copy> Form::glue(const Copy& a, const Copy& b) const {
  const Copy sum{a.member, std::min(a.tally + b.tally, cap), a.allowed & b.allowed,
                 std::min(a.tight + b.tight, tight_cap)};
  if (a.member != b.member || sum.allowed >> place(sum.tally, sum.tight) == 0) return std::nullopt;
  return sum;
}

std::optional<Form> form_of(const Statistic& statistic) {
  const bool is_plain = statistic.only == Only::all;
  const bool of_edges = statistic.members == SetOf::edges && !statistic.by_degrees;
  // A lower limit is tight, so the cap must lie above it.
  const long needed = std::max({1L, steady_from(statistic.rho),
                                steady_from(statistic.sigma) + (of_edges ? 1 : 0)}) +
                      (statistic.only == Only::minimal ? 1 : 0);
  if ((needed + 1) * (is_plain || statistic.by_degrees ? 1 : of_edges ? 3 : 2) > most_places)
    return std::nullopt;
  const auto cap = static_cast<int>(needed);
  if (statistic.by_degrees) return degree_form(statistic, cap);
  if (is_plain) return (of_edges ? edge_form : vertex_form)(statistic.sigma, statistic.rho, cap);
  if (statistic.is_induced_matching()) return maximal_induced_matching_form();
  return (of_edges ? saturated_edge_form : saturated_vertex_form)(Tightness(statistic), cap);
}

}  // namespace ped
