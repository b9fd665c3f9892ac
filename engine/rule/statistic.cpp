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

/// The word in front, and the rest.
std::pair<Only, std::string_view> take_word(std::string_view text) {
  for (const Only only : {Only::maximal, Only::minimal}) {
    const std::string prefix = word_for(only) + "-";
    if (text.starts_with(prefix)) return {only, text.substr(prefix.size())};
  }
  return {Only::all, text};
}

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
  return entry_named(take_word(text).second) != nullptr;
}

Statistic parse_statistic(std::string_view text) {
  if (const NamedStatistic* entry = entry_named(text)) return entry->statistic;
  const auto [only, rest] = take_word(text);
  Statistic statistic = rest.find('(') != std::string_view::npos
                            ? parse_ranges(rest)
                            : find_named(named, rest, "statistic").statistic;
  if (only == Only::all) return statistic;
  require_closed(statistic, only);
  statistic.only = only;
  return statistic;
}

std::string to_string(const Statistic& statistic) {
  const NamedStatistic* entry = statistic.as_ranges ? nullptr : entry_of(statistic);
  if (entry != nullptr) return std::string(entry->name);
  if (statistic.only != Only::all)
    return word_for(statistic.only) + "-" + to_string(all_of_its_kind(statistic));
  if (statistic.by_degrees) return fmt::format("degrees({})", range_text(statistic.sigma));
  return fmt::format("{}({};{})", statistic.members == SetOf::vertices ? "vertices" : "edges",
                     range_text(statistic.sigma), range_text(statistic.rho));
}

std::string counted_things(const Statistic& statistic) {
  if (const NamedStatistic* entry = entry_of(statistic)) return std::string(entry->things);
  if (statistic.only == Only::all) return "sets of " + to_string(statistic);
  return word_for(statistic.only) + " " + counted_things(all_of_its_kind(statistic));
}

}  // namespace ped
