#include "core/experiments/report.hpp"

#include <fmt/format.h>

#include <cmath>

#include "core/geometry/number.hpp"

namespace treeplane::experiment {
namespace {

/// The constants that a prediction leaves open.
struct Constants {
    double factor = 1;
    double offset = 0;
};

Constants constants_for(const Series& series) {
    const Prediction& prediction = series.prediction;
    if (prediction.exact) return {};
    const auto count = static_cast<double>(series.samples.size());
    double sum = 0;
    if (prediction.law == Law::logarithm) {
        // A logarithm grows so slowly that a constant term matters at every size that can be measured.
        const double slope = fitted_slope(series).value_or(1);
        for (const Sample& sample : series.samples) sum += sample.mean - slope * prediction.curve(sample.x);
        return {slope, sum / count};
    }
    // The geometric mean of measured over predicted, so that large and small trees count alike.
    for (const Sample& sample : series.samples) sum += std::log(sample.mean / prediction.curve(sample.x));
    return {std::exp(sum / count), 0};
}

}  // namespace

std::optional<double> fitted_slope(const Series& series) {
    const Law law = series.prediction.law;
    if (law == Law::none || series.samples.size() < 2) return std::nullopt;
    double sum_x = 0;
    double sum_y = 0;
    double sum_xx = 0;
    double sum_xy = 0;
    for (const Sample& sample : series.samples) {
        const double x = law == Law::exponential ? sample.x : std::log2(sample.x);
        const double y = law == Law::logarithm ? sample.mean : std::log2(sample.mean);
        sum_x += x;
        sum_y += y;
        sum_xx += x * x;
        sum_xy += x * y;
    }
    const auto count = static_cast<double>(series.samples.size());
    return (count * sum_xy - sum_x * sum_y) / (count * sum_xx - sum_x * sum_x);
}

std::string fit_text(const Plot& plot, const Series& series) {
    const std::optional<double> slope = fitted_slope(series);
    if (!slope) return "";
    const std::string size = fmt::format("{:.2f}", std::abs(*slope));
    switch (series.prediction.law) {
        case Law::logarithm:
            return fmt::format("{}{} as {} doubles", *slope < 0 ? "−" : "+", size, plot.x.symbol);
        case Law::exponential:
            return fmt::format("×{:.2f} as {} rises by 1", std::exp2(*slope), plot.x.symbol);
        default: return fmt::format("exponent {}{}", *slope < 0 ? "−" : "", size);
    }
}

double predicted(const Series& series, double x) {
    const auto [factor, offset] = constants_for(series);
    return factor * series.prediction.curve(x) + offset;
}

std::string prediction_text(const Series& series) {
    if (series.prediction.law == Law::none || series.prediction.exact) return series.prediction.text;
    const auto [factor, offset] = constants_for(series);
    const std::string term =
        std::abs(offset) < 0.5 ? "" : fmt::format(" {} {:.0f}", offset < 0 ? "−" : "+", std::abs(offset));
    return fmt::format("{:.1f} · {}{}", factor, series.prediction.text, term);
}

std::string amount_text(double value) {
    if (value >= 1000 || value == std::floor(value))
        return count_text(static_cast<std::size_t>(std::llround(value)));
    return fmt::format("{:.2f}", value);
}

std::string brief_amount_text(double value) {
    const double tenths = std::round(value * 10) / 10;
    return tenths >= 10 ? amount_text(std::round(value)) : number_text(tenths);
}

std::string variable_text(const Plot& plot, double x) {
    return plot.x.names.empty() ? amount_text(x) : plot.x.names.at(static_cast<std::size_t>(x));
}

std::string data_point_title(const Plot& plot, const Series& series, const Sample& sample) {
    const std::string value = variable_text(plot, sample.x);
    return plot.x.names.empty() ? fmt::format("{}: {} = {}", series.name, plot.x.symbol, value)
                                : fmt::format("{}, {}", value, series.name);
}

Script script_of(const Plot& plot, const Series& series, const Sample& sample) {
    const Specimen& typical = sample.typical;
    const std::string title = data_point_title(plot, series, sample);
    const std::string finding = fmt::format(
        "{} {}: {}.", series.quantity.empty() ? plot.y.label : series.quantity,
        typical.asking.empty() ? "of this tree" : "in the next command", amount_text(typical.value));
    const std::string context = fmt::format("Of {}, none is nearer to the mean, {}.",
                                            count_text(sample.trials, "trial"), amount_text(sample.mean));
    return parse_script(fmt::format(
        "title {}\nsetup\n{}\nstart\nsay {} {}\n{}\n", quoted(std::string_view(title)), typical.making,
        quoted(std::string_view(finding)), quoted(std::string_view(context)), typical.asking));
}

}  // namespace treeplane::experiment
