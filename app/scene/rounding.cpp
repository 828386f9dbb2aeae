#include "app/scene/rounding.hpp"

#include <fmt/format.h>

#include "app/scene/camera.hpp"
#include "core/base/decode.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

constexpr std::size_t longest_whole = 6;
constexpr std::size_t most_compared = 2000;

int decimals_to_see(double length) {
    return static_cast<int>(std::clamp(std::ceil(-std::log10(length)), -330.0, 330.0));
}

}  // namespace

std::string rounded_text(double value, int decimals) {
    std::string whole = number_text(value);
    if (value == 0 || !std::isfinite(value)) return whole;
    const int digits = decimals + static_cast<int>(std::floor(std::log10(std::abs(value)))) + 1;
    if (digits > 16) return whole;
    const bool plain = std::abs(value) < 1e9 && decimals <= 12 && digits > 0;
    const std::string text = plain ? fmt::format("{:.{}f}", value, std::max(decimals, 0))
                                   : fmt::format("{:.{}g}", value, std::max(digits, 1));
    return text.size() < whole.size() ? text : whole;
}

const std::vector<double>& Rounding::values_on(Axis axis) const {
    const PointStore& points = frame_.tree->points();
    std::vector<double>& values = values_.at(axis);
    if (!values.empty() || axis >= points.dims() || points.next_id() > most_compared) return values;
    // Those that have left count too, so that a node reads the same before and after a delete.
    for (PointId point = 0; point < points.next_id(); ++point) values.push_back(points[point][axis]);
    for (const Point& place : places_in_play(frame_)) values.push_back(place[axis]);
    std::sort(values.begin(), values.end());
    return values;
}

int Rounding::usual_decimals() const {
    const std::optional<Box> bounds = frame_.tree->points().bounds();
    double extent = 0;
    for (Axis axis = 0; bounds && axis < bounds->dims(); ++axis) {
        if (bounds->extent(axis) > 0 && !is_word(bounds->low[axis]))
            extent = std::min(extent > 0 ? extent : infinity, bounds->extent(axis));
    }
    const double spacing = extent / std::sqrt(static_cast<double>(frame_.tree->size()));
    return std::max(extent > 0 ? decimals_to_see(spacing / 40) : 3, decimals_to_see(finest_));
}

std::string Rounding::number(Axis axis, double value) const {
    if (is_word(value)) return word_label(value);
    std::string whole = number_text(value);
    if (whole.size() <= longest_whole) return whole;
    const std::vector<double>& values = values_on(axis);
    const auto [below, above] = std::equal_range(values.begin(), values.end(), value);
    for (int decimals = usual_decimals();; ++decimals) {
        std::string text = rounded_text(value, decimals);
        const auto reads_alike = [&](double other) {
            return read_number(rounded_text(other, decimals)) == read_number(text);
        };
        const bool mistakable = (below != values.begin() && reads_alike(below[-1])) ||
                                (above != values.end() && reads_alike(*above));
        if (!mistakable || text == whole) return text;
    }
}

std::string Rounding::place(std::string_view name, Coordinates at) const {
    std::string text = name.empty() ? "(" : excerpt(name, 18) + " (";
    for (Axis axis = 0; axis < at.size(); ++axis) text += (axis == 0 ? "" : ", ") + number(axis, at[axis]);
    return text + ")";
}

std::string Rounding::phrase(Axis axis, std::string_view text) const {
    std::string result;
    std::string last;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view word = rest.substr(0, rest.find(' '));
        const std::optional<double> value = read_number(word);
        const std::string read =
            value && word.size() > longest_whole ? number(axis, *value) : std::string(word);
        if (value && std::exchange(last, read) == read) return std::string(text);
        rest.remove_prefix(std::min(word.size() + 1, rest.size()));
        result += read + (rest.empty() ? "" : " ");
    }
    return result;
}

}  // namespace treeplane
