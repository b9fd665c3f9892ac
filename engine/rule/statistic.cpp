#include "engine/rule/statistic.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "engine/support/errors.hpp"
#include "engine/support/text.hpp"

namespace ped {
namespace {

constexpr Range any{};
constexpr Range none{0, 0};
constexpr Range one{1, 1};
constexpr Range some{1, unbounded};

constexpr std::array<NamedStatistic, 16> named = {{
    {"ped", {SetOf::edges, any, one}, "PED-sets"},
    {"dim", {SetOf::edges, none, one}, "DIMs"},
    {"edge-dominating", {SetOf::edges, any, some}, "edge dominating sets"},
    {"matchings", {SetOf::edges, none, any}, "matchings"},
    {"maximal-matchings", {SetOf::edges, none, some}, "maximal matchings"},
    {"induced-matchings", {SetOf::vertices, one, any}, "induced matchings"},
    {"independent", {SetOf::vertices, none, any}, "independent sets"},
    {"maximal-independent", {SetOf::vertices, none, some}, "maximal independent sets"},
    {"dominating", {SetOf::vertices, any, some}, "dominating sets"},
    {"total-dominating", {SetOf::vertices, some, some}, "total dominating sets"},
    {"perfect-dominating", {SetOf::vertices, any, one}, "perfect dominating sets"},
    {"perfect-codes", {SetOf::vertices, none, one}, "perfect codes"},
    {"minimal-dominating", {SetOf::vertices, any, some, Only::minimal}, "minimal dominating sets"},
    {"dissociation", {SetOf::vertices, {0, 1}, any}, "dissociation sets"},
    {"perfect-matchings", Statistic::with_degrees(one), "perfect matchings"},
    {"edge-covers", Statistic::with_degrees(some), "edge covers"},
}};

const NamedStatistic* entry_of(const Statistic& statistic) {
  const auto* found = std::ranges::find(named, statistic, &NamedStatistic::statistic);
  return found == named.end() ? nullptr : found;
}

const NamedStatistic* entry_named(std::string_view name) {
  const auto* found = std::ranges::find(named, name, &NamedStatistic::name);
  return found == named.end() ? nullptr : found;
}

std::string word_for(Only only) { return only == Only::maximal ? "maximal" : "minimal"; }

std::string word_for(Best best) { return best == Best::maximum ? "maximum" : "minimum"; }

/// Removes one of the words from the front of the text. The first value of `Word` stands for none.
template <class Word>
Word take_word(std::string_view& text, std::initializer_list<Word> words) {
  for (const Word word : words) {
    const std::string prefix = word_for(word) + "-";
    if (!text.starts_with(prefix)) continue;
    text.remove_prefix(prefix.size());
    return word;
  }
  return Word{};
}

Only take_only(std::string_view& text) { return take_word(text, {Only::maximal, Only::minimal}); }
Best take_best(std::string_view& text) { return take_word(text, {Best::maximum, Best::minimum}); }

Statistic all_of_its_kind(Statistic statistic) {
  statistic.only = Only::all;
  return statistic;
}

/// An element that changes sides keeps its neighbours in the set, and the others lose or gain one.
void require_closed(const Statistic& kind, Only only) {
  const Range sigma = kind.sigma;
  const Range rho = kind.rho;
  const bool maximal = only == Only::maximal;
  const bool closed =
      maximal
          ? (sigma.low == 0 && rho.low == 0 && sigma.high <= rho.high) || kind.is_induced_matching()
          : sigma.high == unbounded && rho.high == unbounded && sigma.low <= rho.low;
  if (closed && kind.only == Only::all) return;
  throw UsageError(fmt::format("{}- needs a kind that is closed under {}, and {} are not",
                               word_for(only), maximal ? "subsets" : "supersets",
                               counted_things(kind)));
}

Statistic parse_ranges(std::string_view text) {
  const std::size_t open = text.find('(');
  const std::string_view kind = text.substr(0, open);
  const std::vector<std::string_view> ranges =
      split(text.substr(open + 1, text.size() - open - 2), ';');
  const bool has_two = kind == "vertices" || kind == "edges";
  if (!text.ends_with(')') || ranges.size() != (has_two ? 2 : 1) ||
      !(has_two || kind == "degrees")) {
    throw UsageError("cannot read the statistic " + in_quotes(text) +
                     "; write two ranges, as in vertices(0..1;2..) or edges(0;1..), or one, as in "
                     "degrees(1..2)");
  }
  const Range first = parse_range(trim(ranges[0]), has_two ? "sigma" : "degrees");
  Statistic statistic = has_two ? Statistic(kind == "vertices" ? SetOf::vertices : SetOf::edges,
                                            first, parse_range(trim(ranges[1]), "rho"))
                                : Statistic::with_degrees(first);
  statistic.as_ranges = true;
  return statistic;
}

std::string range_text(Range range) {
  if (range.low == range.high) return std::to_string(range.low);
  return range.high == unbounded ? fmt::format("{}..", range.low)
                                 : fmt::format("{}..{}", range.low, range.high);
}

}  // namespace

PaperStatistic Statistic::paper() const {
  if (*this == PaperStatistic::ped) return PaperStatistic::ped;
  if (*this == PaperStatistic::dim) return PaperStatistic::dim;
  throw UsageError("this serves only ped and dim, and not " + to_string(*this));
}

std::span<const NamedStatistic> named_statistics() { return named; }

bool names_a_statistic(std::string_view text) {
  take_best(text);
  take_only(text);
  return entry_named(text) != nullptr;
}

Statistic parse_statistic(std::string_view text) {
  std::string_view rest = text;
  const Best best = take_best(rest);
  const Only only = entry_named(rest) != nullptr ? Only::all : take_only(rest);
  if (std::string_view further = rest; take_best(further) != Best::any)
    throw UsageError("maximum- or minimum- may stand only once, and first, in " + in_quotes(text));
  Statistic statistic = rest.find('(') != std::string_view::npos
                            ? parse_ranges(rest)
                            : find_named(named, rest, "statistic").statistic;
  if (only != Only::all) {
    require_closed(statistic, only);
    statistic.only = only;
  }
  statistic.best = best;

  return statistic;
}

std::string to_string(const Statistic& statistic) {
  if (statistic.best != Best::any)
    return word_for(statistic.best) + "-" + to_string(statistic.of_any_size());

  const NamedStatistic* entry = statistic.as_ranges ? nullptr : entry_of(statistic);
  if (entry != nullptr) return std::string(entry->name);
  if (statistic.only != Only::all)
    return word_for(statistic.only) + "-" + to_string(all_of_its_kind(statistic));
  if (statistic.by_degrees) return fmt::format("degrees({})", range_text(statistic.sigma));
  return fmt::format("{}({};{})", statistic.members == SetOf::vertices ? "vertices" : "edges",
                     range_text(statistic.sigma), range_text(statistic.rho));
}

std::string counted_things(const Statistic& statistic) {
  if (statistic.best != Best::any)
    return word_for(statistic.best) + " " + counted_things(statistic.of_any_size());

  if (const NamedStatistic* entry = entry_of(statistic)) return std::string(entry->things);
  if (statistic.only == Only::all) return "sets of " + to_string(statistic);
  return word_for(statistic.only) + " " + counted_things(all_of_its_kind(statistic));
}

}  // namespace ped
