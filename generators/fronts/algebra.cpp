#include "generators/fronts/algebra.hpp"

#include <algorithm>
#include <set>

#include "engine/support/bits.hpp"

namespace ped::fronts {

Algebra::Algebra(const Rule& rule) : rule_(rule) {
  const int none = rule.states();
  number_of({none * (none + 1) + none});
}

int Algebra::number_of(Support support) {
  std::ranges::sort(support);
  support.erase(std::unique(support.begin(), support.end()), support.end());
  const auto known = std::ranges::find(supports_, support);
  if (known != supports_.end()) return static_cast<int>(known - supports_.begin());
  std::vector<int>& places = places_.emplace_back((rule_.states() + 1) * (rule_.states() + 1), -1);
  for (int place = 0; place < std::ssize(support); ++place) places[support[place]] = place;
  views_.push_back(view_of(support));
  supports_.push_back(std::move(support));
  return static_cast<int>(supports_.size()) - 1;
}

View Algebra::view_of(const Support& support) const {
  const int none = rule_.states();
  View view{0, std::vector<std::vector<int>>(support.size())};
  const auto is_lone = [&](int pair) {
    return pair / (none + 1) != none && pair % (none + 1) == none;
  };
  if (!std::ranges::all_of(support, is_lone)) {
    for (std::vector<int>& sums : view.sums_with) sums.push_back(view.sums++);
    return view;
  }
  std::set<std::uint64_t> sums;
  for (int outside = 0; outside <= none; ++outside) {
    std::uint64_t entries = 0;
    for (int place = 0; place < std::ssize(support); ++place) {
      if (!results(Operation::finish, support[place], outside * (none + 1) + none).empty())
        entries |= bit(place);
    }
    if (entries != 0) sums.insert(entries);
  }
  for (const std::uint64_t entries : sums) {
    const auto splits_it = [&](std::uint64_t part) {
      return (part & ~entries) == 0 && sums.contains(entries & ~part);
    };
    if (std::ranges::any_of(sums, splits_it)) continue;
    for (int place = 0; place < std::ssize(support); ++place) {
      if (contains(entries, place)) view.sums_with[place].push_back(view.sums);
    }
    ++view.sums;
  }
  return view;
}

std::vector<Product::Term> Algebra::viewed_terms(int product, int support) const {
  std::vector<Product::Term> terms;
  for (const Product::Term& term : products_[product].terms) {
    for (const int sum : views_[support].sums_with[places_[support][term.pair]])
      terms.push_back({term.left, term.right, sum});
  }
  return terms;
}

int Algebra::united(int support, int other) {
  if (support == other || std::ranges::includes(supports_[support], supports_[other]))
    return support;
  Support both = supports_[support];
  both.insert(both.end(), supports_[other].begin(), supports_[other].end());
  return number_of(std::move(both));
}

std::vector<int> Algebra::results(Operation operation, int left_pair, int right_pair) const {
  const int none = rule_.states();  // the state of a terminal that a piece does not have
  const auto glue = [&](int a, int b) {
    if (a == Rule::invalid || b == none) return a;
    return a == none ? b : rule_.glue(a, b);
  };
  const auto closes = [&](int s) { return s == none || rule_.accepts(s); };
  std::vector<int> pairs;
  const auto add = [&](int near, int far, bool allowed = true) {
    if (allowed && near != Rule::invalid && far != Rule::invalid)
      pairs.push_back(near * (none + 1) + far);
  };
  const int near = left_pair / (none + 1);
  const int far = left_pair % (none + 1);
  const int right_near = right_pair / (none + 1);
  const int right_far = right_pair % (none + 1);
  switch (operation) {
    case Operation::vertex:
      for (const int state : rule_.lone()) add(state, none);
      break;
    case Operation::edge:
      for (const Rule::Way& way : rule_.ways()) add(way.from, way.to);
      break;
    case Operation::glue:
      add(glue(near, right_near), glue(far, right_far));
      break;
    case Operation::glue_far:
      add(near, glue(far, right_near));
      break;
    case Operation::series:
      add(near, right_far, closes(glue(far, right_near)));
      break;
    case Operation::extend:
      for (const Rule::Way& way : rule_.ways())
        add(near, way.to, closes(glue(glue(far, right_near), way.from)));
      break;
    case Operation::loop:
      add(glue(near, far), none);
      break;
    case Operation::finish:
      add(none, none, closes(glue(near, right_near)) && closes(glue(far, right_far)));
      break;
  }
  return pairs;
}

int Algebra::product_of(Operation operation, int left_support, int right_support) {
  const auto [entry, is_new] = product_numbers_.try_emplace(
      {operation, left_support, right_support}, static_cast<int>(products_.size()));
  if (!is_new) return entry->second;
  Product product{operation, {}, scalar};
  Support image;
  for (int i = 0; i < dimension(left_support); ++i) {
    for (int j = 0; j < dimension(right_support); ++j) {
      for (const int pair :
           results(operation, supports_[left_support][i], supports_[right_support][j])) {
        product.terms.push_back({i, j, pair});
        image.push_back(pair);
      }
    }
  }
  if (operation != Operation::finish) product.support = number_of(std::move(image));
  products_.push_back(std::move(product));
  return entry->second;
}

void Algebra::multiply(int product, const Vector& left, const Vector& right, int support,
                       Vector& result) const {
  for (Count& entry : result) entry = 0;
  for (const Product::Term& term : products_[product].terms)
    add_product(result[places_[support][term.pair]], left[term.left], right[term.right]);
}

}  // namespace ped::fronts
