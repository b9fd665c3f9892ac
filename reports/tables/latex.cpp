// Tables for pdflatex, which need no package and fit the page of an `article` in any of its three
// sizes. Lines are broken here rather than by TeX, so that each is a row and a long table can be
// cut between any two.
#include "reports/latex.hpp"

#include <fmt/format.h>

#include "engine/count/formula.hpp"
#include "engine/support/text.hpp"
#include "reports/tables/fitting.hpp"
#include "reports/tables/syntax.hpp"

namespace ped {
namespace {

/// With the header and a heading, they fit the shortest page, which has 40 lines of \small.
constexpr std::size_t lines_in_a_tabular = 34;

/// In hundredths of an em. At 12 pt, a line has 35.6 em of \small, and after an indent 31.7 em of
/// the normal size. The other sizes have more.
constexpr long small_line = 3550;
constexpr long indented_line = 3150;

constexpr bool is_mathematics(Cell kind) {
  return kind == Cell::graph_name || kind == Cell::formula || kind == Cell::recurrence;
}

long printed_width(std::string_view character, Cell kind) {
  if (kind == Cell::graph6) return latex_code_width(character);
  return is_mathematics(kind) ? latex_name_width(character) : latex_text_width(character);
}

constexpr Medium page = {.width = small_line,
                         .usual_gap = 120,
                         .least_gap = 56,
                         .indent = 200,
                         .character_width = printed_width,
                         .shortens_counts = false,
                         .keeps_names = true};

std::string cell_source(const std::string& text, Cell kind) {
  if (text.empty()) return "";
  if (kind == Cell::graph6) return latex_code(text);
  return is_mathematics(kind) ? latex_name(text) : latex_text(text);
}

class Latex : public TableSyntax {
 public:
  Latex(Output& output, std::vector<Column> columns, const Format& format)
      : output_(output), fitter_(std::move(columns), page, !format.shown.empty()) {}

  void add(std::span<const std::string> row) override {
    if (batch_.size() == rows_in_a_batch) write_batch();
    Row& cells = batch_.emplace_back();
    for (const std::string& cell : row) {
      const bool recurrence = fitter_.columns()[cells.size()].kind == Cell::recurrence;
      cells.push_back(printable(recurrence ? recurrence_formula(cell) : cell));
    }
    fitter_.measure(cells);
  }

  void end() override {
    if (in_group_ || batch_.size() > lines_in_a_tabular ||
        fitter_.natural_width() + page.usual_gap > indented_line) {
      write_batch();
      output_ << "\\endgroup\n";
      return;
    }
    // What fits as it is stays a bare tabular, which is the easiest to edit.
    const Block block = fitter_.layout().blocks[0];
    std::string body;
    for (const Row& row : batch_) body += lines_of(row, block, std::nullopt)[0];
    write_tabular(alignments(block), header(block, std::nullopt), body);
  }

 private:
  using Beneath = std::optional<std::size_t>;

  [[nodiscard]] std::string alignments(const Block& block) const {
    std::string letters;
    for (const std::size_t column : block.columns)
      letters += is_numeric(fitter_.columns()[column].kind) ? 'r' : 'l';
    return letters;
  }

  static std::string remark(const Block& block, std::string_view line) {
    return fmt::format("\\multicolumn{{{}}}{{@{{}}l@{{}}}}{{\\qquad {}}} \\\\\n",
                       block.columns.size(), latex_text(line));
  }

  [[nodiscard]] std::string header(const Block& block, Beneath beneath) const {
    Row names;
    for (const std::size_t column : block.columns) {
      const std::string& name = fitter_.columns()[column].name;
      names.push_back(name.size() == 1 ? latex_name(name) : latex_text(name));
    }
    return join(names, " & ") + " \\\\\n" +
           (beneath ? remark(block, fitter_.columns()[*beneath].name) : "");
  }

  [[nodiscard]] std::vector<std::string> lines_of(const Row& row, const Block& block,
                                                  Beneath beneath) const {
    std::vector<std::string> lines;
    for (Row& pieces : fitter_.lines_of(row, block)) {
      for (std::size_t i = 0; i < pieces.size(); ++i)
        pieces[i] = cell_source(pieces[i], fitter_.columns()[block.columns[i]].kind);
      lines.push_back(join(pieces, " & ") + " \\\\\n");
    }
    if (!beneath) return lines;
    for (const std::string& line : fitter_.lines_beneath(row[*beneath]))
      lines.push_back(remark(block, line));
    return lines;
  }

  void write_tabular(const std::string& preamble, const std::string& head,
                     const std::string& body) {
    output_ << "\\begin{tabular}{" << preamble << "}\n\\hline\n"
            << head << "\\hline\n"
            << body << "\\hline\n\\end{tabular}\n";
  }

  /// As many tabulars as its lines need. A row is only cut if it is longer than one.
  void write_block(const Block& block, Beneath beneath) {
    output_ << fmt::format("\\setlength{{\\tabcolsep}}{{0.{}em}}\n", block.gap / 2);
    std::string body;
    std::size_t length = 0;
    const auto close = [&] {
      output_ << "\\noindent";
      write_tabular("@{}" + alignments(block) + "@{}", header(block, beneath), body);
      output_ << "\\par\\medskip\n";
      body.clear();
      length = 0;
    };
    for (const Row& row : batch_) {
      const std::vector<std::string> lines = lines_of(row, block, beneath);
      if (length > 0 && length + lines.size() > lines_in_a_tabular) close();
      for (const std::string& line : lines) {
        if (length == lines_in_a_tabular) close();
        body += line;
        ++length;
      }
    }
    close();
  }

  void write_batch() {
    if (!in_group_) output_ << "\\par\\begingroup\\small\n";
    in_group_ = true;
    const TableLayout layout = fitter_.layout();
    for (const std::string& line : layout.heading)
      output_ << "\\noindent\\mbox{" << latex_text(line) << "}\\par\\nopagebreak\\smallskip\n";
    for (const Block& block : layout.blocks)
      write_block(block, &block == &layout.blocks.back() ? layout.beneath : std::nullopt);
    batch_.clear();
  }

  Output& output_;
  TableFitter fitter_;
  std::vector<Row> batch_;
  bool in_group_ = false;
};

}  // namespace

std::unique_ptr<TableSyntax> latex_syntax(Output& output, std::vector<Column> columns,
                                          const Format& format) {
  return std::make_unique<Latex>(output, std::move(columns), format);
}

}  // namespace ped
