#include "app/scene/diagram/focus.hpp"

#include "app/scene/named.hpp"
#include "core/queries/search.hpp"

namespace treeplane {

Focus focus_of(const Frame& frame, const Pointing& pointing) {
    const Tree& tree = *frame.tree;
    std::vector<NodeId> focus;
    const auto add = [&](Slot slot) {
        focus.push_back(tree.at(slot) != no_node ? tree.at(slot) : slot.parent);
    };
    if (pointing.selected && pointing.selection_leads) add(pointing.selected->slot);
    if (frame.now.here) add(*frame.now.here);
    if (frame.now.toward) add(*frame.now.toward);
    // A range tree takes its answers from lists, and never walks down to them.
    const bool walks = !frame.marks.selection;
    for (const PointId point : walks ? named_points(frame) : std::vector<PointId>())
        focus.push_back(node_of(tree, point));
    focus.push_back(frame.marks.leaving);
    for (const Tag& tag : frame.now.tags) focus.push_back(tag.node);
    if (frame.now.arrow) focus.insert(focus.end(), {frame.now.arrow->from, frame.now.arrow->to});
    focus.insert(focus.end(), frame.marks.candidates.begin(), frame.marks.candidates.end());
    for (const std::vector<PointId>* points : {&frame.marks.lost, &frame.marks.answers}) {
        for (std::size_t i = 0; walks && i < std::min<std::size_t>(points->size(), most_answers_labelled);
             ++i)
            focus.push_back(node_of(tree, (*points)[i]));
    }
    if (pointing.selected) add(pointing.selected->slot);
    std::erase(focus, no_node);

    std::vector<NodeId> opened = frame.now.opened;
    for (const std::optional<Slot>& slot : {frame.now.here, frame.now.toward}) {
        if (slot && tree.at(*slot) == no_node) opened.push_back(slot->parent);
    }
    for (const auto& [slot, count] : frame.now.piles) opened.push_back(slot.parent);
    std::erase(opened, no_node);
    return {focus, opened, frame.marks.entered, frame.now.here || pointing.selected || frame.marks.target,
            frame.now.here || !frame.marks.entered.empty()};
}

}  // namespace treeplane
