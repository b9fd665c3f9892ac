#include "reports/tables/fitting.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "engine/support/text.hpp"
#include "reports/unicode.hpp"

namespace ped {
namespace {

/// How far a column may be narrowed, in digits.
long least_digits(Cell kind) {
  constexpr long graph6_of_order_12 = 12;
  constexpr long eight_digits_and_exponent = 14;
  constexpr long a_few_words = 18;
  if (kind == Cell::graph6) return graph6_of_order_12;
  return kind == Cell::count ? eight_digits_and_exponent : a_few_words;
}

/// The bytes of the longest start of `text` that fits, and at least one character.
std::size_t fitting_start(std::string_view text, Cell kind, long width, const Medium& medium) {
  std::size_t size = 0;
  while (size < text.size()) {
    const std::string_view character = first_character(text.substr(size));
    width -= medium.character_width(character, kind);
    if (width < 0 && size > 0) break;
    size += character.size();
  }
  return size;
}

/// The last character of a line of at most `size` bytes. Text breaks at blanks, and failing that
/// after punctuation. A formula breaks between its terms, and a name between its arguments.
std::size_t line_end(std::string_view text, Cell kind, std::size_t size) {
  constexpr std::size_t none = std::string_view::npos;
  if (kind == Cell::formula || kind == Cell::recurrence) {
    for (std::size_t blank = text.rfind(' ', size); blank != none && blank > 0;
         blank = text.rfind(' ', blank - 1)) {
      const std::string_view next = text.substr(blank);
      if (text[blank - 1] == ',' || next.starts_with(" + ") || next.starts_with(" - "))
        return blank;
    }
  }
  std::size_t last = text.rfind(' ', size);
  if (last == none && kind == Cell::graph_name) last = text.rfind(';', size - 1);
  if (last != none) return last;
  return text.find_last_of(kind == Cell::graph_name ? "+," : "+,-/_", size - 1);
}

/// A line without a good end is broken anywhere.
std::vector<std::string> wrapped(std::string_view text, Cell kind, long width,
                                 const Medium& medium) {
  std::vector<std::string> lines;
  while (!text.empty()) {
    std::size_t size = fitting_start(text, kind, width, medium);
    if (size < text.size() && kind != Cell::graph6) {
      const std::size_t last = line_end(text, kind, size);
      if (last != std::string_view::npos) size = last + 1;
    }
    lines.emplace_back(trim(text.substr(0, size)));
    text.remove_prefix(size);
  }
  return lines;
}

}  // namespace

long Medium::width_of(std::string_view text, Cell kind) const {
  long sum = 0;
  for_each_character(text,
                     [&](std::string_view character) { sum += character_width(character, kind); });
  return sum;
}

TableFitter::TableFitter(std::vector<Column> columns, const Medium& medium, bool whole)
    : columns_(std::move(columns)), medium_(medium), whole_(whole) {
  for (const Column& column : columns_)
    needs_.push_back({medium_.width_of(column.name, Cell::text), std::nullopt});
}

void TableFitter::measure(const Row& row) {
  for (std::size_t i = 0; i < row.size(); ++i) {
    Need& need = needs_[i];
    need.natural = std::max(need.natural, medium_.width_of(row[i], columns_[i].kind));
    if (rows_ == 0) need.constant = row[i];
    if (need.constant != row[i]) need.constant.reset();
  }
  ++rows_;
}

long TableFitter::least_broken_width(std::size_t column) const {
  const auto& [name, kind] = columns_[column];
  if (kind == Cell::number) return needs_[column].natural;
  return std::clamp(least_digits(kind) * medium_.character_width("0", kind),
                    medium_.width_of(name, Cell::text), needs_[column].natural);
}

/// A name, and after it a formula, takes what room any one other column leaves.
long TableFitter::least_width(std::size_t column) const {
  const auto claim = [&](std::size_t of) {
    const Cell kind = columns_[of].kind;
    return kind == Cell::graph_name ? 2 : kind == Cell::formula || kind == Cell::recurrence ? 1 : 0;
  };
  const long broken = least_broken_width(column);
  if (!medium_.keeps_names || claim(column) == 0) return broken;
  long beside = 0;
  for (std::size_t other = 0; other < columns_.size(); ++other) {
    if (other == column) continue;
    long width = needs_[other].natural;
    if (claim(other) == claim(column)) width = std::min(width, medium_.width / 2);
    beside = std::max(beside, claim(other) < claim(column) ? least_broken_width(other) : width);
  }
  return std::clamp(medium_.width - medium_.usual_gap - beside, broken, needs_[column].natural);
}

long TableFitter::least_width(const Indices& columns, long gap) const {
  long sum = -gap;
  for (const std::size_t column : columns) sum += gap + least_width(column);
  return sum;
}

long TableFitter::natural_width(const Indices& columns) const {
  long sum = -medium_.usual_gap;
  for (const std::size_t column : columns) sum += medium_.usual_gap + needs_[column].natural;
  return sum;
}

long TableFitter::natural_width() const {
  Indices all(columns_.size());
  std::iota(all.begin(), all.end(), 0);
  return natural_width(all);
}

bool TableFitter::suits_heading(std::size_t column) const {
  const std::optional<std::string>& value = needs_[column].constant;
  // A row that is copied elsewhere must take its warning along.
  if (!value || *value == "partial") return false;
  const Cell kind = columns_[column].kind;
  if (value->empty()) return kind != Cell::count;
  return kind == Cell::text || kind == Cell::user_text || (kind == Cell::number && rows_ > 1);
}

std::vector<std::string> TableFitter::take_heading(Indices& columns) const {
  const auto stays = [&](std::size_t column) { return !suits_heading(column); };
  if (std::none_of(columns.begin(), columns.end(), stays)) return {};
  const auto moved = std::stable_partition(columns.begin(), columns.end(), stays);
  std::vector<std::string> facts;
  for (auto column = moved; column != columns.end(); ++column) {
    const std::string value = needs_[*column].constant.value_or("");
    if (!value.empty()) facts.push_back(columns_[*column].name + ": " + value);
  }
  columns.erase(moved, columns.end());

  std::vector<std::string> lines;
  for (const std::string& fact : facts) {
    const std::string longer = lines.empty() ? "" : lines.back() + "; " + fact;
    if (!lines.empty() && medium_.width_of(longer, Cell::text) <= medium_.width) {
      lines.back() = longer;
    } else {
      for (std::string& line : wrapped(fact, Cell::text, medium_.width, medium_))
        lines.push_back(std::move(line));
    }
  }
  return lines;
}

Block TableFitter::narrowed(const Indices& columns) const {
  Block block{columns, {}, medium_.usual_gap};
  for (const std::size_t column : columns) block.widths.push_back(needs_[column].natural);
  long excess = natural_width(columns) - medium_.width;
  for (std::size_t i = 0; i < columns.size() && excess > 0 && !whole_; ++i) {
    if (columns_[columns[i]].kind != Cell::graph6) continue;
    const long given = std::min(excess, block.widths[i] - least_width(columns[i]));
    block.widths[i] -= given;
    excess -= given;
  }
  if (excess <= 0) return block;

  // The widest columns share one limit, the largest that fits.
  const std::vector<long> wanted = block.widths;
  const long gaps = std::ssize(columns) - 1;
  long spare = -1;
  for (long limit = medium_.width; limit >= 0 && spare < 0; --limit) {
    for (std::size_t i = 0; i < columns.size(); ++i)
      block.widths[i] = std::clamp(limit, least_width(columns[i]), wanted[i]);
    spare =
        medium_.width - gaps * block.gap - std::reduce(block.widths.begin(), block.widths.end());
  }
  if (spare < 0 && gaps > 0)
    block.gap = std::max(medium_.least_gap, block.gap - (gaps - 1 - spare) / gaps);
  return block;
}

std::vector<Block> TableFitter::dealt(const Indices& columns) const {
  std::vector<Block> blocks;
  Indices next = {columns[0]};
  long used = least_width(columns[0]);
  for (std::size_t i = 1; i < columns.size(); ++i) {
    // With blocks there is room for whole counts.
    const bool count = columns_[columns[i]].kind == Cell::count;
    const long need =
        medium_.usual_gap + (count ? needs_[columns[i]].natural : least_width(columns[i]));
    if (next.size() > 1 && used + need > medium_.width) {
      blocks.push_back(narrowed(next));
      next.resize(1);
      used = least_width(columns[0]);
    }
    next.push_back(columns[i]);
    used += need;
  }
  blocks.push_back(narrowed(next));
  return blocks;
}

TableLayout TableFitter::layout() const {
  TableLayout layout;
  Indices columns(columns_.size());
  std::iota(columns.begin(), columns.end(), 0);
  const auto too_wide = [&] { return natural_width(columns) > medium_.width; };

  const std::size_t last = columns.back();
  if (too_wide() && last > 0 && columns_[last].kind == Cell::text &&
      needs_[last].natural > medium_.width / 2 && !(rows_ > 1 && needs_[last].constant)) {
    layout.beneath = last;
    columns.pop_back();
  }
  if (too_wide() && !whole_) layout.heading = take_heading(columns);
  if (least_width(columns, medium_.least_gap) <= medium_.width) {
    layout.blocks = {narrowed(columns)};
  } else {
    layout.blocks = dealt(columns);
  }
  return layout;
}

std::vector<std::string> TableFitter::pieces(const std::string& text, Cell kind, long width) const {
  if (fitting_start(text, kind, width, medium_) == text.size()) return {text};
  const auto cut = [&](std::string_view start, const std::string& end) {
    const long room = width - medium_.width_of(end, kind);
    return std::string(start.substr(0, fitting_start(start, kind, room, medium_))) + end;
  };
  if (kind == Cell::graph6 && !whole_) return {cut(text, std::string(ellipsis))};
  if (kind != Cell::count || !all_digits(text)) return wrapped(text, kind, width, medium_);
  if (medium_.shortens_counts && !whole_) {
    return {cut(fmt::format("{}.{}", text[0], text.substr(1)),
                fmt::format("{}e{}", ellipsis, text.size() - 1))};
  }
  // A backslash tells a number that goes on from the next number.
  std::vector<std::string> lines =
      wrapped(text, kind, width - medium_.width_of("\\", kind), medium_);
  for (std::size_t i = 0; i + 1 < lines.size(); ++i) lines[i] += '\\';
  return lines;
}

std::vector<Row> TableFitter::lines_of(const Row& row, const Block& block) const {
  std::vector<Row> lines;
  for (std::size_t i = 0; i < block.columns.size(); ++i) {
    const std::size_t column = block.columns[i];
    std::vector<std::string> cell = pieces(row[column], columns_[column].kind, block.widths[i]);
    if (lines.size() < cell.size()) lines.resize(cell.size(), Row(block.columns.size()));
    for (std::size_t line = 0; line < cell.size(); ++line) lines[line][i] = std::move(cell[line]);
  }
  return lines;
}

std::vector<std::string> TableFitter::lines_beneath(std::string_view remark) const {
  return wrapped(remark, Cell::text, medium_.width - medium_.indent, medium_);
}

}  // namespace ped
