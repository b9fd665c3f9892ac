#include "engine/sweep/record_file.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "engine/conditions/requirements.hpp"
#include "engine/graph/canonical.hpp"
#include "engine/graph/graph6.hpp"
#include "engine/properties/property.hpp"
#include "engine/properties/sizes.hpp"
#include "engine/support/nesting.hpp"
#include "engine/support/text.hpp"

namespace ped {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Range, low, high)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Shard, index, count)

namespace {

using nlohmann::json;

/// The readers of format 1 demand these fields of a filter, and would overlook any other.
constexpr std::array<std::string_view, 9> first_fields = {
    "connected",       "biconnected", "bipartite", "triangle_free", "chordal",
    "series_parallel", "degrees",     "edges",     "cyclomatic"};

std::string stored_name(const Property& property) {
  return std::string(property.stored_name.empty() ? property.name : property.stored_name);
}

json filter_json(const Filter& filter) {
  json data;
  for (const Property& property : properties()) {
    const std::string name = stored_name(property);
    if (property.allowed(filter) == Range{} && std::ranges::count(first_fields, name) == 0)
      continue;
    data[name] =
        property.flag != nullptr ? json(filter.*property.flag) : json(filter.*property.range);
  }
  for (const Requirement& requirement : filter.requirements)
    data[requirement.option].push_back(requirement.text);
  return data;
}

/// A field that is absent sets no condition.
Filter filter_from(const json& data) {
  Filter filter;
  const std::span<const Property> known = properties();
  for (const auto& field : data.items()) {
    if (field.key() == "where" || field.key() == "forbid") {
      for (const json& text : field.value())
        add_requirement(filter, field.key(), text.get<std::string>());
      continue;
    }
    if (const Property* size = find_size(field.key())) {
      for (const json& text : field.value()) filter.narrow(size->name, text.get<std::string>());
      continue;
    }
    const auto property = std::ranges::find(known, field.key(), stored_name);
    if (property == known.end()) {
      throw UsageError("the stored work has a filter that this version does not know: " +
                       in_quotes(field.key()));
    }
    if (property->flag != nullptr) {
      field.value().get_to(filter.*property->flag);
    } else {
      field.value().get_to(filter.*property->range);
    }
  }
  return filter;
}

/// Each format marks the records that a reader of the one before would not understand.
int format_for(const Question& question, const Record& record) {
  if ((question.selection.check && record.board.selection().any) || !record.by_value.empty() ||
      question.statistic.best != Best::any || first_size_limit(question.filter) ||
      find_size(question.by) != nullptr)
    return 4;
  const Filter& filter = question.filter;
  if (!question.statistic.in_paper() || question.statistic.as_ranges || filter.leaves != Range{} ||
      filter.largest_degree != Range{} || filter.matching_number != Range{} ||
      !filter.requirements.empty() || !question.selection.objective.empty() || !question.by.empty())
    return 3;
  const bool first = filter_json(question.filter).size() == first_fields.size() &&
                     !question.selection.any && !question.selection.minimize && question.seed == 0;
  return first ? 1 : 2;
}

json selection_json(const Selection& selection) {
  json data = {{"top", selection.top},
               {"at_least", selection.at_least.get_str()},
               {"max_ties", selection.max_ties},
               {"any", selection.any},
               {"minimize", selection.minimize}};
  if (!selection.objective.empty())
    data[selection.check ? "check" : "objective"] = selection.objective;
  return data;
}

Selection selection_from(const json& data) {
  return {data.at("top"),
          Count(data.at("at_least").get<std::string>(), 10),
          data.at("max_ties"),
          data.value("any", false),
          data.value("minimize", false),
          data.value("check", data.value("objective", "")),
          data.contains("check")};
}

json question_json(const Question& question) {
  json data = {{"class", question.graph_class},
               {"filter", filter_json(question.filter)},
               {"statistic", to_string(question.statistic)},
               {"selection", selection_json(question.selection)},
               {"method", question.method},
               {"seed", question.seed}};
  if (!question.by.empty()) data["by"] = question.by;
  return data;
}

Question question_from(const json& data) {
  return {data.at("class"),
          filter_from(data.at("filter")),
          parse_statistic(data.at("statistic").get<std::string>()),
          selection_from(data.at("selection")),
          data.at("method"),
          data.value("seed", 0U),
          data.value("by", "")};
}

json plan_json(const Plan& plan) {
  return {{"method", plan.method},
          {"split", plan.split},
          {"parts", plan.parts},
          {"repeats", plan.repeats == Repeats::possible},
          {"visits_all", plan.visits_all},
          {"class_size", plan.class_size ? json(*plan.class_size) : json()}};
}

Plan plan_from(const json& data) {
  Plan plan{data.at("method"), data.at("split"), data.at("parts"),
            data.at("repeats").get<bool>() ? Repeats::possible : Repeats::never,
            data.at("visits_all")};
  if (!data.at("class_size").is_null())
    plan.class_size = data.at("class_size").get<std::uint64_t>();
  return plan;
}

json tiers_json(const Leaderboard& board) {
  json tiers = json::array();
  for (const auto& [count, tier] : board.tiers()) {
    tiers.push_back(
        {{"count", board.value_of(count).get_str()}, {"ties", tier.ties}, {"graphs", tier.graphs}});
  }
  return tiers;
}

Leaderboard with_tiers(Leaderboard board, const json& tiers) {
  for (const json& tier : tiers) {
    board.add_value(mpq_class(tier.at("count").get<std::string>(), 10),
                    {tier.at("ties"), tier.at("graphs")});
  }
  return board;
}

json record_json(const Record& record) {
  json data = {{"order", record.order},
               {"shard", record.shard},
               {"plan", plan_json(record.plan)},
               {"claimed", record.claimed},
               {"unfinished", record.unfinished},
               {"selection", selection_json(record.board.selection())},
               {"tiers", tiers_json(record.board)},
               {"examined", record.examined},
               {"seconds", record.seconds}};
  if (record.value) data["value"] = *record.value;
  for (const auto& [value, found] : record.by_value) {
    data["by_value"].push_back(
        {{"value", value}, {"tiers", tiers_json(found.board)}, {"examined", found.examined}});
  }
  return data;
}

Record record_from(const json& data) {
  Record record{data.at("order"), data.at("shard"), plan_from(data.at("plan")), data.at("claimed")};
  data.at("unfinished").get_to(record.unfinished);
  const Leaderboard empty(selection_from(data.at("selection")), record.plan.repeats);
  record.board = with_tiers(empty, data.at("tiers"));
  for (const json& found : data.value("by_value", json::array()))
    record.by_value[found.at("value")] = {with_tiers(empty, found.at("tiers")),
                                          found.at("examined")};
  record.examined = data.at("examined");
  record.seconds = data.at("seconds");
  if (data.contains("value")) record.value = data.at("value").get<int>();
  return record;
}

/// Graphs are told apart by their canonical forms, which nauty does not promise to keep.
void relabel(Leaderboard& board) {
  const Leaderboard stored = board;
  board.clear();
  for (const auto& [count, tier] : stored.tiers()) {
    Tier relabelled{tier.ties, {}};
    for (const std::string& graph6 : tier.graphs)
      relabelled.graphs.insert(canonical_graph6(from_graph6(graph6)));
    board.add_value(stored.value_of(count), relabelled);
  }
}

}  // namespace

