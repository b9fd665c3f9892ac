// Every statistic is first written in one plain form. A copy of a vertex has a tally, which adds up
// as copies are glued, and names the final tallies that it allows. The states are then the copies
// that can arise and can still end well, with those merged that nothing tells apart.
#include "engine/rule/rule.hpp"

#include <algorithm>
#include <list>
#include <map>
#include <mutex>
#include <optional>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "engine/support/bits.hpp"
#include "engine/support/errors.hpp"

namespace ped {
namespace {

/// Tally t is bit t. The largest tally, the cap, stands for itself and all above it.
using Tallies = std::uint64_t;
constexpr int max_cap = 62;

/// Merging seldom saves half of the copies, so a form with more is refused unmerged.
constexpr std::size_t max_copies = std::size_t{8} * Rule::max_states;

struct Copy {
  bool member;
  int tally;
  Tallies allowed;
  auto operator<=>(const Copy&) const = default;
};

struct Link {
  Copy from, to;
  bool member;
};

struct Form {
  int cap;
  std::vector<Copy> lone;
  std::vector<Link> links;

  [[nodiscard]] std::optional<Copy> glue(const Copy& a, const Copy& b) const {
    const Copy sum{a.member, std::min(a.tally + b.tally, cap), a.allowed & b.allowed};
    if (a.member != b.member || sum.allowed >> sum.tally == 0) return std::nullopt;
    return sum;
  }
};

[[noreturn]] void refuse(const Statistic& statistic) {
  throw UsageError(fmt::format("{} needs more than {} states for a vertex; use smaller bounds",
                               to_string(statistic), Rule::max_states));
}

/// The least number from which on a range treats all alike.
long steady_from(Range range) { return range.high == unbounded ? range.low : range.high + 1L; }

template <class Test>
Tallies tallies_where(int cap, Test test) {
  Tallies tallies = 0;
  for (int tally = 0; tally <= cap; ++tally) tallies |= test(tally) ? bit(tally) : 0;
  return tallies;
}

/// The tally is the number of neighbours in the set.
Form vertex_form(Range sigma, Range rho, int cap) {
  Form form{cap, {}, {}};
  for (const bool member : {false, true}) {
    const Range range = member ? sigma : rho;
    form.lone.push_back({member, 0, tallies_where(cap, [&](int t) { return range.contains(t); })});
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

/// A non-member tallies its neighbours in the set, and a member the non-members that it alone
/// dominates. It needs one of those as soon as it has a neighbour in the set.
Form minimal_dominating_form() {
  constexpr Tallies one = bit(1);
  constexpr Tallies several = bit(2);
  constexpr Copy out{false, 0, one | several};
  constexpr Copy in{true, 0, bit(0) | one | several};
  constexpr Copy in_need{true, 0, one | several};
  constexpr Copy owner{true, 1, in.allowed};
  constexpr Copy owned{false, 1, one};
  constexpr Copy shared{false, 1, several};
  return {2,
          {out, in},
          {{out, out, false},
           {in_need, in_need, false},
           {owner, owned, false},
           {owned, owner, false},
           {in, shared, false},
           {shared, in, false}}};
}

/// The tally is the number of chosen edges at the vertex. With tallies a and b at its ends, an edge
/// has a + b neighbours in the set, or two fewer if it is chosen itself. Tallies that go with the
/// same others share their links, so PED-sets come out with just the paper's states.
Form edge_form(Range sigma, Range rho, int cap) {
  Form form{cap, {}, {}};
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

Form form_of(const Statistic& statistic) {
  if (statistic.minimal) return minimal_dominating_form();
  const bool of_edges = statistic.members == SetOf::edges;
  const long cap =
      std::max({1L, steady_from(statistic.rho), steady_from(statistic.sigma) + (of_edges ? 1 : 0)});
  if (cap > max_cap) refuse(statistic);
  return (of_edges ? edge_form : vertex_form)(statistic.sigma, statistic.rho,
                                              static_cast<int>(cap));
}

/// The copies that lone vertices become as they gain edges, in the order in which they are found.
std::vector<Copy> reachable(const Form& form, const Statistic& statistic) {
  std::vector<Copy> copies = form.lone;
  const auto add = [&](const std::optional<Copy>& copy) {
    if (copy && std::ranges::find(copies, *copy) == copies.end()) copies.push_back(*copy);
  };
  for (std::size_t i = 0; i < copies.size(); ++i) {
    if (copies.size() > max_copies) refuse(statistic);
    for (const Link& link : form.links) add(form.glue(copies[i], link.from));
  }
  return copies;
}

bool accepted(const Copy& copy) { return contains(copy.allowed, copy.tally); }

/// Drops the labels and links that no set uses, and returns the copies that can still end well.
std::vector<Copy> prune(Form& form, const Statistic& statistic) {
  while (true) {
    std::vector<Copy> copies = reachable(form, statistic);
    std::set<Copy> live;
    const auto ends_well = [&](const Copy& copy) {
      return accepted(copy) || std::ranges::any_of(form.links, [&](const Link& link) {
               const std::optional<Copy> next = form.glue(copy, link.from);
               return next && live.contains(*next);
             });
    };
    for (bool grew = true; grew;) {
      grew = false;
      for (const Copy& copy : copies) {
        if (live.contains(copy) || !ends_well(copy)) continue;
        live.insert(copy);
        grew = true;
      }
    }
    const auto dead = [&](const Copy& copy) { return !live.contains(copy); };
    std::erase_if(form.lone, dead);
    std::erase_if(copies, dead);
    if (std::erase_if(form.links, [&](const Link& l) { return dead(l.from) || dead(l.to); }) == 0)
      return copies;
  }
}

/// A state for each copy, by Moore's refinement: two share one if they agree in membership, in
/// being accepted, and in the states that gluing takes them to.
std::map<Copy, int> merged(const Form& form, std::vector<Copy> copies) {
  // This numbers the states of PED-sets as the paper does.
  std::ranges::sort(copies, {}, [](const Copy& copy) { return std::pair(!accepted(copy), copy); });
  std::map<Copy, int> state;
  for (const Copy& copy : copies) state[copy] = 0;
  for (std::size_t states = 0;;) {
    std::map<std::vector<int>, int> numbers;
    std::map<Copy, int> finer;
    for (const Copy& copy : copies) {
      std::vector<int> signature = {state[copy], copy.member ? 1 : 0, accepted(copy) ? 1 : 0};
      for (const Copy& other : copies) {
        const std::optional<Copy> sum = form.glue(copy, other);
        signature.push_back(sum && state.contains(*sum) ? state[*sum] : Rule::invalid);
      }
      const auto next = static_cast<int>(numbers.size());
      finer[copy] = numbers.emplace(std::move(signature), next).first->second;
    }
    state = std::move(finer);
    if (std::exchange(states, numbers.size()) == numbers.size()) return state;
  }
}

}  // namespace

Rule::Rule(const Statistic& statistic) {
  Form form = form_of(statistic);
  const std::map<Copy, int> state = merged(form, prune(form, statistic));
  int count = 0;
  for (const auto& [copy, number] : state) count = std::max(count, number + 1);
  if (count > max_states) refuse(statistic);

  accepted_.resize(count);
  member_.resize(count);
  glued_.assign(static_cast<std::size_t>(count) * count, invalid);
  for (const auto& [copy, a] : state) {
    accepted_[a] = accepted(copy) ? 1 : 0;
    member_[a] = copy.member ? 1 : 0;
    for (const auto& [other, b] : state) {
      const std::optional<Copy> sum = form.glue(copy, other);
      if (sum && state.contains(*sum)) glued_[a * count + b] = state.at(*sum);
    }
  }
  for (const Copy& copy : form.lone) lone_.push_back(state.at(copy));
  for (const Link& link : form.links) {
    ways_.push_back({state.at(link.from), state.at(link.to), link.member});
  }
}

const Rule& Rule::of(const Statistic& statistic) {
  static std::mutex mutex;
  static std::list<std::pair<Statistic, Rule>> known;
  const std::lock_guard lock(mutex);
  for (const auto& [key, rule] : known) {
    if (key == statistic) return rule;
  }
  return known.emplace_back(statistic, Rule(statistic)).second;
}

}  // namespace ped
