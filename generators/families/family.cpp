#include "generators/families/family.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "generators/threads/thread_counter.hpp"

namespace ped {

Family::Family(Skeleton member) : member_(std::move(member)) {
  std::ranges::stable_sort(member_.threads, {}, &Skeleton::Thread::length);
}

std::optional<Skeleton> Family::at(int order) const {
  Skeleton graph = member_;
  Skeleton::Thread& growing = graph.threads.back();
  growing.length += order - member_.order();
  const bool doubles_an_edge =
      growing.length == 1 && std::ranges::count(graph.threads, growing) > 1;
  if (growing.length < (growing.is_loop() ? 3 : 1) || doubles_an_edge) return std::nullopt;
  return graph;
}

std::string Family::length_text(std::size_t thread) const {
  const int length = member_.threads[thread].length;
  if (thread + 1 < member_.threads.size()) return std::to_string(length);
  return length == member_.order() ? "n" : fmt::format("n{:+}", length - member_.order());
}

std::string Family::name() const {
  const std::vector<Skeleton::Thread>& threads = member_.threads;
  if (threads.size() == 1) return threads[0].is_loop() ? "Cn" : "Pn";
  std::vector<int> degrees(member_.junctions);
  std::vector<std::string> lengths;
  std::vector<std::string> in_full;
  for (const Skeleton::Thread& thread : threads) {
    ++degrees[thread.from];
    ++degrees[thread.to];
    lengths.push_back(length_text(lengths.size()));
    in_full.push_back(fmt::format("{}-{}:{}", thread.from, thread.to, lengths.back()));
  }
  const auto leaves = std::ranges::count(degrees, 1);
  const auto loops = std::ranges::count_if(threads, &Skeleton::Thread::is_loop);
  if (leaves == std::ssize(threads)) return fmt::format("spider({})", fmt::join(lengths, ","));
  if (member_.junctions == 2 && loops == 0)
    return fmt::format("theta({})", fmt::join(lengths, ","));
  if (threads.size() == 2 && loops == 1) {
    if (threads[1].is_loop()) std::swap(lengths[0], lengths[1]);
    return fmt::format("tadpole({})", fmt::join(lengths, ","));
  }
  return fmt::format("threads({})", fmt::join(in_full, ","));
}

double Family::ratio() const {
  return ThreadCounter(member_).limit(member_, member_.threads.size() - 1);
}

}  // namespace ped
