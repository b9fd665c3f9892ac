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

constexpr std::array<NamedStatistic, 13> named = {{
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
    {"minimal-dominating", {SetOf::vertices, any, some, true}, "minimal dominating sets"},
}};

const NamedStatistic* entry_of(const Statistic& statistic) {
  const auto* found = std::ranges::find(named, statistic, &NamedStatistic::statistic);
  return found == named.end() ? nullptr : found;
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

Statistic parse_statistic(std::string_view text) {
  const std::size_t open = text.find('(');
  if (open == std::string_view::npos) return find_named(named, text, "statistic").statistic;
  const std::string_view kind = text.substr(0, open);
  const std::size_t between = text.find(';', open);
  if ((kind != "vertices" && kind != "edges") || between == std::string_view::npos ||
      !text.ends_with(')')) {
    throw UsageError("cannot read the statistic " + in_quotes(text) +
                     "; write two ranges, as in vertices(0..1;2..) or edges(0;1..)");
  }
  const Range sigma = parse_range(trim(text.substr(open + 1, between - open - 1)), "sigma");
  const Range rho = parse_range(trim(text.substr(between + 1, text.size() - between - 2)), "rho");
  Statistic statistic(kind == "vertices" ? SetOf::vertices : SetOf::edges, sigma, rho);
  statistic.as_ranges = true;
  return statistic;
}

std::string to_string(const Statistic& statistic) {
  const NamedStatistic* entry = statistic.as_ranges ? nullptr : entry_of(statistic);
  if (entry != nullptr) return std::string(entry->name);
  return fmt::format("{}({};{})", statistic.members == SetOf::vertices ? "vertices" : "edges",
                     range_text(statistic.sigma), range_text(statistic.rho));
}

std::string counted_things(const Statistic& statistic) {
  const NamedStatistic* entry = entry_of(statistic);
  return entry != nullptr ? std::string(entry->things) : "sets of " + to_string(statistic);
}

}  // namespace ped
