#include "generators/growth/prover.hpp"

#include <cmath>
#include <numeric>

#include <fmt/format.h>

#include "generators/growth/attaining.hpp"
#include "generators/growth/closure.hpp"

namespace ped::growth {
namespace {

/// Effort is counted rather than timed, so that every machine gives the same answer. This much
/// takes about a second.
constexpr long a_second = 400'000'000;

/// With more levels, a limit on the diameter or degree hardly lowers the rate, and is left unused.
constexpr int most_levels = 32;

/// The rates of intervals are multiples of one over this.
constexpr long decimal_unit = 1'000'000;

/// Where the best counts repeat exactly, they are taken to do so within this many vertices.
constexpr int settled_size = 30;

/// Their trees keep to the limits of the class, and perhaps to lower ones.
Levels levels_for_gadgets(const Class& graphs) {
  if (graphs.diameter.high != unbounded)
    return {Levels::height, std::min(graphs.diameter.high / 2, most_levels)};
  return graphs.max_degree != unbounded
             ? Levels{Levels::children, std::min(graphs.max_degree, most_levels)}
             : Levels{};
}

Levels levels_for(const Class& graphs) {
  // Cutting a cycle keeps neither limit.
  const bool are_few = std::min(graphs.diameter.high / 2, graphs.max_degree) <= most_levels;
  return graphs.cyclomatic.high == 0 && are_few ? levels_for_gadgets(graphs) : Levels{};
}

bool is_lower(const Rate& rate, const Rate& other) {
  return fraction_power(rate.factor, other.period) < fraction_power(other.factor, rate.period);
}

mpq_class decimal(double rate) {
  mpq_class fraction(Count(rate * decimal_unit), decimal_unit);
  fraction.canonicalize();
  return fraction;
}

/// The least period over which the family gains a whole factor.
std::optional<Rate> whole_rate(const Attaining::Family& family) {
  constexpr double precision = 1e-12;
  constexpr double largest_factor = 1e9;
  for (int period = 1; period <= family.gadget_order && family.rate > 0; ++period) {
    const double factor = std::pow(family.rate, period);
    if (family.gadget_order % period == 0 && factor < largest_factor &&
        std::abs(factor - std::round(factor)) < precision * factor * period)
      return Rate{period, std::round(factor), period};
  }
  return std::nullopt;
}

class Prover {
 public:
  Prover(const Class& graphs, const Statistic& statistic, const StopToken& stop,
         const std::function<bool(const Certificate&)>& accept)
      : draft_{graphs, statistic, tree_table(Rule::of(statistic)), levels_for(graphs), {}},
        attaining_(draft_, levels_for_gadgets(graphs), nursery_, stop),
        stop_(stop),
        accept_(accept) {}

  [[nodiscard]] const Certificate& draft() const { return draft_; }
  std::optional<Rate> exact_rate() { return whole_rate(attaining_.best()); }

  /// A tree that loses to smaller ones at the best rate so far is in no better gadget.
  void find_family() {
    constexpr unsigned bits = 128;  // which leaves some to a tree that lags far behind the rate
    std::vector<Levels> kinds = {levels_for_gadgets(draft_.graphs)};
    if (kinds[0] != draft_.levels) kinds.push_back(draft_.levels);
    for (const Levels levels : kinds) {
      for (const int largest : {6, 12, 24, max_gadget_order}) {
        Closure(draft_.table, levels,
                {.rate = {1, decimal(std::max(1.0, attaining_.best().rate)) +
                                 mpq_class(1, decimal_unit)},
                 .unit = Count(1) << bits,
                 .effort = a_second,
                 .largest_tree = largest,
                 .on_tree = [&](int tree, bool may_hang) { attaining_.consider(tree, may_hang); }},
                nursery_, stop_)
            .close();
      }
    }
    draft_.family = attaining_.best().name;
    constexpr double below_rounding = 1 - 1e-11;
    draft_.lower = std::max(decimal(attaining_.best().rate * below_rounding),
                            mpq_class(draft_.family.empty() ? 0 : 1));
  }

