#include "generators/growth/closure.hpp"

#include <algorithm>
#include <numeric>

#include "generators/fronts/dominance.hpp"

namespace ped::growth {
namespace {

/// What a product, and an entry of a linear program, cost beside a comparison of doubles.
constexpr long product_effort = 1000;
constexpr long program_effort = 50;

/// A closure that goes on to larger trees is creeping towards a limit.
constexpr int largest_order = 1000;

bool at_most(const Vector& x, const Vector& y) {
  return std::ranges::equal(x, y, std::less_equal<>());
}

Vector mean_of(const Mixture& mixture, const std::vector<Vector>& vectors) {
  Vector mean(vectors.front().size());
  Count total = 0;
  for (const auto& [position, weight] : mixture) {
    total += weight;
    for (std::size_t i = 0; i < mean.size(); ++i) mean[i] += weight * vectors[position][i];
  }
  for (Count& entry : mean) entry /= total;
  return mean;
}

/// The weights with as few digits as still do the job.
Mixture mixture_above(const Vector& x, const Vector& weights, const std::vector<Vector>& vectors) {
  const Count largest = std::ranges::max(weights);
  for (Count scale = 16;; scale *= scale) {
    Mixture mixture;
    for (int i = 0; i < std::ssize(weights); ++i) {
      if (weights[i] == 0) continue;
      const Count weight = scale < largest ? Count(weights[i] * scale / largest) : weights[i];
      if (weight > 0) mixture.emplace_back(i, weight);
    }
    if (scale >= largest || at_most(x, mean_of(mixture, vectors))) return mixture;
  }
}

void scale_up(Vector& vector, const Count& numerator, const Count& denominator) {
  for (Count& entry : vector) {
    entry *= numerator;
    mpz_cdiv_q(entry.get_mpz_t(), entry.get_mpz_t(), denominator.get_mpz_t());
  }
}

}  // namespace

Closure::Closure(const Table& table, Levels levels, ClosureSettings settings, Nursery& nursery,
                 const StopToken& stop)
    : algebra_(table),
      levels_(levels),
      settings_(std::move(settings)),
      nursery_(nursery),
      stop_(stop),
      hulls_(number_of({levels.top + 1, 1, false})) {
  const auto& [period, factor, sizes] = settings_.rate;
  for (int exponent = 1 - sizes; exponent < sizes && settings_.pooled; ++exponent) {
    mpq_class radicand = 1;
    for (int i = 0; i < period; ++i) radicand *= settings_.unit;
    for (int i = 0; i < std::abs(exponent); ++i) radicand *= exponent < 0 ? 1 / factor : factor;
    mpz_root(powers_[exponent].get_mpz_t(), Count(radicand).get_mpz_t(), period);
  }
}

std::vector<Closure::Place> Closure::pool_of(Place place) const {
  if (!settings_.pooled) return {place};
  std::vector<Place> pool;
  for (place.size = 1; place.size <= settings_.rate.sizes; ++place.size) pool.push_back(place);
  return pool;
}

std::size_t Closure::number_of(Place place) const {
  return 2 * (place.level * settings_.rate.sizes + place.size - 1) + (place.branch ? 1 : 0);
}

std::optional<int> Closure::level_of_product(int tree, int branch) const {
  if (levels_.by == Levels::children)
    return tree < levels_.top ? std::optional(tree + 1) : std::nullopt;
  return levels_.by == Levels::nothing || tree == branch + 1 ? std::optional(tree) : std::nullopt;
}

std::optional<int> Closure::level_of_branch(int tree) const {
  if (levels_.by != Levels::nothing && tree == levels_.top) return std::nullopt;
  return levels_.by == Levels::height ? tree : 0;
}

Closure::Piece Closure::product(const Piece& tree, const Piece& branch) const {
  const auto& [period, factor, sizes] = settings_.rate;
  Piece piece{algebra_.with_branch(tree.vector, branch.vector),
              {level_of_product(tree.place.level, branch.place.level).value_or(0),
               tree.place.size + branch.place.size, false},
              tree.order + branch.order,
              Nursery::none,
              branch.limit};
  Count numerator = 1;
  Count denominator = settings_.unit;
  for (; piece.place.size > sizes; piece.place.size -= period) {
    numerator *= factor.get_den();
    denominator *= factor.get_num();
  }
  scale_up(piece.vector, numerator, denominator);
  return piece;
}

/// Adding the branch is a linear map M. Each factor M - g removes the part of a vector that fades
/// with the gain g, and what is left stays as it is, unless it grows for ever.
std::optional<Vector> Closure::limit_of(const Vector& branch) const {
  const Count whole = settings_.unit * settings_.rate.factor.get_num();
  Vector limit = algebra_.lone(Count(1));
  Count denominator = 1;
  for (const Count& gain : algebra_.gains_of(branch)) {
    if (gain == whole) continue;
    const Vector next = algebra_.with_branch(limit, branch);
    for (int i = 0; i < algebra_.states(); ++i) limit[i] = next[i] - gain * limit[i];
    denominator *= whole - gain;
  }
  Vector same = limit;
  scale_up(same, whole, 1);
  if (algebra_.with_branch(limit, branch) != same) return std::nullopt;
  scale_up(limit, whole, denominator);
  return limit;
}

bool Closure::is_under_a_mean(const Hull& hull, const Vector& vector) {
  std::vector<double> rough;
  rough.reserve(vector.size());
  for (const Count& entry : vector) rough.push_back(entry.get_d());
  for (std::size_t mean = hull.means.size(); mean-- > 0;) {
    settings_.effort -= 2;
    const double* entries = hull.rough_means.data() + mean * rough.size();
    if (std::equal(rough.begin(), rough.end(), entries, std::less_equal<>()) &&
        at_most(vector, hull.means[mean]))
      return true;
  }
  return false;
}

bool Closure::is_dominated(Hull& hull, const Vector& vector) {
  stop_.check();
  if (hull.vectors.empty()) return false;
  if (is_under_a_mean(hull, vector)) return true;
  settings_.effort -= program_effort * std::ssize(hull.vectors) * algebra_.states();
  const std::optional<Vector> weights = fronts::dominating_weights(hull.vectors, vector);
  if (!weights) return false;
  hull.mixtures.push_back(mixture_above(vector, *weights, hull.vectors));
  hull.means.push_back(mean_of(hull.mixtures.back(), hull.vectors));
  for (const Count& entry : hull.means.back()) hull.rough_means.push_back(entry.get_d());
  return true;
}

void Closure::add(Piece piece) {
  const auto number = static_cast<int>(pieces_.size());
  for (const Place place : pool_of(piece.place)) {
    hull(place).pieces.push_back(number);
    Vector& vector = hull(place).vectors.emplace_back(piece.vector);
    if (place.size == piece.place.size) continue;
    for (Count& entry : vector)
      entry = entry * powers_.at(place.size - piece.place.size) / settings_.unit;
  }
  (piece.place.branch ? branches_by_order_ : trees_by_order_)[piece.order].push_back(number);
  pieces_.push_back(std::move(piece));
}

/// Removes those vectors from `first` on that the others dominate.
void Closure::prune(Place place, std::size_t first) {
  const std::vector<Place> pool = pool_of(place);
  const std::vector<int>& listed = hull(place).pieces;
  for (std::size_t i = listed.size(); i-- > first && listed.size() > 1;) {
    stop_.check();
    for (const Place peer : pool) {
      std::swap(hull(peer).vectors[i], hull(peer).vectors.back());
      std::swap(hull(peer).pieces[i], hull(peer).pieces.back());
    }
    Piece& piece = pieces_[listed.back()];
    settings_.effort -= program_effort * std::ssize(listed) * algebra_.states();
    const auto others = std::span(hull(piece.place).vectors).first(listed.size() - 1);
    if (!fronts::dominating_weights(others, piece.vector)) continue;
    piece.kept = false;
    for (const Place peer : pool) {
      hull(peer).vectors.pop_back();
      hull(peer).pieces.pop_back();
    }
  }
  if (first > 0) return;
  for (const Place peer : pool) hull(peer).size_when_pruned = listed.size();
}

void Closure::enter(std::vector<Piece> candidates) {
  // The largest go first, so that few enter only to be dominated.
  std::multimap<Count, Piece*, std::greater<>> by_sum;
  for (Piece& piece : candidates)
    by_sum.emplace(std::accumulate(piece.vector.begin(), piece.vector.end(), Count(0)), &piece);
  std::map<std::size_t, std::pair<Place, std::size_t>> sizes_before;
  for (const auto& [sum, piece] : by_sum) {
    Hull& front = hull(piece->place);
    if (settings_.effort < 0 || is_dominated(front, piece->vector)) continue;
    if (settings_.enlarge > 0 && !piece->place.branch && piece->limit == settings_.limits)
      scale_up(piece->vector, settings_.enlarge + 1, settings_.enlarge);
    sizes_before.try_emplace(number_of(piece->place), piece->place, front.vectors.size());
    add(std::move(*piece));
  }
  for (const auto& [number, before] : sizes_before) {
    const bool grown = 4 * hulls_[number].vectors.size() > 5 * hulls_[number].size_when_pruned;
    prune(before.first, grown ? 0 : before.second);
  }
}

/// Hangs the trees from `first` on from an edge.
void Closure::plant(std::size_t first) {
  const Rate& rate = settings_.rate;
  const Count whole = settings_.unit * rate.factor.get_num();
  std::vector<Piece> branches;
  for (std::size_t number = first; number < pieces_.size(); ++number) {
    const Piece& piece = pieces_[number];
    if (!piece.kept) continue;
    const std::optional<int> level = level_of_branch(piece.place.level);
    if (settings_.on_tree) settings_.on_tree(piece.tree, level.has_value());
    if (!level) continue;
    const Piece branch{algebra_.branch_of(piece.vector),
                       {*level, piece.place.size, true},
                       piece.order,
                       piece.tree};
    branches.push_back(branch);
    if (!settings_.limits || levels_.by == Levels::children || piece.place.size != rate.period)
      continue;
    const Count gain = std::ranges::max(algebra_.gains_of(branch.vector));
    if (gain < whole) continue;
    const std::optional<Vector> limit = gain == whole ? limit_of(branch.vector) : std::nullopt;
    outgrown_ = outgrown_ || !limit;
    if (limit) branches.push_back({*limit, branch.place, piece.order, Nursery::none, true});
  }
  enter(std::move(branches));
}

void Closure::take_turn(int order) {
  std::vector<Piece> candidates;
  for (const auto& [smaller, trees] : trees_by_order_) {
    const auto branches = branches_by_order_.find(order - smaller);
    if (branches == branches_by_order_.end()) continue;
    for (const int first : trees) {
      stop_.check();
      for (const int second : branches->second) {
        const Piece& tree = pieces_[first];
        const Piece& branch = pieces_[second];
        if (settings_.effort < 0) return;
        if (!tree.kept || !branch.kept || !level_of_product(tree.place.level, branch.place.level))
          continue;
        settings_.effort -= product_effort;
        Piece piece = product(tree, branch);
        if (is_under_a_mean(hull(piece.place), piece.vector)) continue;
        piece.tree = nursery_.add(tree.tree, branch.tree);
        candidates.push_back(std::move(piece));
      }
    }
  }
  const std::size_t first = pieces_.size();
  enter(std::move(candidates));
  plant(first);
}

bool Closure::close() {
  std::vector<Piece> lone;
  for (int level = 0; level <= (levels_.by == Levels::height ? levels_.top : 0); ++level)
    lone.push_back({algebra_.lone(settings_.unit), {level, 1, false}, 1, 0});
  enter(std::move(lone));
  plant(0);
  const auto last_turn = [&] {
    return branches_by_order_.empty()
               ? 0
               : trees_by_order_.rbegin()->first + branches_by_order_.rbegin()->first;
  };
  for (int order = 2; order <= last_turn(); ++order) {
    if (order > std::min(settings_.largest_tree, largest_order)) return false;
    take_turn(order);
    if (outgrown_ || settings_.effort < 0) return false;
  }
  return true;
}

bool Closure::cover_products() {
  bool covered = true;
  const auto cover = [&](Place place, const Vector& vector) {
    const auto is_above = [&](const Vector& y) { return at_most(vector, y); };
    covered = covered && (std::ranges::any_of(hull(place).vectors, is_above) ||
                          is_dominated(hull(place), vector));
  };
  for (int level = 0; level <= (levels_.by == Levels::height ? levels_.top : 0); ++level)
    cover({level, 1, false}, algebra_.lone(settings_.unit));
  for (const Piece& tree : pieces_) {
    if (tree.place.branch || !tree.kept) continue;
    stop_.check();
    if (const std::optional<int> level = level_of_branch(tree.place.level))
      cover({*level, tree.place.size, true}, algebra_.branch_of(tree.vector));
    for (const Piece& branch : pieces_) {
      if (!branch.place.branch || !branch.kept ||
          !level_of_product(tree.place.level, branch.place.level))
        continue;
      const Piece piece = product(tree, branch);
      cover(piece.place, piece.vector);
    }
  }
  return covered;
}

std::optional<std::vector<std::vector<Pieces>>> Closure::pieces() {
  std::vector<Place> places;
  for (int level = 0; level <= levels_.top; ++level) {
    for (int size = 1; size <= settings_.rate.sizes; ++size)
      places.insert(places.end(), {{level, size, false}, {level, size, true}});
  }
  for (const Place place : places) {
    if (place.size == 1 || !settings_.pooled) prune(place, 0);
  }
  // A certificate numbers the vectors of a pool by size.
  for (Hull& front : hulls_) {
    std::multimap<int, std::size_t> by_size;
    for (std::size_t i = 0; i < front.pieces.size(); ++i)
      by_size.emplace(pieces_[front.pieces[i]].place.size, i);
    Hull sorted;
    for (const auto& [size, i] : by_size) {
      sorted.vectors.push_back(std::move(front.vectors[i]));
      sorted.pieces.push_back(front.pieces[i]);
    }
    front = std::move(sorted);
  }
  if (!cover_products()) return std::nullopt;
  std::vector all(levels_.top + 1, std::vector<Pieces>(settings_.rate.sizes));
  for (const Place place : places) {
    Pieces& pieces = all[place.level][place.size - 1];
    StatedFront& front = place.branch ? pieces.branches : pieces.trees;
    front.mixtures = hull(place).mixtures;
    for (const int number : hull(place).pieces) {
      if (pieces_[number].place.size == place.size) front.vectors.push_back(pieces_[number].vector);
    }
  }
  return all;
}

std::vector<int> Closure::best_trees(int size) const {
  std::map<Count, std::vector<int>> by_count;
  for (const Piece& piece : pieces_) {
    if (piece.kept && number_of(piece.place) == number_of({0, size, false}))
      by_count[algebra_.count_of(piece.vector)].push_back(piece.tree);
  }
  return by_count.empty() ? std::vector<int>() : by_count.rbegin()->second;
}

}  // namespace ped::growth
