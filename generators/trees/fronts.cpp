#include "generators/trees/fronts.hpp"

namespace ped {
namespace {

/// Two roundings of one value must not both stay on a front.
bool covers(double large, double small) { return small <= large * (1 + 1e-13); }

/// Raising the survivor keeps a front an upper bound, however often the tolerance is used.
void raise_to(Planted<double>& x, const Planted<double>& y) {
  x = {std::max(x.A, y.A), std::max(x.B, y.B), std::max(x.C, y.C)};
}

void raise_to(SizedBundle& x, const SizedBundle& y) {
  x.ways = {std::max(x.ways.a, y.ways.a), std::max(x.ways.b, y.ways.b),
            std::max(x.ways.c, y.ways.c), std::max(x.ways.o, y.ways.o)};
}

template <class Vector, class Dominates>
void insert_undominated(std::vector<Vector>& front, Vector fresh, Dominates dominates) {
  for (Vector& kept : front) {
    if (!dominates(kept, fresh)) continue;
    raise_to(kept, fresh);
    std::swap(kept, front.front());  // it is likely to dominate the next one too
    return;
  }
  std::erase_if(front, [&](const Vector& kept) {
    const bool beaten = dominates(fresh, kept);
    if (beaten) raise_to(fresh, kept);
    return beaten;
  });
  front.push_back(fresh);
}

}  // namespace

Fronts::Fronts(Statistic statistic, Setting setting, int max_degree)
    : statistic_(statistic),
      setting_(setting),
      max_degree_(max_degree),
      planted_(1),
      bundles_{{SizedBundle{}}} {}

void Fronts::extend_to(int size, const StopToken& stop) {
  const auto tree_dominates = [](const Planted<double>& x, const Planted<double>& y) {
    return covers(x.A, y.A) && covers(x.B, y.B) && covers(x.C, y.C);
  };
  const auto bundle_dominates = [&](const SizedBundle& x, const SizedBundle& y) {
    return (statistic_ == Statistic::dim || covers(x.ways.a, y.ways.a)) &&
           covers(x.ways.b, y.ways.b) && covers(x.ways.c, y.ways.c) && covers(x.ways.o, y.ways.o) &&
           (max_degree_ == unbounded || x.children <= y.children);
  };
  for (int next = static_cast<int>(bundles_.size()); next <= size; ++next) {
    std::vector<Planted<double>> trees;
    for (const SizedBundle& below : bundles_[next - 1]) {
      if (below.children >= max_degree_) continue;
      insert_undominated(
          trees, next == 1 ? leaf<double>(setting_) : plant(below.ways, statistic_, setting_),
          tree_dominates);
    }
    planted_.resize(next);
    planted_.push_back(std::move(trees));

    // A bundle of several trees has one with at most half of its vertices.
    std::vector<SizedBundle> bundles;
    for (int first = next; first >= 1; first = std::min(first - 1, next / 2)) {
      stop.check();
      for (const Planted<double>& tree : planted_[first]) {
        for (const SizedBundle& rest : bundles_[next - first]) {
          if (rest.children >= max_degree_) continue;
          insert_undominated(bundles, {rest.ways + single(tree), rest.children + 1},
                             bundle_dominates);
        }
      }
    }
    bundles_.push_back(std::move(bundles));
  }
}

}  // namespace ped
