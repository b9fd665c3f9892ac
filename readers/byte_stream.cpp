#include "readers/byte_stream.hpp"

#include <algorithm>
#include <bit>
#include <cerrno>

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include "engine/support/errors.hpp"
#include "readers/limits.hpp"

namespace ped::input {
namespace {

constexpr std::size_t block_size = 1 << 16;

}  // namespace

ByteStream::ByteStream(const std::string& path, std::string name, const StopToken& stop,
                       std::function<void()> on_idle)
    : name_(std::move(name)), stop_(stop), on_idle_(std::move(on_idle)) {
  if (path != "-") file_.emplace(path, O_RDONLY | O_NONBLOCK);  // or a named pipe would wait here
}

std::string_view ByteStream::read() {
  if (!std::exchange(started_, true)) {
    while (raw_.size() < magic_length && !raw_.ends_with('\n') && read_more()) {
    }
    compression_ = compression_of(raw_);
  }
  if (compression_ == nullptr) {
    if (raw_used_ == raw_.size()) read_more();
    raw_used_ = raw_.size();
    return raw_;
  }
  if (unpacked_used_ == unpacked_.size()) unpack();
  const std::string_view block = std::string_view(unpacked_).substr(unpacked_used_, block_size);
  unpacked_used_ += block.size();
  return block;
}

/// Replaces the used part of `raw_` by new bytes. False at the end of the file.
bool ByteStream::read_more() {
  raw_.erase(0, std::exchange(raw_used_, 0));
  const std::size_t before = raw_.size();
  pollfd source{file_ ? file_->descriptor() : STDIN_FILENO, POLLIN, 0};
  while (!at_end_ && raw_.size() == before) {
    // Waiting in short spells lets a signal or a time limit end a read from a silent pipe.
    for (int wait = 0; stop_.check(), poll(&source, 1, wait) <= 0; wait = 100) {
      if (on_idle_) on_idle_();
    }
    raw_.resize(before + block_size);
    const ssize_t size = ::read(source.fd, &raw_[before], block_size);
    if (size < 0 && errno != EINTR && errno != EAGAIN) fail_io("read", name_);
    raw_.resize(before + static_cast<std::size_t>(std::max<ssize_t>(size, 0)));
    at_end_ = size == 0;
  }
  return raw_.size() > before;
}

/// Holds the text back while it swells too fast, so that no time goes into parsing a bomb.
void ByteStream::unpack() {
  unpacked_.clear();
  unpacked_used_ = 0;
  while (unpack_block()) {
    stop_.check();
    const bool swollen = unpacked_total_ > compression_->max_ratio * packed_total_;
    if (swollen && unpacked_total_ > free_unpacked_bytes) {
      throw UsageError(fmt::format(
          "the unpacked size exceeds the limit of {} MB or {} times the {} file; if it is sound, "
          "unpack it first",
          free_unpacked_bytes / 1'000'000, compression_->max_ratio, compression_->name));
    }
    if (!swollen && !unpacked_.empty()) return;
  }
}

/// False at the end of the file. Joined files hold several streams, and zeros may pad them.
bool ByteStream::unpack_block() {
  while (!codec_) {
    raw_used_ = std::min(raw_.find_first_not_of('\0', raw_used_), raw_.size());
    if (raw_used_ < raw_.size()) codec_ = compression_->start();
    if (!codec_ && !read_more()) return false;
  }
  const std::size_t before = unpacked_.size();
  unpacked_.reserve(std::bit_ceil(before + block_size));
  unpacked_.resize(before + block_size);
  std::span<char> packed = std::span(raw_).subspan(raw_used_);
  std::span<char> room = std::span(unpacked_).subspan(before);
  const bool ended = codec_->step(packed, room);
  packed_total_ += raw_.size() - raw_used_ - packed.size();
  unpacked_total_ += block_size - room.size();
  raw_used_ = raw_.size() - packed.size();
  unpacked_.resize(unpacked_.size() - room.size());
  if (ended) codec_.reset();
  if (!ended && room.size() == block_size && packed.empty() && !read_more()) {
    throw UsageError(fmt::format("the {} data is truncated", compression_->name));
  }
  return true;
}

}  // namespace ped::input
