#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include "engine/graph/families.hpp"
#include "engine/graph/names.hpp"
#include "engine/support/text.hpp"

namespace ped {
namespace {

constexpr long max_edges = 5L * max_vertices;

[[noreturn]] void refuse(std::string_view term, std::string_view cause) {
  throw UsageError(fmt::format(
      "cannot read the graph name {}: {}. Names look like P7, C5, K4, K2,3, spider(1,2,4), "
      "theta(2,2,3), tadpole(3,4) or 2K3+P4",
      in_quotes(term), cause));
}

void require_fit(std::string_view term, long vertices, long edges) {
  if (vertices > max_vertices || edges > max_edges) {
    refuse(term, fmt::format("the limit is {} vertices and {} edges", max_vertices, max_edges));
  }
}

Graph family_member(std::string_view term, const std::string& family,
                    const std::vector<int>& sizes) {
  const long first = sizes[0];
  require_fit(term, std::accumulate(sizes.begin(), sizes.end(), 0L), 0);
  if (family == "p" && sizes.size() == 1) return path_graph(sizes[0]);
  if (family == "spider") return spider_graph(sizes);
  if (family == "k" && sizes.size() <= 2) {
    require_fit(term, 0, sizes.size() == 1 ? first * (first - 1) / 2 : first * sizes[1]);
    return sizes.size() == 1 ? complete_graph(sizes[0])
                             : complete_bipartite_graph(sizes[0], sizes[1]);
  }
  if (family == "theta") {
    if (std::count(sizes.begin(), sizes.end(), 1) > 1) refuse(term, "it repeats an edge");
    return theta_graph(sizes);
  }
  if ((family == "c" && sizes.size() == 1) || (family == "tadpole" && sizes.size() == 2)) {
    if (first < 3) refuse(term, "a cycle has at least 3 vertices");
    return tadpole_graph(sizes[0], family == "c" ? 0 : sizes[1]);
  }
  refuse(term, "no such family");
}

/// Adds one term, such as 2K1,3, to `graph`.
void append_term(Graph& graph, std::string_view term) {
  std::string text = lowercase(term);
  // TeX habits and brackets carry no meaning: K_{1,3} is K1,3.
  std::erase_if(text,
                [](char c) { return std::string_view("_{}() ").find(c) != std::string::npos; });
  const std::size_t family = text.find_first_not_of("0123456789");
  const std::size_t numbers = text.find_first_of("0123456789", family);
  if (numbers == std::string::npos) refuse(term, "it needs a family and a size");
  const auto size_in = [&](std::string_view digits) {
    const std::optional<int> size = parse_natural<int>(digits);
    if (!size || *size == 0) refuse(term, fmt::format("sizes run from 1 to {}", max_vertices));
    return *size;
  };
  const long copies = family == 0 ? 1 : size_in(text.substr(0, family));
  std::vector<int> sizes;
  for (const auto digits : split(std::string_view(text).substr(numbers), ',')) {
    sizes.push_back(size_in(digits));
  }
  const Graph member = family_member(term, text.substr(family, numbers - family), sizes);
  require_fit(term, graph.order + copies * member.order, graph.size() + copies * member.size());
  for (long i = 0; i < copies; ++i) graph.append(member);
}

}  // namespace

Graph graph_named(std::string_view name) {
  Graph graph;
  for (const std::string_view term : split(name, '+')) {
    // Dropping blanks must not turn "P3 4" into P34.
    for (std::size_t i = term.find(' '); i != std::string::npos; i = term.find(' ', i + 1)) {
      const std::string_view after = trim(term.substr(i));
      if (i > 0 && is_digit(term[i - 1]) && !after.empty() && is_digit(after[0])) {
        refuse(term, "sizes are separated by commas");
      }
    }
    append_term(graph, trim(term));
  }
  return graph;
}

}  // namespace ped
