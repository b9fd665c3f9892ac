#include "api/result_file.hpp"

#include <thread>

#include <fcntl.h>
#include <sys/file.h>

#include "engine/support/text.hpp"
#include "reports/escape.hpp"
#include "reports/html/csv_file.hpp"
#include "reports/tables/sweep_table.hpp"

namespace ped {
namespace {

/// Waits for any other merge into the file, whose rows would otherwise be lost.
File lock_beside(const Path& path, const StopToken& stop) {
  File lock(path.native() + ".lock", O_RDWR | O_CREAT);
  while (flock(lock.descriptor(), LOCK_EX | LOCK_NB) != 0) {
    if (errno != EWOULDBLOCK) fail_io("lock", path);
    stop.check();
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  }
  return lock;
}

class ResultRows {
 public:
  ResultRows(const Question& question, const std::vector<Column>& with, const StopToken& stop)
      : question_(question), with_(with), stop_(stop) {
    rows_of({});  // which sets the columns
  }

  void read(const CsvFile& file) {
    if (!std::ranges::equal(file.header(), columns_, {}, {}, &Column::name)) {
      throw UsageError(printable(file.path().native()) +
                       " has other columns than these rows: " + join(names_in(columns_), ","));
    }
    for (const CsvFile::Line& line : file.lines()) {
      const bool is_endless = question_.selection.check && file.cell(line, "n").ends_with("..");
      Outcome blank{is_endless ? unbounded : file.number(line, "n")};
      if (!question_.by.empty()) blank.value = file.value(line, question_.by);
      const Row expected = rows_of(blank).at(0);
      for (const char* column : {"class", "statistic", "filters"}) {
        if (defuse_formula(file.cell(line, column)) != defuse_formula(cell(expected, column)))
          file.fail(line, "the row is of another question than " + printable(to_string(question_)));
      }
      if (const std::string count = file.cell(line, "count"); !count.empty() && !fraction_in(count))
        file.fail(line, "the count " + in_quotes(count) + " is not exact");
      rows_[blank.entry()].push_back(line.cells);
    }
  }

  void offer(const Outcome& outcome) {
    std::vector<Row> fresh = rows_of(outcome);
    std::vector<Row>& kept = rows_[outcome.entry()];
    if (kept.empty() || merit(fresh) >= merit(kept) || is_final(fresh)) kept = std::move(fresh);
  }

  [[nodiscard]] std::string text() const {
    std::vector<Row> all;
    for (const auto& [entry, rows] : rows_) all.insert(all.end(), rows.begin(), rows.end());
    Output csv;
    write_table(csv, Format::csv, columns_, all);
    return csv.text();
  }

 private:
  /// An unfinished outcome has a row even without a graph, so the file always tells of it.
  std::vector<Row> rows_of(const Outcome& outcome) {
    std::vector<Row> rows;
    const RowSink sink{[&](const std::vector<Column>& columns) { columns_ = columns; },
                       [&](auto row) { rows.emplace_back(row.begin(), row.end()); }};
    Format format = Format::csv;
    format.sink = &sink;
    Output unused;
    SweepTable table(unused, format, question_, with_, stop_);
    table.add(outcome);
    table.finish();
    return rows;
  }

  [[nodiscard]] std::string cell(const Row& row, std::string_view name) const {
    const auto column = std::ranges::find(columns_, name, &Column::name);
    return column == columns_.end() ? "" : row[column - columns_.begin()];
  }

  [[nodiscard]] bool is_final(const std::vector<Row>& rows) const {
    return rows.empty() || cell(rows[0], "status") != "partial";
  }

  /// Final rows beat partial ones, and those compare rank by rank: by count, and then by ties.
  [[nodiscard]] std::vector<mpq_class> merit(const std::vector<Row>& rows) const {
    std::vector<mpq_class> key = {is_final(rows) ? 1 : 0};
    for (const Row& row : rows) {
      if (cell(row, "graph6").empty()) break;
      const mpq_class count = fraction_in(cell(row, "count")).value_or(0);
      key.emplace_back(question_.selection.minimize ? -count : count);
      key.push_back(fraction_in(cell(row, "ties")).value_or(0));
    }
    return key;
  }

  const Question& question_;
  const std::vector<Column>& with_;
  const StopToken& stop_;
  std::vector<Column> columns_;
  std::map<Entry, std::vector<Row>> rows_;
};

}  // namespace

void update_result_file(const Path& path, const Question& question, const std::vector<Column>& with,
                        const std::vector<Outcome>& outcomes, const StopToken& stop) {
  const File lock = lock_beside(path, stop);
  ResultRows rows(question, with, stop);
  std::error_code unknown;
  if (std::filesystem::exists(path, unknown) && !std::filesystem::is_empty(path, unknown))
    rows.read(CsvFile(path, stop));
  if (unknown) throw IoError("cannot read " + printable(path.native()) + ": " + unknown.message());
  for (const Outcome& outcome : outcomes) rows.offer(outcome);
  stop.check();
  replace_file(path, rows.text());
}

std::optional<Path> out_folder(const Call& call) {
  if (!call.has("out")) return std::nullopt;
  if (call.text("out").empty()) throw UsageError(spelled("--out takes the name of a folder"));
  make_folder(call.text("out"));
  return call.text("out");
}

Options result_folder_option() {
  return {{"out", "DIR", "store the rows and the certificate in DIR, for report"}};
}

void store_result(const Path& folder, const std::string& name, const std::vector<Column>& columns,
                  const std::vector<Row>& rows, const std::string& certificate) {
  Output csv;
  write_table(csv, Format::csv, columns, rows);
  const Path path = folder / (name + ".csv");
  const auto is_partial = [](const std::string& text) {
    return text.find(",partial") != std::string::npos;
  };
  std::error_code unknown;
  if (is_partial(csv.text()) && exists(path, unknown) && !is_partial(read_file(path))) return;
  if (!certificate.empty()) store_certificate(folder, name, certificate);
  replace_file(path, csv.text());
}

void store_certificate(const Path& folder, const std::string& name,
                       const std::string& certificate) {
  replace_file(folder / (name + ".certificate.json"), certificate);
}

}  // namespace ped
