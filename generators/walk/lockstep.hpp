#pragma once

#include "generators/attempt.hpp"

namespace ped {

/// Runs a walk on all workers so that its work does not depend on them. Its parts go in waves. Each
/// starts from the floor that the last wave left, and pauses after a fixed amount of work. Nothing
/// is lost when the runner takes over, since the cursors make a record.
class Lockstep {
 public:
  /// `search` has cursors and tells repeats. `spent` is what its pilot took.
  Lockstep(std::shared_ptr<const Search> search, Work per_poll, Work spent)
      : search_(std::move(search)), per_poll_(per_poll), spent_(spent) {}

  /// Goes on from its last turn, to the end of the walk or of the attempt's patience.
  Choice advance(const Attempt& attempt);

  /// All that has been done so far.
  [[nodiscard]] Choice progress(const Attempt& attempt) const;

 private:
  void run_wave(const Attempt& attempt);

  std::shared_ptr<const Search> search_;
  Work per_poll_;
  Work spent_;
  int claimed_ = 0;
  std::map<int, Cursor> unfinished_;
};

}  // namespace ped
