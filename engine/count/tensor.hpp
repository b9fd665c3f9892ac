// A table with a value for each pattern of states on some legs, and the product of two of them.
#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "engine/count/measure.hpp"
#include "engine/count/network.hpp"
#include "engine/count/tournament.hpp"
#include "engine/support/crew.hpp"

namespace ped {

/// The number of patterns on so many legs.
constexpr LegPattern patterns_on(std::size_t legs) {
  LegPattern patterns = 1;
  for (; legs > 0; --legs) patterns *= leg_states;
  return patterns;
}

/// What a digit for `leg` is worth in a pattern on `legs`.
inline LegPattern place_of(int leg, const Legs& legs) {
  return patterns_on(legs.end() - std::ranges::find(legs, leg) - 1);
}

/// Sparse, with the nonzero `entries` in order of pattern; or dense, with all `cells`.
template <class Value>
struct Tensor {
  struct Entry {
    LegPattern pattern;
    Value value;
  };
  using Entries = std::vector<Entry>;

  Legs legs{};
  Entries entries{};
  std::vector<Value> cells{};

  [[nodiscard]] bool dense() const { return !cells.empty(); }

  /// The share of the patterns whose value is not zero. For a dense tensor it is a sample's.
  [[nodiscard]] double filled() const {
    if (!dense())
      return static_cast<double>(entries.size()) / static_cast<double>(patterns_on(legs.size()));
    constexpr LegPattern most_samples = 1000;
    constexpr LegPattern stride = 2654435761;  // a prime, so that no cell comes twice
    const LegPattern samples = std::min<LegPattern>(most_samples, cells.size());
    double nonzero = 0;
    for (LegPattern i = 0; i < samples; ++i)
      nonzero += is_zero(cells[i * stride % cells.size()]) ? 0 : 1;
    return nonzero / static_cast<double>(samples);
  }

  void make_sparse() {
    for (LegPattern pattern = 0; pattern < cells.size(); ++pattern) {
      if (!is_zero(cells[pattern])) entries.push_back({pattern, std::move(cells[pattern])});
    }
    cells = std::vector<Value>();
  }

  void make_dense() {
    if (dense()) return;
    cells.resize(patterns_on(legs.size()));
    for (Entry& entry : entries) cells[entry.pattern] = std::move(entry.value);
    entries = Entries();
  }

  /// Puts the legs of a sparse tensor in another order.
  void reorder(Legs order) {
    std::vector<LegPattern> places;  // of the old digits, from the lowest
    for (auto leg = legs.rbegin(); leg != legs.rend(); ++leg)
      places.push_back(place_of(*leg, order));
    for (Entry& entry : entries) {
      LegPattern rest = std::exchange(entry.pattern, 0);
      for (const LegPattern place : places)
        entry.pattern += std::exchange(rest, rest / leg_states) % leg_states * place;
    }
    std::ranges::sort(entries, {}, &Entry::pattern);
    legs = std::move(order);
  }

  /// The part of a sparse tensor where `leg` has this state, without that leg.
  [[nodiscard]] Tensor slice(int leg, LegPattern state) const {
    Tensor part{unshared_legs(legs, {leg})};
    const LegPattern place = place_of(leg, legs);
    for (const auto& [pattern, value] : entries) {
      if (pattern / place % leg_states != state) continue;
      part.entries.push_back({pattern / place / leg_states * place + pattern % place, value});
    }
    return part;
  }
};

/// A smaller table is done before another worker would have woken.
inline constexpr std::size_t least_shared_table = 1 << 13;

/// Several for each worker, since one may come late.
inline std::size_t pieces_for(std::size_t size, const Crew* crew) {
  constexpr std::size_t pieces_per_worker = 8;
  if (crew == nullptr) return 1;
  return std::clamp<std::size_t>(size / least_shared_table * 2, 1,
                                 pieces_per_worker * crew->size());
}

/// Memory that is kept from one product to the next, which is faster than fresh pages.
template <class Value>
struct Spare {
  std::vector<typename Tensor<Value>::Entries> pieces;
  std::vector<Value> cells;
};

/// The product of a table with a small sparse tensor, summed over the legs that they share.
///
/// The shared legs come first in both, in the same order. So the table is a stack of blocks, one
/// for each of their patterns, and each entry of the small tensor adds a multiple of one block to
/// the result. The result's legs keep the table's other legs in their order.
template <class Value>
class Product {
 public:
  Product(Tensor<Value>& table, const Tensor<Value>& small, Legs legs)
      : table_(table), legs_(std::move(legs)) {
    const std::size_t shared = (table.legs.size() + small.legs.size() - legs_.size()) / 2;
    block_ = patterns_on(table.legs.size() - shared);
    std::vector<LegPattern> new_places;
    for (std::size_t i = small.legs.size(); i > shared; --i) {
      new_places.push_back(place_of(small.legs[i - 1], legs_));
    }
    for (const auto& [pattern, value] : small.entries) {
      LegPattern rest = pattern;
      LegPattern offset = 0;
      for (const LegPattern place : new_places) {
        offset += std::exchange(rest, rest / leg_states) % leg_states * place;
      }
      terms_.push_back({rest * block_, offset, &value});
    }
    std::ranges::sort(new_places);
    for (const LegPattern place : new_places) {
      if (gaps_.empty() || gaps_.back().place * gaps_.back().size != place)
        gaps_.push_back({place, 1});
      gaps_.back().size *= leg_states;
    }
  }

