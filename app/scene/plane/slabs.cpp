// A search of a range tree on the plane: each selected subtree is a slab, and its list runs up through it.
#include "app/scene/named.hpp"
#include "app/scene/plane/plane.hpp"
#include "app/scene/signs.hpp"
#include "core/structures/range_tree/range_tree.hpp"

namespace treeplane {
namespace {

constexpr std::size_t most_entries_threaded = 16;

/// Points that share an x can make a slab with no width.
Rect slab_of(const Plane& plane, NodeId top) {
    const Rect cell = plane.cell(plane.tree.slot_of(top));
    return Rect::around(cell.centre(),
                        {std::max(cell.width() / 2 - (cell.width() > 14 ? 3 : 0.5), 2.5), cell.height() / 2});
}

/// The open list as a thread through its points; and in a binary search, the height that is being tried.
void draw_open_list(Plane& plane, const ShownList& list) {
    const std::span<const PointId> entries = range_tree::list_of(plane.tree, list.node);
    const Colour colour = plane.theme.axes[1];
    for (std::size_t i = 1; entries.size() <= most_entries_threaded && i < entries.size(); ++i) {
        Vec from = plane.at(entries[i - 1]);
        Vec to = plane.at(entries[i]);
        if (plane.projection.plot().grown(8).clip(from, to))
            plane.scene.add(Layer::lines, Key("thread", entries[i]),
                            Line{from, to, colour.faded(0.75), 1.6, 4});
    }
    if (!list.open || list.pointed_at.empty()) return;
    const Cut level{1, plane.tree.points()[entries[list.pointed_at[0]]][1]};
    if (const auto ends = plane.ends(level, slab_of(plane, list.node))) {
        plane.scene.add(Layer::lines, Key("probe"), Line{ends->first, ends->second, colour, 3});
        plane.labels.avoid(ends->first, ends->second);
    }
}

}  // namespace

void draw_slabs(Plane& plane) {
    if (const std::optional<TwoPaths>& selection = plane.marks.selection) {
        for (const NodeId top : selection->subtrees)
            plane.scene.add(Layer::cells, Key("slab", top), selected_sign(plane.theme, slab_of(plane, top)));
    }
    for (const ShownList& list : plane.now.lists.lists) {
        const bool in_hand = plane.marks.in_build || list.open || !list.pointed_at.empty();
        if (in_hand && list.node == current_node(plane.frame)) draw_open_list(plane, list);
    }
}

}  // namespace treeplane
