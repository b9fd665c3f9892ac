// What the counters add and multiply.
//
// Whatever depends on a set's size or weight is a product over the vertices or edges that it leaves
// out. Each counter returns the sum of these products over all sets, in any of the semirings here.
// In each, a default-constructed value is zero.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

#include "engine/count/count.hpp"
#include "engine/count/weights.hpp"
#include "engine/graph/graph.hpp"

namespace ped {

template <class Value>
struct Measure {
  Statistic statistic;
  Value one;
  std::function<Value(int)> left_out{};  ///< the factor of a vertex or edge outside the set
};

/// How many vertices or edges there are to choose from.
inline int elements_of(const Graph& graph, const Statistic& statistic) {
  return statistic.members == SetOf::vertices ? graph.order : graph.size();
}

inline constexpr std::array<Statistic, 2> paper_statistics = {PaperStatistic::ped,
                                                              PaperStatistic::dim};

/// The white vertices of a PED-set are independent, so the edges outside the set are shared out
/// among them. The counters that colour vertices take their factors so.
template <class Value>
struct WhiteMeasure {
  Value one;
  std::function<Value(int)> white;
};

/// Gives each set the value 1.
template <class Number = Count>
WhiteMeasure<Number> counting() {
  return {1, [](int /*vertex*/) { return Number(1); }};
}

// Numbers.

template <class Number>
bool is_zero(const Number& number) {
  return number == 0;
}
template <class Number>
void add(Number& sum, const Number& term) {
  sum += term;
}
template <class Number>
void add_product(Number& sum, const Number& a, const Number& b) {
  sum += a * b;
}
inline void add_product(Count& sum, const Count& a, const Count& b) {
  mpz_addmul(sum.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
}

/// The memory that a value holds outside itself.
template <class Value>
std::size_t heap_bytes(const Value& /*value*/) {
  return 0;
}
inline std::size_t heap_bytes(const Count& count) {
  constexpr std::size_t allocation_overhead = 24;
  return mpz_size(count.get_mpz_t()) * sizeof(mp_limb_t) + allocation_overhead;
}

/// The number digits * 2^shift: a polynomial in x, evaluated at a power of 2 so large that its
/// coefficients do not overlap. GMP then multiplies polynomials, and a power of x costs nothing.
struct Shifted {
  Count digits;
  mp_bitcnt_t shift = 0;
};

inline bool is_zero(const Shifted& value) { return value.digits == 0; }
void add(Shifted& sum, const Shifted& term);
void add_product(Shifted& sum, const Shifted& a, const Shifted& b);
inline std::size_t heap_bytes(const Shifted& value) { return heap_bytes(value.digits); }

class Witnesses;

/// The most weight that a set leaves out. To add is to take the greater, and to multiply is to add.
struct Saving {
  Weight weight = 0;
  Witnesses* witnesses = nullptr;  ///< keeps the sets that reach it, if they are wanted
  int sets = 0;                    ///< their node there
  bool possible = false;
};

inline bool is_zero(const Saving& value) { return !value.possible; }
void add(Saving& sum, const Saving& term);
void add_product(Saving& sum, const Saving& a, const Saving& b);

/// The most that a set saves by what it leaves out, and how many sets save that much.
struct Optimum {
  int saving = 0;
  Count sets;
};

inline bool is_zero(const Optimum& value) { return value.sets == 0; }
void add(Optimum& sum, const Optimum& term);
void add_product(Optimum& sum, const Optimum& a, const Optimum& b);
inline std::size_t heap_bytes(const Optimum& value) { return heap_bytes(value.sets); }

/// Plain numbers give each set the value 1, so their factors are never asked for.
template <class Value>
inline constexpr bool has_factors = std::is_same_v<Value, Shifted> ||
                                    std::is_same_v<Value, Saving> || std::is_same_v<Value, Optimum>;

/// The counters are compiled once for each of these.
#define PEDSEARCH_FOR_EACH_SEMIRING(INSTANTIATE) \
  INSTANTIATE(Count) INSTANTIATE(Shifted) INSTANTIATE(Saving) INSTANTIATE(Optimum)

template <class Value>
Value times(const Value& a, const Value& b) {
  Value product{};
  add_product(product, a, b);
  return product;
}

/// Combines in pairs, round by round, so that large results only meet others of their size.
/// There must be at least one item.
template <class Item, class Combine>
Item balanced_fold(std::vector<Item> items, Combine combine) {
  for (std::size_t step = 1; step < items.size(); step *= 2) {
    for (std::size_t i = 0; i + step < items.size(); i += 2 * step) {
      items[i] = combine(std::move(items[i]), std::exchange(items[i + step], {}));
    }
  }
  return std::move(items.front());
}

template <class Value>
Value product_of(std::vector<Value> factors, const Value& one) {
  return factors.empty() ? one : balanced_fold(std::move(factors), times<Value>);
}

}  // namespace ped
