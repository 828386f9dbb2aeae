// Numbers for reading in a picture: to the digits that tell a coordinate from its neighbours.
#pragma once

#include <string>

#include "core/explain/frame.hpp"

namespace treeplane {

class Rounding {
public:
    /// `finest` is a length that can be seen in the picture, and so must show in the digits.
    explicit Rounding(const Frame& frame, double finest = infinity) : frame_(frame), finest_(finest) {}

    /// A short number is whole.
    std::string number(Axis axis, double value) const;
    /// "A (5, 6)", or without a name "(5, 6)".
    std::string place(std::string_view name, Coordinates at) const;
    /// A phrase such as "x < 3.14159", with each of its numbers rounded as a coordinate on that axis. It is
    /// left whole if two of them would then read alike.
    std::string phrase(Axis axis, std::string_view text) const;

private:
    /// Sorted. In a large tree there are too many, and only the usual distance between points counts.
    const std::vector<double>& values_on(Axis axis) const;
    int usual_decimals() const;

    const Frame& frame_;
    double finest_;
    mutable std::array<std::vector<double>, max_dims> values_;
};

/// To so many decimals, which may be negative; but never longer than the whole number is.
std::string rounded_text(double value, int decimals);

}  // namespace treeplane
