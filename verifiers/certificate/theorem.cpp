#include "verifiers/certificate/theorem.hpp"

#include <fmt/format.h>

#include "engine/count/formula.hpp"
#include "engine/properties/property.hpp"
#include "engine/support/text.hpp"

namespace ped::certificate {
namespace {

std::string within(Range range) {
  if (range.low == range.high) return std::to_string(range.low);
  if (range.high == unbounded) return fmt::format("at least {}", range.low);
  return range.low == 0 ? fmt::format("at most {}", range.high)
                        : fmt::format("{} to {}", range.low, range.high);
}

/// Such as "every odd n ≥ 5".
std::string orders(int from, int step) {
  if (step > 2) return fmt::format("every n ≥ {} with n ≡ {} (mod {})", from, from % step, step);
  return fmt::format("every {}n ≥ {}", step == 1 ? "" : from % 2 == 0 ? "even " : "odd ", from);
}

std::string so_many(const std::string& number, const Statistic& statistic) {
  std::string things = counted_things(statistic);
  const std::size_t last = std::min(things.find(" of "), things.size()) - 1;
  return number + " " + (number == "1" ? things.erase(last, 1) : things);
}

std::string ordinal(int number) {
  constexpr std::array endings = {"th", "st", "nd", "rd"};
  const bool is_plain = number % 10 > 3 || number % 100 / 10 == 1;
  return fmt::format("{}{}", number, endings[is_plain ? 0 : number % 10]);
}

}  // namespace

std::string graphs_in(Filter filter, std::string_view plural) {
  constexpr std::array nouns = {"tree", "unicyclic graph", "bicyclic graph", "tricyclic graph"};
  std::string noun = filter.acyclic() ? "forest" : "graph";
  const bool may_be_apart = !filter.connected;
  const auto [fewest, most] = filter.cyclomatic;
  if (filter.connected && fewest == most && most < std::ssize(nouns)) noun = nouns[most];
  if (noun != "graph") filter.cyclomatic = {};
  if (noun != "graph" || filter.biconnected) filter.connected = false;
  std::vector<std::string> limits;
  std::string adjectives;
  for (const Property& property : properties()) {
    const Range allowed = property.allowed(filter);
    if (allowed == Range{} || property.form == Property::Form::exact) continue;
    const std::string name = property.option();
    if (property.form == Property::Form::flag) {
      adjectives += (name == "biconnected" ? "2-connected" : name) + " ";
      continue;
    }
    const std::string measure = name == "min-degree"   ? "minimum degree"
                                : name == "max-degree" ? "maximum degree"
                                : name == "cyclomatic" ? "cyclomatic number"
                                                       : name;
    limits.push_back(
        measure + " " + within(allowed) +
        (name == "diameter" && may_be_apart ? " (infinite if it is not connected)" : ""));
  }
  return fmt::format("{}{}{} on n vertices{}{}", adjectives, noun, plural,
                     limits.empty() ? "" : " with ", listed(limits, "and"));
}

std::string root_text(const mpq_class& radicand, int degree, Round round) {
  constexpr std::size_t decimals = 6;
  const mpq_class scaled = radicand * power(10, decimals * degree);
  Count root = scaled.get_num() / scaled.get_den();
  const bool exact =
      mpz_root(root.get_mpz_t(), root.get_mpz_t(), degree) != 0 && scaled.get_den() == 1;
  if (round == Round::up && !exact) ++root;
  return with_decimal_point(root.get_str(), decimals);
}

std::string rate_sentence(const GrowthTheorem& theorem) {
  const growth::Certificate& sound = theorem.certificate;
  const auto& [period, factor, sizes] = sound.rate;
  const std::string power = period > 1 && factor.get_den() == 1
                                ? fmt::format("{}^(n/{})", factor.get_str(), period)
                                : without_zeros(root_text(factor, period, Round::up)) + "^n";
  const std::string constant =
      theorem.constant ? without_zeros(root_text(*theorem.constant, period, Round::up)) : "C";
  const bool is_flat = power == "1^n" || constant == "0";
  const std::string bound = is_flat ? constant : constant == "1" ? power : constant + " · " + power;
  std::string text = fmt::format("For {}every n ≥ 1, every {} has at most {}",
                                 theorem.constant ? "" : "some C and ",
                                 graphs_in(sound.graphs.filter()), so_many(bound, sound.statistic));
  if (sound.exact) {
    text += fmt::format(", and {} shows that no smaller base will do", sound.family);
  } else if (!sound.family.empty()) {
    text += fmt::format(", and {} shows that no base below {} will do", sound.family,
                        without_zeros(root_text(sound.lower, 1, Round::down)));
  }
  return text + ".";
}

std::string sentence(const GrowthTheorem& theorem, const BestFamily& best) {
  const growth::Certificate& sound = theorem.certificate;
  const std::string formula = formula_of(best.counts);
  return fmt::format("For {}, every {} has at {} {}, and {} has exactly that many{}.",
                     orders(best.counts.from, best.counts.step), graphs_in(sound.graphs.filter()),
                     sound.best_counts.value().minimize ? "least" : "most",
                     so_many(is_recurrence(formula) ? "a(n)" : formula, sound.statistic),
                     best.family, is_recurrence(formula) ? ", where " + formula : "");
}

Filter filter_of(const Class& graphs) {
  Filter filter{.biconnected = graphs.biconnected,
                .bipartite = graphs.bipartite,
                .degrees = graphs.degrees,
                .cyclomatic = graphs.cyclomatic};
  for (const std::string_view condition : split(graphs.within, ' ')) {
    if (!condition.empty()) filter.narrow(condition, "");
  }
  return filter;
}

std::string sentence(const Certificate& sound, const Statement& statement) {
  std::vector<std::string> tied;
  for (const auto& [rank, family, from, step] : all_statements(sound)) {
    if (rank != statement.rank || (from - statement.from) % std::min(step, statement.step) != 0)
      continue;
    const bool always = from <= statement.from && step <= statement.step;
    tied.push_back(always ? family : fmt::format("{} (for {})", family, orders(from, step)));
  }
  Filter filter = filter_of(sound.graphs);
  filter.connected = true;
  return fmt::format(
      "For {}, among the {}, the {}largest number of PED-sets is that of {}, and of no other.",
      orders(statement.from, statement.step), graphs_in(filter, "s"),
      statement.rank == 1 ? "" : ordinal(statement.rank) + " ", listed(tied, "and"));
}

}  // namespace ped::certificate
