#include "generators/walk/lockstep.hpp"

#include "engine/sweep/jobs.hpp"

namespace ped {
namespace {

/// A wave adds at most half to the work before it, and so overdraws a meter by little.
constexpr double growth = 0.5;

/// Few parts are heavy, so all get a short stint first. The rest go a few at a time, since a good
/// graph is found sooner by finishing parts than by beginning all.
constexpr std::size_t parts_at_a_time = 8;
constexpr double least_polls = 2;

/// A part that comes to no checkpoint within this many quotas starts from its last one again, in a
/// wave with a larger quota.
constexpr double most_quotas = 16;

/// For setting up, and for the nodes after the last poll.
constexpr Work work_for_a_stint = 4e4;

/// What one part does in one wave.
class Stint {
 public:
  Stint(int number, Cursor from, Selection selection)
      : part(number), cursor(std::move(from)), found(std::move(selection), Repeats::possible) {}

  void run(const Search& search, Work quota, Work per_poll, const StopToken& stop) {
    Meter meter(most_quotas * quota);
    Pauser pauser(*this, meter, quota, per_poll, stop);
    if (meter.suffices_for([&] { search.run(part, Cursor(*cursor), pauser); })) cursor.reset();
    work += meter.spent();
  }

  int part;
  std::optional<Cursor> cursor;  ///< none at the end
  Leaderboard found;
  Work work = work_for_a_stint;

 private:
  class Pauser final : public Scout {
   public:
    Pauser(Stint& stint, Meter& meter, Work quota, Work per_poll, const StopToken& stop)
        : Scout(stint.found, meter, per_poll, stop), stint_(stint), meter_(meter), quota_(quota) {}

    bool poll() override { return Scout::poll() || meter_.spent() >= quota_; }
    void checkpoint(const Cursor& reached) override {
      stint_.cursor = reached;
      throw OutOfWork{&meter_};
    }

   private:
    Stint& stint_;
    Meter& meter_;
    Work quota_;
  };
};

}  // namespace

Choice Lockstep::advance(const Attempt& attempt) {
  CrowdWatch watch(attempt.task.order, attempt.oversight.crowds);
  const Phase phase(attempt.oversight.stats, "searching");
  const int parts = search_->plan().parts;
  while (claimed_ < parts || !unfinished_.empty()) {
    attempt.meter.spend(spent_ - attempt.meter.spent());
    if (spent_ >= attempt.patience) break;
    run_wave(attempt);
    watch.look_at(attempt.incumbent);
  }
  return progress(attempt);
}

void Lockstep::run_wave(const Attempt& attempt) {
  const Oversight& oversight = attempt.oversight;
  Selection selection = attempt.task.selection;
  selection.at_least = attempt.incumbent.floor();
  std::vector<Stint> stints;
  Work quota = least_polls * per_poll_;
  if (const int parts = search_->plan().parts; claimed_ < parts) {
    const double wanted = std::max(2.0 * parts_at_a_time, growth * spent_ / quota);
    for (int part = claimed_; part < parts && part < claimed_ + wanted; ++part)
      stints.emplace_back(part, Cursor(), selection);
  } else {
    for (const auto& [part, cursor] : unfinished_) {
      if (stints.size() < parts_at_a_time) stints.emplace_back(part, cursor, selection);
    }
    quota = std::max(quota, growth * spent_ / static_cast<double>(stints.size()));
  }
  run_jobs(oversight.threads, stints.size(),
           [&](std::size_t i) { stints[i].run(*search_, quota, per_poll_, oversight.stop); });
  for (Stint& stint : stints) {
    attempt.incumbent.merge(stint.found);
    spent_ += stint.work;
    claimed_ = std::max(claimed_, stint.part + 1);
    if (stint.cursor) {
      unfinished_[stint.part] = std::move(*stint.cursor);
    } else {
      unfinished_.erase(stint.part);
    }
  }
}

Choice Lockstep::progress(const Attempt& attempt) const {
  Choice choice = attempt.choose(search_);
  choice.record.claimed = claimed_;
  choice.record.unfinished = unfinished_;
  if (choice.record.finished()) choice.rest = 0;
  return choice;
}

}  // namespace ped
