#include "app/scene/overlaps.hpp"

namespace treeplane {

std::vector<SiblingOverlap> overlaps_shown(const Frame& frame) {
    constexpr std::size_t most_points = 200;
    const Tree& tree = *frame.tree;
    const auto shades = [](const TrialBox& box) { return !box.text.empty(); };
    std::vector<SiblingOverlap> all;
    if (!tree.has_entries() || tree.dims() != 2 || tree.size() > most_points || frame.marks.query ||
        std::any_of(frame.now.boxes.begin(), frame.now.boxes.end(), shades))
        return all;
    for (const NodeId node : preorder(tree, tree.root())) {
        const EntryBoxes boxes = tree.entry_boxes(node);
        for (Branch a = 0; a < boxes.count && !tree.childless(node); ++a) {
            for (Branch b = a + 1; b < boxes.count; ++b) {
                Box both = boxes[a].box();
                for (const Axis axis : {0, 1}) {
                    both.keep(Side::high, axis, boxes[b].low[axis]);
                    both.keep(Side::low, axis, boxes[b].high[axis]);
                }
                if (both.extent(0) > 0 && both.extent(1) > 0)
                    all.push_back({tree.child(node, a), tree.child(node, b), both});
            }
        }
    }
    return all;
}

}  // namespace treeplane
