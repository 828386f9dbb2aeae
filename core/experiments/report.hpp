// What an experiment found: measurements, what was predicted of them, and the curve that fits them.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/script/parser.hpp"

namespace treeplane::experiment {

/// One of the trials behind a data point, as lines of script.
struct Specimen {
    double value = 0;
    std::string making;  ///< The commands that make its tree.
    std::string asking;  ///< The command that was measured; empty if the tree itself was.
};

/// A data point.
struct Sample {
    double x = 0;
    double mean = 0;
    double spread = 0;  ///< The standard deviation of the trials.
    std::size_t trials = 0;
    Specimen typical;  ///< The trial nearest to the mean.
};

/// The kind of curve to fit: y = a x^slope, y = a + slope log2 x, or y = a 2^(slope x).
enum class Law : std::uint8_t { none, power, logarithm, exponential };

struct Prediction {
    Law law = Law::none;
    std::string text = {};
    std::function<double(double)> curve = {};
    bool exact = false;  ///< Or else it holds up to a factor; log2 x, up to a term too.
};

struct Series {
    std::string name;  ///< Unique within a report.
    Prediction prediction = {};
    std::vector<Sample> samples = {};  ///< By rising x.
    std::string quantity = {};         ///< What it counts, where the label of the y axis leaves that open.
    std::string brief_name = {};       ///< Among bars, whose column has a heading.
};

enum class Scale : std::uint8_t { linear, log };

struct Quantity {
    std::string label;
    Scale scale = Scale::log;
    std::string symbol = {};              ///< As formulas write it.
    std::vector<std::string> names = {};  ///< If it is no number but one of these, counted from 0.
};

struct Plot {
    Quantity x;
    Quantity y;
    std::vector<Series> series;
};

struct Report {
    std::string title;
    std::string method;      ///< What was measured, and how to read it.
    std::string conditions;  ///< The seed and the dimensions.
    std::vector<Plot> plots;
    std::vector<std::string> advice = {};  ///< What follows from them.
};

/// The least-squares slope of the means, on the axes that make the series' law a line. None without a law.
std::optional<double> fitted_slope(const Series& series);

/// "exponent 0.51", "+1.00 as n doubles"; empty without a law.
std::string fit_text(const Plot& plot, const Series& series);

/// The predicted curve at x, with the constants that suit the means best. The series must have one.
double predicted(const Series& series, double x);

/// "3.4 · √n", with those constants; empty without a prediction.
std::string prediction_text(const Series& series);

/// "1,024" or "12.35": a measurement, for people.
std::string amount_text(double value);

/// "124" or "3.4", where room is short.
std::string brief_amount_text(double value);

/// A value of the variable: "1,024", or its name.
std::string variable_text(const Plot& plot, double x);

/// "median build: n = 1,024"
std::string data_point_title(const Plot& plot, const Series& series, const Sample& sample);

/// A lesson that makes a data point's typical tree, says what was measured, and runs the measured command.
Script script_of(const Plot& plot, const Series& series, const Sample& sample);

}  // namespace treeplane::experiment
