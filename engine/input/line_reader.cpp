#include "engine/input/line_reader.hpp"

#include <algorithm>
#include <cerrno>

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <unistd.h>

#include "engine/support/text.hpp"

namespace ped {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t block_size = 1 << 16;
constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

/// Encodes one UTF-16 code point.
void append_utf8(std::string& text, unsigned code) {
  const auto put = [&](unsigned byte) { text += static_cast<char>(byte); };
  if (code < 0x80) return put(code);
  unsigned tail = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
  put((0xFF80U >> tail) | (code >> (6 * tail)));
  while (tail-- > 0) put(0x80U | ((code >> (6 * tail)) & 0x3FU));
}

}  // namespace

LineReader::LineReader(const std::string& path, const StopToken& stop,
                       std::function<void()> on_idle)
    : name_(source_name(path)), stop_(stop), on_idle_(std::move(on_idle)) {
  if (path != "-") file_.emplace(path, O_RDONLY);
}

std::optional<std::string_view> LineReader::next() {
  std::optional<std::string_view> line;
  if (peeked_.empty()) {
    line = cut_line();
  } else {
    line = current_ = std::move(peeked_.front());
    peeked_.pop_front();
  }
  if (line) ++line_number_;
  return line;
}

std::optional<std::string_view> LineReader::peek(std::size_t ahead) {
  while (peeked_.size() <= ahead) {
    const auto line = cut_line();
    if (!line) return std::nullopt;
    peeked_.emplace_back(*line);
  }
  return peeked_[ahead];
}

std::string LineReader::at(long line, std::string_view text) const {
  return fmt::format("{}:{}: {}", printable(name_), line, text);
}

void LineReader::fail(long line, std::string_view cause) const {
  throw UsageError(at(line, cause));
}

std::optional<std::string_view> LineReader::cut_line() {
  if (std::exchange(after_return_, false) && (position_ < text_.size() || fill()) &&
      text_[position_] == '\n') {
    ++position_;
  }
  std::size_t length = 0;
  const auto ends_line = [](char c) { return c == '\n' || c == '\r' || c == '\0'; };
  do {
    const char* const start = text_.data() + position_;
    length = std::find_if(start + length, start + (text_.size() - position_), ends_line) - start;
  } while (position_ + length == text_.size() && fill());
  std::string_view line = std::string_view(text_).substr(position_, length);
  position_ += length;
  if (position_ < text_.size()) {
    if (text_[position_] == '\0') {
      fail(line_number_ + std::ssize(peeked_) + 1, "a zero byte: this is not a text file");
    }
    after_return_ = text_[position_++] == '\r';
  } else if (line.empty()) {
    return std::nullopt;
  }
  // Files that were joined with cat have a mark at the start of each part.
  if (line.starts_with(byte_order_mark)) line.remove_prefix(byte_order_mark.size());
  return line;
}

/// Decodes more text. False at the end of the file.
bool LineReader::fill() {
  text_.erase(0, std::exchange(position_, 0));
  const std::size_t before = text_.size();
  while (text_.size() == before && !at_end_) {
    at_end_ = !read_block();
    if (encoding_ == Encoding::unknown && (raw_.size() >= 4 || at_end_)) detect_encoding();
    if (encoding_ == Encoding::bytes) {
      text_ += raw_;
      raw_.clear();
    } else if (encoding_ != Encoding::unknown) {
      decode_utf16();
    }
  }
  if (at_end_ && !raw_.empty()) fail(line_number_ + 1, "the file ends inside a UTF-16 character");
  return text_.size() > before;
}

bool LineReader::read_block() {
  pollfd source{file_ ? file_->descriptor() : STDIN_FILENO, POLLIN, 0};
  // Waiting in short spells lets a signal or a time limit end a read from a silent pipe.
  for (int wait = 0; stop_.check(), poll(&source, 1, wait) <= 0; wait = 100) {
    if (on_idle_) on_idle_();
  }
  const std::size_t before = raw_.size();
  raw_.resize(before + block_size);
  const ssize_t size = read(source.fd, &raw_[before], block_size);
  if (size < 0 && errno != EINTR && errno != EAGAIN) fail_io("read", name_);
  raw_.resize(before + static_cast<std::size_t>(std::max<ssize_t>(size, 0)));
  return size != 0;
}

void LineReader::detect_encoding() {
  const std::string_view start = raw_;
  if (start.starts_with("\x1F\x8B")) fail(1, "the file is compressed; pipe it through zcat");
  if (start.starts_with("PK\x03\x04")) fail(1, "this is a zip or spreadsheet file; save it as CSV");
  if (start.starts_with("\xFF\xFE\0\0"sv) || start.starts_with("\0\0\xFE\xFF"sv)) {
    fail(1, "the file is UTF-32; save it as UTF-8");
  }
  encoding_ = Encoding::bytes;
  if (start.size() < 2) return;
  // Without a mark, the zero byte of a first ASCII character tells the order.
  if (start.starts_with("\xFF\xFE") || start[1] == '\0') encoding_ = Encoding::utf16_little;
  if (start.starts_with("\xFE\xFF") || start[0] == '\0') encoding_ = Encoding::utf16_big;
}

void LineReader::decode_utf16() {
  const std::size_t high = encoding_ == Encoding::utf16_big ? 0 : 1;
  const auto unit = [&](std::size_t i) {
    return 256U * static_cast<unsigned char>(raw_[i + high]) +
           static_cast<unsigned char>(raw_[i + 1 - high]);
  };
  std::size_t used = 0;
  for (; used + 2 <= raw_.size(); used += 2) {
    unsigned code = unit(used);
    if ((code & 0xFC00U) == 0xD800) {
      if (used + 4 > raw_.size()) break;
      if ((unit(used + 2) & 0xFC00U) == 0xDC00) {
        used += 2;
        code = 0x10000 + ((code & 0x3FFU) << 10U) + (unit(used) & 0x3FFU);
      }
    }
    append_utf8(text_, code);
  }
  raw_.erase(0, used);
}

}  // namespace ped
