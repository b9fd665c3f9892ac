#include "engine/count/subset_counter.hpp"

#include <algorithm>
#include <array>

namespace ped {
namespace {

using Word = std::uint64_t;

/// The *inner* elements vary within a word, and the *outer* ones from word to word.
constexpr int inner = 6;
constexpr std::size_t word_bits = 1U << inner;
constexpr std::size_t max_words = 1U << (SubsetCounter::max_elements - inner);

/// With more elements than this, tree decompositions are quicker unless the graph is dense.
constexpr int few_elements = 16;

/// For each inner element, the subsets that hold it.
constexpr std::array<Word, inner> holding = {0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC,
                                             0xF0F0F0F0F0F0F0F0, 0xFF00FF00FF00FF00,
                                             0xFFFF0000FFFF0000, 0xFFFFFFFF00000000};

/// Portable code has no instruction for this.
constexpr auto sizes = [] {
  std::array<std::uint8_t, max_words> table{};
  for (std::size_t set = 1; set < max_words; ++set)
    table[set] = static_cast<std::uint8_t>(table[set / 2] + set % 2);
  return table;
}();

/// A row has a word for each number of chosen outer neighbours, and again for an outer element that
/// is chosen itself.
constexpr std::size_t half_row = 16;
static_assert(SubsetCounter::max_elements - inner < half_row);

constexpr std::size_t row_for(int element, VertexSet neighbours) {
  return (std::min(element, inner) * word_bits + neighbours % word_bits) * 2 * half_row;
}

/// Drops each set that is still one without some member.
void keep_minimal(std::span<Word> words) {
  for (std::size_t outer = words.size(); outer-- > 0;) {
    Word reducible = 0;
    for (int v = 0; v < inner; ++v) reducible |= (words[outer] << bit(v)) & holding[v];
    for (const int v : Members(outer)) reducible |= words[outer ^ bit(v)];
    words[outer] &= ~reducible;
  }
}

/// Drops each set that lies in another. An induced matching grows by two members at once, so this
/// goes by all subsets of the sets.
void keep_maximal(std::span<Word> words) {
  std::array<Word, max_words> within;  // the subsets of sets
  for (std::size_t outer = words.size(); outer-- > 0;) {
    Word smaller = 0;
    for (const int v : Members(~outer & (words.size() - 1))) smaller |= within[outer | bit(v)];
    for (int v = 0; v < inner; ++v) smaller |= ((smaller | words[outer]) & holding[v]) >> bit(v);
    within[outer] = smaller | words[outer];
    words[outer] &= ~smaller;
  }
}

SubsetCounter::Found best_of(std::span<const Word> words, int gain) {
  constexpr auto of_size = [] {
    std::array<Word, inner + 1> subsets{};
    for (int set = 0; set < 64; ++set) subsets[sizes[set]] |= bit(set);
    return subsets;
  }();
  SubsetCounter::Found best;
  for (std::size_t outer = 0; outer < words.size(); ++outer) {
    if (words[outer] == 0) continue;
    int chosen = gain > 0 ? inner : 0;
    while ((words[outer] & of_size[chosen]) == 0) chosen -= gain;
    const int size = sizes[outer] + chosen;
    if (best.sets == 0 || gain * size > gain * best.size) best = {0, size};
    if (size == best.size) best.sets += std::popcount(words[outer] & of_size[chosen]);
  }
  return best;
}

}  // namespace

SubsetCounter::SubsetCounter(const Statistic& statistic)
    : statistic_(statistic), suiting_(row_for(inner, word_bits - 1) + 2 * half_row) {
  for (VertexSet neighbours = 0; neighbours < word_bits; ++neighbours) {
    std::array<Word, inner + 1> by_chosen{};
    for (int set = 0; set < 64; ++set) by_chosen[sizes[set & neighbours]] |= bit(set);
    for (int outer = 0; outer < static_cast<int>(half_row); ++outer) {
      Word as_member = 0;
      Word as_other = 0;
      for (int chosen = 0; chosen <= inner; ++chosen) {
        as_member |= statistic.sigma.contains(outer + chosen) ? by_chosen[chosen] : 0;
        as_other |= statistic.rho.contains(outer + chosen) ? by_chosen[chosen] : 0;
      }
      for (int v = 0; v < inner; ++v) {
        suiting_[row_for(v, neighbours) + outer] =
            (as_member & holding[v]) | (as_other & ~holding[v]);
      }
      suiting_[row_for(inner, neighbours) + outer] = as_other;
      suiting_[row_for(inner, neighbours) + half_row + outer] = as_member;
    }
  }
}

std::optional<SubsetCounter::Found> SubsetCounter::count(const BitGraph& graph) const {
  const std::span<const VertexSet> rows(graph.rows.data(), graph.order);
  const bool of_vertices = statistic_.members == SetOf::vertices;
  if (of_vertices && graph.order <= few_elements) return count_among(graph.order, rows);
  int size = 0;
  for (int v = 0; v < graph.order; ++v) size += std::popcount(rows[v] & first_vertices(v));
  const int elements = of_vertices ? graph.order : size;
  if (elements > (size > 2 * graph.order ? max_elements : few_elements)) return std::nullopt;
  if (of_vertices) return count_among(graph.order, rows);

  std::array<VertexSet, max_elements> line_graph{};
  std::array<VertexSet, BitGraph::max_order> edges_at{};
  for (int v = 0, edge = 0; v < graph.order; ++v) {
    for (const int u : Members(rows[v] & first_vertices(v))) {
      line_graph[edge] = edges_at[u] | edges_at[v];
      for (const int other : Members(line_graph[edge])) line_graph[other] |= bit(edge);
      edges_at[u] |= bit(edge);
      edges_at[v] |= bit(edge++);
    }
  }
  if (statistic_.by_degrees) return count_among(size, std::span(edges_at).first(graph.order));
  return count_among(size, std::span(line_graph).first(size));
}

SubsetCounter::Found SubsetCounter::count_among(int elements,
                                                std::span<const VertexSet> neighbours) const {
  std::array<Word, max_words> room;
  const std::span<Word> words = std::span(room).first(bit(std::max(elements - inner, 0)));
  std::ranges::fill(words, first_vertices(1 << std::min(elements, inner)));
  // A condition on degrees has one range for both sides, so it does not matter that v is no
  // element.
  for (int v = 0; v < std::ssize(neighbours); ++v) {
    const Word* const row = &suiting_[row_for(v, neighbours[v])];
    const VertexSet outer_neighbours = neighbours[v] >> inner;
    const VertexSet self = bit(v) >> inner;
    for (std::size_t outer = 0; outer < words.size(); ++outer)
      words[outer] &= row[sizes[outer & outer_neighbours] + ((outer & self) != 0 ? half_row : 0)];
  }
  if (statistic_.only == Only::minimal) keep_minimal(words);
  if (statistic_.only == Only::maximal) keep_maximal(words);
  if (statistic_.best != Best::any) return best_of(words, statistic_.gain());
  Found all;
  for (const Word word : words) all.sets += std::popcount(word);
  return all;
}

}  // namespace ped
