#include "engine/support/files.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <system_error>

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include "engine/support/text.hpp"

namespace ped {
namespace {

[[noreturn]] void fail(std::string_view action, const std::string& name, std::error_code cause) {
  throw IoError(fmt::format("cannot {} {}: {}", action, printable(name), cause.message()));
}

}  // namespace

void fail_io(std::string_view action, const std::string& name) {
  fail(action, name, {errno, std::generic_category()});
}

File::File(const Path& path, int flags) : descriptor_(open(path.c_str(), flags | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) fail_io("open", path);
}

File::~File() {
  if (descriptor_ >= 0) close(descriptor_);
}

void write_all(int descriptor, std::string_view bytes, const std::string& name) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail_io("write", name);
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

std::string read_file(const Path& path) {
  const File file(path, O_RDONLY);
  std::string content;
  constexpr std::size_t block_size = 1 << 16;  // system calls then cost little beside the copying
  std::array<char, block_size> block{};
  while (true) {
    const ssize_t size = read(file.descriptor(), block.data(), block.size());
    if (size == 0) return content;
    if (size < 0 && errno != EINTR) fail_io("read", path);
    if (size > 0) content.append(block.data(), static_cast<std::size_t>(size));
  }
}

void make_folder(const Path& path) {
  std::error_code error;
  std::filesystem::create_directories(path, error);
  if (error) fail("create the folder", path, error);
}

std::vector<Path> entries_of(const Path& folder, std::string_view extension) {
  std::error_code error;
  std::vector<Path> entries;
  for (const auto& entry : std::filesystem::directory_iterator(folder, error)) {
    if (lowercase(entry.path().extension().native()) == extension) entries.push_back(entry.path());
  }
  if (error) fail("read the folder", folder, error);
  std::sort(entries.begin(), entries.end());
  return entries;
}

void replace_file(const Path& path, std::string_view content, Sync sync) {
  const Path draft = path.native() + ".tmp";
  try {
    const File file(draft, O_WRONLY | O_CREAT | O_TRUNC);
    write_all(file.descriptor(), content, path);
    if (sync == Sync::to_disk && fsync(file.descriptor()) != 0) fail_io("write", path);
    if (rename(draft.c_str(), path.c_str()) != 0) fail_io("replace", path);
  } catch (const IoError&) {
    unlink(draft.c_str());
    throw;
  }
}

}  // namespace ped