  void find_upper_bounds() {
    // Limits are enlarged by one part in so many, or not at all.
    for (const int enlarge : {0, 1024}) {
      const std::optional<Rate> rate = exact_rate();
      if (rate && prove_exactly(*rate, enlarge)) return;
    }
    constexpr double usual_width = 0.0099;
    constexpr double widest = 100;
    constexpr double narrowest = 0.00001;
    double width = usual_width;
    while (!prove_within(width, 12 * a_second) && width < widest) width *= 4;
    if (width > usual_width) return;
    while (width > narrowest && prove_within(width /= 10, a_second)) {
    }
  }

 private:
  Closure closure(ClosureSettings settings) {
    return {draft_.table, draft_.levels, std::move(settings), nursery_, stop_};
  }

  std::optional<Certificate> closed(Closure& fronts, const ClosureSettings& settings) const {
    auto pieces = fronts.close() ? fronts.pieces() : std::nullopt;
    if (!pieces) return std::nullopt;
    Certificate certificate = draft_;
    certificate.rate = settings.rate;
    certificate.unit = settings.unit;
    certificate.pieces = std::move(*pieces);
    return certificate;
  }

  bool prove_within(double width, long effort) {
    constexpr unsigned bits = 32;
    const double least = attaining_.suspected();
    // Each vertex of a tree may be enlarged twice, and half of the width is spent on that.
    const ClosureSettings settings{.rate = {1, decimal(least + width)},
                                   .unit = Count(1) << bits,
                                   .effort = effort,
                                   .enlarge = static_cast<int>(4 * (least + width) / width) + 1};
    Closure fronts = closure(settings);
    const std::optional<Certificate> certificate = closed(fronts, settings);
    return certificate && accept_(*certificate);
  }

  bool prove_exactly(const Rate& rate, int enlarge) {
    // Trees that keep up with the rate must never be rounded. Their denominators are powers of the
    // factor, and those of limits have small primes too.
    constexpr unsigned long factors = 16;
    constexpr unsigned long small_primes = 720'720;
    const Count unit = power(rate.factor.get_num() * 2, factors);
    const ClosureSettings settings{.rate = rate,
                                   .unit = unit * small_primes * std::max(1, enlarge),
                                   .effort = 6 * a_second,
                                   .enlarge = enlarge,
                                   .limits = true};
    Closure fronts = closure(settings);
    std::optional<Certificate> certificate = closed(fronts, settings);
    if (!certificate) return false;
    certificate->exact = true;
    if (!accept_(*certificate)) return false;
    if (draft_.levels.by == Levels::nothing && draft_.graphs.connected &&
        draft_.graphs.cyclomatic.high == 0)
      prove_repetition({.rate = {rate.period, rate.factor, std::max(settled_size, 4 * rate.period)},
                        .unit = settings.unit,
                        .effort = a_second,
                        .pooled = false});
    return true;
  }

  /// A bouquet with this tree among its members, and `factor` times the count at each step.
  std::optional<NameTree> repeating(int tree, const Rate& rate) const {
    for (NameTree name : gadget_names(nursery_.gadget(tree).graph)) {
      for (std::size_t i = 0; name.kind == NameKind::bouquet && i < name.parts.size(); ++i) {
        if (member_graph(name.parts[i], 0).order != rate.period) continue;
        std::swap(name.parts[0], name.parts[i]);
        for (const std::size_t j : {0U, 1U}) std::swap(name.sizes[j], name.sizes[2 * i + j]);
        name.sizes[1] = {1, name.sizes[1].offset * rate.period - nursery_[tree].order, rate.period};
        return with_named_gadgets(name);
      }
    }
    return std::nullopt;
  }