  /// How many products sparse() takes, which bounds the entries that it returns.
  [[nodiscard]] std::size_t sparse_products() const {
    std::size_t products = 0;
    for (const Term& term : terms_) products += block_of(term).size();
    return products;
  }

  /// Puts the product in the place of a sparse table. Each term gives a sorted run, so the runs
  /// merge without hashing, and each stretch of the result apart from the others.
  void sparse(Spare<Value>& spare, Crew* crew, const StopToken& stop) {
    const std::size_t products = sparse_products();
    const std::size_t pieces = pieces_for(products, crew);
    const std::vector<LegPattern> bounds = even_bounds(pieces, products);
    spare.pieces.resize(std::max(pieces, spare.pieces.size()));
    share_out(crew, pieces,
              [&](std::size_t i) { merge_runs(bounds[i], bounds[i + 1], spare.pieces[i], stop); });
    table_.legs = legs_;
    if (pieces == 1) return table_.entries.swap(spare.pieces[0]);
    std::vector<std::size_t> starts = {0};
    for (std::size_t i = 0; i < pieces; ++i) starts.push_back(starts[i] + spare.pieces[i].size());
    make_room(table_.entries, starts.back());
    table_.entries.resize(starts.back());
    share_out(crew, pieces, [&](std::size_t i) {
      std::ranges::move(spare.pieces[i], table_.entries.begin() + starts[i]);
    });
  }

  /// The same for a dense table.
  void dense(Spare<Value>& spare, Crew* crew, const StopToken& stop) {
    // spread() is additive over digits, so one short table of it serves every stretch of a block.
    constexpr LegPattern longest_stretch = patterns_on(6);
    std::vector<LegPattern> spreads(std::min(block_, longest_stretch));
    for (LegPattern i = 0; i < spreads.size(); ++i) spreads[i] = spread(i);
    std::vector<Value>& cells = spare.cells;
    make_room(cells, patterns_on(legs_.size()));
    cells.resize(patterns_on(legs_.size()));
    const std::size_t pieces = pieces_for(cells.size() / 4, crew);
    share_out(crew, pieces, [&](std::size_t i) {
      std::fill(cells.begin() + cells.size() * i / pieces,
                cells.begin() + cells.size() * (i + 1) / pieces, Value{});
    });
    const LegPattern stretches = block_ / spreads.size();
    share_out(crew, pieces, [&](std::size_t piece) {
      for (LegPattern k = stretches * piece / pieces; k < stretches * (piece + 1) / pieces; ++k) {
        stop.check();
        const LegPattern stretch = k * spreads.size();
        for (const Term& term : terms_) {
          const Value* from = &table_.cells[term.start + stretch];
          Value* const to = &cells[spread(stretch) + term.offset];
          const Value factor = *term.factor;
          for (const LegPattern i : spreads) add_product(to[i], *from++, factor);
        }
      }
    });
    table_.legs = legs_;
    table_.cells.swap(cells);
  }

 private:
  using Entry = typename Tensor<Value>::Entry;

  struct Term {
    LegPattern start;   ///< of its block in the table
    LegPattern offset;  ///< its digits for the new legs, in their places
    const Value* factor;
  };

