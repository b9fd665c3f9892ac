// Grows fronts of rooted trees, divided by a rate for each vertex, until no product of two leaves
// them. Vectors are only ever rounded up, so the fronts then bound the trees of every size.
#pragma once

#include <deque>
#include <functional>
#include <map>
#include <optional>

#include "engine/support/stop.hpp"
#include "generators/growth/certificate.hpp"
#include "generators/growth/nursery.hpp"

namespace ped::growth {

struct ClosureSettings {
  Rate rate;
  Count unit;
  long effort;  ///< in comparisons of two entries, roughly

  /// Each new tree is enlarged by one part in so many, or not at all for 0. That covers its near
  /// relatives at once, and needs a rate with as much to spare.
  int enlarge = 0;

  /// Adds the limit of ever more copies of each branch that just keeps up with the rate. Then only
  /// the trees that have just taken a limit are enlarged, which covers those on the way to it.
  bool limits = false;

  /// Trees of different sizes dominate each other. That makes the fronts far smaller, but they no
  /// longer tell the residues of the order apart.
  bool pooled = true;

  int largest_tree = unbounded;

  /// Hears of each tree that enters a front, and whether it may have a parent.
  std::function<void(int, bool)> on_tree{};
};

class Closure {
 public:
  Closure(const Table& table, Levels levels, ClosureSettings settings, Nursery& nursery,
          const StopToken& stop);

  /// False if the effort or the sizes run out first, or the rate is plainly too low.
  bool close();

  /// The closed fronts, with mixtures that dominate all their products.
  /// Nothing in the rare case that rounding has left a product uncovered.
  std::optional<std::vector<std::vector<Pieces>>> pieces();

  /// Of the trees in the first level's front of this size, those with the largest count.
  [[nodiscard]] std::vector<int> best_trees(int size) const;

 private:
  struct Place {
    int level;
    int size;  ///< at most rate.sizes
    bool branch;
  };

  struct Piece {
    Vector vector;
    Place place;
    int order;           ///< the true size, by which pieces take their turns
    int tree;            ///< in the nursery, unless a limit went into it
    bool limit = false;  ///< it is one, or its last branch is
    bool kept = true;
  };

  /// The hulls of one pool list the same pieces, each scaled to the hull's own size.
  struct Hull {
    std::vector<Vector> vectors;
    std::vector<int> pieces;
    std::size_t size_when_pruned = 0;

    /// Means of vectors that have dominated something, and are likely to again.
    std::vector<Vector> means;
    std::vector<double> rough_means;
    std::vector<Mixture> mixtures;  ///< valid until a vector is removed
  };

  Hull& hull(Place place) { return hulls_[number_of(place)]; }
  [[nodiscard]] std::size_t number_of(Place place) const;
  [[nodiscard]] std::vector<Place> pool_of(Place place) const;
  [[nodiscard]] std::optional<int> level_of_product(int tree, int branch) const;
  [[nodiscard]] std::optional<int> level_of_branch(int tree) const;
  [[nodiscard]] Piece product(const Piece& tree, const Piece& branch) const;
  [[nodiscard]] std::optional<Vector> limit_of(const Vector& branch) const;

  bool is_under_a_mean(const Hull& hull, const Vector& vector);
  bool is_dominated(Hull& hull, const Vector& vector);
  void add(Piece piece);
  void prune(Place place, std::size_t first);
  void enter(std::vector<Piece> candidates);
  void take_turn(int order);
  void plant(std::size_t first);
  bool cover_products();

  TreeAlgebra algebra_;
  Levels levels_;
  ClosureSettings settings_;
  Nursery& nursery_;
  const StopToken& stop_;

  std::map<int, Count> powers_;  ///< of the rate, in units and rounded down
  std::deque<Piece> pieces_;
  std::vector<Hull> hulls_;
  std::map<int, std::vector<int>> trees_by_order_;
  std::map<int, std::vector<int>> branches_by_order_;
  bool outgrown_ = false;
};

}  // namespace ped::growth
