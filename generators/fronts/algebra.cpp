#include "generators/fronts/algebra.hpp"

#include <algorithm>
#include <set>

#include "engine/support/bits.hpp"

namespace ped::fronts {

Algebra::Algebra(const Statistic& statistic, bool in_forests)
    : rule_(Rule::of(statistic.of_any_size())),
      gain_(statistic.gain()),
      leads_(gain_ == 0 ? Leads() : leads_of(rule_, gain_, in_forests)) {
  const int none = rule_.states();
  number_of({{none * (none + 1) + none}});
  number_of({});
}

int Algebra::number_of(Support support) {
  std::ranges::sort(support);
  support.erase(std::unique(support.begin(), support.end()), support.end());
  const auto [known, is_new] = support_numbers_.try_emplace(support, supports_.size());
  if (!is_new) return known->second;
  std::vector<int>& places = places_.emplace_back((rule_.states() + 1) * (rule_.states() + 1), -1);
  for (int place = 0; place < std::ssize(support); ++place) places[support[place].pair] = place;
  memory_ += static_cast<double>(places.size() * sizeof(int) + 100 * (support.size() + 2));
  views_.push_back(view_of(support));
  supports_.push_back(std::move(support));
  return known->second;
}

int Algebra::least_size(int support, int best_score) const {
  int least = unbounded;
  for (const Entry entry : supports_[support])
    least = std::min(least, gain_ * (best_score - entry.lag));
  return least;
}

View Algebra::view_of(const Support& support) const {
  const int none = rule_.states();
  View view{0, std::vector<std::vector<int>>(support.size())};
  const auto is_lone = [&](Entry entry) {
    return entry.pair / (none + 1) != none && entry.pair % (none + 1) == none;
  };
  if (!std::ranges::all_of(support, is_lone)) {
    for (std::vector<int>& sums : view.sums_with) sums.push_back(view.sums++);
    return view;
  }
  std::set<std::uint64_t> sums;
  for (int outside = 0; outside <= none; ++outside) {
    std::map<int, std::uint64_t> by_score;
    for (int place = 0; place < std::ssize(support); ++place) {
      const auto [pair, lag] = support[place];
      for (const Result result : results(Operation::finish, pair, outside * (none + 1) + none))
        by_score[result.gain - lag] |= bit(place);
    }
    if (!by_score.empty()) sums.insert(by_score.rbegin()->second);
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

std::vector<Algebra::Result> Algebra::results(Operation operation, int left_pair,
                                              int right_pair) const {
  const int none = rule_.states();  // the state of a terminal that a piece does not have
  const auto glue = [&](int a, int b) {
    if (a == Rule::invalid || b == none) return a;
    return a == none ? b : rule_.glue(a, b);
  };
  std::vector<Result> pairs;
  // A vertex is scored when it is closed.
  const auto add = [&](int near, int far, std::initializer_list<int> closed = {},
                       bool edge_is_member = false) {
    int members = edge_is_member ? 1 : 0;
    for (const int state : closed) {
      if (state != none && !rule_.accepts(state)) return;
      if (state != none && rule_.is_member(state)) ++members;
    }
    if (near != Rule::invalid && far != Rule::invalid)
      pairs.push_back({near * (none + 1) + far, gain_ * members});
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
      for (const Rule::Way& way : rule_.ways()) add(way.from, way.to, {}, way.member);
      break;
    case Operation::glue:
      add(glue(near, right_near), glue(far, right_far));
      break;
    case Operation::glue_far:
      add(near, glue(far, right_near));
      break;
    case Operation::series:
      add(near, right_far, {glue(far, right_near)});
      break;
    case Operation::extend:
      for (const Rule::Way& way : rule_.ways())
        add(near, way.to, {glue(glue(far, right_near), way.from)}, way.member);
      break;
    case Operation::loop:
      add(glue(near, far), none);
      break;
    case Operation::finish:
      add(none, none, {glue(near, right_near), glue(far, right_far)});
      break;
  }
  return pairs;
}

/// Leads hold only at a lone terminal, since the rest of a graph may join two into one.
void Algebra::drop_losers(std::map<int, int>& scores) const {
  const int none = rule_.states();
  const auto state_of = [&](int pair) {
    return pair % (none + 1) == none ? pair / (none + 1) : none;
  };
  const std::map<int, int> all = scores;
  std::erase_if(scores, [&](const auto& own) {
    return std::ranges::any_of(all, [&](const auto& other) {
      const int a = state_of(own.first);
      const int b = state_of(other.first);
      return a != none && b != none && a != b && other.second - own.second > leads_[a][b];
    });
  });
}

int Algebra::product_of(Operation operation, int left_support, int right_support) {
  constexpr unsigned bits = 28;  // no memory holds more supports
  const std::uint64_t key =
      (static_cast<std::uint64_t>(operation) << bits | left_support) << bits | right_support;
  const auto [known, is_new] = product_numbers_.try_emplace(key, products_.size());
  if (!is_new) return known->second;
  std::vector<std::pair<Product::Term, int>> terms;
  std::map<int, int> scores;  // the best, by pair
  for (int i = 0; i < dimension(left_support); ++i) {
    for (int j = 0; j < dimension(right_support); ++j) {
      const Entry left = supports_[left_support][i];
      const Entry right = supports_[right_support][j];
      for (const auto [pair, gain] : results(operation, left.pair, right.pair)) {
        const int score = gain - left.lag - right.lag;
        terms.push_back({{i, j, pair}, score});
        int& best = scores.try_emplace(pair, score).first->second;
        best = std::max(best, score);
      }
    }
  }
  if (minds_sizes()) drop_losers(scores);
  Product product{operation, {}, scalar};
  for (const auto& [term, score] : terms) {
    if (!scores.contains(term.pair) || score != scores[term.pair]) continue;
    product.gain = product.terms.empty() ? score : std::max(product.gain, score);
    product.terms.push_back(term);
  }
  Support image;
  for (const auto& [pair, score] : scores) image.push_back({pair, product.gain - score});
  if (operation != Operation::finish) product.support = number_of(std::move(image));
  memory_ +=
      static_cast<double>(3 * sizeof(Product) + product.terms.size() * sizeof(Product::Term));
  products_.push_back(std::move(product));
  return known->second;
}

void Algebra::multiply(int product, const Vector& left, const Vector& right, int support,
                       Vector& result) const {
  for (Count& entry : result) entry = 0;
  for (const Product::Term& term : products_[product].terms)
    add_product(result[places_[support][term.pair]], left[term.left], right[term.right]);
}

}  // namespace ped::fronts
