#include "engine/count/general.hpp"

#include <limits>
#include <numeric>

#include <fmt/format.h>

#include "engine/count/branching.hpp"
#include "engine/count/contraction.hpp"
#include "engine/count/region_tables.hpp"
#include "engine/support/errors.hpp"
#include "engine/support/setting.hpp"

namespace ped {
namespace {

constexpr Work endless = std::numeric_limits<Work>::infinity();

/// A decomposition this cheap is done before a contraction would be set up.
constexpr Work cheap_work_per_vertex = 10'000;

/// A narrow decomposition is a sure way out, so a contraction may only try for this share of it.
constexpr double share_of_decomposition = 0.25;

/// The search for a better order of contraction takes this share of the contraction's work.
constexpr double share_for_ordering = 0.25;
/// A beam search does this much for each tensor and each order that it keeps.
constexpr Work work_per_beam_step = 2500;
constexpr int beam_growth = 4;
/// A wider beam rarely finds a better order.
constexpr int max_beam = 1 << 14;
/// A wider beam seldom finds an order where this one has found none.
constexpr int hopeless_beam = 16;
/// A contraction starts again only for an order that saves this share of what is left.
constexpr double worthwhile_saving = 0.4;

/// Shares out the time between branching and a contraction.
class Pace {
 public:
  /// Branching runs alone at first, since that settles most easy graphs.
  explicit Pace(Work head_start) : last_work_(head_start) {}

  /// The work that the contraction may have done by now.
  Work allowance(Work work, double done, Work worst_case) {
    if (work <= last_work_) return allowance_;
    if (work > 2 * checked_work_) {
      stalled_ = favour * (done - checked_done_) < 1 - done;
      checked_work_ = work;
      checked_done_ = done;
    }
    double rate = stalled_ || worst_case < favour * work ? favour : 1;
    if (worst_case > long_shot * work) rate = 1 / favour;
    return allowance_ += rate * (work - std::exchange(last_work_, work));
  }

 private:
  /// The contraction gets this many times the work of branching if that is sure to be enough, or
  /// if at its recent rate branching needs about so many times more.
  static constexpr double favour = 5;
  /// Sparse tables seldom beat the worst case by more than this, so branching is then favoured.
  static constexpr double long_shot = 25'000;

  Work last_work_;
  Work allowance_ = 0;
  Work checked_work_ = 0;
  double checked_done_ = 0;
  bool stalled_ = false;
};

/// A contraction that improves its order as it goes, and runs only as far as it is paid to.
template <class Value>
class PacedContraction {
 public:
  PacedContraction(std::optional<Network> network, const WhiteMeasure<Value>& measure,
                   const CountOptions& options)
      : network_(std::move(network)), measure_(measure), options_(options) {}

  /// Works until the total reaches `allowance`. True once there is a result.
  bool run_until(Work allowance) {
    catch_up();
    return work_until(allowance, [&] { report(); });
  }

  /// The same for one that takes turns with branching. A long one runs beside it, a little behind
  /// its allowance. It does so with or without other workers, so they cannot change who wins.
  bool keep_pace(Work allowance) {
    const bool is_long = allowance >= work_between_reports;
    if (is_long && allowance < stride * granted_) return false;
    if (run_until(is_long ? granted_ : allowance)) return true;
    report();
    known_worst_case_ = worst_case();
    granted_ = allowance;
    const auto go_on = [this, allowance](std::size_t /*job*/) { work_until(allowance, [] {}); };
    if (is_long) beside_.emplace(options_.crew, 1, go_on);
    return false;
  }

  /// As of the last time that it was waited for.
  [[nodiscard]] Work known_worst_case() const { return known_worst_case_; }
  [[nodiscard]] bool started() const { return known_worst_case_ < endless; }
  [[nodiscard]] Value result() { return std::move(contraction_->result).value(); }

