#pragma once

#include <map>
#include <memory>

#include <fmt/format.h>

#include "readers/fields.hpp"
#include "readers/reader.hpp"

namespace ped::input {

class Source;
class Table;

/// Reads a whole file, and hands each graph to Source::emit().
using ReadFunction = void (*)(Source&);

/// An option that may get a file read. The user hears of it only if it does.
struct Hint {
  std::string setting;
  std::string value;
};

struct Refusal : UsageError {
  using UsageError::UsageError;

  std::vector<Hint> hints;
  bool ambiguous = false;  ///< another reading fits too, which does not rule this one out
};

/// What came of reading the file in one format.
struct Trial {
  std::vector<InputGraph> graphs;
  std::vector<std::string> notes;
  std::optional<Refusal> refusal;
};

/// One file, as the formats see it.
class Source {
 public:
  /// `visit` must outlive it.
  Source(LineReader& reader, ReadOptions options, const GraphVisitor& visit);
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;
  ~Source();

  LineReader& lines;

  [[nodiscard]] const ReadOptions& options() const { return options_; }
  [[nodiscard]] bool wants_weights() const { return !options_.weight_column.empty(); }

  /// Whether the name of the file has one of the `endings`, which blanks separate.
  [[nodiscard]] bool has_ending(std::string_view endings) const;

  /// One of the first lines that are not ignorable, with empty text if the file has too few.
  /// Waits for no more of a pipe than it must.
  Line opening(std::size_t index);

  /// The text from the first line that is not ignorable, as far as a signature can reach.
  std::string_view start();

  /// The whole file, cut into rows and cells. Throws UsageError.
  const Table& table();

  /// Reads the whole file without weights, and keeps the result from the user.
  const Trial& trial(ReadFunction read);
  bool is_sound(ReadFunction read) { return !trial(read).refusal; }
  bool may_be(ReadFunction read) { return is_sound(read) || trial(read).refusal->ambiguous; }

  /// Reads the file for the user. After a guess, nothing is handed over unless all is sound.
  void deliver(ReadFunction read, bool guessed);
  [[nodiscard]] bool has_delivered() const { return has_delivered_; }

  void emit(const InputGraph& input);
  void emit(InputGraph&& input);
  void note(long line, std::string_view text);
  void note_directed(long line);
  [[noreturn]] void fail(std::string_view cause) const { lines.fail(cause); }
  [[noreturn]] void fail(long line, std::string_view cause) const { lines.fail(line, cause); }
  template <class First, class... More>
  [[noreturn]] void fail(fmt::format_string<const First&, const More&...> cause, const First& first,
                         const More&... more) const {
    fail(fmt::format(cause, first, more...));
  }
  [[noreturn]] void refuse(long line, std::string_view cause, std::vector<Hint> hints,
                           bool ambiguous = false) const;
  [[noreturn]] void fail_as_ambiguous(long line, std::string_view cause,
                                      std::vector<Hint> hints = {}) const {
    refuse(line, cause, std::move(hints), true);
  }

 private:
  struct Place {
    long line;
    std::size_t offset;
    std::size_t length;
  };

  ReadOptions options_;
  const GraphVisitor& visit_;
  std::vector<Place> opening_;
  std::size_t peeked_bytes_ = 0;
  long peeked_lines_ = 0;
  std::unique_ptr<Table> table_;
  std::map<ReadFunction, Trial> trials_;
  Trial* running_ = nullptr;
  bool noted_directed_ = false;
  bool has_delivered_ = false;
};

}  // namespace ped::input