  struct Run {
    const Entry* next;
    const Entry* end;
    LegPattern after;  ///< the pattern in the result of the entry after the next
    const Term* term;
  };

  /// New legs that follow each other in the result.
  struct Gap {
    LegPattern place;
    LegPattern size;
  };

  /// Makes room for the new legs in a pattern on the table's unshared ones.
  [[nodiscard]] LegPattern spread(LegPattern pattern) const {
    for (const auto [place, size] : gaps_)
      pattern = pattern * size - (place == 1 ? 0 : pattern % place * (size - 1));
    return pattern;
  }

  /// Patterns that cut the result into about equal pieces, judged by a sample.
  [[nodiscard]] std::vector<LegPattern> even_bounds(std::size_t pieces,
                                                    std::size_t products) const {
    constexpr std::size_t samples_per_piece = 64;
    const std::size_t stride = 1 + products / (pieces * samples_per_piece);
    std::vector<LegPattern> sample;
    std::size_t next = 0;
    for (std::size_t t = 0; pieces > 1 && t < terms_.size(); ++t) {
      const auto block = block_of(terms_[t]);
      for (; next < block.size(); next += stride)
        sample.push_back(pattern_of(block[next], terms_[t]));
      next -= block.size();
    }
    std::ranges::sort(sample);
    std::vector<LegPattern> bounds = {0};
    for (std::size_t i = 1; i < pieces; ++i) bounds.push_back(sample[sample.size() * i / pieces]);
    bounds.push_back(Tournament::out);
    return bounds;
  }

  /// The entries of the result from the pattern `low` up to, and without, `high`.
  void merge_runs(LegPattern low, LegPattern high, std::vector<Entry>& piece,
                  const StopToken& stop) const {
    // Finding each pattern one turn early keeps its divisions off the critical path.
    const auto pattern_at = [&](const Run& run, std::ptrdiff_t ahead) {
      return run.end - run.next > ahead ? pattern_of(run.next[ahead], *run.term) : Tournament::out;
    };
    std::vector<Run> runs;
    std::vector<LegPattern> firsts;
    std::size_t products = 0;
    for (const Term& term : terms_) {
      const auto block = block_of(term);
      const auto in_result = [&](const Entry& entry) { return pattern_of(entry, term); };
      const std::span part(std::ranges::lower_bound(block, low, {}, in_result),
                           std::ranges::lower_bound(block, high, {}, in_result));
      if (part.empty()) continue;
      Run& run = runs.emplace_back(Run{part.data(), part.data() + part.size(), 0, &term});
      run.after = pattern_at(run, 1);
      firsts.push_back(pattern_at(run, 0));
      products += part.size();
    }
    // Its neighbours in memory belong to other workers, so the piece is filled elsewhere.
    std::vector<Entry> entries = std::move(piece);
    entries.clear();
    make_room(entries, products);
    Tournament tournament(firsts);
    for (unsigned steps = 0; products > 0; --products, stop.check_every_so_often(steps)) {
      const auto [pattern, winner] = tournament.least();
      Run& run = runs[winner];
      tournament.replace_least(run.after);
      if (entries.empty() || entries.back().pattern != pattern) entries.push_back({pattern, {}});
      add_product(entries.back().value, run.next->value, *run.term->factor);
      ++run.next;
      run.after = pattern_at(run, 1);
    }
    piece = std::move(entries);
  }

  [[nodiscard]] std::span<const Entry> block_of(const Term& term) const {
    return {std::ranges::lower_bound(table_.entries, term.start, {}, &Entry::pattern),
            std::ranges::lower_bound(table_.entries, term.start + block_, {}, &Entry::pattern)};
  }

  [[nodiscard]] LegPattern pattern_of(const Entry& entry, const Term& term) const {
    return spread(entry.pattern - term.start) + term.offset;
  }

  /// May lose the items.
  template <class Item>
  static void make_room(std::vector<Item>& items, std::size_t size) {
    if (items.capacity() >= size) return;
    items = std::vector<Item>();
    items.reserve(size + size / 2);  // tables tend to grow, and untouched pages cost nothing
  }

  Tensor<Value>& table_;
  Legs legs_;
  LegPattern block_;
  std::vector<Gap> gaps_;
  std::vector<Term> terms_;
};

}  // namespace ped
