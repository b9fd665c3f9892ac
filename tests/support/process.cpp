#include "tests/support/process.hpp"

#include <csignal>
#include <cstdlib>
#include <thread>

#include <doctest/doctest.h>
#include <sys/wait.h>
#include <unistd.h>

namespace ped::testing {

Scratch::Scratch() {
  std::string name = std::filesystem::temp_directory_path() / "pedsearch-test-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) fail_io("create", name);
  path_ = name;
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::string Scratch::write(const std::string& name, const std::string& content) const {
  replace_file(path_ / name, content, Sync::no);
  return path_ / name;
}

Process::Process(const std::string& command, const std::string& input) {
  files_.write("in", input);
  files_.write("out", "");
  files_.write("err", "");
  const std::string script =
      R"(P=$1; exec <"$2/in" >"$2/out" 2>"$2/err"; set -o pipefail; )" + command;
  const std::string folder = files_.path();
  id_ = fork();
  if (id_ < 0) fail_io("start", command);
  if (id_ > 0) return;
  execlp("bash", "bash", "-c", script.c_str(), "bash", PEDSEARCH_PROGRAM, folder.c_str(), nullptr);
  _exit(127);
}

Process::~Process() {
  if (id_ == 0) return;
  send(SIGKILL);
  waitpid(id_, nullptr, 0);
}

void Process::send(int signal) const { kill(id_, signal); }

Finished Process::wait() {
  int status = 0;
  waitpid(std::exchange(id_, 0), &status, 0);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), read_file(files_ / "out"),
          read_file(files_ / "err")};
}

std::string output_of(const std::string& arguments, const std::string& input) {
  const Finished finished = run(arguments, input);
  REQUIRE_MESSAGE(finished.code == 0, arguments, ": ", finished.err);
  return finished.out;
}

void pause_for(int milliseconds) {
  std::this_thread::sleep_for(std::chrono::milliseconds(milliseconds));
}

}  // namespace ped::testing
