#include "engine/count/formula.hpp"

#include <algorithm>
#include <optional>

#include <fmt/format.h>

#include "engine/graph/name_tree.hpp"
#include "engine/support/text.hpp"

namespace ped {
namespace {

/// A sum of more terms is no easier to read than its recurrence.
constexpr std::size_t most_roots = 16;

/// The roots of the characteristic polynomial, falling, if all are whole. Where all roots are real,
/// Newton's method never passes the largest from above; nor does it a whole one if it rounds down.
std::optional<std::vector<Count>> whole_roots(const std::vector<Count>& recurrence) {
  std::vector<Count> polynomial = {1};  // highest first
  Count x = 1;
  for (const Count& coefficient : recurrence) {
    polynomial.emplace_back(-coefficient);
    x += abs(coefficient);
  }
  std::vector<Count> roots;
  while (polynomial.size() > 1) {
    std::vector<Count> quotient = polynomial;
    Count slope = 0;
    for (std::size_t i = 1; i < quotient.size(); ++i) {
      slope = slope * x + quotient[i - 1];
      quotient[i] += quotient[i - 1] * x;
    }
    const Count value = quotient.back();
    if (value == 0) {
      roots.push_back(x);
      polynomial.assign(quotient.begin(), quotient.end() - 1);
    } else if (value > 0 && slope > 0) {
      x -= (value + slope - 1) / slope;
    } else {
      return std::nullopt;
    }
  }
  return roots;
}

/// Each row ends with its right side. The system has one solution.
std::vector<mpq_class> solved(std::vector<std::vector<mpq_class>> rows) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    std::swap(rows[i], *std::find_if(rows.begin() + static_cast<long>(i), rows.end(),
                                     [&](const auto& row) { return row[i] != 0; }));
    for (std::size_t other = 0; other < rows.size(); ++other) {
      const mpq_class times = other == i ? 0 : mpq_class(rows[other][i] / rows[i][i]);
      for (std::size_t j = i; j <= rows.size(); ++j) rows[other][j] -= times * rows[i][j];
    }
  }
  std::vector<mpq_class> solution;
  for (std::size_t i = 0; i < rows.size(); ++i) solution.emplace_back(rows[i].back() / rows[i][i]);
  return solution;
}

void add_term(std::string& sum, const mpq_class& coefficient, std::vector<std::string> factors) {
  if (coefficient == 0) return;
  const Count size = abs(coefficient.get_num());
  if (size != 1 || factors.empty()) factors.insert(factors.begin(), size.get_str());
  if (!sum.empty()) sum += coefficient < 0 ? " - " : " + ";
  if (sum.empty() && coefficient < 0) sum = "-";
  sum += join(factors, "*");
  if (coefficient.get_den() != 1) sum += "/" + coefficient.get_den().get_str();
}

/// root^exponent, which takes over from the coefficient what powers of the root it has.
std::string power_text(const Count& root, Size exponent, mpq_class& coefficient) {
  for (; gcd(coefficient.get_den(), root) > 1; coefficient *= root)
    exponent.offset -= exponent.divisor;
  for (; root != -1 && coefficient.get_num() % root == 0; coefficient /= root)
    exponent.offset += exponent.divisor;
  std::string text = to_string(exponent);
  if (exponent.offset != 0 && exponent.is_whole_at(0))
    text = fmt::format("{}{:+}", to_string(Size{1, 0, exponent.divisor}), exponent.at(0));
  return fmt::format("{}^{}", root < 0 ? "(" + root.get_str() + ")" : root.get_str(),
                     text == "n" ? text : "(" + text + ")");
}

/// The same growth over the fewest orders, so that 4^(n/4) is spelled 2^(n/2).
std::pair<Count, Size> least_base(const Count& root, const Sequence& sequence) {
  Count base = root;
  int step = sequence.step;
  for (int degree = step; degree > 1 && root > 1; --degree) {
    Count lower;
    if (step % degree != 0 || mpz_root(lower.get_mpz_t(), base.get_mpz_t(), degree) == 0) continue;
    base = lower;
    step /= degree;
  }
  return {base, {1, -(sequence.from % step), step}};
}

/// A root that is repeated m times gives the terms n^j root^k for j < m, where k counts the steps.
std::string closed_form(const Sequence& sequence, const std::vector<Count>& roots) {
  const auto degree = [&](std::size_t term) {
    return std::count(roots.begin() + static_cast<long>(term) + 1, roots.end(), roots[term]);
  };
  std::vector<std::vector<mpq_class>> rows(roots.size());
  for (int i = 0; i < std::ssize(roots); ++i) {
    const int n = sequence.from + i * sequence.step;
    for (std::size_t term = 0; term < roots.size(); ++term) {
      const auto [base, steps] = least_base(roots[term], sequence);
      rows[i].emplace_back(power(n, degree(term)) * power(base, steps.at(n)));
    }
    rows[i].emplace_back(sequence.initial[n - sequence.from]);
  }
  std::vector<mpq_class> coefficients = solved(std::move(rows));
  std::string sum;
  for (std::size_t term = 0; term < roots.size(); ++term) {
    if (coefficients[term] == 0) continue;
    std::vector<std::string> factors;
    if (degree(term) > 0)
      factors.push_back(degree(term) == 1 ? "n" : fmt::format("n^{}", degree(term)));
    const auto [base, steps] = least_base(roots[term], sequence);
    if (base != 1) factors.push_back(power_text(base, steps, coefficients[term]));
    add_term(sum, coefficients[term], factors);
  }
  return sum;
}

std::string written_out(const std::vector<Count>& recurrence) {
  std::string sum;
  for (std::size_t i = 0; i < recurrence.size(); ++i)
    add_term(sum, recurrence[i], {fmt::format("a(n-{})", i + 1)});
  return "a(n) = " + (sum.empty() ? "0" : sum);
}

}  // namespace

std::string formula_of(const Sequence& sequence) {
  if (sequence.recurrence.back() == 0) return "0";
  std::vector<Count> by_steps;
  for (std::size_t i = sequence.step; i <= sequence.recurrence.size(); i += sequence.step)
    by_steps.push_back(sequence.recurrence[i - 1]);
  if (const auto roots = by_steps.size() <= most_roots ? whole_roots(by_steps) : std::nullopt)
    return closed_form(sequence, *roots);
  std::string text = written_out(sequence.recurrence);
  for (int i = 0; i < std::ssize(sequence.initial); i += sequence.step)
    text += fmt::format(", a({}) = {}", sequence.from + i, sequence.initial[i].get_str());
  return text;
}

std::string recurrence_formula(std::string_view coefficients) {
  std::vector<Count> recurrence;
  for (const std::string_view word : split(coefficients, ' ')) {
    if (!all_digits(word.substr(word.starts_with('-') ? 1 : 0))) return std::string(coefficients);
    recurrence.emplace_back(std::string(word), 10);
  }
  return written_out(recurrence);
}

}  // namespace ped
