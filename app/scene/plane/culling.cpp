#include "app/scene/plane/culling.hpp"

namespace treeplane {
namespace {

/// The subtree must hold one.
PointId any_point_under(const Tree& tree, NodeId node) {
    while (tree.points_of(node).empty()) {
        Branch branch = 0;
        while (tree.count(tree.child(node, branch)) == 0) ++branch;
        node = tree.child(node, branch);
    }
    return tree.points_of(node).front();
}

}  // namespace

Culling::Culling(const Tree& tree, const Projection& projection)
    : tree_(tree),
      facing_(projection.facing()),
      visible_(projection.visible()),
      occupied_(facing_.flat(tree.points().bounds().value_or(Box{}))),
      scale_(projection.scale()) {}

Vec Culling::size_of(const Rect& cell) const {
    const Vec size = cell.cut_to(occupied_).size();
    return Vec{std::min(size.x, visible_.width()), std::min(size.y, visible_.height())} * scale_;
}

Rect Culling::narrowed(Rect cell, NodeId node, Branch branch) const {
    if (tree_.has_entries()) return facing_.flat(tree_.cell({node, branch}));
    for (std::size_t which = 0; which < tree_.cuts_per_node(); ++which) {
        const Cut cut = tree_.cut(node, which);
        if (cut.axis != facing_.across && cut.axis != facing_.up) continue;
        const auto along = cut.axis == facing_.across ? &Vec::x : &Vec::y;
        const double value = std::max(
            cell.min.*along, std::min(facing_.spacing.position(cut.axis, cut.value), cell.max.*along));
        Vec& corner = side_of(branch, which) == Side::low ? cell.max : cell.min;
        corner.*along = value;
    }
    return cell;
}

template <class Visit>
void Culling::descend(Visit visit) const {
    if (tree_.root() == no_node) return;
    // Level by level, so that the processor can fetch many nodes at once.
    std::vector<std::pair<NodeId, Rect>> level{{tree_.root(), root_cell()}};
    for (decltype(level) next; !level.empty(); level.swap(next), next.clear()) {
        for (const auto& [node, cell] : level) {
            if (!visit(node, cell) || tree_.childless(node)) continue;
            for (Branch branch = 0; branch < tree_.fanout(node); ++branch) {
                const NodeId child = tree_.child(node, branch);
                if (child == no_node) continue;
                if (const Rect part = narrowed(cell, node, branch); !misses(part))
                    next.emplace_back(child, part);
            }
        }
    }
}

std::size_t Culling::count_in_view(std::size_t enough) const {
    std::size_t count = 0;
    descend([&](NodeId node, Rect cell) {
        if (tree_.dims() == 1) cell.min.y = cell.max.y = 0;
        if (visible_.contains(cell.cut_to(occupied_))) {
            count += tree_.count(node);
            return false;
        }
        for (const PointId point : tree_.points_of(node))
            count += visible_.contains(facing_.flat(tree_.points()[point])) ? 1 : 0;
        return count <= enough;
    });
    return count;
}

void Culling::add_in_view(DensityMap& density) const {
    descend([&](NodeId node, const Rect& cell) {
        if (under_a_pixel(cell)) {
            if (tree_.count(node) > 0) density.add(any_point_under(tree_, node), tree_.count(node));
            return false;
        }
        for (const PointId point : tree_.points_of(node)) density.add(point);
        return true;
    });
}

}  // namespace treeplane
