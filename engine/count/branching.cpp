#include "engine/count/branching.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <unordered_map>

#include "engine/count/congruences.hpp"
#include "engine/count/region_tables.hpp"

namespace ped {
namespace {

constexpr Work work_per_propagation_step = 8;
/// Splitting a region and looking it up, for each of its vertices.
constexpr Work work_per_vertex = 30;

/// Smaller regions fall to branching faster than to tables.
constexpr std::size_t least_region_to_decompose = 200;
/// Linear algebra has nothing to add where a few choices settle everything.
constexpr std::size_t least_region_for_congruences = 20;

/// Looking ahead only serves to avoid dead ends, so it rests while few choices lead to one.
constexpr double least_dead_ends = 0.4;
constexpr double choices_remembered = 64;

/// A shortcut that may come to nothing. Its failures may take this share of the work.
class Ration {
 public:
  [[nodiscard]] bool allows(Work all_work) const { return wasted_ <= share * all_work; }
  void waste(Work work) { wasted_ += work; }

 private:
  static constexpr double share = 0.1;
  Work wasted_ = 0;
};

constexpr std::size_t bytes_per_cache_entry = 128;

template <class Value>
class Brancher {
 public:
  Brancher(Propagator& colouring, Lookahead& lookahead, const WhiteMeasure<Value>& measure,
           const CountOptions& options, const Referee& referee)
      : colouring_(colouring),
        lookahead_(lookahead),
        measure_(measure),
        options_(options),
        referee_(referee),
        first_step_(colouring.steps()) {}

  /// `share` is the part of the whole search that this call stands for.
  std::optional<Value> branch(const Region& region, int depth, double share) {
    options_.stop.check();
    region_work_ += work_per_vertex * static_cast<double>(region.size());
    if (depth == max_branching_depth || !referee_(work(), done_)) return std::nullopt;
    if (!lookahead_.partners_can_add_up(region)) return Value{};
    const Deductions deductions = deduce(region);
    if (!deductions.solvable) return Value{};
    if (!deductions.forced.empty()) return count_after(deductions.forced, region, depth, share);

    // Telling yellow from black pays only where it brings a contradiction nearer.
    const int v =
        looks_ahead() ? lookahead_.branching_vertex(region) : lookahead_.most_surrounded(region);
    std::vector<Colours> choices = {colour::white, colour::yellow, colour::black};
    if (!looks_ahead() && colouring_.may_be_white(v)) choices = {colour::white, colour::non_white};
    std::erase_if(choices, [&](Colours choice) { return (colouring_.colours(v) & choice) == 0; });
    Value sum{};
    for (const Colours choice : choices) {
      const auto value = count_after(std::array{std::pair(v, choice)}, region, depth,
                                     share / static_cast<double>(choices.size()));
      if (!value) return std::nullopt;
      add(sum, *value);
    }
    return sum;
  }

 private:
  std::optional<Value> count_after(std::span<const std::pair<int, Colours>> choices,
                                   const Region& region, int depth, double share) {
    const double done_before = done_;
    const std::size_t mark = colouring_.mark();
    const auto choose = [&](auto choice) {
      return colouring_.restrict(choice.first, choice.second);
    };
    const bool possible =
        std::ranges::all_of(choices, choose) &&
        (!looks_ahead() || lookahead_.probe(region, Lookahead::Reach::near_choices));
    std::optional<Value> value = possible ? count_within(region, depth + 1, share) : Value{};
    colouring_.undo(mark);
    done_ = done_before + share;
    if (value) dead_ends_ += ((is_zero(*value) ? 1 : 0) - dead_ends_) / choices_remembered;
    return value;
  }

  [[nodiscard]] bool looks_ahead() const { return dead_ends_ > least_dead_ends; }

  Deductions deduce(const Region& region) {
    if (region.size() < least_region_for_congruences || !looks_ahead() ||
        !congruences_.allows(work()))
      return {};
    Deductions deductions = solve_congruences(colouring_, region, options_.stop);
    region_work_ += deductions.work;
    if (deductions.solvable && deductions.forced.empty()) congruences_.waste(deductions.work);
    return deductions;
  }

