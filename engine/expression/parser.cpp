// Recursive descent, from `or`, which binds least, to `^`.
#include <algorithm>
#include <array>
#include <span>

#include <fmt/format.h>

#include "engine/expression/expression.hpp"
#include "engine/support/suggestion.hpp"
#include "engine/support/text.hpp"

namespace ped {
namespace {

struct Word {
  std::string_view name;
  Term::Op op;
};

// A word comes before those with which it starts.
constexpr auto comparisons = std::to_array<Word>({{"<=", Term::at_most},
                                                  {">=", Term::at_least},
                                                  {"==", Term::equal},
                                                  {"!=", Term::unequal},
                                                  {"<", Term::less},
                                                  {">", Term::greater},
                                                  {"=", Term::equal}});
constexpr auto sums = std::to_array<Word>({{"+", Term::add}, {"-", Term::subtract}});
constexpr auto products = std::to_array<Word>({{"*", Term::multiply}, {"/", Term::divide}});
constexpr auto conjunctions = std::to_array<Word>({{"and", Term::both}});
constexpr auto disjunctions = std::to_array<Word>({{"or", Term::either}});
constexpr auto functions = std::to_array<Word>(
    {{"floor", Term::floor}, {"ceil", Term::ceil}, {"min", Term::min}, {"max", Term::max}});

constexpr bool is_letter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

class Parser {
 public:
  explicit Parser(Expression& expression) : whole_(expression), text_(expression.text) {}

  Term parse() {
    Term root = disjunction();
    if (!rest().empty()) fail_after_term(rest().front() == ')' ? "this ) closes nothing" : "");
    require_kind(root, whole_.kind == Expression::Kind::condition);
    return root;
  }

 private:
  using Level = Term (Parser::*)();

  Term disjunction() { return chain(disjunctions, &Parser::conjunction); }
  Term conjunction() { return chain(conjunctions, &Parser::negation); }

  Term negation() {
    const std::size_t start = place();
    if (take("not")) return joined(Term::opposite, start, nested(&Parser::negation));
    return chain(comparisons, &Parser::sum);
  }

  Term sum() { return chain(sums, &Parser::product); }
  Term product() { return chain(products, &Parser::factor); }

  Term factor() {
    const std::size_t start = place();
    if (take("-")) return joined(Term::negate, start, nested(&Parser::factor));
    Term base = atom();
    if (!take("^") && !take("**")) return base;
    return joined(Term::power, start, std::move(base), nested(&Parser::factor));
  }

  Term atom() {
    const std::size_t start = place();
    if (take("(")) {
      Term inner = nested(&Parser::disjunction);
      close();
      return inner;
    }
    if (!rest().empty() && is_digit(rest().front())) return number();
    const std::string name(word());
    if (name.empty() || name == "and" || name == "or" || name == "not")
      whole_.fail(start, "a number, a name or ( is missing");
    position_ += name.size();
    if (name == "n") return {Term::order, start};
    for (const Word& function : functions) {
      if (function.name == name && take("(")) return call(function.op, start);
    }
    return variable(name, start);
  }

  Term number() {
    Term term{Term::number, position_};
    const auto digits = [&] {
      const std::size_t first = position_;
      while (position_ < text_.size() && is_digit(text_[position_])) ++position_;
      return std::string(text_.substr(first, position_ - first));
    };
    const std::string whole = digits();
    const bool has_point = text_.substr(position_).starts_with('.');
    position_ += has_point ? 1 : 0;
    const std::string decimals = digits();
    term.value = Rational(whole + decimals + "/1" + std::string(decimals.size(), '0'), 10);
    term.value.canonicalize();
    return term;
  }

  Term call(Term::Op op, std::size_t start) {
    Term term = nested(&Parser::disjunction);
    const bool takes_several = op == Term::min || op == Term::max;
    if (!takes_several) term = joined(op, start, std::move(term));
    if (takes_several && !rest().starts_with(','))
      whole_.fail(place(), "a comma is missing", "min and max take two values or more");
    while (takes_several && take(","))
      term = joined(op, start, std::move(term), nested(&Parser::disjunction));
    close();
    return term;
  }

