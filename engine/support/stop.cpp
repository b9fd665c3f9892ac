#include "engine/support/stop.hpp"

#include <csignal>

#include <fmt/format.h>

#include "engine/support/errors.hpp"

namespace ped {

void StopToken::check() const {
  const double age = age_.seconds();
  if (age < deaf_until_) return;
  const int signal = signal_ != nullptr ? signal_->load() : 0;
  if (signal == memory_low) throw Stopped(out_of_memory);
  if (signal != 0) throw Stopped(signal == SIGINT ? "interrupted" : "terminated by a signal");
  if (abandoned_ != nullptr && *abandoned_) throw Stopped("other work has failed");
  if (age >= time_limit_ + grace_)
    throw Stopped(fmt::format("the time limit of {} s was reached", time_limit_));
}

StopToken StopToken::with_grace(const Stopwatch& start) const {
  if (grace_ > 0) return *this;
  StopToken token = *this;
  token.grace_ = 0.5;  // a user who asks for a stop can wait this long
  token.deaf_until_ = age_.seconds() - start.seconds() + token.grace_;
  return token;
}

}  // namespace ped
