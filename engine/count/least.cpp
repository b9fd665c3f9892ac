#include "engine/count/least.hpp"

#include <numeric>

#include "engine/count/methods.hpp"
#include "engine/count/witnesses.hpp"
#include "engine/support/errors.hpp"

namespace ped {
namespace {

/// Among sets of the best size, one member outweighs any difference between the weights.
class Premium {
 public:
  Premium(const Graph& graph, const Statistic& statistic, std::span<const Weight> weights)
      : gain_(statistic.gain()) {
    if (gain_ == 0) return;
    if (weights.empty()) span_ += elements_of(graph, statistic);
    for (const Weight weight : weights) {
      lightest_ += std::min<Weight>(weight, 0);
      span_ += weight < 0 ? -weight : weight;
    }
    if (span_ > (Weight{1} << 126U) / (elements_of(graph, statistic) + 1))
      throw UsageError("these weights have too many digits for " + counted_things(statistic));
  }

  [[nodiscard]] Weight of_a_member() const { return -gain_ * span_; }

  /// The weight of a set, from that with its premiums.
  [[nodiscard]] Weight taken_from(Weight total) const {
    return gain_ == 0 ? total : lightest_ + ((total - lightest_) % span_ + span_) % span_;
  }

 private:
  int gain_;
  Weight lightest_ = 0;
  Weight span_ = 1;  ///< of the weights that a set can have
};

std::vector<Saving> greatest_savings(const Graph& graph, std::span<const Statistic> statistics,
                                     std::span<const Weight> weights, Witnesses* witnesses,
                                     const CountOptions& options) {
  std::vector<Measure<Saving>> measures;
  for (const Statistic& statistic : statistics) {
    if (!weights.empty() && std::ssize(weights) != elements_of(graph, statistic)) {
      throw UsageError(std::string("there must be one weight for each ") +
                       (statistic.members == SetOf::edges ? "edge" : "vertex"));
    }
    const Weight premium = Premium(graph, statistic, weights).of_a_member();
    const auto left_out = [=](int element) {
      return Saving{premium + (weights.empty() ? 1 : weights[element]), witnesses,
                    witnesses != nullptr ? witnesses->single(element) : 0, true};
    };
    measures.push_back(
        {statistic.of_any_size(), {0, witnesses, Witnesses::empty_set, true}, left_out});
  }
  CountOptions own = options;
  if (witnesses != nullptr) own.crew = nullptr;  // they are one list
  return measure_graph<Saving>(graph, measures, own).values;
}

}  // namespace

std::vector<std::optional<Weight>> least_weights(const Graph& graph,
                                                 std::span<const Statistic> statistics,
                                                 std::span<const Weight> weights,
                                                 const CountOptions& options) {
  const std::vector<Saving> savings =
      greatest_savings(graph, statistics, weights, nullptr, options);
  std::vector<std::optional<Weight>> least(statistics.size());
  for (std::size_t k = 0; k < statistics.size(); ++k) {
    const int elements = elements_of(graph, statistics[k]);
    const Premium premium(graph, statistics[k], weights);
    const Weight total =
        elements * premium.of_a_member() +
        (weights.empty() ? elements : std::accumulate(weights.begin(), weights.end(), Weight{0}));
    if (savings[k].possible) least[k] = premium.taken_from(total - savings[k].weight);
  }
  return least;
}

void for_each_least(const Graph& graph, const Statistic& statistic, std::span<const Weight> weights,
                    const CountOptions& options, const SetVisitor& visit) {
  Witnesses witnesses;
  const Saving best = greatest_savings(graph, {&statistic, 1}, weights, &witnesses, options)[0];
  if (!best.possible) return;
  witnesses.for_each(best.sets, [&](const std::vector<int>& left_out) {
    options.stop.check();
    Membership set(elements_of(graph, statistic), true);
    for (const int element : left_out) set[element] = false;
    return visit(set);
  });
}

}  // namespace ped
