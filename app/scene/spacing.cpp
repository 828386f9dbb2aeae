#include "app/scene/spacing.hpp"

#include <cmath>

#include "app/scene/typeface.hpp"
#include "core/base/decode.hpp"

namespace treeplane {

Point Spacing::position(Coordinates place) const {
    Point drawn(place);
    for (Axis axis = 0; axis < drawn.dims(); ++axis) drawn[axis] = position(axis, place[axis]);
    return drawn;
}

Point Spacing::place_at(const Lexicon& words, Point drawn) const {
    for (Axis axis = 0; axis < drawn.dims(); ++axis) {
        if (!words.holds_text(axis)) continue;
        const double nearest =
            std::clamp(std::round(drawn[axis] / gaps[axis]), 1.0, static_cast<double>(words.count(axis)));
        drawn[axis] = words.word(axis, static_cast<std::size_t>(nearest) - 1);
    }
    return drawn;
}

std::vector<double> Spacing::words_between(const Lexicon& words, Axis axis, double from, double to,
                                           double least) const {
    const auto count = static_cast<double>(words.count(axis));
    const auto rank_at = [&](double position) {
        return static_cast<std::size_t>(std::clamp(std::ceil(position / gaps[axis]) - 1, 0.0, count));
    };
    const auto stride = static_cast<std::size_t>(std::clamp(std::ceil(least / gaps[axis]), 1.0, count));
    std::vector<double> found;
    for (std::size_t rank = (rank_at(from) + stride - 1) / stride * stride; rank < rank_at(to);
         rank += stride)
        found.push_back(words.word(axis, rank));
    return found;
}

Spacing spacing_for(const Tree& tree, std::initializer_list<Axis> shown) {
    constexpr std::size_t most_measured = 50;
    const Lexicon& words = tree.points().words();
    const std::optional<Box> bounds = tree.points().bounds();
    double room = 0;
    for (const Axis axis : shown) {
        if (bounds && axis < tree.dims() && !words.holds_text(axis))
            room = std::max(room, bounds->extent(axis));
    }
    Spacing spacing;
    for (Axis axis = 0; axis < tree.dims(); ++axis) {
        const std::size_t count = words.count(axis);
        if (count > 0) spacing.gaps[axis] = (room > 0 ? room : 10) / static_cast<double>(count + 1);
        for (std::size_t rank = 0; rank < count; rank += count / most_measured + 1) {
            spacing.widths[axis] = std::max(
                spacing.widths[axis], text_width(word_label(words.word(axis, rank)), Font::regular, 13));
        }
    }
    return spacing;
}

std::string word_label(double word) {
    return word_text(word).empty() ? number_text(word) : excerpt(word_text(word), 12);
}

}  // namespace treeplane
