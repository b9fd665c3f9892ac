// How the vectors of two pieces give the vector of the piece that they make up.
//
// A piece has up to two open vertices, its near and its far terminal. Its vector counts its
// labellings by their states there. Each operation is bilinear, with no negative coefficient.
//
// For maximum and minimum sets, an entry counts only the labellings with the best score that its
// states allow. How far each entry lags behind the best is then part of the support. So the
// supports of two operands tell which terms are best, and each operation is bilinear again.

#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include <tsl/robin_map.h>

#include "engine/rule/rule.hpp"
#include "generators/fronts/dominance.hpp"
#include "generators/fronts/leads.hpp"

namespace ped::fronts {

enum class Operation : std::uint8_t {
  vertex,    ///< a lone vertex, from no operands
  edge,      ///< an edge between the two terminals, from no operands
  glue,      ///< near terminal to near terminal, and far to far, as far as both have them
  glue_far,  ///< the right piece's only terminal to the far one of the left
  series,    ///< closes the left's far terminal with the right's near one
  extend,    ///< the same for a right piece with one terminal, from which a new edge leads on
  loop,      ///< the left's two terminals become one
  finish,    ///< glues, and closes the terminals
};

struct Entry {
  int pair;  ///< of states
  int lag = 0;

  auto operator<=>(const Entry&) const = default;
};

/// The entries of a vector that can be other than 0, in rising order.
using Support = std::vector<Entry>;

/// One operation on vectors of given supports.
struct Product {
  struct Term {
    int left, right;  ///< places in the operands
    int pair;         ///< of states, in the result
  };
  Operation operation;
  std::vector<Term> terms;
  int support;
  int gain = 0;  ///< of the best score over the sum of the operands' best
};

/// The sums of entries by which pieces are compared. The rest of a graph gives a lone terminal some
/// state, and then counts the labellings whose own state goes with that one. So only those sums
/// matter, which lets many more pieces be dropped. With two terminals, each entry is a sum.
struct View {
  int sums = 0;
  std::vector<std::vector<int>> sums_with{};  ///< for each entry
};

/// Supports and products are numbered as they are first needed.
class Algebra {
 public:
  /// The support of a piece without terminals.
  static constexpr int scalar = 0;

  /// That of a piece without any labelling.
  static constexpr int barren = 1;

  Algebra(const Statistic& statistic, bool in_forests);

  /// If so, the supports of a demand must not be united.
  [[nodiscard]] bool minds_sizes() const { return gain_ != 0; }

  /// Roughly, in bytes.
  [[nodiscard]] double memory() const { return memory_; }

  /// The fewest members that an entry has, among the closed vertices and the edges of a piece.
  [[nodiscard]] int least_size(int support, int best_score) const;

  int product_of(Operation operation, int left_support, int right_support);
  int united(int support, int other);

  [[nodiscard]] const Product& product(int number) const { return products_[number]; }
  [[nodiscard]] int dimension(int support) const {
    return static_cast<int>(supports_[support].size());
  }
  /// For each pair of states in the support, its place in the vector.
  [[nodiscard]] const std::vector<int>& places(int support) const { return places_[support]; }

  [[nodiscard]] const View& view(int support) const { return views_[support]; }

  /// The terms of a product, with the number of a sum of the view in place of each pair.
  [[nodiscard]] std::vector<Product::Term> viewed_terms(int product, int support) const;

  /// `result` must have the dimension of `support`.
  void multiply(int product, const Vector& left, const Vector& right, int support,
                Vector& result) const;

 private:
  struct Mixing {
    std::size_t operator()(std::uint64_t key) const { return key * 0x9E3779B97F4A7C15U >> 32U; }
  };

  struct Result {
    int pair;
    int gain;
  };

  int number_of(Support support);
  void drop_losers(std::map<int, int>& scores) const;

  [[nodiscard]] View view_of(const Support& support) const;
  [[nodiscard]] std::vector<Result> results(Operation operation, int left_pair,
                                            int right_pair) const;

  const Rule& rule_;
  int gain_;
  Leads leads_;
  std::vector<Support> supports_;
  std::map<Support, int> support_numbers_;

  std::vector<std::vector<int>> places_;
  std::vector<View> views_;
  std::vector<Product> products_;
  tsl::robin_map<std::uint64_t, int, Mixing> product_numbers_;
  double memory_ = 0;
};

}  // namespace ped::fronts
