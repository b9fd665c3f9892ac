#include <array>

#include <fmt/format.h>

#include "api/sources.hpp"
#include "engine/graph/names.hpp"
#include "reports/drawing/picture.hpp"

namespace ped {
namespace {

/// More than a browser or TeX shows with ease.
constexpr std::size_t most_pictures = 200;

struct DrawingFormat {
  std::string_view name;
  std::string (*write)(std::span<const Picture>);
};
constexpr std::array drawing_formats = {
    DrawingFormat{"svg", to_svg}, DrawingFormat{"tikz", to_tikz}, DrawingFormat{"dot", to_dot}};

Membership numbered_set(const Graph& graph, const Statistic& statistic, int number,
                        const Call& call) {
  Membership found;
  int seen = 0;
  for_each_set(graph, statistic, count_options(call), [&](const Membership& set) {
    found = set;
    return ++seen < number;
  });
  if (seen < number)
    throw UsageError(spelled("--set={} is too large: the graph has {} such sets", number, seen));
  return found;
}

ExitCode run_draw(const Call& call) {
  const DrawingFormat& format = find_named(drawing_formats, call.text("format", "svg"), "format");
  const Statistic statistic = chosen_statistic(call);
  const int set = call.number("set", {1, unbounded}, 0);
  const int index = call.number("index", {1, unbounded}, 0);
  // A set and the labels are about every vertex, and DOT is read by other programs.
  const bool whole = call.has("whole") || call.has("labels") || set != 0 || format.name == "dot";
  std::vector<Picture> pictures;
  for_each_source(call, {}, [&](const SourcedGraph& sourced) {
    if (index != 0 && sourced.index != index) return;
    if (pictures.size() == most_pictures)
      throw UsageError(
          spelled("one drawing has at most {} graphs; pick one with --index", most_pictures));
    const Graph& graph = sourced.input.graph;
    Picture& picture = pictures.emplace_back(whole ? Picture{graph, lay_out(graph, call.stop)}
                                                   : abridged_picture(graph, call.stop));
    picture.caption = name_of(graph);
    if (picture.caption.empty())
      picture.caption = fmt::format("{}, graph {}", sourced.source, sourced.index);
    if (set != 0) picture.show(statistic.members, numbered_set(graph, statistic, set, call));
    for (int v = 0; v < graph.order && call.has("labels"); ++v)
      picture.labels.push_back(sourced.input.label(v));
  });
  if (pictures.empty())
    throw UsageError(index == 0 ? "there is no graph to draw"
                                : fmt::format("there is no graph {}", index));
  if (pictures.size() == 1) pictures[0].caption.clear();
  call.out() << format.write(pictures);
  return ExitCode::complete;
}

}  // namespace

Command draw_command() {
  return {"draw",
          "Draw graphs, with a PED-set or another set if asked",
          "[FILE...]",
          "as for count",
          {0, unbounded},
          {},
          source_options() +
              Options{{"index", "I", "only the I-th graph of each file, counted from 1"},
                      {"set", "K", "show the K-th set, as `list` numbers them"}} +
              statistic_option() +
              Options{{"labels", "", "show the labels of the vertices"},
                      {"whole", "", "draw long threads and repeated components in full"},
                      {"format", "FORMAT", "SVG by default", names_in(drawing_formats)}},
          "draw --graph C7 --set 4 > c7.svg",
          run_draw,
          Command::Prints::text};
}

}  // namespace ped
