#include "core/tree/chooser.hpp"

#include <fmt/format.h>

#include "core/base/limits.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {

std::vector<NodeId> tied_with(const Tree& tree, NodeId top, NodeId extreme, Axis axis) {
    if (tree.rules().ties == Ties::whole) return {extreme};
    const auto value = [&](NodeId node) { return tree.places_of(node)[axis]; };
    std::vector<NodeId> tied = preorder(tree, top);
    std::erase_if(tied, [&](NodeId node) { return value(node) != value(extreme); });
    return tied;
}

NodeId Chooser::replacement(const Tree& tree, NodeId top, NodeId extreme, Axis axis) {
    if (wanted_.empty()) return extreme;
    const Point& wanted = wanted_.front();
    wanted_ = wanted_.subspan(1);
    for (const NodeId node : tied_with(tree, top, extreme, axis)) {
        if (same_place(tree.places_of(node), wanted)) return node;
    }
    const Coordinates found = tree.places_of(extreme);
    throw Refusal(fmt::format(
        "{} cannot be taken: the replacement must be {}{}.", place_text(wanted), place_text(found),
        tree.rules().ties == Ties::whole ? ""
                                         : fmt::format(", or another point of that subtree with {} = {}",
                                                       tree.axis_name(axis), number_text(found[axis]))));
}

std::size_t Chooser::take_pick(std::size_t count) {
    const std::size_t pick = picks_.front();
    picks_ = picks_.subspan(1);
    if (pick < 1 || pick > count)
        throw Refusal(fmt::format("pick={} cannot be taken: that tie is among {}.", pick, count));
    return pick - 1;
}

void Chooser::require_all_taken() const {
    if (!picks_.empty())
        throw Refusal(
            fmt::format("pick={} cannot be taken: no tie is left for it to settle.", picks_.front()));
    if (wanted_.empty()) return;
    throw Refusal(fmt::format("{} cannot be taken: the delete ends without a replacement for it to be.",
                              place_text(wanted_.front())));
}

}  // namespace treeplane