 private:
  /// Branching waits for the contraction whenever the allowance has grown by this factor.
  static constexpr double stride = 1.15;

  void catch_up() {
    if (beside_) beside_->finish();
    beside_.reset();
  }

  template <class AfterStep>
  bool work_until(Work allowance, AfterStep after_step) {
    while (network_ && !finished() && work_ < allowance) {
      if (may_reorder() &&
          (!contraction_ || ordering_work_ + next_ordering_work() < share_for_ordering * work_)) {
        reorder();
      } else if (contraction_) {
        work_ += contraction_->advance();
        after_step();
      } else {
        break;
      }
    }
    return finished();
  }

  /// The work that it takes if all tables are dense.
  [[nodiscard]] Work worst_case() const {
    return contraction_ ? work_per_cell * order_.cells : endless;
  }
  [[nodiscard]] bool finished() const { return contraction_ && contraction_->result; }
  [[nodiscard]] Work next_ordering_work() const {
    return work_per_beam_step * beam_ * static_cast<double>(network_->kernel.size());
  }

  [[nodiscard]] bool may_reorder() const {
    return beam_ <= (contraction_ ? max_beam : hopeless_beam) &&
           (beam_ == 1 || beam_bytes(*network_, beam_) <= options_.table_bytes);
  }

  void reorder() {
    std::optional<ContractionOrder> order =
        contraction_order(*network_, beam_, options_.crew, options_.stop);
    ordering_work_ += next_ordering_work();
    work_ += next_ordering_work();
    beam_ *= beam_growth;
    if (!order) return;
    const double left = contraction_ ? 1 - contraction_->progress() : 1;
    if (work_per_cell * order->cells > (1 - worthwhile_saving) * left * worst_case()) return;
    contraction_.reset();
    order_ = std::move(*order);
    contraction_ = start_contraction(*network_, order_, measure_, options_);
  }

  void report() {
    if (!options_.progress || !contraction_ || finished() || work_ <= next_report_) return;
    next_report_ = work_ + work_between_reports;
    options_.progress("contraction", contraction_->progress());
  }

  std::optional<Network> network_;
  const WhiteMeasure<Value>& measure_;
  const CountOptions& options_;
  ContractionOrder order_{};
  std::unique_ptr<Contraction<Value>> contraction_;
  int beam_ = 1;
  Work work_ = 0;
  Work ordering_work_ = 0;
  Work next_report_ = work_between_reports;
  Work known_worst_case_ = endless;
  Work granted_ = 0;
  std::optional<Crew::Jobs> beside_;  ///< last, so that it ends before what it works on
};

template <class Value>
class GeneralCounter {
 public:
  GeneralCounter(const Adjacency& neighbours, PaperStatistic statistic,
                 const WhiteMeasure<Value>& measure, const CountOptions& options)
      : colouring_(neighbours, statistic),
        lookahead_(colouring_, options.stop),
        measure_(measure),
        options_(options) {}

  GeneralCount<Value> run() {
    options_.stop.check();
    Region everything(colouring_.neighbours().order());
    std::iota(everything.begin(), everything.end(), 0);
    if (!colouring_.feasible() || !lookahead_.probe(everything, Lookahead::Reach::everywhere)) {
      return {Value{}, used_};
    }
    std::vector<Value> factors = white_factors(colouring_, everything, measure_);
    for (const Region& region : lookahead_.regions_within(everything)) {
      factors.push_back(count_region(region));
      if (is_zero(factors.back())) return {Value{}, used_};
    }
    return {product_of(std::move(factors), measure_.one), used_};
  }

 private:
  Value credit(CountMethod method, Value value) {
    used_ = std::max(used_, method);
    return value;
  }

