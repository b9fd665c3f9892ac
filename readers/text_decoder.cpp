#include "readers/text_decoder.hpp"

#include <iterator>
#include <utility>

#include <utf8.h>

#include "engine/support/errors.hpp"

namespace ped::input {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

/// Files that were joined with cat have a mark at the start of each part.
void drop_marks(std::string& text) {
  for (std::size_t i = 0; (i = text.find(byte_order_mark, i)) != std::string::npos;)
    text.erase(i, byte_order_mark.size());
}

}  // namespace

std::string_view TextDecoder::decode(std::string_view block) {
  const bool last = block.empty();
  raw_ += block;
  text_.clear();
  if (unit_size_ == 0 && (raw_.size() >= 4 || last)) detect_encoding();
  if (unit_size_ == 1) decode_bytes(last);
  if (unit_size_ > 1) decode_units();
  if (last && !raw_.empty()) throw UsageError("the file ends inside a UTF-16 or UTF-32 character");
  drop_marks(text_);
  unify_line_ends();
  return text_;
}

/// Without a mark, the zero bytes of a first ASCII character tell the encoding.
void TextDecoder::detect_encoding() {
  const std::string_view start = raw_;
  unit_size_ = 1;
  if (start.size() < 2) return;
  big_endian_ = start.starts_with("\xFE\xFF") || start[0] == '\0';
  if (big_endian_ || start.starts_with("\xFF\xFE") || start[1] == '\0') unit_size_ = 2;
  if (unit_size_ == 2 && start.substr(big_endian_ ? 0 : 2, 2) == "\0\0"sv) unit_size_ = 4;
}

void TextDecoder::decode_bytes(bool last) {
  std::swap(text_, raw_);
  for (const std::size_t length : {1, 2}) {
    if (last || !text_.ends_with(byte_order_mark.substr(0, length))) continue;
    raw_ = byte_order_mark.substr(0, length);  // the next block may complete a mark
    text_.resize(text_.size() - length);
    break;
  }
}

void TextDecoder::decode_units() {
  std::u32string units(raw_.size() / unit_size_, 0);
  for (std::size_t i = 0; i < units.size() * unit_size_; ++i) {
    const std::size_t place = big_endian_ ? unit_size_ - 1 - i % unit_size_ : i % unit_size_;
    units[i / unit_size_] |= char32_t{static_cast<unsigned char>(raw_[i])} << (8 * place);
  }
  const bool split_pair = unit_size_ == 2 && !units.empty() && (units.back() & 0xFC00U) == 0xD800;
  if (split_pair) units.pop_back();
  raw_.erase(0, units.size() * unit_size_);
  try {
    if (unit_size_ == 2) utf8::utf16to8(units.begin(), units.end(), std::back_inserter(text_));
    if (unit_size_ == 4) utf8::utf32to8(units.begin(), units.end(), std::back_inserter(text_));
  } catch (const utf8::exception&) {
    throw UsageError("this is not a text file, or its UTF-16 or UTF-32 is damaged");
  }
}

void TextDecoder::unify_line_ends() {
  if (!after_return_ && text_.find('\r') == std::string::npos) return;
  std::size_t kept = 0;
  for (const char c : text_) {
    if (!std::exchange(after_return_, c == '\r') || c != '\n') text_[kept++] = c == '\r' ? '\n' : c;
  }
  text_.resize(kept);
}

}  // namespace ped::input
