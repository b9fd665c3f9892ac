// The parts of the report, as HTML. Every text from a file passes through markup_text().
#pragma once

#include "reports/html/sweep_file.hpp"

namespace ped {

std::string growth_plots(const std::vector<SweepFile>& sweeps);
std::string sweep_section(const SweepFile& sweep);

bool is_verdict_file(const CsvFile& csv);
std::string verdict_section(const CsvFile& csv);

bool is_forest_table(const CsvFile& csv);
std::string forest_table_section(const CsvFile& csv);

/// A coloured label. `status` may be any text.
std::string badge(const std::string& status);

}  // namespace ped
