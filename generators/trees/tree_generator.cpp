#include "generators/trees/tree_generator.hpp"

namespace ped {

TreeGenerator::TreeGenerator(int order, int max_degree, Statistic statistic, int tabulated_size)
    : max_degree_(max_degree), statistic_(statistic), table_(2) {
  if (max_degree >= 1) table_[1].push_back({leaf<std::uint64_t>(), HalfShape{}.rooted()});
  for (int size = 2; size <= std::min(order / 2, tabulated_size); ++size) {
    std::vector<Subtree> row;
    generate({size}, [&](std::uint64_t, const Subtree& tree) { row.push_back(tree); });
    table_.push_back(std::move(row));
  }
}

void TreeGenerator::generate(
    ItemRank last, const std::function<void(std::uint64_t, const Subtree&)>& visit) const {
  struct ReachedLast {
    const void* level;
  };
  std::uint64_t index = 0;
  const auto below_root = [&](const Children& children) {
    if (children.count >= max_degree_) return;  // the parent is a neighbour too
    const Shape shape = children.shape.rooted();
    visit(index, {plant(children.ways, statistic_),
                  {static_cast<std::uint64_t>(shape.brackets), shape.order}});
    if (index++ == last.index) throw ReachedLast{&index};
  };
  try {
    for_each_multiset(*this, last.size - 1, {last.size - 1}, Children{}, below_root);
  } catch (const ReachedLast& reached) {
    if (reached.level != &index) throw;  // it ends an enclosing call
  }
}

}  // namespace ped
