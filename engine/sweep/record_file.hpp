// The stored form of a record: one line, with a checksum. docs/maintainers/storage.md describes it.
#pragma once

#include <optional>
#include <string>

#include "engine/support/files.hpp"
#include "engine/sweep/record.hpp"

namespace ped {

/// The latest format. A record is written in the earliest that can state it.
inline constexpr int storage_format = 4;

/// A record with all that identifies it, so that each file stands alone.
struct StoredRecord {
  Question question;
  Range orders;  ///< what the run that wrote it was asked for
  std::string key;
  std::string program_version;
  std::string nauty_version;
  Record record;
};

std::string encode_record(const StoredRecord& stored);

/// Nothing if the file is torn or corrupt. Throws UsageError if it is of a later format.
std::optional<StoredRecord> read_record(const Path& path);

/// 64-bit FNV-1a, as 16 hexadecimal digits.
std::string checksum(std::string_view bytes);

}  // namespace ped
