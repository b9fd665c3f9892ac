// Writes a term so that it reads back as the same, and has one reading to a person too.
#include <algorithm>
#include <span>

#include "engine/expression/operators.hpp"
#include "engine/support/text.hpp"

namespace ped {
namespace {

/// From the loosest to the tightest.
enum Binding {
  as_or,
  as_and,
  as_not,
  as_comparison,
  as_sum,
  as_product,
  as_sign,
  as_power,
  as_atom
};

struct Infix {
  std::span<const Operator> operators;
  Binding binding;
};
constexpr auto infixes = std::to_array<Infix>({{disjunctions, as_or},
                                               {conjunctions, as_and},
                                               {comparisons, as_comparison},
                                               {sums, as_sum},
                                               {products, as_product}});

/// A number was written in decimals.
std::string decimal(Rational value) {
  std::size_t places = 0;
  for (; value.get_den() != 1; ++places) value *= 10;
  return with_decimal_point(value.get_str(), places);
}

std::string written(const Expression& whole, const Term& term, int least) {
  const auto part = [&](std::size_t i, int binding) {
    return written(whole, term.parts[i], binding);
  };
  const auto as = [&](Binding own, const std::string& text) {
    return own < least ? "(" + text + ")" : text;
  };
  if (term.op == Term::number) return decimal(term.value);
  if (term.op == Term::order) return "n";
  if (term.op == Term::variable) {
    const Variable& variable = whole.variables[term.index];
    return variable.name + (variable.of ? "(" + *variable.of + ")" : "");
  }
  if (term.op == Term::negate) return as(as_sign, "-" + part(0, as_power));
  if (term.op == Term::opposite) return as(as_not, "not " + part(0, as_sum));
  if (term.op == Term::power) return as(as_power, part(0, as_atom) + "^" + part(1, as_atom));
  for (const auto& [operators, binding] : infixes) {
    const auto found = std::ranges::find(operators, term.op, &Operator::op);
    if (found == operators.end()) continue;
    const bool is_close = term.op == Term::multiply || term.op == Term::divide;
    const Term::Op first = term.parts[0].op;
    const bool is_unclear =
        binding == as_product && (first == Term::divide || first == Term::modulo);
    const std::string sign =
        is_close ? std::string(found->name) : " " + std::string(found->name) + " ";
    const bool is_a_remainder = term.op == Term::equal && term.parts[1].op == Term::modulo;
    return as(binding, part(0, is_unclear ? as_sign : binding) + sign +
                           part(1, is_a_remainder ? as_sign : binding + 1));
  }
  return std::string(std::ranges::find(functions, term.op, &Operator::op)->name) + "(" +
         part(0, as_or) + (term.parts.size() > 1 ? ", " + part(1, as_or) : "") + ")";
}

}  // namespace

std::string Expression::plain(const Term& term) const { return written(*this, term, as_or); }

}  // namespace ped
