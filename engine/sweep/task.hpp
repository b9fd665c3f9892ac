#pragma once

#include <optional>
#include <string>

#include "engine/properties/filter.hpp"
#include "engine/sweep/leaderboard.hpp"

namespace ped {

/// Part `index` of `count`, from 0. Shards of one sweep share no work and need no contact.
struct Shard {
  int index = 0;
  int count = 1;

  auto operator<=>(const Shard&) const = default;
};

/// Reads "I/M". Throws UsageError.
Shard parse_shard(std::string_view text);

/// Everything that the rows for an order depend on, besides the order.
struct Question {
  std::string graph_class;
  Filter filter{};  ///< what the user adds to the class
  Statistic statistic{};
  Selection selection{};
  std::string method = "auto";
  std::uint32_t seed = 0;  ///< for the local search
  std::string by{};        ///< a property, each value of which gets a leaderboard of its own
};

/// One line that differs whenever two questions do.
std::string to_string(const Question& question);

/// What one leaderboard ranks: the graphs of an order, and with `Question::by` of one value.
struct Entry {
  int order;
  std::optional<int> value{};

  Entry(int of_order, std::optional<int> of_value = {}) : order(of_order), value(of_value) {}
  auto operator<=>(const Entry&) const = default;
};

/// The question for one value of its `by`, if there is one.
Question narrowed(Question question, std::optional<int> value);

/// The search for one leaderboard.
struct Task {
  int order;
  Filter filter;  ///< the class with all conditions, from Filter::at_order
  Statistic statistic;
  Selection selection;
  std::uint32_t seed = 0;
  std::optional<int> value{};  ///< as in Entry; the filter has it already
  std::string by{};            ///< if set, one enumeration fills the leaderboards of all its values
  StopToken stop{};  ///< for evaluating its objective, which even the choice of a method may need
};

std::string to_string(const Task& task);

struct Outcome {
  int order = 0;
  std::string method{};
  Leaderboard board{};
  std::optional<std::uint64_t> examined{};  ///< only if every graph is visited
  bool complete = false;
  std::optional<int> value{};  ///< as in Entry

  [[nodiscard]] Entry entry() const { return {order, value}; }
};

}  // namespace ped
