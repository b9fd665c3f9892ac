// The induction behind the tables of futures.hpp, as docs/proofs/threads.md sets it out.
#include "generators/threads/futures.hpp"

#include "tests/support/graphs.hpp"

namespace ped::testing {
namespace {

/// The children of a vertex: all non-white, all below a white parent, all white, or all but one.
using Bundle = std::array<double, 4>;
using Bundles = std::vector<Bundle>;

constexpr double rounding = 1 + 1e-13;

double at(const ByState& column, State state) { return column[index(state)] / psi; }

Bundles with_child(const Bundles& bundles, Future future) {
  Bundles larger;
  for (const auto& [a, b, c, o] : bundles) {
    for (const ByState& x : columns_of(future)) {
      const double free = at(x, State::free);
      const double white = at(x, State::white);
      larger.push_back({a * free, b * at(x, State::waiting), c * white, o * white + c * free});
    }
  }
  return larger;
}

Bundles linked_pairs() {
  Bundles pairs;
  for (const ByState& x : columns_of(Future::any)) {
    for (const ByState& y : columns_of(Future::any)) {
      pairs.push_back({at(x, State::black) * at(y, State::black),
                       at(x, State::yellow) * at(y, State::yellow), 0,
                       at(x, State::yellow) * at(y, State::white) +
                           at(x, State::white) * at(y, State::yellow)});
    }
  }
  return pairs;
}

/// Adding a child is monotone, so a bundle below an earlier one leads to nothing higher.
Bundles with_any_number(Bundles waiting, std::initializer_list<Future> futures) {
  Bundles kept;
  for (std::size_t next = 0; next < waiting.size(); ++next) {
    const Bundle bundle = waiting[next];
    const auto is_above = [&](const Bundle& other) {
      return std::ranges::equal(other, bundle, std::greater_equal<>());
    };
    if (std::ranges::any_of(kept, is_above)) continue;
    kept.push_back(bundle);
    for (const Future future : futures)
      std::ranges::copy(with_child({bundle}, future), std::back_inserter(waiting));
  }
  return kept;
}

/// Whether some point between x and y is at least `column`.
bool between_covers(const ByState& x, const ByState& y, const ByState& column) {
  double least = 0;
  double most = 1;
  for (std::size_t state = 0; state < column.size(); ++state) {
    const double lack = column[state] - y[state] * rounding;
    const double gain = (x[state] - y[state]) * rounding;
    if (gain > 0) least = std::max(least, lack / gain);
    if (gain < 0) most = std::min(most, lack / gain);
    if (gain == 0 && lack > 0) return false;
  }
  return least <= most;
}

bool covers(Future future, const ByState& column) {
  return std::ranges::any_of(columns_of(future), [&](const ByState& x) {
    return std::ranges::any_of(columns_of(future),
                               [&](const ByState& y) { return between_covers(x, y, column); });
  });
}

bool covers_all(Future future, const Bundles& bundles) {
  const double has_more_than_parent = future == Future::tree || future == Future::triangle ? 0 : 1;
  return std::ranges::all_of(bundles, [&](const Bundle& bundle) {
    const auto [a, b, c, o] = bundle;
    return covers(future, {b, c * has_more_than_parent, a + c, a * has_more_than_parent, o});
  });
}

const Bundles childless = {{1, 1, 1, 0}};

}  // namespace

TEST_CASE("the columns of trees cover a vertex with any trees below it") {
  const Bundles one = with_any_number(with_child(childless, Future::tree), {Future::tree});
  CHECK(covers(Future::tree, {1, 0, 1, 0, 0}));
  CHECK(covers_all(Future::tree, one));
  CHECK(covers_all(Future::one_more_tree, one));
  CHECK(covers_all(Future::two_more_trees, with_child(one, Future::tree)));
  CHECK_FALSE(covers_all(Future::two_more_trees, one));
}

TEST_CASE("the columns of triangles cover a vertex with a triangle at it or below it") {
  const Bundles at_it = with_any_number(linked_pairs(), {Future::any});
  const Bundles below_it =
      with_any_number(with_child(childless, Future::triangle), {Future::tree, Future::triangle});
  for (const Bundles& bundles : {at_it, below_it}) {
    CHECK(covers_all(Future::triangle, bundles));
    CHECK(covers_all(Future::tree_and_triangle, with_child(bundles, Future::tree)));
    CHECK_FALSE(covers_all(Future::tree_and_triangle, bundles));
  }
  for (const ByState& column : columns_of(Future::triangle))
    CHECK(covers(Future::link_or_triangle, column));
  for (ByState column : columns_of(Future::any)) {
    column[index(State::free)] = 0;  // a link makes it yellow or black
    CHECK(covers(Future::link_or_triangle, column));
  }
}

}  // namespace ped::testing