  [[nodiscard]] Work work() const {
    return region_work_ +
           work_per_propagation_step * static_cast<double>(colouring_.steps() - first_step_);
  }

  std::optional<Value> count_within(const Region& vertices, int depth, double share) {
    std::vector<Value> factors = white_factors(colouring_, vertices, measure_);
    const std::vector<Region> regions = lookahead_.regions_within(vertices);
    for (const Region& region : regions) {
      // Next to the largest region, the others take no time.
      std::optional<Value> value =
          count_region(region, depth, &region == &regions.back() ? share : 0);
      if (!value || is_zero(*value)) return value;
      factors.push_back(std::move(*value));
    }
    return product_of(std::move(factors), measure_.one);
  }

  /// All that the value of a region depends on.
  [[nodiscard]] std::u32string signature(const Region& region) const {
    std::u32string key;
    key.reserve(region.size());
    for (const int v : region) {
      const int has_partner = colouring_.non_white_neighbours(v) > 0 ? 1 : 0;
      key += static_cast<char32_t>(16 * v + 2 * colouring_.colours(v) + has_partner);
    }
    return key;
  }

  std::optional<Value> count_region(const Region& region, int depth, double share) {
    std::u32string key = signature(region);
    if (const auto known = cache_.find(key); known != cache_.end()) return known->second;
    std::optional<Value> value = decompose(region);
    if (!value) value = branch(region, depth, share);
    if (!value) return std::nullopt;
    cache_bytes_ += bytes_per_cache_entry + sizeof(char32_t) * key.size() + heap_bytes(*value);
    if (cache_bytes_ > options_.table_bytes / 2) {
      cache_.clear();
      cache_bytes_ = 0;
    }
    cache_.emplace(std::move(key), *value);
    return value;
  }

  /// A few choices at hubs may leave long, narrow regions.
  std::optional<Value> decompose(const Region& region) {
    if (options_.method == CountMethod::branch || region.size() < least_region_to_decompose ||
        !decompositions_.allows(work())) {
      return std::nullopt;
    }
    const auto decomposition = decompose_region(colouring_, region, narrow_width, options_.stop);
    const Work search = work_per_eliminated_vertex * static_cast<double>(region.size());
    if (!decomposition) {
      decompositions_.waste(search);
      return std::nullopt;
    }
    const Work before = region_work_ + search;
    const auto goes_on = [&](Work in_tables, double /*done*/) {
      region_work_ = before + in_tables;
      return referee_(work(), done_);
    };
    return count_region_by_tables(colouring_, region, *decomposition, measure_, options_, goes_on);
  }

  Propagator& colouring_;
  Lookahead& lookahead_;
  const WhiteMeasure<Value>& measure_;
  const CountOptions& options_;
  const Referee& referee_;
  long first_step_;
  Work region_work_ = 0;
  Ration congruences_;
  Ration decompositions_;
  double done_ = 0;
  double dead_ends_ = 1;  ///< the share of recent choices that led to no set
  std::unordered_map<std::u32string, Value> cache_;
  std::size_t cache_bytes_ = 0;
};

}  // namespace

template <class Value>
std::optional<Value> count_by_branching(Propagator& colouring, Lookahead& lookahead,
                                        const Region& region, const WhiteMeasure<Value>& measure,
                                        const CountOptions& options, const Referee& referee) {
  return Brancher(colouring, lookahead, measure, options, referee).branch(region, 0, 1);
}

#define PEDSEARCH_INSTANTIATE(Value)                                                       \
  template std::optional<Value> count_by_branching(Propagator&, Lookahead&, const Region&, \
                                                   const WhiteMeasure<Value>&,             \
                                                   const CountOptions&, const Referee&);
PEDSEARCH_FOR_EACH_SEMIRING(PEDSEARCH_INSTANTIATE)
#undef PEDSEARCH_INSTANTIATE

}  // namespace ped
