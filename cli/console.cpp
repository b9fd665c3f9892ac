#include "cli/console.hpp"

#include <cstdio>
#include <cstdlib>

#include <fmt/format.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "cli/process.hpp"
#include "engine/support/files.hpp"

namespace ped {
namespace {

constexpr const char* erase_line = "\r\x1b[K";

/// Any faster, and the figures could not be read.
constexpr double seconds_between_updates = 0.25;

/// There is nowhere to report a failure of standard error.
void tell(const std::string& text) { static_cast<void>(std::fputs(text.c_str(), stderr)); }

/// The characters in a line: COLUMNS if it is set, else the terminal's, and 0 without either.
int line_width() {
  constexpr int usual_terminal = 80;
  const char* const wanted = std::getenv("COLUMNS");
  if (const auto width = parse_natural<int>(wanted == nullptr ? "" : wanted)) return *width;
  winsize window{};
  if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) != 0) return 0;
  return window.ws_col > 0 ? window.ws_col : usual_terminal;
}

}  // namespace

Console::Console()
    : out_(std::bind_front(&Console::write, this)), shows_progress_(isatty(STDERR_FILENO) == 1) {}

Sink Console::sink() {
  Format format = isatty(STDOUT_FILENO) == 1 ? Format::table : Format::csv;
  format.line_width = line_width();
  return {out_,
          format,
          catch_signals(),
          std::bind_front(&Console::note, this),
          std::bind_front(&Console::show_progress, this),
          std::bind_front(&Console::show_step, this)};
}

void Console::write(std::string_view text) {
  clear_progress();
  try {
    write_all(STDOUT_FILENO, text, "standard output");
  } catch (const IoError& error) {
    // A pipe without a reader polls as an error; a full disk does not.
    pollfd state{STDOUT_FILENO, 0, 0};
    if (poll(&state, 1, 0) == 1 && (state.revents & (POLLERR | POLLHUP)) != 0)
      throw ReaderLeft(error.what());
    throw;
  }
}

void Console::note(const std::string& text) {
  clear_progress();
  tell("pedsearch: " + text + "\n");
}

void Console::show_progress(const Progress& progress) {
  const std::lock_guard lock(mutex_);
  if (!shows_progress_ || since_progress_.seconds() < seconds_between_updates) return;
  since_progress_.restart();
  progress_visible_ = true;
  std::string line = progress.order > 0 ? fmt::format("n={} ", progress.order) : "";
  line += fmt::format("{}: {:.1f}%", progress.method, 100 * progress.fraction);
  if (progress.graphs_per_second > 0)
    line += fmt::format(", {:.1f} million graphs/s", progress.graphs_per_second / 1e6);
  if (progress.seconds_left >= 0)
    line += ", about " + duration_text(progress.seconds_left) + " left";
  tell(erase_line + line);
}

void Console::show_step(const std::string& name, std::size_t done, std::size_t steps) {
  const std::lock_guard lock(mutex_);
  progress_visible_ = shows_progress_;
  if (shows_progress_) tell(fmt::format("{}{} ({} of {})", erase_line, name, done + 1, steps));
}

void Console::clear_progress() {
  const std::lock_guard lock(mutex_);
  if (std::exchange(progress_visible_, false)) tell(erase_line);
}

}  // namespace ped
