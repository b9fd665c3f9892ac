#include "engine/sweep/workers.hpp"

#include <optional>

#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#ifdef PEDSEARCH_TSAN
#include <sanitizer/tsan_interface.h>
#endif

namespace ped {
namespace {

/// TBB orders the start and the end of a job inside a library that ThreadSanitizer cannot see
/// into. So this file is built without that sanitizer, and tells it of the two orderings.
struct Handover {
#ifdef PEDSEARCH_TSAN
  void give() { __tsan_release(this); }
  void take() { __tsan_acquire(this); }
#else
  void give() {}
  void take() {}
#endif
};

}  // namespace

int default_threads() { return tbb::info::default_concurrency(); }

void run_on_workers(int threads, const std::function<void()>& job) {
  if (threads == 1) return job();
  // TBB starts no more threads than there are processors unless it is told to.
  std::optional<tbb::global_control> allowance;
  if (threads > default_threads()) {
    allowance.emplace(tbb::global_control::max_allowed_parallelism, threads);
  }
  Handover start;
  Handover end;
  const auto work = [&](int /*worker*/) {
    start.take();
    job();
    end.give();
  };
  start.give();
  tbb::task_arena(threads).execute(
      [&] { tbb::parallel_for(0, threads, work, tbb::simple_partitioner()); });
  end.take();
}

}  // namespace ped
