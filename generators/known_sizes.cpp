#include "generators/known_sizes.hpp"

#include <vector>

#include "engine/count/count.hpp"

namespace ped {
namespace {

/// Numbers of graphs, by order from 0.
using Sequence = std::vector<Count>;

constexpr int longest_sequence = 64;

/// The sum of d * connected[d] over the divisors d of k.
Count divisor_sum(const Sequence& connected, int k) {
  Count sum = 0;
  for (int d = 1; d <= k; ++d) {
    if (k % d == 0) sum += d * connected[d];
  }
  return sum;
}

/// One step of the Euler transform: the multisets of order n, from those of smaller orders.
Count multisets(const Sequence& connected, const Sequence& smaller, int n) {
  Count sum = 0;
  for (int k = 1; k <= n; ++k) sum += divisor_sum(connected, k) * smaller[n - k];
  return sum / n;
}

Sequence unions_of(const Sequence& connected) {
  Sequence all = {1};
  for (int n = 1; n < std::ssize(connected); ++n) all.push_back(multisets(connected, all, n));
  return all;
}

Sequence connected_among(const Sequence& all) {
  Sequence connected(all.size());
  for (int n = 1; n < std::ssize(all); ++n) connected[n] = all[n] - multisets(connected, all, n);
  return connected;
}

/// Otter's formula, from the rooted trees: a root above a multiset of rooted trees.
Sequence trees() {
  Sequence rooted = {0, 1};
  for (int n = 1; n < longest_sequence; ++n) {
    rooted.push_back(multisets(rooted, {rooted.begin() + 1, rooted.end()}, n));
  }
  Sequence free(rooted.size());
  for (int n = 1; n <= longest_sequence; ++n) {
    Count twice_pairs = n % 2 == 0 ? -rooted[n / 2] : Count(0);
    for (int k = 1; k < n; ++k) twice_pairs += rooted[k] * rooted[n - k];
    free[n] = rooted[n] - twice_pairs / 2;
  }
  return free;
}

const std::vector<std::pair<Filter, Sequence>>& known_classes() {
  // The On-Line Encyclopedia of Integer Sequences, A000088 and A048193.
  static const Sequence all = {
      1,    1,     2,      4,        11,         34,           156,
      1044, 12346, 274668, 12005168, 1018997864, 165091172592, 50502031367952};
  static const Sequence chordal = {1,   1,    2,     4,      10,      27,      94,
                                   393, 2119, 14524, 126758, 1392387, 19109099};
  static const std::vector<std::pair<Filter, Sequence>> classes = {
      {{}, all},
      {{.connected = true}, connected_among(all)},
      {{.chordal = true}, chordal},
      {{.connected = true, .chordal = true}, connected_among(chordal)},
      {{.connected = true, .cyclomatic = {0, 0}}, trees()},
      {{.cyclomatic = {0, 0}}, unions_of(trees())},
  };
  return classes;
}

}  // namespace

std::optional<std::uint64_t> known_size(const Filter& filter, int order) {
  for (const auto& [known, sizes] : known_classes()) {
    if (order < std::ssize(sizes) && known.at_order(order) == filter &&
        sizes[order].fits_ulong_p()) {
      return sizes[order].get_ui();
    }
  }
  return std::nullopt;
}

}  // namespace ped
