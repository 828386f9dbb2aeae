// A scene in the making, and what it is a picture of. Each part of a view draws with one.
#pragma once

#include "app/scene/portrayal.hpp"
#include "app/scene/rounding.hpp"
#include "app/scene/views.hpp"

namespace treeplane {

struct Picture {
    Scene& scene;
    const Frame& frame;
    const Theme& theme;
    const Pointing& pointing;
    const Rounding& digits;
    const Tree& tree = *frame.tree;
    const Marks& marks = frame.marks;
    const Moment& now = frame.now;
    const Portrayal& portrayal = portrayal_of(tree);

    /// Whether an operation is on show, so that what is not in play recedes.
    bool busy() const { return now.here || !marks.entered.empty(); }
};

/// The start of a list that may be too long to draw.
template <class Item>
std::span<const Item> at_most(std::size_t most, const std::vector<Item>& list) {
    return std::span(list).first(std::min(list.size(), most));
}

}  // namespace treeplane
