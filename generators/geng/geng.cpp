#include "generators/geng/geng.hpp"

#include <algorithm>
#include <cstdio>
#include <exception>
#include <optional>
#include <string>

#include <fmt/format.h>

#include "engine/graph/nauty_graph.hpp"
#include "engine/properties/property.hpp"
#include "generators/geng/class_tests.hpp"

extern "C" {
int ped_geng_portable(int argc, char** argv);
int ped_geng_popcount(int argc, char** argv);
}

namespace ped {
namespace {

/// About a millisecond of candidates.
constexpr std::uint64_t candidates_between_ticks = 4096;

/// From here on an inner node sets up tables for its children, which can take milliseconds.
constexpr int first_slow_level = 12;

/// Larger tables would take hundreds of megabytes for each worker.
constexpr double most_neighbourhoods = 1 << 24;

/// Within these, geng sets up its tables so quickly that a survey can afford a large sample.
constexpr int largest_quick_order = 20;
constexpr double most_quick_neighbourhoods = 1 << 13;

/// How many neighbourhoods the last vertex can have. geng keeps tables of this size.
double neighbourhoods(const Filter& filter, int order) {
  double total = 1;
  double binomial = 1;
  for (int size = 1; size <= std::min(filter.degrees.high, filter.edges.high); ++size) {
    binomial *= static_cast<double>(order - size) / size;
    total += binomial;
  }
  return total;
}

/// geng exits the process on bounds that no graph meets, so those are found here first.
std::optional<std::vector<std::string>> geng_arguments(const Filter& filter, int order) {
  const Range degrees = filter.degrees;
  const int most_degree = std::min(
      {degrees.high, filter.edges.high, 2 * filter.edges.high - degrees.low * (order - 1)});
  if (most_degree < degrees.low || (filter.biconnected && filter.edges.high < order))
    return std::nullopt;
  std::string flags = "-q";
  for (const Property& property : properties()) {
    // -t would only slow down -b, which implies it.
    const bool implied = filter.bipartite && property.flag == &Filter::triangle_free;
    if (property.allowed(filter) != Range{} && !implied) flags += property.geng_flag;
  }
  if (filter.girth.low > 4) flags += "f";
  if (!geng_has_small_tables(filter, order)) flags += "m";
  return {{"geng", flags, fmt::format("-d{}", degrees.low), fmt::format("-D{}", most_degree),
           std::to_string(order), fmt::format("{}:{}", filter.edges.low, filter.edges.high)}};
}

/// Answers geng's hooks. An exception must not cross C code, so it is kept while geng is made
/// to reject all that remains.
class Driver {
 public:
  Driver(const Filter& filter, int order, GengVisitor& visitor)
      : tests_(filter),
        order_(order),
        slow_tick_mask_(geng_has_small_tables(filter, order) ? 63 : 0),
        visitor_(visitor) {}

  bool admits_candidate(GengGraph graph) {
    return guarded([&] {
      const int level = graph.order();
      const bool slow = level >= first_slow_level && level < order_;
      if ((++effort_[level] & (slow ? slow_tick_mask_ : candidates_between_ticks - 1)) == 0)
        visitor_.tick();
      if (level < order_ && !visitor_.try_child(level, choices_[level]++)) return false;
      return tests_.admits_candidate(graph);
    });
  }

  bool admits_node(GengGraph graph) {
    if (graph.order() == order_) return true;
    choices_[graph.order() + 1] = 0;
    return guarded([&] { return tests_.admits_ancestor(graph) && visitor_.extend(graph); });
  }

  void output(GengGraph graph) {
    guarded([&] {
      if (tests_.admits_graph(graph)) visitor_.visit(graph);
      return true;
    });
  }

  [[nodiscard]] GengEffort finish() const {
    if (failure_) std::rethrow_exception(failure_);
    return effort_;
  }

 private:
  template <class Step>
  bool guarded(Step step) {
    try {
      return !failure_ && step();
    } catch (...) {
      failure_ = std::current_exception();
      return false;
    }
  }

  ClassTests tests_;
  int order_;
  std::uint64_t slow_tick_mask_;  ///< with small tables, a tick for each node would be felt
  GengVisitor& visitor_;
  GengEffort effort_{};
  std::array<std::int64_t, max_geng_order + 1> choices_{};
  std::exception_ptr failure_;
};

thread_local Driver* driver = nullptr;  // geng's hooks take no context

bool has_bit_instructions() {
#if defined(__x86_64__) && !defined(PEDSEARCH_PORTABLE)
  return __builtin_cpu_supports("popcnt") && __builtin_cpu_supports("bmi") &&
         __builtin_cpu_supports("bmi2");
#else
  return false;
#endif
}

}  // namespace

bool geng_can_generate(const Filter& filter, int order) {
  return order <= max_geng_order && neighbourhoods(filter, order) <= most_neighbourhoods;
}

bool geng_has_small_tables(const Filter& filter, int order) {
  return order <= largest_quick_order && neighbourhoods(filter, order) <= most_quick_neighbourhoods;
}

GengEffort run_geng(const Filter& filter, int order, GengVisitor& visitor) {
  auto arguments = geng_arguments(filter, order);
  if (!arguments) return {};
  std::vector<char*> argv;
  for (std::string& argument : *arguments) argv.push_back(argument.data());
  argv.push_back(nullptr);
  free_nauty_with_this_thread();
  Driver own(filter, order, visitor);
  driver = &own;
  const auto geng = has_bit_instructions() ? ped_geng_popcount : ped_geng_portable;
  const int failed = geng(static_cast<int>(arguments->size()), argv.data());
  driver = nullptr;
  if (failed != 0) throw std::bad_alloc();
  return own.finish();
}

extern "C" int ped_geng_preprune(VertexSet* rows, int order, int /*final_order*/) {
  return driver->admits_candidate({rows, order}) ? 0 : 1;
}

extern "C" int ped_geng_prune(VertexSet* rows, int order, int /*final_order*/) {
  return driver->admits_node({rows, order}) ? 0 : 1;
}

extern "C" void ped_geng_output(std::FILE* /*file*/, VertexSet* rows, int order) {
  driver->output({rows, order});
}

}  // namespace ped
