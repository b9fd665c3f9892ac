// The states of a rule are the copies of its form that can arise and can still end well, with those
// merged that nothing tells apart.
#include "engine/rule/rule.hpp"

#include <algorithm>
#include <list>
#include <map>
#include <mutex>
#include <optional>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "engine/rule/form.hpp"
#include "engine/support/errors.hpp"

namespace ped {
namespace {

/// Merging seldom saves half of the copies, so a form with more is refused unmerged.
constexpr std::size_t max_copies = std::size_t{8} * Rule::max_states;

[[noreturn]] void refuse(const Statistic& statistic) {
  throw UsageError(fmt::format("{} needs more than {} states for a vertex; use smaller bounds",
                               to_string(statistic), Rule::max_states));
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

/// Drops the labels and links that no set uses, and returns the copies that can still end well.
std::vector<Copy> prune(Form& form, const Statistic& statistic) {
  while (true) {
    std::vector<Copy> copies = reachable(form, statistic);
    std::set<Copy> live;
    const auto ends_well = [&](const Copy& copy) {
      return form.accepts(copy) || std::ranges::any_of(form.links, [&](const Link& link) {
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
  std::ranges::sort(copies, {}, [&](const Copy& copy) {
    return std::tuple(!form.accepts(copy), copy.member, copy.tally, copy.tight, copy.allowed);
  });
  std::map<Copy, int> state;
  for (const Copy& copy : copies) state[copy] = 0;
  for (std::size_t states = 0;;) {
    std::map<std::vector<int>, int> numbers;
    std::map<Copy, int> finer;
    for (const Copy& copy : copies) {
      std::vector<int> signature = {state[copy], copy.member ? 1 : 0, form.accepts(copy) ? 1 : 0};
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
  if (statistic.best != Best::any) {
    throw UsageError("this takes the sets of every size, and so serves " +
                     to_string(statistic.of_any_size()) + " but not " + to_string(statistic));
  }

  std::optional<Form> written = form_of(statistic);
  if (!written) refuse(statistic);
  Form& form = *written;
  const std::map<Copy, int> state = merged(form, prune(form, statistic));
  int count = 0;
  for (const auto& [copy, number] : state) count = std::max(count, number + 1);
  if (count > max_states) refuse(statistic);

  accepted_.resize(count);
  member_.resize(count);
  glued_.assign(static_cast<std::size_t>(count) * count, invalid);
  for (const auto& [copy, a] : state) {
    accepted_[a] = form.accepts(copy) ? 1 : 0;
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
