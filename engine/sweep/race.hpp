// Chooses among methods by trying them, in rounds of counted work that double.
//
// The entrant with the largest share leads, and runs without a break. Whenever it has used up a
// round, each rival gets a turn with its share of that work. The first to come to a choice wins. So
// the race takes only a few times as long as the best method, and ends alike on every machine.
#pragma once

#include <list>
#include <memory>

#include "engine/sweep/meter.hpp"
#include "engine/sweep/record.hpp"

namespace ped {

/// The answer to a task, or the search that is to give it.
struct Choice {
  Record record;                           ///< what is done so far, as of one shard that has all
  std::shared_ptr<const Search> search{};  ///< may be null if the record is finished
  std::optional<Work> rest = 0;            ///< what the search will take, if that can be told
};

struct Entrant {
  /// The share of one beside which nothing races unless it refuses.
  static constexpr double sure = HUGE_VAL;

  std::string_view name;
  double share;

  /// Each call starts from no work, and pays again for what it has kept from the calls before.
  /// Throws Refusal, or OutOfWork from the meter.
  std::function<Choice(Meter&)> attempt;

  Work needs = 1e6;  ///< a turn with less is of no use
};

struct Winner {
  Entrant entrant;
  Choice choice;
  Work unpaid;  ///< its work in the last round
};

/// Takes the winner and all that refuse from `entrants`, so that the others can race again. Of
/// equal shares the earlier goes first. `outer` pays for the leader's rounds. If all refuse, throws
/// a Refusal with their reasons.
Winner race(std::list<Entrant>& entrants, Meter& outer);

}  // namespace ped
