#include "reports/html/runs.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "engine/support/text.hpp"

namespace ped {
namespace {

/// Unions of two kinds of component, such as stars on 4 and 5 vertices, repeat within this.
constexpr int longest_step = 12;

/// Fewer graphs fall into line by chance, and do so more easily with gaps between them.
constexpr std::size_t fewest_members = 3;
constexpr std::size_t fewest_members_with_gaps = 4;

/// The graphs on one and two vertices fit almost any family.
constexpr int least_family_order = 3;

constexpr char number_mark = '\1';
constexpr char copies_mark = '\2';

/// A graph's name with its numbers taken out. Every term has a number of copies, even if it is 1.
struct Key {
  int order;
  bool partial;
  std::string form{};
  std::vector<long> numbers{};

  auto operator<=>(const Key&) const = default;
};

using Pool = std::multimap<Key, Run::Member>;

Key key_of(int order, bool partial, const std::string& raw_name) {
  const std::string name = printable(raw_name);
  Key key{order, partial};
  for (std::size_t i = 0; i < name.size();) {
    const std::size_t end = std::min(name.find_first_not_of("0123456789", i), name.size());
    const bool starts_term = key.form.empty() || key.form.back() == '+';
    const auto number = parse_natural<int>(std::string_view(name).substr(i, end - i));
    if (number || starts_term) {
      key.form += starts_term ? copies_mark : number_mark;
      key.numbers.push_back(number.value_or(1));
      if (number) i = end;
    } else {
      key.form += name[i++];
    }
  }
  return key;
}

/// `top`, `next`, and as many more as go on in the same way.
std::vector<Key> line_through(const Pool& members, const Key& top, Key next) {
  std::vector<Key> line = {top};
  while (next.order >= least_family_order && members.contains(next)) {
    const Key previous = line.back();
    line.push_back(next);
    next.order -= previous.order - next.order;
    for (std::size_t i = 0; i < next.numbers.size(); ++i) {
      if (previous.numbers[i] < next.numbers[i]) return {top};
      next.numbers[i] -= previous.numbers[i] - next.numbers[i];
    }
  }
  return line;
}

std::vector<Key> longest_line(const Pool& members, const Key& top) {
  std::vector<Key> best = {top};
  for (int step = 1; step <= longest_step && !top.form.empty(); ++step) {
    const auto alike = [&](const Key& key) {
      return key.order == top.order - step && key.partial == top.partial && key.form == top.form;
    };
    for (auto next = members.lower_bound({top.order - step, top.partial, top.form});
         next != members.end() && alike(next->first); ++next) {
      std::vector<Key> line = line_through(members, top, next->first);
      const std::size_t fewest = step == 1 ? fewest_members : fewest_members_with_gaps;
      if (line.size() > best.size() && line.size() >= fewest && line[1].numbers != top.numbers)
        best = std::move(line);
    }
  }
  return best;
}

std::string linear_text(long slope, char variable, long offset) {
  if (slope == 0) return std::to_string(offset);
  return (slope == 1 ? "" : std::to_string(slope)) + variable +
         (offset == 0 ? "" : fmt::format("{:+}", offset));
}

/// In n if each number is fixed or keeps pace with the order, and otherwise in k.
void name_family(const Key& top, const Key& next, Run& run) {
  const int step = top.order - next.order;
  std::vector<long> rises;
  bool in_n = true;
  long k = -1;  // at `top`: the fewest steps that take a rising number back to the start
  for (std::size_t i = 0; i < top.numbers.size(); ++i) {
    const long rise = rises.emplace_back(top.numbers[i] - next.numbers[i]);
    in_n = in_n && rise % step == 0;
    if (rise > 0 && (k < 0 || top.numbers[i] / rise < k)) k = top.numbers[i] / rise;
  }
  if (!in_n) run.order_in_k = linear_text(step, 'k', top.order - step * k);
  run.name.clear();
  std::size_t i = 0;
  int depth = 0;
  for (const char c : top.form) {
    depth += static_cast<int>(c == '(') - static_cast<int>(c == ')');
    if (c != number_mark && c != copies_mark) {
      run.name += c;
      continue;
    }
    const long slope = in_n ? rises[i] / step : rises[i];
    const std::string text =
        linear_text(slope, in_n ? 'n' : 'k', top.numbers[i++] - slope * (in_n ? top.order : k));
    if (c == copies_mark && text == "1") continue;
    run.name += depth > 0 || slope == 0 || text.size() == 1 ? text : "(" + text + ")";
  }
}

}  // namespace

std::vector<Run> runs_of(const SweepFile& sweep, int rank) {
  Pool members;
  for (const auto& [n, order] : sweep.orders) {
    const auto place = order.places.find(rank);
    if (place == order.places.end()) continue;
    for (const SweepFile::Entry& entry : place->second.graphs)
      members.emplace(key_of(n, order.partial, entry.name), Run::Member{n, &place->second, &entry});
  }
  std::vector<Run> runs;
  while (!members.empty()) {
    const std::vector<Key> line = longest_line(members, members.rbegin()->first);
    Run& run = runs.emplace_back();
    for (auto key = line.rbegin(); key != line.rend(); ++key)
      run.members.push_back(members.extract(*key).mapped());
    run.name = run.members[0].entry->name;
    run.partial = line[0].partial;
    if (line.size() > 1) name_family(line[0], line[1], run);
  }
  std::stable_sort(runs.begin(), runs.end(),
                   [](const Run& a, const Run& b) { return a.first() < b.first(); });
  return runs;
}

}  // namespace ped
