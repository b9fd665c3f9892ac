#include "verifiers/certificate/growth_checker.hpp"

#include <algorithm>
#include <list>

#include <fmt/format.h>

#include "verifiers/certificate/flaw.hpp"
#include "verifiers/certificate/repetition.hpp"

namespace ped::certificate {
namespace {

using growth::Levels;

mpq_class power(const mpq_class& base, long exponent) {
  mpq_class result = 1;
  for (; exponent > 0; --exponent) result *= base;
  return result;
}

bool is_nonzero(const Count& entry) { return entry != 0; }

/// Two tables side by side, so that a vector holds one tree in both.
Table joined(Table both, const Table& second) {
  const int shift = std::exchange(both.states, both.states + second.states);
  for (const int state : second.lone) both.lone.push_back(state + shift);
  for (const int state : second.accepted) both.accepted.push_back(state + shift);
  for (const auto& [a, b] : second.ways) both.ways.push_back({a + shift, b + shift});
  for (const auto& [a, b, sum] : second.glued)
    both.glued.push_back({a + shift, b + shift, sum + shift});
  return both;
}

/// A basis of the space that the vectors of all rooted trees span. Adding a child is linear in the
/// tree and in the child, so it is enough to try it on the basis.
std::vector<Vector> span_of_trees(const Table& table, const StopToken& stop) {
  std::vector<Vector> basis;
  const auto add = [&](Vector x) {
    stop.check();
    for (const Vector& y : basis) {
      const auto pivot = std::ranges::find_if(y, is_nonzero) - y.begin();
      const Count times = x[pivot];
      Count common = 0;
      for (int i = 0; i < table.states && times != 0; ++i)
        common = gcd(common, x[i] = x[i] * y[pivot] - times * y[i]);
      for (int i = 0; i < table.states && common > 1; ++i) x[i] /= common;
    }
    if (std::ranges::any_of(x, is_nonzero)) basis.push_back(std::move(x));
  };
  add(vector_with(table, table.lone));
  std::vector<Vector> branches;
  for (std::size_t i = 0; i < basis.size(); ++i) {
    branches.push_back(hang(table, basis[i]));
    for (std::size_t j = 0; j <= i; ++j) {
      add(glue(table, basis[i], branches[j]));
      add(glue(table, basis[j], branches[i]));
    }
  }
  return basis;
}

/// The vectors, and some of their means.
class Ceiling {
 public:
  Ceiling(const std::vector<Vector>& vectors, const std::vector<growth::Mixture>& mixtures)
      : means_(vectors.begin(), vectors.end()) {
    for (const growth::Mixture& mixture : mixtures) {
      Vector mean;
      Count total = 0;
      for (const auto& [position, weight] : mixture) {
        require(position < std::ssize(vectors), "a mixture has a vector that is not there");
        mean.resize(vectors[position].size());
        total += weight;
        for (std::size_t i = 0; i < mean.size(); ++i) mean[i] += weight * vectors[position][i];
      }
      for (Count& entry : mean) entry /= total;
      if (total > 0) means_.push_back(std::move(mean));
    }
  }

  void require_above(const Vector& x) {
    const auto above = std::ranges::find_if(means_, [&](const Vector& mean) {
      return std::ranges::equal(x, mean, std::less_equal<>());
    });
    if (above == means_.end()) throw Flaw("its fronts are not closed");
    means_.splice(means_.begin(), means_, above);  // it is likely to serve the next one too
  }

 private:
  std::list<Vector> means_;
};

class GrowthChecker {
 public:
  GrowthChecker(const growth::Certificate& certificate, const StopToken& stop)
      : certificate_(certificate),
        table_(certificate.table),
        rate_(certificate.rate),
        own_(table_from_definition(certificate.statistic)),
        stop_(stop) {}

  void run() const {
    check_layout();
    check_table();
    check_family();
    if (certificate_.from > 0) check_best();
    for (int level = 0; level <= certificate_.levels.top; ++level) check_fronts(level);
    if (!certificate_.graphs.connected) check_components();
  }

