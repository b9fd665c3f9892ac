// Count vectors of rooted subtrees, with the letters of docs/proofs/conjectures.md.
//
// A *planted* tree hangs from a parent by one edge. A *bundle* is a multiset of planted trees with
// a common parent. Every formula here only adds and multiplies, so it is monotone in each entry.
#pragma once

#include <algorithm>

#include "engine/count/count.hpp"

namespace ped {

template <class Number>
struct Planted {
  Number A;  ///< colourings with a non-white root below a non-white parent
  Number B;  ///< with a non-white root below a white parent
  Number C;  ///< with a white root
};

template <class Number>
struct Bundle {
  Number a = 1;  ///< all roots non-white, below a non-white parent
  Number b = 1;  ///< all roots non-white, below a white parent
  Number c = 1;  ///< all roots white
  Number o = 0;  ///< exactly one root non-white, below a non-white parent
};

/// What a subtree is part of.
enum class Setting {
  tree,   ///< a tree: the vectors are exact
  graph,  ///< a spanning tree of a graph, where a vertex may find its partner elsewhere: upper
          ///< bounds
};

template <class Number>
Planted<Number> leaf(Setting setting = Setting::tree) {
  return {1, setting == Setting::tree ? Number(0) : Number(1), 1};
}

template <class Number>
Bundle<Number> single(const Planted<Number>& tree) {
  return {tree.A, tree.B, tree.C, tree.A};
}

template <class Number>
Bundle<Number> operator+(const Bundle<Number>& x, const Bundle<Number>& y) {
  return {x.a * y.a, x.b * y.b, x.c * y.c, x.o * y.c + x.c * y.o};
}

/// A new root above a bundle that is not empty.
template <class Number>
Planted<Number> plant(const Bundle<Number>& children, PaperStatistic statistic,
                      Setting setting = Setting::tree) {
  return {statistic == PaperStatistic::ped ? Number(children.a + children.c) : children.c,
          setting == Setting::tree ? children.o : std::max(children.o, children.c), children.b};
}

/// The count for a whole tree: a root above two or more children.
template <class Number>
Number root_count(const Bundle<Number>& children, PaperStatistic statistic) {
  const Number without_black = children.o + children.b;
  return statistic == PaperStatistic::ped ? Number(without_black + children.a) : without_black;
}

/// The count for a whole tree: two planted trees that hang from each other.
template <class Number>
Number edge_count(const Planted<Number>& x, const Planted<Number>& y) {
  return x.A * y.A + x.B * y.C + x.C * y.B;
}

}  // namespace ped
