#include "core/trees/structure.hpp"

#include <array>

#include "core/queries/query.hpp"

namespace treeplane {

bool Structure::obeys(std::string_view option) const {
    constexpr std::string_view common = " order inside equal anchor metric distances y ";
    return std::string(common).append(traits_.options).find(" " + std::string(option) + " ") !=
           std::string::npos;
}

Side Structure::side_for_tie(const Tree& /*tree*/, NodeId /*node*/, Coordinates /*place*/) const {
    return Side::high;
}

bool Structure::holds_ties(const Rules& /*rules*/, Side side) const {
    return side == Side::high;
}

PointId Structure::extreme(const Tree& tree, Axis axis, Side side, Observer& observer) const {
    return answer(tree, ExtremeQuery{axis, side}, observer).front();
}

std::span<const Structure* const> structures() {
    static const std::array all{&kd_tree(), &leaf_kd_tree(), &pr_quadtree(), &point_quadtree(), &bintree()};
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