 private:
  /// So each graph of the class is at most two of the rooted trees, or has a few cycles to cut.
  void check_layout() const {
    const auto& [by, top] = certificate_.levels;
    const growth::Class& graphs = certificate_.graphs;
    require(rate_.period <= rate_.sizes && std::ssize(certificate_.pieces) == top + 1 &&
                std::ranges::all_of(
                    certificate_.pieces,
                    [&](const auto& level) { return std::ssize(level) == rate_.sizes; }),
            "it needs fronts for each level and size");
    require(graphs.cyclomatic.high != unbounded, "its class has no limit on the cycles");
    const bool heights_suffice =
        graphs.diameter.high != unbounded && graphs.diameter.high / 2 <= top;
    require(by == Levels::nothing
                ? top == 0
                : graphs.cyclomatic.high == 0 &&
                      (by == Levels::height ? heights_suffice : graphs.max_degree <= top),
            "its levels do not hold all graphs of its class");
  }

  void check_table() const {
    const std::vector<Vector> basis = span_of_trees(joined(own_, table_), stop_);
    for (const Vector& both : basis) {
      require(close(own_, both) == close(table_, {both.begin() + own_.states, both.end()}),
              "its table does not count its statistic");
    }
    if (certificate_.graphs.cyclomatic.high == 0) return;
    // So an edge can be cut, at the cost of hanging one of a few fixed trees from either end.
    for (const std::array<int, 2>& way : own_.ways) {
      require(std::ranges::any_of(basis, [&](const Vector& x) { return x[way[0]] != 0; }),
              "an edge on a cycle can do what none in a tree can");
    }
  }

  void check_family() const {
    if (certificate_.lower == 0 && !certificate_.exact && certificate_.family.empty()) return;
    const Repetition family(certificate_.family, certificate_.graphs, own_, stop_);
    const int order = family.gadget_order();
    require(family.gains(power(certificate_.lower, order)),
            "its family grows more slowly than stated");
    require(!certificate_.exact || (order % rate_.period == 0 && rate_.factor.get_den() == 1 &&
                                    family.gains(power(rate_.factor, order / rate_.period))),
            "its family does not keep up with its fronts");
  }

  /// The size whose fronts stand for an order, and the factor between them.
  [[nodiscard]] std::pair<int, mpq_class> folded(int order) const {
    mpq_class factor = 1;
    for (; order > rate_.sizes; order -= rate_.period) factor *= rate_.factor;
    return {order, factor};
  }

  [[nodiscard]] mpq_class largest_count(int level, int order) const {
    const auto [size, factor] = folded(order);
    Count largest = 0;
    for (const Vector& tree : certificate_.pieces[level][size - 1].trees.vectors)
      largest = std::max(largest, close(table_, tree));
    return factor * largest / certificate_.unit;
  }

  /// A family's counts obey a recurrence no longer than the states are many. So if they gain the
  /// factor that often in a row, they always do.
  void check_best() const {
    const growth::Class& graphs = certificate_.graphs;
    require(certificate_.exact && graphs.filter() == growth::Class{}.filter() &&
                certificate_.levels.by == Levels::nothing &&
                std::ssize(certificate_.best) == rate_.period,
            "only all trees can have best counts, with a family for each residue");
    std::list<Repetition> families;
    for (const std::string& name : certificate_.best) {
      require(families.emplace_back(name, graphs, own_, stop_).gadget_order() == rate_.period,
              "a best family has another period");
    }
    const int last = std::max(certificate_.from, rate_.sizes) + rate_.period * (own_.states + 2);
    for (int order = certificate_.from; order <= last; ++order) {
      const mpq_class bound = largest_count(0, order);
      const auto meets = [&](const Repetition& family) { return family.count(order) == bound; };
      require(std::ranges::any_of(families, meets) &&
                  largest_count(0, order + rate_.period) == rate_.factor * bound,
              fmt::format("the best count at n={} is not as stated", order));
    }
  }

