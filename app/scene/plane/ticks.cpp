#include "app/scene/plane/ticks.hpp"

#include "app/scene/rounding.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {

Ticks::Ticks(const std::optional<Box>& world, Axis axis, double least, std::size_t cells) {
    if (world && axis < world->dims() && world->extent(axis) > 0) {
        const double width = world->extent(axis) / static_cast<double>(cells);
        step_ = width * std::exp2(std::ceil(std::log2(least) - std::log2(width)));
        if (cells % 5 == 0 && least > width) step_ = width * GridStep::at_least(least / width).length();
        // Unless they mark a grid's lines, only short numbers are worth having.
        const bool is_short = number_text(step_).size() <= 3 && (cells <= 20 || step_ < width);
        if (cells == 1 || is_short || (step_ >= width && step_ <= 2 * width)) {
            origin_ = world->low[axis];
            return;
        }
    }
    round_ = GridStep::at_least(least);
    step_ = round_->length();
}

std::vector<double> Ticks::between(double from, double to) const {
    std::vector<double> values;
    const double first = std::ceil((from - origin_) / step_);
    for (int i = 0; i < 400; ++i) {
        const double value = round_ ? round_->times(first + i) : origin_ + (first + i) * step_;
        if (value > to) break;
        values.push_back(value);
    }
    return values;
}

std::string Ticks::text(double value) const {
    if (round_ || number_text(value).size() <= 5) return number_text(value);
    return rounded_text(value, static_cast<int>(std::ceil(-std::log10(step_))) + 1);
}

}  // namespace treeplane
