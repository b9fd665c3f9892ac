#include "engine/count/contraction.hpp"

#include <cmath>
#include <type_traits>

#include "engine/count/from_word.hpp"
#include "engine/count/tensor.hpp"

namespace ped {
namespace {

/// A product in a sparse table, with its share of the merging.
constexpr Work work_per_entry = 15;
/// Setting up a step, however small its tables.
constexpr Work work_per_step = 1000;

/// Several steps may be merged into one tensor, with an entry for so many of the table's.
constexpr std::size_t table_entries_per_term = 400;
constexpr std::size_t most_terms = 1024;
constexpr std::size_t most_merged_legs = 16;

/// With more than a few runs, the merging takes most of a product's time.
Work work_per_product(std::size_t terms) {
  constexpr double usual_levels = 4;
  return work_per_entry * std::max(1.0, std::log2(static_cast<double>(terms)) / usual_levels);
}

template <class Value>
Tensor<Value> vertex_tensor(const Network::Vertex& vertex, const WhiteMeasure<Value>& measure) {
  Tensor<Value> tensor{vertex.legs};
  for (const LegPattern pattern : vertex.non_white)
    tensor.entries.push_back({pattern, measure.one});
  if (vertex.white) tensor.entries.push_back({*vertex.white, measure.white(vertex.number)});
  return tensor;
}

template <class Value>
Tensor<Value> merged(Tensor<Value> a, Tensor<Value> b, const StopToken& stop) {
  const Legs legs = unshared_legs(a.legs, b.legs);
  Legs shared = a.legs;
  std::erase_if(shared, [&](int leg) { return std::ranges::count(legs, leg) > 0; });
  for (Tensor<Value>* const tensor : {&a, &b}) {
    Legs order = unshared_legs(tensor->legs, shared);
    order.insert(order.begin(), shared.begin(), shared.end());
    tensor->reorder(std::move(order));
  }
  Spare<Value> spare;
  Product(a, b, legs).sparse(spare, nullptr, stop);
  return a;
}

template <class Value>
class Sweep final : public Contraction<Value> {
 public:
  Sweep(const Network& network, const ContractionOrder& order, const WhiteMeasure<Value>& measure,
        const CountOptions& options)
      : stop_(options.stop),
        crew_(options.crew),
        table_bytes_(static_cast<double>(options.table_bytes)),
        closed_at_(network.ends.size()) {
    std::vector<Tensor<Value>> tensors;
    tensors.reserve(network.vertices.size());
    for (const auto& vertex : network.vertices) tensors.push_back(vertex_tensor(vertex, measure));
    for (const auto [kept, absorbed] : network.merges) {
      tensors[kept] = merged(std::move(tensors[kept]), std::move(tensors[absorbed]), stop_);
    }
    for (const int position : order.steps) {
      for (const int leg : network.kernel_legs[position]) closed_at_[leg] = steps_.size();
      steps_.push_back(std::move(tensors[network.kernel[position]]));
    }
    for (Tensor<Value>& tensor : steps_) tensor.reorder(by_closing(tensor.legs));
    parts_.push_back({{{}, {{0, measure.one}}}, 0, {}, 1});
  }

  Work advance() override {
    Part& part = parts_.back();
    if (part.step < steps_.size() && (part.table.dense() || !part.table.entries.empty())) {
      const std::optional<Work> work = absorb_next(part);
      return work ? *work : split_last_part();
    }
    part.table.make_sparse();
    for (const auto& entry : part.table.entries) add(sum_, entry.value);
    parts_.pop_back();
    if (parts_.empty()) {
      this->result = std::move(sum_);
      spare_ = {};
    }
    return work_per_step;
  }

  [[nodiscard]] double progress() const override {
    double left = 0;
    for (const Part& part : parts_) {
      left += part.share * static_cast<double>(steps_.size() - part.step);
    }
    return 1 - left / static_cast<double>(steps_.size());
  }

 private:
  /// A table, in which some legs have been given one state.
  struct Part {
    Tensor<Value> table;
    std::size_t step;
    std::vector<std::pair<int, LegPattern>> fixed;
    double share;
  };

  /// With all legs in the order in which they close, those that a step shares always come first.
  [[nodiscard]] Legs by_closing(Legs legs) const {
    std::ranges::sort(legs, {}, [&](int leg) { return std::pair(closed_at_[leg], leg); });
    return legs;
  }

  /// The memory that a value of the table holds outside it, judged by a few of them.
  static double heap_bytes_each(const Tensor<Value>& table) {
    constexpr std::size_t samples = 64;
    const std::size_t size = table.cells.size() + table.entries.size();
    std::size_t most = 0;
    for (std::size_t i = 0; i < size; i += 1 + size / samples) {
      most = std::max(most, heap_bytes(table.dense() ? table.cells[i] : table.entries[i].value));
    }
    return static_cast<double>(most);
  }

  [[nodiscard]] Tensor<Value> tensor_at(std::size_t step, const Part& part) const {
    Tensor<Value> tensor = steps_[step];
    for (const auto& [leg, state] : part.fixed) {
      if (std::ranges::count(tensor.legs, leg) > 0) tensor = tensor.slice(leg, state);
    }
    return tensor;
  }

  [[nodiscard]] Product<Value> product_with(Tensor<Value>& table, const Tensor<Value>& next) const {
    return {table, next, by_closing(unshared_legs(table.legs, next.legs))};
  }

