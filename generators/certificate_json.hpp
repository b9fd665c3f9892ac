// What the readers of both kinds of certificate share.
#pragma once

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "engine/support/errors.hpp"
#include "engine/support/nesting.hpp"
#include "engine/support/text.hpp"

namespace ped {

using CertificateJson = nlohmann::ordered_json;

inline int number_in(const CertificateJson& value, int low, int high) {
  if (!value.is_number_integer() || value < low || value > high)
    throw UsageError(fmt::format("a whole number from {} to {} was expected", low, high));
  return value.get<int>();
}

/// What `read` makes of the text. Any objection becomes a UsageError that names the `source`.
template <class Read>
auto read_certificate(const std::string& text, const std::string& source, const Read& read) {
  try {
    return read(CertificateJson::parse(shallow(text)));
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& error) {
    throw UsageError(
        fmt::format("{} is no certificate: {}", printable(source), printable(error.what())));
  }
}

}  // namespace ped
