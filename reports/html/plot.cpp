#include "reports/html/plot.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>

#include "reports/escape.hpp"

namespace ped {
namespace {

constexpr double left = 44;
constexpr double right = 408;
constexpr double top = 10;
constexpr double bottom = 244;

/// Okabe and Ito's colours, which colour-blind readers can tell apart. Dashes mark a second round.
constexpr std::array colours = {"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                "#e69f00", "#56b4e9", "#777777"};

std::string stroke(std::size_t style) {
  constexpr std::array dashes = {"none", "6 3", "2 2"};
  return fmt::format(R"(stroke="{}" stroke-dasharray="{}")", colours[style % colours.size()],
                     dashes[style / colours.size() % dashes.size()]);
}

class Axis {
 public:
  Axis(Scale scale, double from, double to) : scale_(scale), from_(from), to_(to) {}

  void include(double value) {
    low_ = std::min(low_, value);
    high_ = std::max(high_, value);
  }

  [[nodiscard]] double position(double value) const {
    const double span = warp(high_) - warp(low_);
    return from_ +
           (to_ - from_) * (span > 0 ? 0.03 + 0.94 * (warp(value) - warp(low_)) / span : 0.5);
  }

  /// Round values: multiples of one step, or 1, 2 and 5 times the powers of ten.
  [[nodiscard]] std::vector<double> ticks(double least_step) const {
    const auto round_number = [](int i) {
      return std::array{1, 2, 5}[(i + 30) % 3] * std::pow(10, (i + 30) / 3 - 10);
    };
    std::vector<double> ticks;
    if (scale_ == Scale::logarithmic && high_ > 8 * low_) {
      for (int i = -30; round_number(i) <= high_; ++i) {
        if (round_number(i) >= low_) ticks.push_back(round_number(i));
      }
      return ticks;
    }
    int i = -30;
    while (round_number(i) < std::max(least_step, (high_ - low_) / 7)) ++i;
    const double step = round_number(i);
    for (auto k = std::lround(std::ceil(low_ / step));
         static_cast<double>(k) * step <= high_ + 1e-9; ++k) {
      ticks.push_back(static_cast<double>(k) * step);
    }
    return ticks;
  }

 private:
  [[nodiscard]] double warp(double value) const {
    return scale_ == Scale::logarithmic ? std::log(value) : value;
  }

  Scale scale_;
  double from_;
  double to_;
  double low_ = HUGE_VAL;
  double high_ = -HUGE_VAL;
};

std::string curve(const Series& series, const Axis& x, const Axis& y) {
  std::string line;
  std::string marks;
  int previous = -1;  // the line joins complete results of consecutive orders only
  for (const Series::Sample& sample : series.samples) {
    const double cx = x.position(sample.order);
    const double cy = y.position(sample.value);
    if (!sample.partial)
      line += fmt::format("{}{:.1f} {:.1f}", sample.order == previous + 1 ? 'L' : 'M', cx, cy);
    if (sample.partial || sample.order != previous + 1) {
      marks += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{}" fill="none" {}/>)", cx, cy,
                           sample.partial ? 4 : 1, stroke(series.style));
    }
    previous = sample.partial ? -1 : sample.order;
  }
  return fmt::format(R"(<path class="curve" d="{}" {}/>{})", line, stroke(series.style), marks);
}

}  // namespace

std::string plot_figure(const std::string& caption, const std::vector<Series>& series, Scale orders,
                        Scale values) {
  Axis x(orders, left, right);
  Axis y(values, bottom, top);
  std::string legend;
  bool any_partial = false;
  for (const Series& one : series) {
    for (const Series::Sample& sample : one.samples) {
      x.include(sample.order);
      y.include(sample.value);
      any_partial = any_partial || sample.partial;
    }
    if (one.samples.empty()) continue;
    legend += fmt::format(
        R"(<li><svg width="22" height="8" stroke-width="3"><path class="curve" d="M0 4H22" {}/></svg> {}</li>)",
        stroke(one.style), markup_text(one.name));
  }
  if (legend.empty()) return "";
  if (any_partial) legend += "<li>○ partial: a lower bound</li>";
  std::string svg;
  for (const double tick : x.ticks(1)) {
    svg += fmt::format(
        R"(<path class="grid" d="M{0:.1f} {1}V{2}"/><text x="{0:.1f}" y="{3}" text-anchor="middle">{4:g}</text>)",
        x.position(tick), top, bottom, bottom + 15, tick);
  }
  for (const double tick : y.ticks(0.001)) {
    svg += fmt::format(
        R"(<path class="grid" d="M{0} {1:.1f}H{2}"/><text x="{3}" y="{1:.1f}" dy="4" text-anchor="end">{4:g}</text>)",
        left, y.position(tick), right, left - 5, tick);
  }
  // Each curve is thinner than the one below it, so that equal curves all stay visible.
  double width = std::min(4.5, 1.2 + 0.6 * static_cast<double>(series.size()));
  for (const Series& one : series) {
    svg += fmt::format(R"(<g stroke-width="{:.1f}">{}</g>)", width, curve(one, x, y));
    width = std::max(1.0, width - 0.6);
  }
  return fmt::format(
      R"(<figure class="plot"><figcaption>{0}</figcaption><svg role="img" aria-label="{0}" viewBox="0 0 420 280">{1})"
      R"(<text x="226" y="276" text-anchor="middle">order n</text></svg><ul>{2}</ul></figure>)",
      markup_text(caption), svg, legend);
}

}  // namespace ped
