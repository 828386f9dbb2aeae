#include "core/structures/list.hpp"

#include <array>

namespace treeplane {

std::span<const Structure* const> structures() {
    static const std::array all{&kd_tree(),         &leaf_kd_tree(),    &pr_quadtree(),
                                &point_quadtree(),  &bintree(),         &uniform_grid(),
                                &leaf_range_tree(), &node_range_tree(), &r_tree()};
    return all;
}

const Structure* structure_named(std::string_view name) {
    if (name == "octree") return &pr_quadtree();
    for (const Structure* structure : structures()) {
        if (structure->traits().name == name) return structure;
    }
    return nullptr;
}

}  // namespace treeplane