std::string checksum(std::string_view bytes) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  return fmt::format("{:016x}", hash);
}

std::string encode_record(const StoredRecord& stored) {
  const json data = {{"format", format_for(stored.question, stored.record)},
                     {"program", stored.program_version},
                     {"nauty", stored.nauty_version},
                     {"question", question_json(stored.question)},
                     {"orders", stored.orders},
                     {"key", stored.key},
                     {"record", record_json(stored.record)}};
  const std::string text = data.dump();
  return checksum(text) + " " + text + "\n";
}

std::optional<StoredRecord> read_record(const Path& path) {
  const std::string content = read_file(path);
  const std::size_t space = content.find(' ');
  if (space == std::string::npos || !content.ends_with('\n')) return std::nullopt;
  const std::string_view text =
      std::string_view(content).substr(space + 1, content.size() - space - 2);
  if (content.substr(0, space) != checksum(text)) return std::nullopt;
  try {
    const json data = json::parse(shallow(text));
    if (!Range{1, storage_format}.contains(data.at("format").get<long>())) {
      throw UsageError(
          fmt::format("{} has storage format {}, and this version reads up to format {}",
                      printable(path.native()), data.at("format").dump(), storage_format));
    }
    StoredRecord stored{question_from(data.at("question")),
                        data.at("orders"),
                        data.at("key"),
                        data.at("program"),
                        data.at("nauty"),
                        record_from(data.at("record"))};
    const bool meets_other_graphs = !stored.record.finished() || stored.record.shard.count > 1;
    if (stored.nauty_version != nauty_version() && meets_other_graphs) relabel(stored.record.board);
    return stored;
  } catch (const json::exception&) {
    return std::nullopt;
  }
}

}  // namespace ped
