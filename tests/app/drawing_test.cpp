// A student's tree may be anything at all, and must still be shown, written down and marked.
#include "core/practice/drawing.hpp"

#include <doctest/doctest.h>

#include "app/scene/views.hpp"
#include "core/practice/solver.hpp"
#include "core/workspace/random_points.hpp"
#include "tests/support/desk.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

void scribble(practice::Drawing& drawing, Dice& dice) {
    const Tree& tree = drawing.tree();
    std::vector<Slot> slots{Slot{}};
    for (const NodeId node : preorder(tree, tree.root())) {
        for (Branch branch = 0; tree[node].kind != NodeKind::leaf && branch < tree.fanout(node); ++branch)
            slots.push_back({node, branch});
    }
    const Slot from = slots[dice.below(slots.size())];
    const Slot to = slots[dice.below(slots.size())];
    const bool has_point = tree.at(from) != no_node && !tree.points_of(tree.at(from)).empty();
    const practice::Piece piece{from, has_point ? tree.points_of(tree.at(from)).front() : no_point};
    const Cut line{dice.below(tree.dims()), static_cast<double>(dice.below(9))};
    switch (dice.below(8)) {
        case 0: return drawing.remove(piece);
        case 1: return drawing.merge(from);
        case 2: return drawing.divide(from, tree.has_world() ? std::nullopt : std::optional(line));
        case 3:
        case 4: return drawing.move(piece, to);
        default:
            return drawing.move({.point = static_cast<PointId>(dice.below(tree.points().next_id()))}, to);
    }
}

/// How many nodes and slots can be pointed at.
std::size_t shown(const Frame& frame) {
    plane_scene(frame, light_theme(), {440, 280}, home_camera(frame));
    // A grid's root is all its cells together.
    return tree_scene(frame, light_theme(), {760, 560}, {.folds = false}).targets.size() +
           (frame.tree->is_tiled() ? 1 : 0);
}

}  // namespace

TEST_CASE("any drawing, in any structure, is shown, reads back, is marked, and is undone") {
    const std::array<practice::Homework, 3> questions{
        {{"A(2,2) B(6,6) (1,7) D(6,2) (2,5)", "insert (5,5), delete A", ""},
         {"A(2,2,2) B(6,6,1) (1,7,4)", "insert (5,5,5)", ""},
         {"", "build (3,1) (5,2) (8,8)", ""}}};
    Dice dice(16);
    for (const Structure* structure : structures()) {
        if (!practice::can_be_drawn(*structure)) continue;
        for (practice::Homework homework : questions) {
            if (has(homework.operation, "(5,5,5)") && !structure->refuses_dims(3).empty()) continue;
            const Setup setup{structure};
            practice::Solver solver(homework, setup);
            const practice::Outline given = practice::outline_of(solver.given());
            practice::Drawing drawing(solver.result(), given);
            for (int edit = 1; edit <= 24; ++edit) {
                scribble(drawing, dice);
                homework.result = drawing.text();
                INFO(structure->traits().name, ": ", homework.result);
                CHECK(practice::read_sketch(homework.result, solver.result()) ==
                      practice::sketch_of(drawing.tree()));
                if (edit % 6 != 0) continue;
                CHECK(shown(drawing.frame()) >= drawing.tree().node_count(drawing.tree().root()));
                const practice::Marking marking = mark_homework(homework, setup);
                CHECK(marking.right == (marking.fault == practice::Fault::none));
                CHECK(practice::sketch_of(*marking.yours.tree) == practice::sketch_of(drawing.tree()));
                CHECK(shown(marking.yours.frame()) >= drawing.tree().node_count(drawing.tree().root()));
            }
            while (drawing.can_undo()) drawing.undo();
            CHECK(practice::sketch_of(drawing.tree()) == practice::sketch_of(given));
        }
    }
}
