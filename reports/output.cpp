#include "reports/output.hpp"

#include "engine/support/files.hpp"

namespace ped {

void Output::flush() {
  if (descriptor_ >= 0) write_all(descriptor_, std::exchange(text_, {}), name_);
}

}  // namespace ped
