#include "verifiers/proof/finite_check.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "engine/graph/families.hpp"

namespace ped {

void check_for_all_sizes(Evidence& evidence, const Inequality& inequality) {
  Sizes sizes = inequality.least;
  const auto margin_at = [&](std::size_t which, int step) {
    Sizes moved = sizes;
    moved[which] += step;
    return inequality.margin(moved);
  };
  while (true) {
    const Count margin = inequality.margin(sizes);
    bool recurs = true;
    for (std::size_t i = 0; i < sizes.size(); ++i)
      recurs = recurs && margin_at(i, 3) == margin_at(i, 2) + margin;
    evidence.expect(
        recurs && (inequality.strict ? margin > 0 : margin >= 0), spider_graph(sizes), [&] {
          return fmt::format("at sizes {} the margin is {}{}", fmt::join(sizes, ","),
                             margin.get_str(), recurs ? "" : " and does not obey the recurrence");
        });
    std::size_t i = 0;
    for (; i < sizes.size() && sizes[i] == inequality.least[i] + 2; ++i)
      sizes[i] = inequality.least[i];
    if (i == sizes.size()) return;
    ++sizes[i];
  }
}

}  // namespace ped
