// The two transformations behind the tree theorem, and the vertex at which they apply.
#include "verifiers/claims/transformations.hpp"

#include <numeric>

#include <fmt/format.h>

#include "engine/graph/structure.hpp"
#include "generators/geng/each_graph.hpp"
#include "verifiers/paper.hpp"
#include "verifiers/valid_colourings.hpp"

namespace ped {
namespace {

/// The next order has ten times as many connected graphs.
constexpr int largest_base = 7;

/// For each exception, the first graph whose count falls, or else the first that ties.
class CaseWitnesses {
 public:
  void see(Parameters parameters, const Graph& graph, const Count& before, const Count& after) {
    const bool falls = after < before;
    const auto known = found_.find(parameters);
    if (known != found_.end() && (known->second.first || !falls)) return;
    found_[parameters] = {falls, fmt::format("{} goes from {} to {}", Evidence::witness(graph),
                                             before.get_str(), after.get_str())};
  }

  [[nodiscard]] std::string text(Parameters parameters) const {
    const auto known = found_.find(parameters);
    return fmt::format("exception ({},{}): {}", parameters.first, parameters.second,
                       known == found_.end() ? "no witness was found" : known->second.second);
  }

 private:
  std::map<Parameters, std::pair<bool, std::string>> found_;
};

void check_at(Evidence& evidence, const Straightening& statement, const Graph& base, int v,
              CaseWitnesses& witnesses) {
  const int room = evidence.orders().high - base.order;
  for (int first = 0; first <= room; ++first) {
    for (int second = 0; first + second <= room; ++second) {
      const Parameters parameters(first, second);
      const std::vector<int> legs = statement.legs(parameters);
      const int total = std::accumulate(legs.begin(), legs.end(), 0);
      if (legs.empty() || !evidence.orders().contains(base.order + total)) continue;
      Graph branched = base;
      for (const int leg : legs) branched.add_tail(v, leg);
      Graph straight = base;
      straight.add_tail(v, total);
      const Count before = ped_count(branched);
      const Count after = ped_count(straight);
      const bool excused = statement.may_fall.contains(parameters) ||
                           (statement.may_tie.contains(parameters) && after == before);
      evidence.expect(after > before || excused, branched, [&] {
        return fmt::format("with ({},{}) the count goes from {} to {}", first, second,
                           before.get_str(), after.get_str());
      });
      if (after <= before) witnesses.see(parameters, branched, before, after);
    }
  }
}

bool splits_into_paths(const Graph& tree, int x) {
  Graph rest = tree;
  std::erase_if(rest.edges, [&](Edge edge) { return edge.u == x || edge.v == x; });
  const std::vector<Graph> parts = components_of(rest);
  const auto branches = [](const Graph& part) { return !Filter{.degrees = {0, 2}}.accepts(part); };
  return tree.size() - rest.size() >= 2 && std::count_if(parts.begin(), parts.end(), branches) <= 1;
}

void check_pivot(Evidence& evidence) {
  evidence.for_each({.connected = true, .cyclomatic = {0, 0}}, [&](const Graph& tree) {
    bool found = false;
    for (int x = 0; x < tree.order && !found; ++x) found = splits_into_paths(tree, x);
    evidence.expect(found, tree, [] { return "it has no such vertex"; });
  });
}

}  // namespace

Straightening joining_two_paths() {
  const auto legs = [](Parameters lengths) {
    const auto [k, l] = lengths;
    return 1 <= k && k <= l ? std::vector{k, l} : std::vector<int>{};
  };
  return {legs, false, {{1, 1}, {2, 2}}, {{1, 2}, {2, 5}}};
}

Straightening joining_short_paths() {
  const auto legs = [](Parameters numbers) {
    const auto [k, s] = numbers;
    std::vector<int> lengths(k, 2);
    lengths.insert(lengths.end(), s, 1);
    return 2 * k + s >= 3 ? lengths : std::vector<int>{};
  };
  return {legs, true, {{0, 3}, {0, 4}}, {}};
}

void check_straightening(Evidence& evidence, const Straightening& statement) {
  CaseWitnesses witnesses;
  for_each_graph({.connected = true}, {2, largest_base}, evidence.stop(), [&](const Graph& base) {
    const Adjacency neighbours(base);
    for (int v = 0; v < base.order; ++v) {
      if (!statement.only_at_leaves || neighbours.degree(v) == 1)
        check_at(evidence, statement, base, v, witnesses);
    }
  });
  evidence.remark(fmt::format("H is any connected graph of up to {} vertices", largest_base));
  for (const auto& exceptions : {statement.may_fall, statement.may_tie}) {
    for (const Parameters& parameters : exceptions) evidence.remark(witnesses.text(parameters));
  }
}

Claims transformation_claims() {
  return {
      {"join-two-paths",
       "joining pendant paths of k <= l vertices end to end raises the count, but for four (k,l)",
       {4, 17},
       40,
       [](Evidence& evidence) { check_straightening(evidence, joining_two_paths()); }},
      {"join-short-paths",
       "joining k pendant P2 and s leaves at a leaf of H into one path raises the count, but for "
       "two (k,s)",
       {5, 20},
       40,
       [](Evidence& evidence) { check_straightening(evidence, joining_short_paths()); }},
      {"tree-pivot",
       "a tree has an inner vertex whose removal leaves paths and at most one other tree",
       {3, 15},
       20,
       check_pivot},
  };
}

}  // namespace ped