  /// Where one choice forces many, a pass over a sparse table takes several steps at about the cost
  /// of one. Merges the steps that are cheapest together into `next`, and returns their number.
  std::size_t merge_steps(Part& part, Tensor<Value>& next, double most_products) const {
    const std::size_t terms =
        std::min(most_terms, part.table.entries.size() / table_entries_per_term);
    std::size_t best = 1;
    Work least = std::numeric_limits<Work>::infinity();
    if (next.entries.size() > terms) return best;
    Tensor<Value> together = next;
    for (std::size_t steps = 1; together.entries.size() <= terms; ++steps) {
      const auto products =
          static_cast<double>(product_with(part.table, together).sparse_products());
      const Work each =
          products * work_per_product(together.entries.size()) / static_cast<double>(steps);
      if (each < least && products <= most_products) {
        least = each;
        best = steps;
        next = together;
      }
      if (part.step + steps == steps_.size() || together.entries.empty()) break;
      Tensor<Value> more = tensor_at(part.step + steps, part);
      if (unshared_legs(together.legs, more.legs).size() > most_merged_legs) break;
      together = merged(std::move(together), std::move(more), stop_);
      together.reorder(by_closing(together.legs));
    }
    return best;
  }

  /// Nothing if the next table would not fit.
  std::optional<Work> absorb_next(Part& part) {
    Tensor<Value> next = tensor_at(part.step, part);
    Tensor<Value>& table = part.table;
    const std::size_t legs =
        std::max(unshared_legs(table.legs, next.legs).size(), table.legs.size());
    const double heap = heap_bytes_each(table);
    const double most_products = table_bytes_ / (sizeof(LegPattern) + sizeof(Value) + heap);
    const auto cells = static_cast<double>(patterns_on(legs));
    if (table.filled() * work_per_entry > work_per_cell && cells <= most_products) {
      table.make_dense();
      spare_.pieces.clear();
      product_with(table, next).dense(spare_, crew_, stop_);
      ++part.step;
      return work_per_step + cells * (work_per_cell + heap);
    }
    table.make_sparse();
    spare_.cells = std::vector<Value>();
    const std::size_t steps = merge_steps(part, next, most_products);
    Product<Value> product = product_with(table, next);
    const auto products = static_cast<double>(product.sparse_products());
    if (table.legs.size() > 1 && products > most_products) return std::nullopt;
    product.sparse(spare_, crew_, stop_);
    part.step += steps;
    const Work each = steps == 1 ? work_per_entry : work_per_product(next.entries.size());
    return work_per_step + products * (each + heap);
  }

  /// Splits by the leg that stays open longest, for the parts are disjoint until it closes.
  Work split_last_part() {
    const Part whole = std::move(parts_.back());
    parts_.pop_back();
    const int leg = whole.table.legs.back();
    for (LegPattern state = 0; state < leg_states; ++state) {
      parts_.push_back(
          {whole.table.slice(leg, state), whole.step, whole.fixed, whole.share / leg_states});
      parts_.back().fixed.emplace_back(leg, state);
    }
    return work_per_entry * static_cast<double>(whole.table.entries.size());
  }

  const StopToken& stop_;
  Crew* crew_;
  double table_bytes_;
  std::vector<std::size_t> closed_at_;  ///< the later of the two steps that have each leg
  std::vector<Tensor<Value>> steps_;
  std::vector<Part> parts_;  ///< those not yet finished
  Spare<Value> spare_;
  Value sum_{};
};

/// Plain counting, in machine numbers where they are enough.
///
/// Floating point comes first. All terms are positive whole numbers, so none that reaches the
/// result is larger than it, and a result below 2^53 has never been rounded. A larger one is still
/// close, and so tells whether arithmetic modulo 2^128 will give the count itself.
class CountingSweep final : public Contraction<Count> {
 public:
  CountingSweep(const Network& network, const ContractionOrder& order, const CountOptions& options)
      : network_(network),
        order_(order),
        options_(options),
        rough_(network, order, counting<double>(), options) {}

  Work advance() override {
    if (wide_) return advance(*wide_);
    if (exact_) return advance(*exact_);
    const Work work = rough_.advance();
    if (!rough_.result) return work;
    if (*rough_.result < 0x1p53) {
      result = *rough_.result;
    } else if (*rough_.result < 0x1p127) {
      wide_.emplace(network_, order_, counting<Wide>(), options_);
    } else {
      exact_.emplace(network_, order_, counting(), options_);
    }
    return work;
  }

  [[nodiscard]] double progress() const override {
    return (rough_.progress() + (wide_ ? wide_->progress() : 0) +
            (exact_ ? exact_->progress() : 0)) /
           2;
  }

 private:
  static Count to_count(Count count) { return count; }
  static Count to_count(Wide number) { return count_from_wide(number); }

  template <class Number>
  Work advance(Sweep<Number>& sweep) {
    const Work work = sweep.advance();
    if (sweep.result) result = to_count(*sweep.result);
    return work;
  }

  const Network& network_;
  const ContractionOrder& order_;
  const CountOptions& options_;
  Sweep<double> rough_;
  std::optional<Sweep<Wide>> wide_;
  std::optional<Sweep<Count>> exact_;
};

}  // namespace

template <class Value>
std::unique_ptr<Contraction<Value>> start_contraction(const Network& network,
                                                      const ContractionOrder& order,
                                                      const WhiteMeasure<Value>& measure,
                                                      const CountOptions& options) {
  if constexpr (std::is_same_v<Value, Count>) {
    return std::make_unique<CountingSweep>(network, order, options);
  } else {
    return std::make_unique<Sweep<Value>>(network, order, measure, options);
  }
}

#define PEDSEARCH_INSTANTIATE(Value)                              \
  template std::unique_ptr<Contraction<Value>> start_contraction( \
      const Network&, const ContractionOrder&, const WhiteMeasure<Value>&, const CountOptions&);
PEDSEARCH_FOR_EACH_SEMIRING(PEDSEARCH_INSTANTIATE)
#undef PEDSEARCH_INSTANTIATE

}  // namespace ped
