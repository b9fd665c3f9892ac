#include "engine/sweep/task.hpp"

#include <fmt/format.h>

#include "engine/conditions/requirements.hpp"
#include "engine/properties/property.hpp"
#include "engine/support/setting.hpp"
#include "engine/support/text.hpp"

namespace ped {
namespace {

std::string describe(const std::string& subject, const Filter& filter, Statistic statistic,
                     const Selection& selection) {
  std::string text = subject;
  if (filter != Filter{}) text += " " + to_string(filter);
  text += fmt::format(" count={}", to_string(statistic));
  if (!selection.objective.empty())
    text += fmt::format(" {}='{}'", selection.check ? "check" : "objective", selection.objective);
  if (selection.top != unbounded) text += fmt::format(" top={}", selection.top);
  if (selection.top == unbounded || selection.at_least != 0) {
    text += " at-least=" + selection.at_least.get_str();
  }
  if (selection.any) text += " any";
  if (selection.minimize) text += " minimize";
  return text + fmt::format(" max-ties={}", selection.max_ties);
}

}  // namespace

Shard parse_shard(std::string_view text) {
  constexpr int most_shards = 100'000;
  if (const auto parts = split(text, '/'); parts.size() == 2) {
    const auto index = parse_natural<int>(parts[0]);
    const auto count = parse_natural<int>(parts[1]);
    if (index && count && *index < *count && *count <= most_shards) return {*index, *count};
  }
  throw UsageError(fmt::format("{} takes I/M with 0 <= I < M <= {}, such as 0/8, not {}",
                               setting("shard"), most_shards, in_quotes(text)));
}

std::string to_string(const Question& question) {
  return describe(question.graph_class, question.filter, question.statistic, question.selection) +
         (question.by.empty() ? "" : " by=" + question.by) + " method=" + question.method +
         (question.seed != 0 ? fmt::format(" seed={}", question.seed) : "");
}

Question narrowed(Question question, std::optional<int> value) {
  if (!value) return question;
  const Property& property = find_property(std::exchange(question.by, {}));
  const bool infinite = *value == unbounded;
  if (infinite && property.name == "girth") {
    question.filter.narrow("cyclomatic", "0");
  } else if (infinite) {
    add_requirement(question.filter, "where", "not connected");
  } else if (property.form == Property::Form::most) {
    question.filter.narrow("largest_degree", std::to_string(*value));
  } else if (property.form == Property::Form::range) {
    question.filter.narrow(property.name, std::to_string(*value));
  } else if (property.form == Property::Form::flag && *value == 1) {
    question.filter.narrow(property.name, "");
  } else {
    add_requirement(question.filter, "where", fmt::format("{} = {}", property.name, *value));
  }
  return question;
}

std::string to_string(const Task& task) {
  return describe(fmt::format("n={}", task.order), task.filter, task.statistic, task.selection) +
         (task.by.empty() ? "" : " by=" + task.by);
}

}  // namespace ped
