#include "engine/sweep/workers.hpp"

#include <atomic>
#include <optional>

#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

namespace ped {

int default_threads() { return tbb::info::default_concurrency(); }

void run_on_workers(int threads, const std::function<void()>& job) {
  if (threads == 1) return job();
  // TBB starts no more threads than there are processors unless it is told to.
  std::optional<tbb::global_control> allowance;
  if (threads > default_threads()) {
    allowance.emplace(tbb::global_control::max_allowed_parallelism, threads);
  }
  // TBB orders the start and the end of a job too, but where ThreadSanitizer cannot see it.
  std::atomic<const std::function<void()>*> shared_job = nullptr;
  std::atomic<int> ended = 0;
  shared_job.store(&job);
  tbb::task_arena(threads).execute([&] {
    tbb::parallel_for(
        0, threads,
        [&](int) {
          (*shared_job.load())();
          ++ended;
        },
        tbb::simple_partitioner());
  });
  ended.load();
}

}  // namespace ped
