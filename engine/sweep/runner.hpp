#pragma once

#include <functional>
#include <memory>

#include "engine/support/errors.hpp"
#include "engine/support/stop.hpp"
#include "engine/support/text.hpp"
#include "engine/sweep/crowd_watch.hpp"
#include "engine/sweep/record.hpp"

namespace ped {

class Journal;

struct Progress {
  int order;
  std::string_view method;
  double fraction;
  double graphs_per_second;  ///< 0 unless every graph is visited
  double seconds_left;       ///< negative while unknown
};

/// How work is carried out. Nothing here changes a complete result.
struct Runtime {
  int threads = 1;
  StopToken stop{};
  Journal* journal = nullptr;
  Notify notify = [](const std::string&) {};
  std::function<void(const Progress&)> on_progress{};
  Notify on_stats{};  ///< takes what the search did, a line at a time, after each order
  CrowdLimits crowds{};
  bool advises_options = false;  ///< those of `sweep`, which other commands lack
};

struct RunResult {
  Outcome outcome;
  std::optional<Stopped> stopped{};  ///< nothing if the shard's work is done
};

/// Runs one shard of a search on the workers. It brings `record` up to date, and stores it under
/// `key` as it goes.
RunResult run_search(const Search& search, Record& record, const std::string& key,
                     const Runtime& runtime);

}  // namespace ped
