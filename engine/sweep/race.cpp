#include "engine/sweep/race.hpp"

#include <algorithm>

#include "engine/support/text.hpp"

namespace ped {
namespace {

/// Most tasks end within it, and then no rival costs anything.
constexpr Work first_round = 0.02 * work_in_a_second;

class Race {
 public:
  Race(std::list<Entrant>& entrants, Meter& outer) : entrants_(entrants), outer_(outer) {
    entrants_.sort([](const Entrant& x, const Entrant& y) { return x.share > y.share; });
  }

  Winner run() {
    while (!winner_ && !entrants_.empty()) {
      const bool is_alone = entrants_.size() == 1 || entrants_.front().share == Entrant::sure;
      Meter meter = is_alone && !outer_.counts()
                        ? Meter()
                        : Meter(round_, [this](const Meter& /*own*/) { return next_round(); });
      give_turn(entrants_.begin(), meter);
    }
    if (!winner_) throw Refusal(join(causes_, ", and "), advice_);
    return std::move(*winner_);
  }

 private:
  using Place = std::list<Entrant>::iterator;

  /// Called from within the leader, which has used up the round.
  Work next_round() {
    outer_.spend(round_ - std::exchange(paid_, round_));
    const double lead = entrants_.front().share;
    for (Place next = std::next(entrants_.begin()); next != entrants_.end() && !winner_;) {
      const Place rival = next++;
      Meter meter(lead == Entrant::sure ? 0 : round_ * rival->share / lead);
      if (meter.allowance() >= rival->needs) give_turn(rival, meter);
    }
    return winner_ ? 0 : std::exchange(round_, 2 * round_);
  }

  void give_turn(Place entrant, Meter& meter) {
    try {
      std::optional<Choice> choice;
      if (!meter.suffices_for([&] { choice = entrant->attempt(meter); })) {
        entrant->needs = meter.spent();
        return;
      }
      winner_.emplace(
          Winner{std::move(*entrant), std::move(*choice), std::max(meter.spent() - paid_, 0.0)});
    } catch (const Refusal& refusal) {
      if (std::ranges::count(causes_, refusal.cause()) == 0) causes_.push_back(refusal.cause());
      if (advice_.empty()) advice_ = refusal.advice();
    }
    entrants_.erase(entrant);
  }

  std::list<Entrant>& entrants_;
  Meter& outer_;
  Work round_ = first_round;  ///< all that the leader may have spent at its end
  Work paid_ = 0;
  std::optional<Winner> winner_;
  std::vector<std::string> causes_;
  std::string advice_;
};

}  // namespace

Winner race(std::list<Entrant>& entrants, Meter& outer) { return Race(entrants, outer).run(); }

}  // namespace ped
