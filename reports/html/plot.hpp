#pragma once

#include <string>
#include <vector>

namespace ped {

struct Series {
  struct Sample {
    int order;
    double value;
    bool partial;
  };
  std::string name;
  std::size_t style;  ///< picks the colour, so that a class looks the same in every plot
  std::vector<Sample> samples{};
};

enum class Scale { linear, logarithmic };

/// An HTML figure with an inline SVG and a legend; empty if there is nothing to plot.
std::string plot_figure(const std::string& caption, const std::vector<Series>& series, Scale orders,
                        Scale values);

}  // namespace ped
