#include "reports/html/markup.hpp"

#include <cctype>
#include <set>

#include <fmt/format.h>

#include "reports/escape.hpp"
#include "reports/name_parts.hpp"

namespace ped {
namespace {

std::string formula_markup(std::string_view formula) {
  std::string html;
  for (const char c : formula) {
    if (std::isalpha(static_cast<unsigned char>(c)) != 0) {
      html += fmt::format("<i>{}</i>", c);
    } else if (c == '+' || c == '-') {
      html += c == '+' ? "&thinsp;+&thinsp;" : "&#8239;−&#8239;";
    } else {
      html += c;
    }
  }
  return html;
}

}  // namespace

std::string badge(const std::string& status) {
  static const std::set<std::string> styled = {"holds", "proved", "erratum", "fails", "partial"};
  return fmt::format(R"(<span class="badge {}">{}</span>)", styled.contains(status) ? status : "",
                     markup_text(status));
}

std::string name_markup(std::string_view name) {
  std::string html;
  for (const auto& [role, text] : name_parts(name)) {
    if (role == NamePart::formula) html += formula_markup(text);
    if (role == NamePart::subscript) html += "<sub>" + formula_markup(text) + "</sub>";
    if (role == NamePart::exponent) html += "<sup>" + formula_markup(text) + "</sup>";
    if (role == NamePart::dot) html += "·";
    if (role == NamePart::code) html += "{<code>" + markup_text(text) + "</code>}";
    if (role == NamePart::times) html += "&thinsp;×&thinsp;";
    if (role == NamePart::word) html += markup_text(text);
  }
  return fmt::format(R"(<span class="name" title="{}">{}</span>)", markup_text(name), html);
}

std::string count_markup(const Count& count) {
  constexpr std::size_t most_digits = 12;
  std::string digits = count.get_str();
  if (digits.size() > most_digits) {
    return fmt::format(R"(<span title="{}">{}.{}…&#8239;×&#8239;10<sup>{}</sup></span>)", digits,
                       digits[0], digits.substr(1, 3), digits.size() - 1);
  }
  for (long end = std::ssize(digits) - 3; end > 0; end -= 3) digits.insert(end, ",");
  return digits;
}

std::string orders_markup(int first, int last, int step) {
  std::string start = fmt::format("<i>n</i>&nbsp;=&nbsp;{}", first);
  if (first == last) return start;
  return step == 1 ? fmt::format("{} to {}", start, last)
                   : fmt::format("{}, {}, …, {}", start, first + step, last);
}

std::string counted(long number, std::string_view noun) {
  return fmt::format("{} {}{}", count_markup(number), noun, number == 1 ? "" : "s");
}

std::string listed(const std::vector<std::string>& pieces, std::string_view conjunction) {
  std::string text;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (i > 0) text += i + 1 < pieces.size() ? ", " : fmt::format(" {} ", conjunction);
    text += pieces[i];
  }
  return text;
}

std::string source_markup(const Path& file) {
  return "From <code>" + markup_text(file.filename().native()) + "</code>.";
}

std::string table_markup(const std::vector<std::vector<std::string>>& rows,
                         std::string_view style) {
  std::string html;
  for (const std::vector<std::string>& row : rows) {
    html += "<tr>";
    for (const std::string& cell : row)
      html += fmt::format("<{0}>{1}</{0}>", &row == rows.data() ? "th" : "td", cell);
    html += "</tr>\n";
  }
  return fmt::format(R"(<div class="wide"><table class="{}">{}</table></div>)", style, html);
}

}  // namespace ped
