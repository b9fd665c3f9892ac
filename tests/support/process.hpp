#pragma once

#include <string>
#include <vector>

#include <sys/types.h>

#include "engine/support/files.hpp"

namespace ped::testing {

/// A fresh folder that is removed afterwards.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  std::string operator/(const std::string& name) const { return path_ / name; }
  [[nodiscard]] std::string path() const { return path_; }

  /// Returns the file's path.
  std::string write(const std::string& name,
                    const std::string& content) const;  // NOLINT(modernize-use-nodiscard)

 private:
  Path path_;
};

struct Finished {
  int code;  ///< minus the signal's number if one ended it
  std::string out;
  std::string err;
};

/// A bash command line that runs in the background, with the program under test as $P.
/// Start it with `exec` if signals are to reach the program.
class Process {
 public:
  explicit Process(const std::string& command, const std::string& input = "");
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  void send(int signal) const;
  Finished wait();

 private:
  Scratch files_;
  pid_t id_ = 0;
};

inline Finished shell(const std::string& command, const std::string& input = "") {
  return Process(command, input).wait();
}
inline Finished run(const std::string& arguments, const std::string& input = "") {
  return shell("exec \"$P\" " + arguments, input);
}

/// The standard output of a run that must succeed.
std::string output_of(const std::string& arguments, const std::string& input = "");

void pause_for(int milliseconds);

}  // namespace ped::testing
