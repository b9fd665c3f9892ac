#include "engine/graph/canonical.hpp"

#include "engine/graph/graph6.hpp"
#include "engine/support/bits.hpp"
#include "engine/support/errors.hpp"

// nauty's headers are C11.
#define _Thread_local thread_local  // NOLINT(bugprone-reserved-identifier)
#include <nauty.h>

static_assert(HAVE_TLS, "workers call nauty at once, so it must be built with thread-local state");
static_assert(WORDSIZE == 64);

namespace ped {
namespace {

/// nauty keeps its work areas for each thread and leaves freeing them to the caller.
struct WorkAreas {
  ~WorkAreas() {
    nauty_freedyn();
    nautil_freedyn();
    naugraph_freedyn();
  }
};

}  // namespace

std::string canonical_graph6(const Graph& graph, const StopToken& stop) {
  const int order = graph.order;
  if (order == 0) return to_graph6(graph);
  if (order > max_canonical_order) {
    throw UsageError("canonical forms are limited to " + std::to_string(max_canonical_order) +
                     " vertices");
  }
  thread_local const WorkAreas work_areas;
  const int words = SETWORDSNEEDED(order);
  const auto word = [&](int row, int column) { return row * words + column / WORDSIZE; };
  const auto mask = [](int column) { return ped::bit(WORDSIZE - 1 - column % WORDSIZE); };
  std::vector<setword> given(static_cast<std::size_t>(order) * words);
  std::vector<setword> labelled(given.size());
  for (const Edge& edge : graph.edges) {
    given[word(edge.u, edge.v)] |= mask(edge.v);
    given[word(edge.v, edge.u)] |= mask(edge.u);
  }
  // labelg's form. Its Schreier-Sims pruning changes no result, and is slow on many equal
  // components.
  DEFAULTOPTIONS_GRAPH(options);
  options.getcanon = TRUE;
  if (order > 64) {
    // nauty's own way to stop is global, and would spoil the calls of other threads. It holds no
    // resources but its work areas, so an exception may unwind it.
    thread_local const StopToken* watched = nullptr;
    watched = &stop;
    options.usernodeproc = [](setword*, int*, int*, int, int, int, int, int, int) {
      watched->check();
    };
  }
  statsblk statistics;
  std::vector<int> labelling(order);
  std::vector<int> partition(order);
  std::vector<int> orbits(order);
  densenauty(given.data(), labelling.data(), partition.data(), orbits.data(), &options, &statistics,
             words, order, labelled.data());
  Graph canonical{order, {}};
  canonical.edges.reserve(graph.edges.size());
  for (int v = 1; v < order; ++v) {
    for (int u = 0; u < v; ++u) {
      if ((labelled[word(v, u)] & mask(u)) != 0) canonical.add_edge(u, v);
    }
  }
  return to_graph6(canonical);
}

std::string nauty_version() {
  const std::string version = NAUTYVERSION;
  return version.substr(0, version.find(' '));
}

}  // namespace ped
