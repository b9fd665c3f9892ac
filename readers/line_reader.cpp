#include "readers/line_reader.hpp"

#include <algorithm>
#include <bit>

#include <fmt/format.h>

#include "engine/support/text.hpp"
#include "readers/limits.hpp"

namespace ped {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

bool is_tar(std::string_view start) {
  constexpr std::size_t magic_offset = 257;
  return start.size() > magic_offset && start.substr(magic_offset).starts_with("ustar");
}

}  // namespace

LineReader::LineReader(const std::string& path, const StopToken& stop,
                       std::function<void()> on_idle)
    : name_(source_name(path)), stop_(stop), bytes_(path, name_, stop, std::move(on_idle)) {}

std::optional<std::string_view> LineReader::next() {
  std::size_t length = 0;
  const auto line = peek(length);
  position_ += length;
  if (line) ++line_number_;
  return line;
}

std::optional<std::string_view> LineReader::peek(std::size_t& offset) {
  std::size_t end = arrived().find('\n', offset);
  while (end == nowhere) {
    const std::size_t searched = arrived().size();
    if (!fill()) return std::nullopt;
    end = arrived().find('\n', searched);
  }
  const std::size_t start = std::exchange(offset, end + 1);
  return arrived().substr(start, end - start);
}

std::string_view LineReader::whole() {
  while (fill()) {
  }
  return arrived();
}

std::string LineReader::at(long line, std::string_view text) const {
  return fmt::format("{}:{}: {}", printable(name_), line, text);
}

void LineReader::fail(long line, std::string_view cause) const {
  throw UsageError(at(line, cause));
}

/// Reads one more block. False at the end of the file.
bool LineReader::fill() {
  if (at_end_) return false;
  is_intact_ = is_intact_ && position_ == 0;
  text_.erase(0, std::exchange(position_, 0));
  if (!fault_.empty())
    fail(line_number_ + std::count(text_.begin(), text_.end(), '\n') + 1, fault_);
  try {
    const std::string_view block = bytes_.read();
    append(decoder_.decode(block));
    at_end_ = block.empty();
    if (at_end_ && open_line_ > 0) append("\n");
  } catch (const UsageError& error) {
    fault_ = error.what();
  }
  return true;
}

void LineReader::append(std::string_view text) {
  const std::size_t first_end = text.find('\n');
  if (open_line_ + std::min(first_end, text.size()) > input::max_line_bytes) {
    throw UsageError(
        fmt::format("the line exceeds the limit of {} MB", input::max_line_bytes / 1'000'000));
  }
  open_line_ = first_end == nowhere ? open_line_ + text.size() : text.size() - text.rfind('\n') - 1;
  // Powers of two put the last copy before the line limit at half of it.
  text_.reserve(std::bit_ceil(text_.size() + text.size()));
  const std::size_t zero = text.find('\0');
  text_ += text.substr(0, zero);
  if (zero == nowhere) return;
  throw UsageError(is_tar(text) ? "this is a tar archive; unpack it"
                                : "a zero byte: this is not a text file");
}

}  // namespace ped