  /// With fronts of their own for the small sizes, the later ones may be met exactly.
  void prove_repetition(const ClosureSettings& settings) {
    const auto& [period, factor, sizes] = settings.rate;
    Closure fronts = closure(settings);
    std::optional<Certificate> certificate = closed(fronts, settings);
    if (!certificate) return;
    certificate->exact = true;
    certificate->from = 1;
    for (int size = sizes - period + 1; size <= sizes; ++size) {
      std::optional<NameTree> name;
      for (const int tree : fronts.best_trees(size)) {
        if (!name) name = repeating(tree, settings.rate);
      }
      if (!name) return;
      certificate->best.push_back(to_string(*name));
      // One period before its first member, the family has no graph.
      certificate->from =
          std::max(certificate->from, static_cast<int>(1 - name->sizes[1].offset - period));
    }
    // The first members may be exceptions.
    while (certificate->from <= sizes - period + 1 && !accept_(*certificate)) ++certificate->from;
  }

  Certificate draft_;
  Nursery nursery_;
  Attaining attaining_;
  const StopToken& stop_;
  const std::function<bool(const Certificate&)>& accept_;
};

}  // namespace

std::optional<Class> class_of(Filter filter) {
  const Class graphs{filter.connected || filter.diameter.high != unbounded, filter.cyclomatic,
                     filter.diameter, std::min(filter.degrees.high, filter.largest_degree.high)};
  const int diameter = graphs.diameter.high;
  if (filter.contradictory() || (graphs.connected && graphs.max_degree < 2) ||
      (graphs.max_degree < 2 && graphs.cyclomatic.low > 0) ||
      (graphs.connected && graphs.max_degree == 2 && graphs.cyclomatic.low > 1) ||
      (diameter != unbounded && graphs.max_degree != unbounded) ||
      (diameter < 2 && graphs.cyclomatic.high != unbounded))
    throw UsageError("this class has only finitely many graphs, so nothing grows");
  // These hold for all graphs with so few cycles.
  const int cycles = graphs.cyclomatic.high;
  if (cycles == 0) filter.bipartite = filter.triangle_free = filter.chordal = false;
  if (cycles <= 1) filter.series_parallel = filter.outerplanar = filter.cactus = false;
  if (cycles <= 3) filter.planar = false;
  if (graphs.connected && filter.degrees.low == 1) filter.degrees.low = 0;
  filter.largest_degree.high = unbounded;
  const bool known = filter.asks_only({"connected", "cyclomatic", "diameter", "max_degree"});
  return known && cycles != unbounded ? std::optional(graphs) : std::nullopt;
}

void find_certificates(const Class& graphs, const Statistic& statistic, const StopToken& stop,
                       const std::function<bool(const Certificate&)>& accept) {
  std::optional<Rate> sharpest;
  bool is_exact = false;
  const std::function keep_if_sharper = [&](const Certificate& draft) {
    if (sharpest && is_lower(*sharpest, draft.rate)) return true;
    if (!accept(draft)) return false;
    sharpest = draft.rate;
    is_exact = draft.exact;
    return true;
  };
  Prover own(graphs, statistic, stop, keep_if_sharper);
  own.find_family();
  if (levels_for(graphs) == levels_for_gadgets(graphs)) own.find_upper_bounds();
  if (is_exact || levels_for_gadgets(graphs) == Levels{}) return;

  // A bound for the class without its limits holds too. Its fronts are fewer, and may close sooner.
  const std::function as_narrower = [&](const Certificate& wide) {
    Certificate draft = wide;
    const std::optional<Rate> attained = own.exact_rate();
    draft.exact = draft.exact && attained && !is_lower(*attained, draft.rate);
    draft.graphs = graphs;
    draft.family = own.draft().family;
    draft.lower = own.draft().lower;
    return draft.from > 0 || keep_if_sharper(draft);
  };
  Prover wider({graphs.connected, {0, graphs.cyclomatic.high}}, statistic, stop, as_narrower);
  wider.find_family();
  if (!sharpest || is_lower({1, wider.draft().lower}, *sharpest)) wider.find_upper_bounds();
}

}  // namespace ped::growth
