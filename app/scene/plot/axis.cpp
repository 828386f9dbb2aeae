#include "app/scene/plot/axis.hpp"

#include <cmath>

namespace treeplane {
namespace {

/// 1, 2, 5, 10, 20 and so on.
double round_number(int index) {
    constexpr std::array digits{1.0, 2.0, 5.0};
    const int decade = index / 3;
    return digits[index % 3] * std::pow(10.0, decade);
}

int first_round_number_from(double value) {
    int index = 0;
    while (round_number(index) < value) ++index;
    return index;
}

}  // namespace

double PlotAxis::share(double value) const {
    const double within = std::clamp(value, low, high);
    if (scale == experiment::Scale::log) return std::log(within / low) / std::log(high / low);
    return (within - low) / (high - low);
}

double PlotAxis::value_at(double part) const {
    return scale == experiment::Scale::log ? low * std::pow(high / low, part) : std::lerp(low, high, part);
}

PlotAxis axis_across(const experiment::Plot& plot) {
    const std::vector<experiment::Sample>& samples = plot.series.front().samples;
    PlotAxis axis{plot.x.scale, samples.front().x, samples.back().x, {}};
    for (const experiment::Sample& sample : samples) axis.ticks.push_back(sample.x);
    return axis;
}

PlotAxis axis_upward(const experiment::Plot& plot) {
    double least = infinity;
    double most = 1;
    for (const experiment::Series& series : plot.series) {
        for (const experiment::Sample& sample : series.samples) {
            const double curve = series.prediction.curve ? predicted(series, sample.x) : sample.mean;
            least = std::min({least, sample.mean - sample.spread, curve});
            most = std::max({most, sample.mean + sample.spread, curve});
        }
    }
    std::vector<double> ticks;
    if (plot.y.scale == experiment::Scale::log) {
        const int first = std::max(0, first_round_number_from(least) - 1);
        const int last = std::max(first + 1, first_round_number_from(most));
        for (int index = first; index <= last; ++index) ticks.push_back(round_number(index));
    } else {
        const double step = round_number(first_round_number_from(most / 8));
        for (int index = 0; (index - 1) * step < most; ++index) ticks.push_back(index * step);
    }
    return {plot.y.scale, ticks.front(), ticks.back(), ticks};
}

}  // namespace treeplane
