#include "readers/scanner.hpp"

#include <iterator>

#include <utf8.h>

#include "readers/csv.hpp"
#include "readers/limits.hpp"

namespace ped::input {

char Scanner::peek() {
  while (!rest_.empty()) {
    const char c = rest_[0];
    if (is_blank(c)) {
      rest_.remove_prefix(1);
    } else if (c == '\n') {
      advance(1);
    } else if ((is_comment(rest_) && (c != '%' || percent_comments_)) ||
               (c == '`' && rest_.starts_with("```"))) {
      advance(rest_.find('\n'));
    } else if (c == '/' && rest_.starts_with("/*")) {
      const std::size_t end = rest_.find("*/", 2);
      if (end == absent && source_ != nullptr) source_->fail("a comment is not closed");
      advance(end == absent ? end : end + 2);
    } else {
      return c;
    }
  }
  return 0;
}

bool Scanner::take(std::string_view token) {
  if (peek() != token[0] || !rest_.starts_with(token)) return false;
  rest_.remove_prefix(token.size());
  return true;
}

void Scanner::expect(std::string_view token) {
  if (!take(token)) fail_expecting(in_quotes(token));
}

std::string_view Scanner::take_quoted(bool backslash_escapes) {
  const char quote = peek();
  std::size_t end = 1;
  while (end < rest_.size() && rest_[end] != quote) {
    end += backslash_escapes && rest_[end] == '\\' ? 2 : 1;
  }
  if (end >= rest_.size() && source_ != nullptr) source_->fail(unclosed_quote);
  return advance(end + 1).substr(1, end - 1);
}

std::string_view Scanner::advance(std::size_t length) {
  const std::string_view passed = rest_.substr(0, length);
  rest_.remove_prefix(passed.size());
  if (source_ == nullptr) return passed;
  LineReader& lines = source_->lines;
  lines.stop().check_every_so_often(steps_);
  // The end of the last line starts no other.
  const auto ends = std::count(passed.begin(), passed.end(), '\n') -
                    (rest_.empty() && passed.ends_with('\n') ? 1 : 0);
  lines.set_line_number(lines.line_number() + ends);
  return passed;
}

void Scanner::fail_expecting(std::string_view expected) {
  if (peek() == 0) source_->fail("the file is truncated: {} is missing", expected);
  source_->fail("expected {}, not {}", expected, in_quotes(rest_.substr(0, rest_.find('\n'))));
}

void check_depth(const Source& source, std::size_t depth) {
  if (depth > max_nesting) {
    source.fail("the nesting exceeds the limit of {} levels", max_nesting);
  }
}

bool append_character(std::string& text, unsigned code) {
  const bool exists = code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
  if (exists) utf8::append(code, std::back_inserter(text));
  return exists;
}

}  // namespace ped::input
