#include "engine/sweep/journal.hpp"

#include <algorithm>
#include <cerrno>

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include "engine/graph/canonical.hpp"
#include "engine/properties/property.hpp"
#include "engine/support/version.hpp"

namespace ped {
namespace {

constexpr std::string_view current_extension = ".state";
constexpr std::string_view previous_extension = ".previous";

/// Work shorter than this is quicker to redo than to force to the disk.
constexpr double seconds_worth_syncing = 0.5;

File lock_folder(const Path& folder) {
  make_folder(folder);
  File lock(folder / "lock", O_RDWR | O_CREAT);
  if (flock(lock.descriptor(), LOCK_EX | LOCK_NB) != 0) {
    if (errno != EWOULDBLOCK) fail_io("lock", folder);
    throw IoError("another process is already working on " + printable(folder.native()));
  }
  return lock;
}

bool is_order_record(const std::string& key, const Record& record) {
  return key == order_key(record.entry());
}

/// Any text as part of a file's name: its first words, and a hash that tells it from others.
std::string abridged(const std::string& text) {
  constexpr std::size_t most_characters = 32;
  std::string words;
  for (const char c : text) {
    const bool plain = std::isalnum(static_cast<unsigned char>(c)) != 0;
    if (words.size() < most_characters && (plain || !words.ends_with('-')))
      words += plain ? c : '-';
  }
  return words + (words.ends_with('-') ? "x" : "-x") + checksum(text);
}

}  // namespace

std::string sweep_name(const Question& question, Shard shard) {
  std::string name = question.graph_class;
  const auto add = [&](bool present, const std::string& words) {
    if (present) name += "_" + words;
  };
  const Selection& selection = question.selection;
  Filter plain = question.filter;
  std::string required;
  for (const Requirement& requirement : std::exchange(plain.requirements, {}))
    required += requirement.option + " " + requirement.text + "\n";
  add(plain != Filter{}, to_string(plain));
  add(!required.empty(), abridged(required));
  add(selection.objective.empty(), std::string(to_string(question.statistic)));
  add(!selection.objective.empty(),
      abridged((selection.check ? "check " : "objective ") + selection.objective));
  add(!question.by.empty(), "by-" + question.by);
  add(selection.top != 1 && selection.top != unbounded, fmt::format("top-{}", selection.top));
  const std::string threshold = selection.at_least.get_str();
  add(selection.top == unbounded || selection.at_least != 0,
      "at-least-" + (threshold.size() <= 20 ? threshold : "x" + checksum(threshold)));
  add(selection.max_ties != Selection{}.max_ties && !selection.check,
      fmt::format("max-ties-{}", selection.max_ties));
  add(selection.any, "any");
  add(selection.minimize, "minimize");
  add(question.method != Question{}.method, question.method);
  add(question.seed != 0, fmt::format("seed-{}", question.seed));
  add(shard.count > 1, fmt::format("shard-{}-of-{}", shard.index, shard.count));
  std::replace(name.begin(), name.end(), ' ', '_');
  for (const char sign : {'=', '(', ';'}) std::replace(name.begin(), name.end(), sign, '-');
  std::erase(name, ')');
  return name;
}

std::string order_key(Entry entry) {
  return fmt::format("order-{}", entry.order) + (entry.value ? "-" + value_text(*entry.value) : "");
}

std::map<std::string, StoredRecord> read_work_folder(const Path& folder, const Notify& notify) {
  std::map<std::string, StoredRecord> records;
  for (const std::string_view extension : {previous_extension, current_extension}) {
    for (const Path& path : entries_of(folder, extension)) {
      std::optional<StoredRecord> stored;
      try {
        stored = read_record(path);
      } catch (const IoError&) {
        if (exists(path)) throw;
        continue;  // a running sweep has just replaced it
      }
      if (stored) {
        records.insert_or_assign(std::string(stored->key), std::move(*stored));
      } else {
        notify(printable(path.native()) + " is damaged; its work counts as not done");
      }
    }
  }
  return records;
}

Journal::Journal(const Path& directory, Question question, Range orders, Shard shard,
                 const Notify& notify)
    : folder_(directory / (sweep_name(question, shard) += work_extension)),
      lock_(lock_folder(folder_)),
      question_(std::move(question)),
      orders_(orders),
      shards_(shard.count),
      records_(read_work_folder(folder_, notify)) {
  for (const auto& [key, stored] : records_) {
    const bool other_shard = is_order_record(key, stored.record) && stored.record.shard != shard;
    if (other_shard || to_string(stored.question) != to_string(question_)) {
      throw UsageError(fmt::format("{} holds work for another question or shard ({}); move it away",
                                   printable(folder_.native()),
                                   printable(to_string(stored.question))));
    }
  }
}

const Record* Journal::find(const std::string& key) const {
  const auto entry = records_.find(key);
  return entry == records_.end() ? nullptr : &entry->second.record;
}

std::optional<Plan> Journal::plan_begun(const std::string& key) const {
  if (const Record* own = find(key)) return own->plan;
  for (int index = 0; index < shards_ && shards_ > 1; ++index) {
    const Path folder =
        folder_.parent_path() / (sweep_name(question_, {index, shards_}) += work_extension);
    const Path path = folder / (key + std::string(current_extension));
    const std::optional<StoredRecord> stored = exists(path) ? read_record(path) : std::nullopt;
    if (stored) return stored->record.plan;
  }
  return std::nullopt;
}

void Journal::store(const std::string& key, const Record& record) {
  const bool lasting = record.seconds >= seconds_worth_syncing;
  if (!lasting && !is_order_record(key, record) && record.by_value.empty()) return;
  const std::string stem =
      folder_ / (is_order_record(key, record) ? key : "helper-" + checksum(key));
  const std::string current = stem + std::string(current_extension);
  const std::string previous = stem + std::string(previous_extension);
  StoredRecord stored{question_,       orders_, key, std::string(program_version),
                      nauty_version(), record};
  if (lasting && records_.contains(key)) {
    // Best effort: without hard links there is just no second copy.
    std::error_code ignored;
    std::filesystem::remove(previous, ignored);
    std::filesystem::create_hard_link(current, previous, ignored);
  }
  replace_file(current, encode_record(stored), lasting ? Sync::to_disk : Sync::no);
  records_.insert_or_assign(key, std::move(stored));
}

}  // namespace ped
