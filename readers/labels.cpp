#include "readers/labels.hpp"

#include <utility>

#include <tsl/robin_set.h>

namespace ped::input {

/// Hashes and compares the numbers of labels by their texts, so that each text is stored once.
struct ByText {
  using is_transparent = void;

  const std::vector<std::string>* texts;

  [[nodiscard]] std::string_view text(int number) const { return (*texts)[number]; }
  [[nodiscard]] static std::string_view text(std::string_view label) { return label; }
  std::size_t operator()(const auto& key) const { return std::hash<std::string_view>{}(text(key)); }
  bool operator()(const auto& a, const auto& b) const { return text(a) == text(b); }
};

// The set inherits from both, so they must be two types.
struct HashByText : ByText {};
struct EqualByText : ByText {};

struct Labels::Index {
  tsl::robin_set<int, HashByText, EqualByText, std::allocator<int>, true> numbers;
};

Labels::Labels()
    : index_(
          new Index{decltype(Index::numbers)(0, HashByText{{&texts_}}, EqualByText{{&texts_}})}) {}

Labels::~Labels() = default;

int Labels::add(std::string_view label) {
  if (const auto known = find(label)) return *known;
  texts_.emplace_back(label);
  index_->numbers.insert(size() - 1);
  return size() - 1;
}

std::optional<int> Labels::find(std::string_view label) const {
  const auto found = index_->numbers.find(label);
  return found == index_->numbers.end() ? std::nullopt : std::optional(*found);
}

std::vector<std::string> Labels::release() {
  index_->numbers.clear();
  index_->numbers.rehash(0);
  return std::exchange(texts_, {});
}

}  // namespace ped::input
