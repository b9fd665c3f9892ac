#include "engine/support/stop.hpp"

#include <csignal>

#include <fmt/format.h>

#include "engine/support/errors.hpp"

namespace ped {

void StopToken::check() const {
  const int signal = signal_ != nullptr ? signal_->load() : 0;
  if (signal == memory_low) throw Stopped(out_of_memory);
  if (signal != 0) throw Stopped(signal == SIGINT ? "interrupted" : "terminated by a signal");
  if (abandoned_ != nullptr && *abandoned_) throw Stopped("other work has failed");
  if (age_.seconds() >= time_limit_) {
    throw Stopped(fmt::format("the time limit of {} s was reached", time_limit_));
  }
}

}  // namespace ped
