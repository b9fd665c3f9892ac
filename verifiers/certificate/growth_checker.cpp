#include "verifiers/certificate/growth_checker.hpp"

#include <algorithm>
#include <list>

#include <fmt/format.h>

#include "verifiers/certificate/best_counts_checker.hpp"
#include "verifiers/certificate/flaw.hpp"
#include "verifiers/certificate/repetition.hpp"
#include "verifiers/certificate/same_counts.hpp"

namespace ped::certificate {
namespace {

using growth::Levels;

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

  /// Returns the constant.
  [[nodiscard]] std::optional<mpq_class> run() const {
    check_layout();
    const mpq_class for_a_cycle = check_table();
    check_family();
    if (certificate_.from > 0) check_best();
    for (int level = 0; level <= certificate_.levels.top; ++level) check_fronts(level);
    const mpq_class for_trees = constant_for_trees();
    // There may be any number of components, so no tree may be above the rate even by a constant.
    require(certificate_.graphs.connected ||
                (certificate_.levels.by != Levels::height && for_trees <= 1),
            "a single component outgrows the rate");
    constexpr int most_cycles_in_a_constant = 10;
    const int cycles = certificate_.graphs.cyclomatic.high;
    if (cycles > most_cycles_in_a_constant) return std::nullopt;
    return for_trees * fraction_power(for_a_cycle, cycles);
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
    require(by != Levels::exact_height, "exact heights serve only best counts");
    require(graphs.cyclomatic.high != unbounded, "its class has no limit on the cycles");
    const bool heights_suffice =
        graphs.diameter.high != unbounded && graphs.diameter.high / 2 <= top;
    require(by == Levels::nothing
                ? top == 0
                : graphs.cyclomatic.high == 0 &&
                      (by == Levels::height ? heights_suffice : graphs.max_degree <= top),
            "its levels do not hold all graphs of its class");
  }

  /// An edge can be cut, at the cost of hanging one of a few fixed trees from either end. Returns
  /// what that adds to the constant.
  [[nodiscard]] mpq_class check_table() const {
    const std::vector<int> orders = require_same_counts(own_, table_, false, stop_);
    int added = 0;
    for (const auto& [here, there] : own_.ways) {
      require(certificate_.graphs.cyclomatic.high == 0 || (orders[here] > 0 && orders[there] > 0),
              "an edge on a cycle can do what none in a tree can");
      added = std::max(added, orders[here] + orders[there] - 2);
    }
    return power(std::max(std::ssize(own_.ways), 1L), rate_.period) *
           fraction_power(std::max(rate_.factor, mpq_class(1)), added);
  }

  void check_family() const {
    if (certificate_.lower == 0 && !certificate_.exact && certificate_.family.empty()) return;
    const Repetition family(certificate_.family, certificate_.graphs, own_, stop_);
    const int order = family.gadget_order();
    require(family.gains(fraction_power(certificate_.lower, order)),
            "its family grows more slowly than stated");
    require(
        !certificate_.exact || (order % rate_.period == 0 && rate_.factor.get_den() == 1 &&
                                family.gains(fraction_power(rate_.factor, order / rate_.period))),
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
      Count scale(power(certificate_.unit, rate_.period) * fraction_power(rate_.factor, size) /
                  fraction_power(rate_.factor, other));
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

  /// The most that count^period / factor^n can be. A tree of odd diameter may be two of the
  /// highest.
  [[nodiscard]] mpq_class constant_for_trees() const {
    const auto& [by, top] = certificate_.levels;
    mpq_class most = 0;
    const auto meet = [&](const mpq_class& count, int size) {
      stop_.check();
      most = std::max<mpq_class>(
          most, fraction_power(count, rate_.period) / fraction_power(rate_.factor, size));
    };
    for (int size = 1; size <= rate_.sizes; ++size) {
      for (int level = 0; level <= top; ++level) meet(largest_count(level, size), size);
      if (by != Levels::height || certificate_.graphs.diameter.high <= 2 * top) continue;
      for (const Vector& tree : certificate_.pieces[top][size - 1].trees.vectors) {
        const Vector branch = hang(table_, tree);
        for (int other = 1; other <= rate_.sizes; ++other) {
          for (const Vector& rest : certificate_.pieces[top][other - 1].trees.vectors)
            meet(mpq_class(close(table_, glue(table_, rest, branch))) / certificate_.unit /
                     certificate_.unit,
                 size + other);
        }
      }
    }
    return most;
  }

  const growth::Certificate& certificate_;
  const Table& table_;
  const growth::Rate& rate_;
  Table own_;
  const StopToken& stop_;
};

}  // namespace

GrowthTheorem confirm(growth::Certificate certificate, const StopToken& stop) {
  const growth::Class& graphs = certificate.graphs;
  require(std::max(graphs.diameter.low, graphs.cyclomatic.low) <= max_vertices,
          "its class has no graph that can be held");
  GrowthTheorem theorem{std::move(certificate)};
  if (theorem.certificate.best_counts) {
    theorem.families = confirm_best_counts(theorem.certificate, stop);
  } else {
    theorem.constant = GrowthChecker(theorem.certificate, stop).run();
  }
  return theorem;
}

}  // namespace ped::certificate
