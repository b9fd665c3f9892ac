// The public interface of pedsearch: counting and maximizing perfect edge dominating sets.
// It needs C++17 and nothing but the standard library. Counts are decimal strings, of any length.
#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#pragma GCC visibility push(default)

namespace pedsearch {

/// Bad input, or any other failure that the program would report.
class Error : public std::runtime_error {
 public:
  Error(int exit_code, const std::string& message)
      : std::runtime_error(message), exit_code_(exit_code) {}

  /// The program's exit code for the same failure: 2, 3 or 4.
  [[nodiscard]] int exit_code() const { return exit_code_; }

 private:
  int exit_code_;
};

/// A simple graph on the vertices 0..order-1. An edge that is listed twice counts once.
struct Graph {
  int order = 0;
  std::vector<std::pair<int, int>> edges;
};

Graph from_graph6(const std::string& graph6);

/// From a name such as "2C3+P4".
Graph from_name(const std::string& name);

struct Counts {
  std::string ped;
  std::string dim;
  std::string method;
};

Counts count(const Graph& graph);

/// Each member means what the option of the same name means to `pedsearch sweep`.
struct SweepOptions {
  std::string graph_class = "connected";
  std::string orders;  ///< such as "3..12"

  bool connected = false;
  bool biconnected = false;
  bool bipartite = false;
  bool triangle_free = false;
  std::optional<int> min_degree;
  std::optional<int> max_degree;
  std::string edges;  ///< a range, or empty
  std::string cyclomatic;

  std::string count = "ped";
  int top = 1;
  std::string at_least;  ///< replaces `top` unless empty
  int max_ties = 100;
  std::string method = "auto";

  std::optional<int> threads;
  std::optional<double> time_limit;
};

struct SweepRow {
  int order = 0;
  int rank = 0;
  std::string count;
  std::uint64_t ties = 0;
  std::string graph6;
  std::string name;
  std::string method;
  std::optional<std::uint64_t> examined;
  bool complete = false;
};

struct SweepResult {
  std::vector<SweepRow> rows;
  bool complete = true;
  std::string stop_reason;  ///< why it is not complete
};

SweepResult sweep(const SweepOptions& options);

std::string version();

}  // namespace pedsearch

#pragma GCC visibility pop
