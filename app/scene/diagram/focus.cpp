#include "app/scene/diagram/parts.hpp"
#include "app/scene/named.hpp"
#include "core/queries/search.hpp"

namespace treeplane {

Focus focus_of(const Picture& picture) {
    const Frame& frame = picture.frame;
    const Tree& tree = picture.tree;
    const Pointing& pointing = picture.pointing;
    std::vector<NodeId> focus;
    const auto add = [&](Slot slot) {
        focus.push_back(tree.at(slot) != no_node ? tree.at(slot) : slot.parent);
    };
    if (pointing.selected && pointing.selection_leads) add(pointing.selected->slot);
    if (frame.now.here) add(*frame.now.here);
    if (frame.now.toward) add(*frame.now.toward);
    // A range tree takes its answers from lists, and never walks down to them.
    const auto add_points = [&](std::span<const PointId> points) {
        if (frame.marks.selection) return;
        for (const PointId point : points) focus.push_back(node_of(tree, point));
    };
    add_points(named_points(frame));
    focus.push_back(frame.marks.leaving);
    for (const Tag& tag : frame.now.tags) focus.push_back(tag.node);
    if (frame.now.arrow) focus.insert(focus.end(), {frame.now.arrow->from, frame.now.arrow->to});
    focus.insert(focus.end(), frame.marks.candidates.begin(), frame.marks.candidates.end());
    add_points(at_most(most_answers_labelled, frame.marks.lost));
    add_points(at_most(most_answers_labelled, frame.marks.answers));
    if (pointing.selected) add(pointing.selected->slot);
    std::erase(focus, no_node);

    std::vector<NodeId> opened = frame.now.opened;
    for (const std::optional<Slot>& slot : {frame.now.here, frame.now.toward}) {
        if (slot && tree.at(*slot) == no_node) opened.push_back(slot->parent);
    }
    for (const auto& [slot, count] : frame.now.piles) opened.push_back(slot.parent);
    std::erase(opened, no_node);
    return {focus, opened, frame.marks.entered, frame.now.here || pointing.selected || frame.marks.target,
            picture.busy()};
}

}  // namespace treeplane
