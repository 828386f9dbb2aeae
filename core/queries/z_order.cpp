#include "core/queries/z_order.hpp"

#include <fmt/format.h>

#include "core/tree/structure.hpp"

namespace treeplane {

bool shows_z_order(const Tree& tree) {
    return tree.rules().z_order == ZOrder::on && tree.structure().obeys("z-order");
}

std::string z_code(const Tree& tree, Slot slot) {
    std::string code;
    for (; slot.parent != no_node; slot = tree.slot_of(slot.parent))
        code.insert(0, std::to_string(tree.position_of(slot.branch)));
    return code;
}

std::vector<Branch> interleaved_bits(const Tree& tree, Coordinates place, std::size_t levels) {
    std::vector<Branch> branches(levels);
    Box cell = tree.root_cell();
    for (Branch& branch : branches) {
        for (Axis axis = 0; axis < tree.dims(); ++axis) {
            const double middle = midway(cell.low[axis], cell.high[axis]);
            const Side side = side_of_midline(tree.rules(), axis, place[axis], middle);
            branch |= branch_on(side) << axis;
            cell.keep(side, axis, middle);
        }
    }
    return branches;
}

std::string z_order_text(const Tree& tree, std::size_t most_points) {
    std::string text;
    std::size_t listed = 0;
    for (const NodeId node : preorder(tree, tree.root())) {
        for (const PointId point : tree.points_of(node)) {
            if (listed == most_points) return text + ", …";
            text += fmt::format("{}{} {}", listed++ == 0 ? "" : ", ", label(tree.points(), point),
                                z_code(tree, tree.slot_of(node)));
        }
    }
    return text;
}

}  // namespace treeplane
