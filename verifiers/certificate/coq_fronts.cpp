#include "verifiers/certificate/coq_fronts.hpp"

#include <algorithm>

#include "engine/support/errors.hpp"
#include "verifiers/certificate/labellings.hpp"

namespace ped::certificate {
namespace {

using growth::StatedFront;

Count rounded_up(const Count& numerator, const Count& denominator) {
  return (numerator + denominator - 1) / denominator;
}

CoqFronts fronts_by_sort(const growth::Certificate& sound, const Count& times) {
  CoqFronts fronts(1);
  for (const std::vector<growth::Pieces>& level : sound.pieces) {
    for (const auto kind : {&growth::Pieces::trees, &growth::Pieces::branches}) {
      std::vector<StatedFront>& sort = fronts.emplace_back(1);
      for (const growth::Pieces& pieces : level) {
        for (Vector& vector : sort.emplace_back(pieces.*kind).vectors) {
          for (Count& entry : vector) entry *= times;
        }
      }
    }
  }
  return fronts;
}

Count rounded_power(const growth::Rate& rate, const Count& unit, int exponent) {
  const mpq_class base = exponent < 0 ? mpq_class(1 / rate.factor) : rate.factor;
  Count root(power(unit, rate.period) * fraction_power(base, std::abs(exponent)));
  mpz_root(root.get_mpz_t(), root.get_mpz_t(), rate.period);
  return root;
}

/// The least entry of the size 0 that covers all whole graphs. A tree of odd diameter is made with
/// a branch of the top height, which the certificate does not list, so those are added.
Count cover_whole_graphs(const growth::Certificate& sound, CoqRate& rate, const StopToken& stop) {
  const auto [by, top] = sound.levels;
  const int sizes = sound.rate.sizes;
  const bool by_height = by == growth::Levels::height;
  Count entry = 0;
  const auto cover = [&](const Count& count, int order) {
    stop.check();
    entry = std::max(entry, rounded_up(count, rate.powers[sizes + order]));
  };
  for (int level = by_height ? top : 0; level <= top; ++level) {
    for (int size = 1; size <= sizes; ++size) {
      for (const Vector& tree : rate.fronts[2 * level + 1][size].vectors)
        cover(close(sound.table, tree) * rate.unit, size);
    }
  }
  if (!by_height || sound.graphs.diameter.high <= 2 * top) return entry;
  const std::vector<StatedFront>& trees = rate.fronts[2 * top + 1];
  std::vector<StatedFront>& branches = rate.fronts.back();
  for (int size = 1; size <= sizes; ++size) {
    branches[size] = {};
    for (const Vector& below : trees[size].vectors) {
      const Vector& branch = branches[size].vectors.emplace_back(hang(sound.table, below));
      for (int other = 1; other <= sizes; ++other) {
        for (const Vector& tree : trees[other].vectors)
          cover(close(sound.table, glue(sound.table, tree, branch)), size + other);
      }
    }
  }
  return entry;
}

StatedFront in_lowest_terms(StatedFront cone, int tag_length) {
  Vector divisors;
  for (Vector& vector : cone.vectors) {
    std::rotate(vector.begin(), vector.end() - tag_length, vector.end());
    Count& divisor = divisors.emplace_back(0);
    for (const Count& entry : vector) divisor = gcd(divisor, entry);
    for (Count& entry : vector) entry /= std::max(divisor, Count(1));
  }
  for (growth::Mixture& mixture : cone.mixtures) {
    Count divisor = 0;
    for (auto& [position, weight] : mixture) divisor = gcd(divisor, weight *= divisors[position]);
    for (auto& term : mixture) term.second /= std::max(divisor, Count(1));
  }
  return cone;
}

}  // namespace

CoqRate coq_rate(const growth::Certificate& sound, const StopToken& stop) {
  const auto& [period, factor, sizes] = sound.rate;
  // Coq multiplies the fronts by the factor, where the certificate divides a product by it. With
  // this finer unit, that rounds nothing.
  const Count finer = power(factor.get_den(), (sizes + period - 1) / period);
  CoqRate rate{fronts_by_sort(sound, finer), sound.unit * finer};
  for (int exponent = -sizes; exponent <= 2 * sizes; ++exponent) {
    stop.check();
    rate.powers.push_back(rounded_power(sound.rate, rate.unit, exponent));
  }
  if (std::ranges::count(rate.powers.begin() + sizes, rate.powers.end(), 0) > 0)
    throw UsageError("the unit of this certificate is too coarse for the checker in Coq");
  const Count entry = cover_whole_graphs(sound, rate, stop);
  rate.fronts[0] = {{.vectors = {{entry}}}};
  rate.constant = rounded_up(power(entry, period), power(rate.unit, period));
  return rate;
}

growth::BestCounts best_counts_of(const growth::Certificate& sound) {
  if (sound.best_counts) return *sound.best_counts;
  const auto& [period, factor, sizes] = sound.rate;
  growth::BestCounts counts{.bound = {period, sizes, {factor.get_num()}}, .cones = {{}, {}, {}}};
  for (const auto& [trees, branches] : sound.pieces[0]) {
    Count largest = 0;
    for (const Vector& tree : trees.vectors) largest = std::max(largest, close(sound.table, tree));
    counts.bound.values.push_back(rounded_up(largest, sound.unit));
    for (Vector& tree : counts.cones[0].emplace_back(trees).vectors) tree.push_back(sound.unit);
    for (Vector& branch : counts.cones[1].emplace_back(branches).vectors)
      branch.push_back(sound.unit);
  }
  return counts;
}

CoqFronts coq_cones(const growth::BestCounts& counts) {
  CoqFronts fronts;
  for (const std::vector<StatedFront>& cones : counts.cones) {
    std::vector<StatedFront>& sort = fronts.emplace_back(1);
    for (const StatedFront& cone : cones)
      sort.push_back(in_lowest_terms(cone, static_cast<int>(counts.bound.recurrence.size())));
  }
  std::rotate(fronts.begin(), fronts.end() - 1, fronts.end());
  return fronts;
}

}  // namespace ped::certificate
