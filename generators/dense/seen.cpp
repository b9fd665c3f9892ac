#include "generators/dense/seen.hpp"

#include <climits>
#include <memory_resource>
#include <mutex>

#include <tsl/robin_set.h>

#include "engine/graph/nauty_graph.hpp"
#include "engine/support/platform.hpp"

namespace ped {
namespace {

std::string canonical_form(const BitGraph& graph, VertexSet open) {
  NautyGraph dense(graph.to_graph());
  // Two cells: the closed vertices, then the open ones. A 0 marks the end of a cell.
  std::array<int, BitGraph::max_order> vertices{};
  std::array<int, BitGraph::max_order> cell_goes_on{};
  int placed = 0;
  for (const VertexSet cell : {first_vertices(graph.order) & ~open, open}) {
    for (const int v : Members(cell)) {
      cell_goes_on[placed] = (cell >> v) > 1 ? 1 : 0;
      vertices[placed++] = v;
    }
  }
  DEFAULTOPTIONS_GRAPH(options);
  options.getcanon = TRUE;
  options.defaultptn = FALSE;
  statsblk statistics;
  std::array<int, BitGraph::max_order> orbits{};
  std::array<setword, BitGraph::max_order> labelled{};
  densenauty(dense.rows.data(), vertices.data(), cell_goes_on.data(), orbits.data(), &options,
             &statistics, dense.words, dense.order, labelled.data());
  std::string form = {static_cast<char>(graph.order), static_cast<char>(std::popcount(open))};
  for (int v = 0; v < graph.order; ++v) {  // the bytes that hold the earlier neighbours
    for (int u = 0; u < v; u += CHAR_BIT)
      form += static_cast<char>(labelled[v] >> (WORDSIZE - CHAR_BIT - u));
  }
  return form;
}

}  // namespace

/// The texts lie in one arena, so that millions are forgotten at once. That only repeats work.
struct Seen::Forms {
  static constexpr std::uint64_t bytes_per_form = 160;
  static constexpr std::uint64_t most_bytes = 1 << 30;

  std::mutex mutex;
  std::pmr::monotonic_buffer_resource arena;
  tsl::robin_set<std::string_view> texts;
  std::size_t room =
      std::min({most_bytes, usable_memory() / 8, memory_left() / 8}) / bytes_per_form;

  void clear() {
    texts = {};
    arena.release();
  }
};

Seen::Seen() : forms_(std::make_unique<Forms>()) {}
Seen::~Seen() = default;

bool Seen::insert(const BitGraph& graph, VertexSet open) {
  const std::string form = canonical_form(graph, open);
  const std::lock_guard lock(forms_->mutex);
  if (forms_->texts.contains(form)) return false;
  if (forms_->texts.size() >= forms_->room) forms_->clear();
  char* const text = static_cast<char*>(forms_->arena.allocate(form.size(), 1));
  forms_->texts.emplace(text, form.copy(text, form.size()));
  return true;
}

void Seen::clear() {
  const std::lock_guard lock(forms_->mutex);
  forms_->clear();
}

}  // namespace ped