  Term variable(std::string name, std::size_t start) {
    std::optional<std::string> of = parenthesized();
    const bool has_two_ranges = of && of->find(';') != std::string::npos;
    if (has_two_ranges ? name.ends_with("vertices") || name.ends_with("edges")
                       : of && name.ends_with("degrees")) {
      name += "(" + *of + ")";
      of = parenthesized();
    }
    std::vector<Variable>& known = whole_.variables;
    const auto same = [&](const Variable& other) { return other.name == name && other.of == of; };
    const auto index = std::ranges::find_if(known, same) - known.begin();
    if (index == std::ssize(known)) known.push_back({name, of, start});
    return {.op = Term::variable, .place = start, .index = static_cast<int>(index)};
  }

  /// The text within, without its blanks, since it is in another language.
  std::optional<std::string> parenthesized() {
    if (!take("(")) return std::nullopt;
    std::string inner;
    for (int open = 1; position_ < text_.size();) {
      const char c = text_[position_++];
      open += static_cast<int>(c == '(') - static_cast<int>(c == ')');
      if (open == 0) return inner;
      if (c != ' ') inner += c;
    }
    whole_.fail(position_, ") is missing");
  }

  Term chain(std::span<const Word> operators, Level operand) {
    Term term = (this->*operand)();
    const auto taken = [&](const Word& next) { return take(next.name); };
    for (auto next = operators.begin();
         (next = std::ranges::find_if(operators, taken)) != operators.end();) {
      const std::size_t start = term.place;
      term = joined(next->op, start, std::move(term), (this->*operand)());
    }
    return term;
  }

  Term nested(Level level) {
    if (++depth_ > max_expression_depth)
      whole_.fail(place(), fmt::format("it nests more than {} deep", max_expression_depth));
    Term term = (this->*level)();
    --depth_;
    return term;
  }

  Term joined(Term::Op op, std::size_t start, Term first, std::optional<Term> second = {}) {
    Term term{op, start};
    term.parts.reserve(2);
    term.parts.push_back(std::move(first));
    if (second) term.parts.push_back(std::move(*second));
    for (const Term& part : term.parts) require_kind(part, op >= Term::both);
    return term;
  }

  void require_kind(const Term& term, bool condition) {
    if (condition && term.op == Term::variable) {
      whole_.variables[term.index].is_condition = true;
    } else if (condition && !term.is_condition()) {
      whole_.fail(term.place, "a number stands for a condition", "compare it, as in ped <= 2^n");
    } else if (!condition && term.is_condition()) {
      whole_.fail(term.place, "a condition stands for a number",
                  whole_.kind == Expression::Kind::condition ? "join comparisons with `and`" : "");
    }
  }

  void close() {
    if (!take(")")) fail_after_term(rest().empty() || rest().front() == ',' ? ") is missing" : "");
  }

  [[noreturn]] void fail_after_term(const std::string& cause) {
    whole_.fail(place(), cause.empty() ? "an operator is missing or unknown" : cause,
                suggestion(std::string(word()), {"and", "or"}));
  }

  bool take(std::string_view token) {
    const bool found = is_letter(token.front()) ? word() == token : rest().starts_with(token);
    position_ += found ? token.size() : 0;
    return found;
  }

  std::string_view word() {
    const std::string_view next = rest();
    std::size_t end = 0;
    while (end < next.size() && (is_letter(next[end]) || (end > 0 && is_digit(next[end])))) ++end;
    return next.substr(0, end);
  }

  std::size_t place() {
    while (position_ < text_.size() && text_[position_] == ' ') ++position_;
    return position_;
  }
  std::string_view rest() { return text_.substr(place()); }

  Expression& whole_;
  std::string_view text_;
  std::size_t position_ = 0;
  int depth_ = 0;
};

}  // namespace

Expression::Expression(std::string_view written, Kind expected) : text(written), kind(expected) {
  std::ranges::replace_if(
      text, [](char c) { return c == '\t' || c == '\n' || c == '\r'; }, ' ');
  if (text.size() > max_expression_length)
    fail(max_expression_length,
         fmt::format("it has more than {} characters", max_expression_length));
  root = Parser(*this).parse();
}

void Expression::fail(std::size_t place, const std::string& cause,
                      const std::string& advice) const {
  const std::string where =
      place < text.size() ? fmt::format("character {}", place + 1) : "the end";
  throw UsageError(fmt::format("at {} of {}: {}{}{}", where, in_quotes(text), cause,
                               advice.empty() ? "" : "; ", advice));
}

std::vector<std::string> keywords() {
  std::vector<std::string> words = names_in(functions);
  words.insert(words.end(), {"n", "and", "or", "not"});
  return words;
}

}  // namespace ped
