#pragma once

#include <bit>
#include <cstdint>

namespace ped {

/// A set of vertices below 64; vertex v is bit v.
using VertexSet = std::uint64_t;

constexpr VertexSet bit(int vertex) { return VertexSet{1} << vertex; }
constexpr VertexSet first_vertices(int count) {
  return count == 64 ? ~VertexSet{0} : bit(count) - 1;
}
constexpr bool contains(VertexSet set, int vertex) { return (set & bit(vertex)) != 0; }
constexpr bool has_several(VertexSet set) { return (set & (set - 1)) != 0; }
constexpr int least(VertexSet set) { return std::countr_zero(set); }

/// The members of a set in ascending order: `for (int v : Members(set))`.
class Members {
 public:
  constexpr explicit Members(VertexSet set) : rest_(set) {}
  [[nodiscard]] constexpr Members begin() const { return *this; }
  [[nodiscard]] static constexpr Members end() { return Members(0); }
  constexpr int operator*() const { return least(rest_); }
  constexpr void operator++() { rest_ &= rest_ - 1; }
  constexpr bool operator==(const Members&) const = default;

 private:
  VertexSet rest_;
};

}  // namespace ped
