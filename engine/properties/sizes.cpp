#include "engine/properties/sizes.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <mutex>

#include "engine/count/set_counter.hpp"
#include "engine/recount/second_opinion.hpp"
#include "engine/support/text.hpp"

namespace ped {
namespace {

struct NamedSize {
  std::string_view name;
  std::string_view sets;
  std::string_view help;
};

constexpr std::array size_names = {
    NamedSize{"independence_number", "maximum-independent",
              "only graphs whose largest independent set has this size"},
    NamedSize{"domination_number", "minimum-dominating",
              "only graphs whose least dominating set has this size"},
    NamedSize{"total_domination_number", "minimum-total-dominating",
              "only graphs whose least total dominating set has this size"},
};

/// Made once, and kept for the life of the program.
const Property& size_property(const std::string& name, std::string_view sets,
                              std::string_view help = {}) {
  static std::mutex mutex;
  static std::map<std::string, std::pair<SetCounter, Property>> known;
  const std::lock_guard lock(mutex);
  if (!known.contains(name)) {
    auto& [key, made] =
        *known.try_emplace(name, SetCounter(parse_statistic(sets)), Property{}).first;
    made.second = {.name = key, .help = help, .form = Property::Form::range, .sets = &made.first};
  }
  return known.at(name).second;
}

class SizeWithin final : public Requirement::Test {
 public:
  SizeWithin(const Property& size, Range values, const StopToken& stop)
      : size_(size), limit_{sets_of(size), values}, stop_(stop) {}

  [[nodiscard]] bool holds(const Graph& graph) const override {
    return limit_.admits(size_.measure(graph, stop_));
  }
  [[nodiscard]] bool confirmed(const Graph& graph, const StopToken& stop) const override {
    return limit_.admits(second_opinion::size(graph, limit_.sets, stop));
  }
  bool restate(Filter& /*filter*/, int /*order*/) const override { return false; }
  [[nodiscard]] const SizeLimit* size_limit() const override { return &limit_; }

 private:
  const Property& size_;
  SizeLimit limit_;
  StopToken stop_;
};

}  // namespace

std::span<const Property* const> named_sizes() {
  static const std::vector<const Property*> all = [] {
    std::vector<const Property*> made;
    made.reserve(size_names.size());
    for (const auto& [name, sets, help] : size_names)
      made.push_back(&size_property(std::string(name), sets, help));
    return made;
  }();
  return all;
}

const Property* find_size(std::string_view name) {
  const std::string words = replaced(name, '-', '_');
  for (const Property* named : named_sizes()) {
    if (named->name == words) return named;
  }
  const bool least = words.starts_with("least_");
  if ((!least && !words.starts_with("largest_")) || words == "largest_degree") return nullptr;
  const std::string kind = replaced(name.substr(words.find('_') + 1), '_', '-');
  const std::string sets = to_string(parse_statistic((least ? "minimum-" : "maximum-") + kind));
  const std::string full_name = (least ? "least" : "largest") + sets.substr(sets.find('-'));
  return &size_property(replaced(full_name, '-', '_'), sets);
}

const Statistic& sets_of(const Property& size) { return size.sets->statistic(); }

bool may_be_below_all(const Property& size) {
  if (size.sets == nullptr || sets_of(size).best != Best::maximum) return false;
  const Statistic& sets = sets_of(size);
  return sets.rho.low > 0 && sets.sigma != Range{};  // or the empty set is one, or the whole
}

Requirement size_within(const Property& size, Range values, const StopToken& stop) {
  return {size.option(), to_string(values), std::make_shared<SizeWithin>(size, values, stop)};
}

bool limits(const Requirement& requirement, const Statistic& sets) {
  const SizeLimit* const limit = requirement.test->size_limit();
  return limit != nullptr && limit->sets == sets;
}

Range allowed_sizes(const Filter& filter, const Statistic& sets) {
  Range sizes;
  for (const Requirement& requirement : filter.requirements) {
    if (limits(requirement, sets)) sizes = sizes.intersect(requirement.test->size_limit()->sizes);
  }
  return sizes;
}

std::optional<SizeLimit> first_size_limit(const Filter& filter) {
  for (const Requirement& requirement : filter.requirements) {
    if (const SizeLimit* limit = requirement.test->size_limit())
      return SizeLimit{limit->sets, allowed_sizes(filter, limit->sets)};
  }
  return std::nullopt;
}

}  // namespace ped
