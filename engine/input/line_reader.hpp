#pragma once

#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "engine/support/files.hpp"
#include "engine/support/stop.hpp"

namespace ped {

/// Streams the lines of a file as UTF-8, whatever its byte-order mark, line ends or UTF-16.
class LineReader {
 public:
  /// `path` may be "-" for standard input. `on_idle` runs before waiting for a slow pipe.
  LineReader(const std::string& path, const StopToken& stop, std::function<void()> on_idle = {});

  /// The next line, without its end. It stays valid until the next call of next() or peek().
  std::optional<std::string_view> next();

  /// The line that next() will return after `ahead` others.
  std::optional<std::string_view> peek(std::size_t ahead);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] long line_number() const { return line_number_; }

  /// "FILE:LINE: TEXT", for notes and errors.
  [[nodiscard]] std::string at(long line, std::string_view text) const;
  [[noreturn]] void fail(long line, std::string_view cause) const;
  [[noreturn]] void fail(std::string_view cause) const { fail(line_number_, cause); }

 private:
  enum class Encoding { unknown, bytes, utf16_little, utf16_big };

  std::optional<std::string_view> cut_line();
  bool fill();
  bool read_block();
  void detect_encoding();
  void decode_utf16();

  std::string name_;
  std::optional<File> file_;
  const StopToken& stop_;
  std::function<void()> on_idle_;
  Encoding encoding_ = Encoding::unknown;
  std::string raw_;   ///< read but not yet decoded
  std::string text_;  ///< decoded; lines before `position_` are used up
  std::size_t position_ = 0;
  bool after_return_ = false;
  bool at_end_ = false;
  std::deque<std::string> peeked_;
  std::string current_;
  long line_number_ = 0;
};

/// The name of an input in rows and messages.
inline std::string source_name(const std::string& path) { return path == "-" ? "stdin" : path; }

}  // namespace ped
