#include "api/graph_rows.hpp"

#include <thread>

#include <fmt/format.h>

#include "engine/support/crew.hpp"
#include "engine/sweep/graph_queue.hpp"
#include "engine/sweep/workers.hpp"

namespace ped {
namespace {

/// A batch should take about this long, which makes its handing over negligible. The first has one
/// graph, and later ones grow or shrink by what the earlier ones took.
constexpr double batch_seconds = 0.001;
constexpr std::size_t most_batch_weight = 1 << 16;
constexpr long graphs_between_checks = 16;

/// Behind a slow graph, the other workers run ahead by this much each. Both bound the memory.
constexpr std::size_t batches_ahead = 32;
constexpr std::size_t weight_ahead = 1 << 20;

/// A single graph of at most this order is done before other workers would have started.
constexpr int small_order = 16;

/// Graphs that follow each other in one source.
struct Batch {
  std::string source;
  long first_index = 0;
  GraphBatch graphs;
  std::vector<std::vector<std::string>> weights;  ///< for each graph
  Cells cells;
  std::exception_ptr failure;
  double seconds = 0;
  std::atomic<bool> abandoned = false;
  std::atomic<bool> done = false;
};

/// The caller's thread reads and writes, and makes rows too when it has to wait.
class RowLine {
 public:
  RowLine(const Call& call, TableWriter& table, std::size_t width, int threads, CountMethod method,
          const RowMaker& make)
      : call_(call), table_(table), make_(make), method_(method), crew_(threads), row_(width) {}

  void run() {
    bool led = false;
    const auto lead = [&] {
      try {
        read_and_write();
      } catch (...) {
        if (!failure_) failure_ = std::current_exception();
        abandon_after(nullptr);
      }
      crew_.dismiss();
    };
    run_on_workers(crew_.size(), [&] {
      if (std::this_thread::get_id() != caller_) return crew_.serve();
      if (!std::exchange(led, true)) lead();
    });
    if (failure_) std::rethrow_exception(failure_);
  }

  /// The cells of the row that was being made when the work failed.
  [[nodiscard]] const Row& unfinished() const { return unfinished_; }

 private:
  void read_and_write() {
    const auto catch_up = [&] {
      write_all();
      table_.flush();
    };
    try {
      for_each_source(call_, catch_up, [&](const SourcedGraph& next) { take(next); });
    } catch (...) {
      write_all();  // the graphs before a bad line come first
      throw;
    }
    write_all();
  }

  void take(const SourcedGraph& next) {
    if (open_ && (next.index == 1 || static_cast<double>(open_->weights.size()) >= batch_size_ ||
                  open_->graphs.weight() >= most_batch_weight)) {
      Batch& batch = enqueue();
      crew_.post([this, &batch] { make_rows(batch); });
      const auto threads = static_cast<std::size_t>(crew_.size());
      const auto too_far_ahead = [&] {
        return threads == 1 || queue_.size() > batches_ahead * threads ||
               (queued_weight_ > weight_ahead * threads && queue_.size() >= threads);
      };
      while (!queue_.empty() && (queue_.front()->done || too_far_ahead())) write_first();
    }
    if (!open_) {
      open_ = std::make_unique<Batch>();
      open_->source = next.source;
      open_->first_index = next.index;
    }
    open_->graphs.add(next.input.graph);
    open_->weights.push_back(next.input.weights);
  }

  Batch& enqueue() {
    queued_weight_ += open_->graphs.weight();
    const std::lock_guard lock(queue_mutex_);
    open_->abandoned = abandoning_;
    return *queue_.emplace_back(std::move(open_));
  }

  void write_all() {
    if (open_ && !failure_) {
      // Alone, it stays on the thread that may show its progress.
      Batch& last = enqueue();
      queue_.size() == 1 ? make_rows(last) : crew_.post([this, &last] { make_rows(last); });
    }
    while (!queue_.empty()) write_first();
  }

  void make_rows(Batch& batch) {
    const Stopwatch watch;
    try {
      CountOptions options = count_options(call_);
      options.method = method_;
      options.stop = call_.stop.or_when(batch.abandoned);
      if (crew_.size() > 1) options.crew = &crew_;
      if (std::this_thread::get_id() != caller_) options.progress = nullptr;
      long i = 0;
      batch.graphs.for_each([&](const Graph& graph) {
        const bool huge = graph.edges.size() > most_batch_weight;
        if (huge || batch.abandoned || (i + 1) % graphs_between_checks == 0) options.stop.check();
        make_({batch.source, batch.first_index + i, graph, batch.weights[i]}, options, batch.cells);
        ++i;
      });
    } catch (...) {
      batch.failure = std::current_exception();
      abandon_after(&batch);
    }
    batch.seconds = watch.seconds();
    batch.done = true;
  }

  /// Nothing after a failure will be written, so no long count need go on. Null stands before all.
  void abandon_after(const Batch* failed) {
    const std::lock_guard lock(queue_mutex_);
    abandoning_ = true;
    for (auto later = queue_.rbegin(); later != queue_.rend() && later->get() != failed; ++later)
      (*later)->abandoned = true;
  }

  void write_first() {
    if (failure_) std::rethrow_exception(failure_);
    const Batch& batch = *queue_.front();
    crew_.work_until([&] { return batch.done.load(); });
    try {
      std::size_t cell = 0;
      while (cell + row_.size() <= batch.cells.size()) {
        for (std::string& text : row_) text = batch.cells[cell++];
        table_.add(row_);
      }
      while (cell < batch.cells.size()) unfinished_.emplace_back(batch.cells[cell++]);
      if (batch.failure) std::rethrow_exception(batch.failure);
    } catch (...) {
      failure_ = std::current_exception();
      throw;
    }
    const double fitting =
        static_cast<double>(batch.weights.size()) * batch_seconds / batch.seconds;
    batch_size_ = std::clamp(fitting, 1.0, 2 * batch_size_);
    queued_weight_ -= batch.graphs.weight();
    const std::lock_guard lock(queue_mutex_);
    queue_.pop_front();
  }

  const Call& call_;
  TableWriter& table_;
  const RowMaker& make_;
  CountMethod method_;
  const std::thread::id caller_ = std::this_thread::get_id();
  Crew crew_;
  std::unique_ptr<Batch> open_;  ///< the one that is being read
  double batch_size_ = 1;
  std::mutex queue_mutex_;  ///< only the caller changes the queue, and so may read it freely
  std::deque<std::unique_ptr<Batch>> queue_;
  bool abandoning_ = false;
  std::size_t queued_weight_ = 0;
  Row row_;
  Row unfinished_;
  std::exception_ptr failure_;  ///< the first in the order of the rows
};

}  // namespace

void Cells::add(long number) {
  const fmt::format_int digits(number);
  add({digits.data(), digits.size()});
}

void fill_with_graph_rows(const Call& call, TableWriter& table, std::size_t width,
                          std::size_t status, CountMethod method, const RowMaker& make) {
  const int threads = call.number("threads", {1, 1024}, 0);
  const bool small = call.graph != nullptr && call.graph->graph.order <= small_order;
  RowLine line(call, table, width,
               small         ? 1
               : threads > 0 ? threads
                             : default_threads(),
               method, make);
  const auto partial_row = [&] {
    Row row = line.unfinished();
    row.resize(width);
    row[status] = "partial";
    return row;
  };
  fill_table(
      table, [&] { line.run(); }, partial_row);
}

}  // namespace ped