  /// A vector of another size counts with the power of the rate that lies between them, rounded
  /// down. That keeps the rate, but not the bound for each residue, which best counts need.
  [[nodiscard]] Ceiling ceiling_of(int level, int size,
                                   growth::StatedFront growth::Pieces::*kind) const {
    const std::vector<growth::Pieces>& pieces = certificate_.pieces[level];
    std::vector<Vector> vectors;
    for (int other = 1; other <= rate_.sizes; ++other) {
      if (other != size && certificate_.from > 0) continue;
      stop_.check();
      Count scale(power(certificate_.unit, rate_.period) * power(rate_.factor, size) /
                  power(rate_.factor, other));
      mpz_root(scale.get_mpz_t(), scale.get_mpz_t(), rate_.period);
      for (const Vector& vector : (pieces[other - 1].*kind).vectors) {
        for (Count& entry : vectors.emplace_back(vector)) entry = entry * scale / certificate_.unit;
      }
    }
    return {vectors, (pieces[size - 1].*kind).mixtures};
  }

  /// So every rooted tree of this level, and its branch, is under the fronts: it is a single
  /// vertex, or a smaller tree with one more branch.
  void check_fronts(int level) const {
    const auto& [by, top] = certificate_.levels;
    const std::vector<growth::Pieces>& pieces = certificate_.pieces[level];
    std::vector<Ceiling> ceilings;
    for (int size = 1; size <= rate_.sizes; ++size) {
      ceilings.push_back(ceiling_of(level, size, &growth::Pieces::trees));
      if (by != Levels::nothing && level == top) continue;
      Ceiling branches =
          ceiling_of(by == Levels::height ? level : 0, size, &growth::Pieces::branches);
      for (const Vector& tree : pieces[size - 1].trees.vectors)
        branches.require_above(hang(table_, tree));
    }
    if (by == Levels::height || level == 0) {
      Vector lone = vector_with(table_, table_.lone);
      for (Count& entry : lone) entry *= certificate_.unit;
      ceilings[0].require_above(lone);
    }
    if (by != Levels::nothing && level == 0) return;
    const auto& trees = certificate_.pieces[by == Levels::children ? level - 1 : level];
    const auto& branches = certificate_.pieces[by == Levels::height ? level - 1 : 0];
    for (int left = 1; left <= rate_.sizes; ++left) {
      for (int right = 1; right <= rate_.sizes; ++right) {
        const auto [size, factor] = folded(left + right);
        check_products(trees[left - 1].trees, branches[right - 1].branches,
                       factor * certificate_.unit, ceilings[size - 1]);
      }
    }
  }

  void check_products(const growth::StatedFront& trees, const growth::StatedFront& branches,
                      const mpq_class& divisor, Ceiling& ceiling) const {
    for (const Vector& branch : branches.vectors) {
      for (const Vector& tree : trees.vectors) {
        stop_.check();
        Vector product = glue(table_, tree, branch);
        for (Count& entry : product)
          entry = (entry * divisor.get_den() + divisor.get_num() - 1) / divisor.get_num();
        ceiling.require_above(product);
      }
    }
  }

  /// There may be any number of components, so no tree may be above the rate even by a constant.
  void check_components() const {
    require(certificate_.levels.by != Levels::height, "heights serve only connected graphs");
    for (int level = 0; level <= certificate_.levels.top; ++level) {
      for (int size = 1; size <= rate_.sizes; ++size) {
        require(power(largest_count(level, size), rate_.period) <= power(rate_.factor, size),
                "a single component outgrows the rate");
      }
    }
  }

  const growth::Certificate& certificate_;
  const Table& table_;
  const growth::Rate& rate_;
  Table own_;
  const StopToken& stop_;
};

}  // namespace

std::optional<std::string> find_growth_flaw(const growth::Certificate& certificate,
                                            const StopToken& stop) {
  try {
    GrowthChecker(certificate, stop).run();
    return std::nullopt;
  } catch (const Flaw& flaw) {
    return flaw.what();
  }
}

}  // namespace ped::certificate
