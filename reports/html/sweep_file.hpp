#pragma once

#include <map>

#include "engine/count/count.hpp"
#include "reports/html/csv_file.hpp"

namespace ped {

/// The rows of a sweep, read back from its CSV file.
struct SweepFile {
  struct Entry {
    std::string graph6;
    std::string name;
  };
  struct Place {
    Count count;
    std::string ties;
    std::vector<Entry> graphs;
  };
  struct Order {
    std::string method;
    bool partial = false;
    std::map<int, Place> places;  ///< by rank
  };

  std::string file;
  std::string title;  ///< the class and its filters
  bool narrowed = false;
  bool counts_dims = false;
  std::map<int, Order> orders;

  [[nodiscard]] bool partial() const;
};

bool is_sweep_file(const CsvFile& csv);

/// Throws UsageError for a damaged row.
SweepFile read_sweep_file(const CsvFile& csv);

}  // namespace ped
