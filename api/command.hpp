// Each command is declared once, as data. The program's parser, help, man page and completion, the
// library and the Python package are all made from it.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include <fmt/format.h>

#include "engine/sweep/runner.hpp"
#include "reports/tables/table.hpp"

namespace ped {

struct InputGraph;

struct Option {
  std::string name;   ///< with _ between words; setting() spells it for a message
  std::string value;  ///< such as "K"; empty for a flag
  std::string help;
  std::vector<std::string> choices{};  ///< for help and completion
  bool repeatable = false;
};

using Options = std::vector<Option>;

inline Options operator+(Options first, const Options& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

struct Arguments {
  std::vector<std::string> operands{};
  std::map<std::string, std::vector<std::string>> options{};  ///< those that were given
  const InputGraph* graph = nullptr;        ///< from the library, in place of names and files
  std::vector<std::string> command_line{};  ///< empty in the library

  [[nodiscard]] bool has(const std::string& option) const { return options.contains(option); }
  [[nodiscard]] std::string text(const std::string& option,
                                 const std::string& otherwise = "") const {
    return has(option) ? options.at(option).back() : otherwise;
  }
  [[nodiscard]] std::vector<std::string> all(const std::string& option) const {
    return has(option) ? options.at(option) : std::vector<std::string>{};
  }

  /// Throws UsageError unless the value is a whole number within `allowed`.
  [[nodiscard]] int number(const std::string& option, Range allowed, int otherwise) const;

  /// Throws UsageError if both are given.
  void exclude(const std::string& option, const std::string& other) const;

  [[nodiscard]] bool from_shell() const { return !command_line.empty(); }
};

/// Where the results of a command go, as they are found: the terminal, or a caller of the library.
struct Sink {
  Output& out;
  Format format;                   ///< unless the options name another
  const std::atomic<int>* signal;  ///< as for a StopToken
  Notify note;
  std::function<void(const Progress&)> show_progress;  ///< of order 0 while one graph is counted
  std::function<void(const std::string& name, std::size_t done, std::size_t steps)> show_step;
};

/// One run of a command.
struct Call : Arguments {
  Call(Arguments arguments, const Sink& results);

  const Sink& sink;
  StopToken stop;  ///< the time limit and the signals, which every command obeys

  [[nodiscard]] Output& out() const { return sink.out; }
  [[nodiscard]] Format format() const;
  [[nodiscard]] TableWriter table(std::vector<Column> columns) const {
    return {out(), format(), std::move(columns)};
  }

  /// A note for a person at the shell. A program sees the same from the rows.
  void hint(const std::string& text) const {
    if (from_shell()) sink.note(text);
  }
};

struct Command {
  enum class Prints { rows, rows_or_graph6, text };

  std::string name;
  std::string summary;
  std::string operands;  ///< such as "CLASS ORDERS"
  std::string operands_help;
  Range operand_count;
  std::vector<std::string> operand_choices;  ///< for completion, which otherwise offers files
  Options options;      ///< commands() adds time_limit to all, and format and show to tables
  std::string example;  ///< without the program's name
  ExitCode (*run)(const Call&);
  Prints prints = Prints::rows;
};

const std::vector<Command>& commands();

/// Passes each `--name` or `--name=value` of a message through setting().
std::string spell_options(std::string_view message);

/// fmt::format for a message that names options. The values are left as they are.
template <class... Values>
std::string spelled(std::string_view message, const Values&... values) {
  return fmt::format(fmt::runtime(spell_options(message)), values...);
}

/// Runs `fill`, and leaves a well-formed table even if it throws. A Stopped or a lack of memory
/// first adds the row that `partial_row` makes.
void fill_table(TableWriter& table, const std::function<void()>& fill,
                const std::function<Row()>& partial_row);

}  // namespace ped
