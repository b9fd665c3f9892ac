#include "generators/fronts/chart.hpp"

#include <fmt/format.h>

#include "engine/properties/sizes.hpp"
#include "engine/sweep/jobs.hpp"
#include "engine/sweep/search.hpp"
#include "generators/fronts/grammar.hpp"

namespace ped::fronts {
namespace {

constexpr double max_memory = 1.2e9;
constexpr int max_dimension = 100;

constexpr Work work_for_a_way = 120;

// In candidates.
constexpr double worth_other_workers = 4000;
constexpr double worth_a_share = 6000;

/// A slot is cut into at most this many shares. Which vectors are kept depends on the cut, so that
/// depends on neither the workers nor the other slots.
constexpr int max_shares = 4;

}  // namespace

Chart::Chart(const Statistic& statistic, Extreme extreme, const Style& style, Closeness closeness)
    : style_(style),
      extreme_(extreme),
      closeness_(closeness),
      algebra_(statistic, style.blocks == Blocks::none) {
  if (style.measured) measuring_.emplace(*style.measured, style.blocks == Blocks::none);
  slots_.push_back({Kind::nothing, 0, Algebra::scalar, {}, {}, {{{1}}, {{}}, {1, 1, {1}}, {1}}, 1});
  expansions_ = {{}, {0, 1}};
}

int Chart::solve(const Demand& demand, Range sizes, const Means& means) {
  int whole = no_slot;
  {
    const Phase phase(means.oversight.stats, "expanding the grammar");
    ++calls_;
    whole = slot_for_sizes(expand(demand, means), sizes);
  }
  const Phase phase(means.oversight.stats, "computing fronts");
  if (whole != no_slot) compute_fronts(whole, means);
  return whole;
}

int Chart::slot_for_sizes(int expansion, Range sizes) {
  const Expansion& graphs = expansions_[expansion];
  if (graphs.empty()) return no_slot;
  if (!style_.measured) return graphs.first_slot;
  const Slot& first = slots_[graphs.first_slot];
  Slot united{.kind = first.kind, .vertices = first.vertices, .support = Algebra::scalar};
  for (int slot = graphs.first_slot; slot < graphs.end_slot; ++slot) {
    const auto [support, score] = slots_[slot].sizing;
    const int size = support == Algebra::barren ? -1 : style_.measured->gain() * score;
    const std::vector<Way>& ways = slots_[slot].ways;
    if (SizeLimit{*style_.measured, sizes}.admits(size))
      united.ways.insert(united.ways.end(), ways.begin(), ways.end());
  }
  if (united.ways.empty()) return no_slot;
  slots_.push_back(std::move(united));
  return static_cast<int>(slots_.size()) - 1;
}

/// Nothing if no graph with such a piece stays below the ceiling.
std::optional<Sizing> Chart::sizing_of(Operation operation, Sizing left, Sizing right) {
  if (!measuring_) return Sizing{};
  const Product& product =
      measuring_->product(measuring_->product_of(operation, left.support, right.support));
  const Sizing sizing = product.terms.empty()
                            ? Sizing{Algebra::barren}
                            : Sizing{product.support, left.score + right.score + product.gain};
  if (measuring_->least_size(sizing.support, sizing.score) > style_.ceiling) return std::nullopt;
  return sizing;
}

void Chart::take_memory(double bytes) {
  memory_ += bytes;
  if (memory() > max_memory) throw ChartFull{};
}

int Chart::expand(Demand demand, const Means& means) {
  if (!simplify(demand, style_)) return 0;
  if (demand.kind == Kind::nothing) return 1;
  if (const auto known = numbers_.find(demand); known != numbers_.end()) {
    if (means.meter.counts()) pay_again(known->second, means);
    return known->second;
  }
  std::vector<Slot> slots;  // as they come up, since the numbers of supports depend on history
  std::map<std::pair<int, Sizing>, std::size_t> places;
  const auto add_way = [&](Operation operation, int left, int right) {
    const std::optional<Sizing> sizing =
        sizing_of(operation, slots_[left].sizing, slots_[right].sizing);
    if (!sizing) return;
    const int product = algebra_.product_of(operation, slots_[left].support, slots_[right].support);
    const int support = algebra_.product(product).support;
    const std::pair key(algebra_.minds_sizes() ? support : 0, *sizing);
    const std::size_t place = places.try_emplace(key, slots.size()).first->second;
    if (place == slots.size()) slots.push_back({demand.kind, demand.size, support, *sizing});
    slots[place].support = algebra_.united(slots[place].support, support);
    slots[place].ways.push_back({product, left, right});
  };
  Expansion own{.paid_in = calls_};
  const auto try_a_way = [&] {
    means.oversight.stop.check_every_so_often(steps_);
    means.meter.spend(work_for_a_way);
    ++own.ways_tried;
  };
  Grammar(style_, [&](Operation operation, const Demand& left, const Demand& right) {
    try_a_way();
    // Looking at the smaller piece first spares the larger one where that has none.
    const bool left_first = left.size < right.size;
    const int earlier = expand(left_first ? left : right, means);
    const int later = expansions_[earlier].empty() ? 0 : expand(left_first ? right : left, means);
    for (const int needed : {earlier, later}) {
      if (needed > 1 && (minds_sizes() || expansions_[later].empty())) own.needs.push_back(needed);
    }
    const Expansion& lefts = expansions_[left_first ? earlier : later];
    const Expansion& rights = expansions_[left_first ? later : earlier];
    for (int i = lefts.first_slot; i < lefts.end_slot; ++i) {
      for (int j = rights.first_slot; j < rights.end_slot; ++j) {
        if (minds_sizes()) try_a_way();
        add_way(operation, i, j);
      }
      if (minds_sizes()) take_memory(0);  // the algebras grow too
    }
  }).expand(demand);

  constexpr std::size_t table_entry = 3 * sizeof(Demand);  // the table is mostly room to grow
  std::size_t bytes = table_entry + sizeof(Expansion) + own.needs.size() * sizeof(int);
  for (const Slot& slot : slots) {
    bytes += slot.ways.size() * sizeof(Way) + (minds_sizes() ? sizeof(Slot) : 0);
    if (algebra_.dimension(slot.support) > max_dimension) {
      throw Refusal(
          fmt::format("fronts would need more than {} counts to describe a piece", max_dimension));
    }
  }
  take_memory(static_cast<double>(bytes));
  const int number = static_cast<int>(expansions_.size());
  own.first_slot = static_cast<int>(slots_.size());
  for (Slot& slot : slots) {
    slot.expansion = number;
    std::ranges::reverse(slot.ways);
    slot.ways.shrink_to_fit();
    slots_.push_back(std::move(slot));
  }
  own.end_slot = static_cast<int>(slots_.size());
  expansions_.push_back(std::move(own));
  numbers_.emplace(demand, number);
  return number;
}

void Chart::pay_again(int expansion, const Means& means) {
  Expansion& own = expansions_[expansion];
  if (std::exchange(own.paid_in, calls_) == calls_) return;
  means.oversight.stop.check_every_so_often(steps_);
  means.meter.spend(work_for_a_way * own.ways_tried);
  for (const int needed : own.needs) pay_again(needed, means);
  if (own.empty() || minds_sizes()) return;
  for (const Way& way : slots_[own.first_slot].ways) {
    pay_again(slots_[way.left].expansion, means);
    pay_again(slots_[way.right].expansion, means);
  }
}

void Chart::compute_fronts(int whole, const Means& means) {
  const auto is_done = [&](int slot) { return slots_[slot].front.size() > 0; };
  std::vector<int> needed = {whole};
  tsl::robin_map<int, std::size_t> depth = {{whole, 0}};
  for (std::size_t i = 0; i < needed.size(); ++i) {
    means.oversight.stop.check_every_so_often(steps_);
    const Slot& slot = slots_[needed[i]];
    if (is_done(needed[i]) && !means.meter.counts()) continue;
    means.meter.spend(slot.work);
    for (const Way& way : slot.ways) {
      for (const int operand : {way.left, way.right}) {
        if (depth.emplace(operand, 0).second) needed.push_back(operand);
      }
    }
  }
  std::erase_if(needed, is_done);
  // A layer rests only on earlier ones, so its slots can be done at once.
  std::ranges::sort(needed);
  std::vector<std::vector<int>> layers;
  for (const int slot : needed) {
    means.oversight.stop.check_every_so_often(steps_);
    std::size_t layer = 0;
    for (const Way& way : slots_[slot].ways) {
      for (const int operand : {way.left, way.right}) {
        if (!is_done(operand)) layer = std::max(layer, depth.at(operand) + 1);
      }
    }
    depth[slot] = layer;
    if (layer == layers.size()) layers.emplace_back();
    layers[layer].push_back(slot);
  }
  for (const std::vector<int>& layer : layers) {
    compute_layer(layer, means);
    account_for(layer, means);
  }
}

double Chart::candidates(const Slot& slot) const {
  double count = 0;
  for (const Way& way : slot.ways)
    count += 1.0 * slots_[way.left].front.size() * slots_[way.right].front.size();
  return count;
}

Work Chart::work_on_candidates(const Slot& slot) const {
  return 2 * candidates(slot) * padded(algebra_.dimension(slot.support));
}

void Chart::compute_layer(const std::vector<int>& layer, const Means& means) {
  const StopToken& stop = means.oversight.stop;
  std::vector<std::pair<double, int>> jobs;
  double total = 0;
  for (const int slot : layer) {
    const double count = candidates(slots_[slot]);
    means.meter.spend(work_on_candidates(slots_[slot]));
    jobs.emplace_back(count, slot);
    total += count;
  }
  std::ranges::sort(jobs, std::greater());
  const int threads = total < worth_other_workers ? 1 : means.oversight.threads;

  // The shares of a slot start from the hull of its first ways, which mostly hold the winners.
  struct Share {
    std::size_t job;
    int first, step;
    std::optional<Hull> hull{};
  };
  std::vector<Share> shares;
  std::vector<std::optional<Hull>> hulls;
  const int ways_for_a_leader = algebra_.minds_sizes() ? 3 : 8;  // best sets favour larger limbs
  const auto lead = [&](std::size_t job) {
    return std::ssize(slots_[jobs[job].second].ways) / ways_for_a_leader;
  };
  for (const auto& [count, slot] : jobs) {
    const int cut = static_cast<int>(std::min(count / worth_a_share, 1.0 * max_shares));
    if (cut < 2) break;
    for (int first = 0; first < cut; ++first) shares.push_back({hulls.size(), first, cut});
    hulls.emplace_back();
  }
  run_jobs(threads, jobs.size(), [&](std::size_t job) {
    Slot& slot = slots_[jobs[job].second];
    Hull hull = empty_hull(slot, stop);
    const bool is_cut = job < hulls.size();
    offer_products(slot, 0, static_cast<int>(is_cut ? lead(job) : std::ssize(slot.ways)), 1, hull,
                   stop);
    if (is_cut) {
      hull.settle();

      hulls[job] = std::move(hull);
    } else {
      finish(slot, hull);
    }
  });
  run_jobs(threads, shares.size(), [&](std::size_t number) {
    Share& share = shares[number];
    const Slot& slot = slots_[jobs[share.job].second];
    share.hull = hulls[share.job];
    share.hull->forget_work();
    offer_products(slot, static_cast<int>(lead(share.job)) + share.first,
                   static_cast<int>(slot.ways.size()), share.step, *share.hull, stop);
    share.hull->settle();
  });
  run_jobs(threads, hulls.size(), [&](std::size_t job) {
    for (const Share& share : shares) {
      if (share.job == job) hulls[job]->absorb(*share.hull);
    }
    finish(slots_[jobs[job].second], *hulls[job]);
  });
  means.oversight.stats.add("candidates for fronts", static_cast<std::uint64_t>(total));
}

void Chart::account_for(const std::vector<int>& layer, const Means& means) {
  double vectors = 0;
  double bytes = 0;
  Work unpaid = 0;
  for (const int slot : layer) {
    const int size = slots_[slot].front.size();
    vectors += size;
    unpaid += slots_[slot].work - work_on_candidates(slots_[slot]);
    bytes += 1.0 * sizeof(Slot) + size * (dimension(slot) + 1) * (56 + slots_[slot].vertices / 8.0);
  }
  means.oversight.stats.add("vectors on fronts", static_cast<std::uint64_t>(vectors));
  take_memory(bytes);
  means.meter.spend(unpaid);
}

void Chart::evaluate(const Slot& slot, Origin origin, Vector& result) const {
  const Way& way = slot.ways[origin.way];
  result.resize(algebra_.dimension(slot.support));
  algebra_.multiply(way.product, slots_[way.left].front.exact[origin.left],
                    slots_[way.right].front.exact[origin.right], slot.support, result);
}

Hull Chart::empty_hull(const Slot& slot, const StopToken& stop) const {
  const View& view = algebra_.view(slot.support);
  auto viewed = [this, &slot, &view, entries = Vector()](Origin origin, Vector& sums) mutable {
    evaluate(slot, origin, entries);
    for (Count& sum : sums) sum = 0;
    for (std::size_t place = 0; place < entries.size(); ++place) {
      for (const int sum : view.sums_with[place]) sums[sum] += entries[place];
    }
  };
  return {view.sums, slot.vertices, extreme_, closeness_, std::move(viewed), stop};
}

void Chart::finish(Slot& slot, Hull& hull) const {
  Front front = hull.finish();
  for (std::size_t point = 0; point < front.exact.size(); ++point)
    evaluate(slot, front.origins[point], front.exact[point]);
  front.approximate(slot.vertices, extreme_);
  for (const Way& way : slot.ways)
    front.close |= slots_[way.left].front.close || slots_[way.right].front.close;
  slot.work = work_on_candidates(slot) + hull.work();
  slot.front = std::move(front);
}

void Chart::offer_products(const Slot& slot, int first, int end, int step, Hull& hull,
                           const StopToken& stop) const {
  const int width = padded(algebra_.view(slot.support).sums);
  std::map<int, std::vector<Product::Term>> terms_by_product;
  PartialProduct times;
  std::vector<double> bound(width);
  unsigned steps = 0;
  for (int number = first; number < end; number += step) {
    const Way& way = slot.ways[number];
    const Front& left = slots_[way.left].front;
    const Front& right = slots_[way.right].front;
    std::vector<Product::Term>& terms = terms_by_product[way.product];
    if (terms.empty()) terms = algebra_.viewed_terms(way.product, slot.support);
    const auto fix = [&](const double* vector) {
      stop.check_every_so_often(steps);
      times.set(right.rough.columns, width, terms, vector, hull.sign(),
                [](const Product::Term& term) { return term; });
    };
    // No vector of a front gives more than its envelope does.
    const auto all_covered = [&] { return hull.covers(times(right.envelope.data())); };
    std::ranges::fill(bound, 0);
    for (const Product::Term& term : terms)
      bound[term.pair] += hull.sign() * left.envelope[term.left] * right.envelope[term.right];
    stop.check_every_so_often(steps);
    if (hull.covers(bound.data())) continue;
    for (int i = 0; i < left.size(); ++i) {
      fix(left.rough[i]);
      if (right.size() > 2 && all_covered()) continue;
      for (int j = 0; j < right.size(); ++j) hull.offer(times(right.rough[j]), {number, i, j});
    }
  }
}

}  // namespace ped::fronts
