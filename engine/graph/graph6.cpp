#include "engine/graph/graph6.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <iterator>
#include <utility>

#include <fmt/format.h>

#include "engine/support/text.hpp"

namespace ped {
namespace {

constexpr char zero = '?';  // each character carries six bits, counted from here
constexpr char long_order = '~';

void require_alphabet(std::string_view text, std::string_view format) {
  for (const char& c : text) {
    if (c < zero || c > long_order) {
      throw UsageError(fmt::format("{} is not a {} character", in_quotes({&c, 1}), format));
    }
  }
}

std::string order_text(int order) {
  const int marks = (order > 62 ? 1 : 0) + (order > 258047 ? 1 : 0);
  std::string text(marks, long_order);
  for (int digit = std::max(1, 3 * marks) - 1; digit >= 0; --digit) {
    text += static_cast<char>(zero + ((order >> (6 * digit)) & 63));
  }
  return text;
}

/// Removes the number of vertices from the front of `text`.
int take_order(std::string_view& text) {
  std::size_t marks = 0;
  while (marks < 2 && marks < text.size() && text[marks] == long_order) ++marks;
  const std::size_t digits = marks == 0 ? 1 : 3 * marks;
  if (text.size() < marks + digits)
    throw UsageError("the line is truncated: it has no whole order");
  std::int64_t order = 0;
  for (const char c : text.substr(marks, digits)) order = 64 * order + (c - zero);
  if (order > max_vertices) {
    throw UsageError(fmt::format("{} vertices exceed the limit of {}", order, max_vertices));
  }
  text.remove_prefix(marks + digits);
  return static_cast<int>(order);
}

std::size_t pairs(int order) { return static_cast<std::size_t>(order * (order - 1L) / 2); }

class BitReader {
 public:
  explicit BitReader(std::string_view text) : text_(text) {}
  [[nodiscard]] std::size_t left() const { return 6 * text_.size() - position_; }
  int take(int count) {
    int value = 0;
    for (; count > 0; --count, ++position_) {
      value = 2 * value + (((text_[position_ / 6] - zero) >> (5 - position_ % 6)) & 1);
    }
    return value;
  }

 private:
  std::string_view text_;
  std::size_t position_ = 0;
};

class BitWriter {
 public:
  /// The bits that the last character still has room for.
  [[nodiscard]] int room() const { return room_; }
  [[nodiscard]] const std::string& text() const { return text_; }
  void put(int value, int count) {
    while (count-- > 0) {
      if (room_ == 0) {
        text_ += zero;
        room_ = 6;
      }
      text_.back() = static_cast<char>(text_.back() + (((value >> count) & 1) << --room_));
    }
  }

 private:
  std::string text_;
  int room_ = 0;
};

/// The bits that sparse6 gives a vertex.
int vertex_width(int order) {
  return static_cast<int>(std::bit_width(static_cast<unsigned>(std::max(order - 1, 0))));
}

std::vector<Edge> sparse6_edges(std::string_view text, int order, int* loops) {
  const int width = vertex_width(order);
  std::vector<Edge> edges;
  BitReader bits(text);
  // Padding fills the last character only; what fails to decode before that is damage.
  for (int v = 0; bits.left() > 0;) {
    const bool may_be_padding = bits.left() < 6;
    if (std::cmp_less_equal(bits.left(), width)) {
      if (may_be_padding) break;
      throw UsageError("the line is truncated: it ends inside an edge");
    }
    v += bits.take(1);
    const int u = bits.take(width);
    if (std::max(u, v) >= order) {
      if (may_be_padding) break;
      throw UsageError(
          fmt::format("vertex {} is out of range for order {}", std::max(u, v), order));
    }
    if (u == v && loops == nullptr)
      throw UsageError(fmt::format("vertex {} has a loop; graphs must be simple", v));
    if (u == v) ++*loops;
    if (u < v) edges.push_back({u, v});
    v = std::max(u, v);
  }
  return edges;
}

}  // namespace

std::string to_graph6(const Graph& graph) {
  std::string text = order_text(graph.order);
  const std::size_t body = text.size();
  text.append((pairs(graph.order) + 5) / 6, zero);
  for (const Edge& edge : graph.edges) {
    const std::size_t position = pairs(edge.v) + edge.u;
    char& c = text[body + position / 6];
    c = static_cast<char>(c + (32 >> (position % 6)));
  }
  return text;
}

std::string to_sparse6(const Graph& graph) {
  std::vector<Edge> edges = graph.edges;
  std::ranges::sort(edges, {}, [](Edge edge) { return std::pair(edge.v, edge.u); });
  const int width = vertex_width(graph.order);
  BitWriter bits;
  int v = 0;
  for (const Edge& edge : edges) {
    bits.put(edge.v > v ? 1 : 0, 1);
    if (edge.v > v + 1) bits.put(2 * edge.v, width + 1);
    bits.put(edge.u, width);
    v = edge.v;
  }
  // Padding with ones alone would here read as a loop at the last vertex.
  if (graph.order == 1 << width && v == graph.order - 2 && bits.room() > width) bits.put(0, 1);
  bits.put((1 << bits.room()) - 1, bits.room());
  return ":" + order_text(graph.order) + bits.text();
}

void decode_graph6(std::string_view text, Graph& graph) {
  require_alphabet(text, "graph6");
  graph.order = take_order(text);
  const std::size_t expected = (pairs(graph.order) + 5) / 6;
  if (text.size() != expected) {
    throw UsageError(fmt::format(
        "the line is {}: graph6 for {} vertices has {} characters after the order, not {}",
        text.size() < expected ? "truncated" : "too long", graph.order, expected, text.size()));
  }
  graph.edges.clear();
  int v = 1;
  std::size_t column = 0;  // where the bits of v's earlier neighbours start
  for (std::size_t i = 0; i < text.size(); ++i) {
    for (auto bits = static_cast<std::uint8_t>((text[i] - zero) << 2); bits != 0;) {
      const int offset = std::countl_zero(bits);
      bits = static_cast<std::uint8_t>(bits ^ (128U >> offset));
      while (6 * i + offset >= column + v) column += v++;
      graph.edges.push_back({static_cast<int>(6 * i + offset - column), v});
    }
  }
  if (!graph.edges.empty() && v >= graph.order) {
    throw UsageError("the line is not graph6: it has bits set after the last pair of vertices");
  }
}

Graph from_graph6(std::string_view text) {
  Graph graph;
  decode_graph6(text, graph);
  return graph;
}

bool is_graph6(std::string_view text) {
  try {
    from_graph6(text);
    return true;
  } catch (const UsageError&) {
    return false;
  }
}

int decode_sparse6(std::string_view text, Graph& graph, int* loops) {
  const bool incremental = text.front() == ';';
  text.remove_prefix(1);
  require_alphabet(text, "sparse6");
  Graph listed{incremental ? graph.order : take_order(text), {}};
  listed.edges = sparse6_edges(text, listed.order, loops);
  const int repeats = listed.drop_repeated_edges();
  if (incremental) {
    if (repeats > 0) throw UsageError("an incremental sparse6 line changes an edge twice");
    std::sort(graph.edges.begin(), graph.edges.end());
    std::vector<Edge> changed;
    std::set_symmetric_difference(graph.edges.begin(), graph.edges.end(), listed.edges.begin(),
                                  listed.edges.end(), std::back_inserter(changed));
    listed.edges = std::move(changed);
  }
  graph = std::move(listed);
  return repeats;
}

}  // namespace ped