  Value count_region(const Region& region) {
    const std::string advice = "; use " + setting("method", "auto");
    if (options_.method == CountMethod::treewidth) {
      if (const auto found = decompose(region, max_treewidth)) return by_treewidth(region, *found);
      throw UsageError(fmt::format("no tree decomposition of width {} or less was found{}",
                                   max_treewidth, advice));
    }
    if (options_.method == CountMethod::contraction) {
      PacedContraction contraction = contraction_of(region);
      if (contraction.run_until(endless)) return contraction.result();
      throw UsageError(fmt::format("no order with at most {} edges open at a time was found{}",
                                   max_legs, advice));
    }
    std::optional<Value> value =
        options_.method == CountMethod::branch
            ? by_branching(region,
                           [&](Work work, double done) { return report_branching(work, done); })
            : by_race(region);
    if (value) return std::move(*value);
    throw Stopped(fmt::format("branching would go more than {} levels deep", max_branching_depth));
  }

  /// Only a table method's worst case is known beforehand, and branching's not even that. So they
  /// take turns until one finishes, and the loser costs no more than a few times the winner.
  std::optional<Value> by_race(const Region& region) {
    const std::optional<Decomposition> decomposition = decompose(region, safe_width);
    const Work sure_work = decomposition ? decomposition->work : endless;
    if (sure_work < cheap_work_per_vertex * static_cast<double>(region.size())) {
      return by_treewidth(region, *decomposition);
    }
    PacedContraction contraction = contraction_of(region);
    Pace pace(cheap_work_per_vertex * static_cast<double>(region.size()));
    const Referee referee = [&](Work work, double done) {
      if (!contraction.started()) report_branching(work, done);
      return work < sure_work &&
             !contraction.keep_pace(pace.allowance(work, done, contraction.known_worst_case()));
    };
    if (!decomposition || decomposition->width > narrow_width) {
      if (std::optional<Value> value = by_branching(region, referee)) return value;
    }
    if (contraction.run_until(share_of_decomposition * sure_work)) {
      return credit(CountMethod::contraction, contraction.result());
    }
    if (decomposition) return by_treewidth(region, *decomposition);
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Decomposition> decompose(const Region& region, int width) const {
    return decompose_region(colouring_, region, width, options_.stop);
  }

  Value by_treewidth(const Region& region, const Decomposition& decomposition) {
    const auto report = [&](Work work, double done) {
      if (options_.progress && work > work_between_reports) options_.progress("treewidth", done);
      return true;
    };
    return count_region_by_tables(colouring_, region, decomposition, measure_, options_, report)
        .value();
  }

  [[nodiscard]] PacedContraction<Value> contraction_of(const Region& region) const {
    return {network_of(colouring_, region, options_.stop), measure_, options_};
  }

  std::optional<Value> by_branching(const Region& region, const Referee& referee) {
    std::optional<Value> value =
        count_by_branching(colouring_, lookahead_, region, measure_, options_, referee);
    if (!value) return std::nullopt;
    return credit(CountMethod::branch, std::move(*value));
  }

  bool report_branching(Work work, double done) const {
    if (options_.progress && work > work_between_reports) options_.progress("branch", done);
    return true;
  }

  Propagator colouring_;
  Lookahead lookahead_;
  const WhiteMeasure<Value>& measure_;
  const CountOptions& options_;
  CountMethod used_ = std::max(CountMethod::treewidth, options_.method);
};

}  // namespace

template <class Value>
GeneralCount<Value> count_general(const Graph& graph, PaperStatistic statistic,
                                  const WhiteMeasure<Value>& measure, const CountOptions& options) {
  const Adjacency neighbours(graph);
  return GeneralCounter(neighbours, statistic, measure, options).run();
}

#define PEDSEARCH_INSTANTIATE(Value)                                       \
  template GeneralCount<Value> count_general(const Graph&, PaperStatistic, \
                                             const WhiteMeasure<Value>&, const CountOptions&);
PEDSEARCH_FOR_EACH_SEMIRING(PEDSEARCH_INSTANTIATE)
#undef PEDSEARCH_INSTANTIATE

}  // namespace ped
