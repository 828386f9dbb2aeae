// Z-order: the codes, the curve, and a point's bits.
#include "core/queries/z_order.hpp"

#include "core/queries/search.hpp"
#include "tests/app/views.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

constexpr std::string_view z_example =
    "world (0,0) (8,8)\ninsert A (1,2) B (6,1) C (2,5) D (5,6) E (7,5) F (7,7)\n";

std::size_t pieces_of_z_curve(const Scene& scene) {
    return shapes<Line>(scene, Layer::marks).size();
}

}  // namespace

TEST_CASE("z-order: with y down, a whole point's branches are its bits, interleaved") {
    Views views("tree quad y=down\n" + std::string(z_example));
    const Tree& tree = views.workspace.tree();
    for (Branch x = 0; x < 8; ++x) {
        for (Branch y = 0; y < 8; ++y) {
            std::vector<Branch> expected;
            for (const Branch bit : {2U, 1U, 0U}) expected.push_back((y >> bit & 1U) * 2 + (x >> bit & 1U));
            CHECK(interleaved_bits(tree, Point{static_cast<double>(x), static_cast<double>(y)}, 3) ==
                  expected);
        }
    }
    CHECK(z_order_text(tree, 10) == "A 0, B 1, C 2, E 31, D 32, F 33");
    CHECK(z_order_text(tree, 2) == "A 0, B 1, …");
}

TEST_CASE(
    "z-order: under any rules, the codes rise from leaf to leaf, and a point's bits begin with its leaf's") {
    for (const std::string& rules : combinations({{"y=up", "y=down"},
                                                  {"children=nw-ne-sw-se", "children=ne-nw-sw-se"},
                                                  {"midline=high", "midline=low-x"},
                                                  {"\nworld (0,0) (8,8)", "\nworld (-4,-4,-4) (4,4,4)"}})) {
        INFO(rules);
        Views views("tree quad " + rules + "\nrandom 20");
        const Tree& tree = views.workspace.tree();
        std::string previous;
        for (const NodeId node : preorder(tree, tree.root())) {
            if (!tree.childless(node)) continue;
            const std::string code = z_code(tree, tree.slot_of(node));
            CHECK(std::exchange(previous, code) < code);
            for (const PointId point : tree.points_of(node)) {
                std::string from_bits;
                for (const Branch branch : interleaved_bits(tree, tree.points()[point], code.size()))
                    from_bits += std::to_string(tree.position_of(branch));
                CHECK(from_bits == code);
            }
        }
    }
}

TEST_CASE("z-order: the switch draws the curve and the codes, on a PR quadtree alone") {
    Views off("tree quad y=down\n" + std::string(z_example) + "check");
    CHECK(pieces_of_z_curve(off.plane()) == 0);
    Views other("tree point-quad z-order=on\n" + std::string(z_example) + "check");
    CHECK(pieces_of_z_curve(other.plane()) == 0);

    Views on("tree quad y=down z-order=on\n" + std::string(z_example) + "show");
    CHECK(pieces_of_z_curve(on.plane()) == 6);
    CHECK(has(words(on.plane()), "|30|31|32|33|"));
    CHECK(has(words(on.tree()), "|32|"));
    CHECK(has(on.workspace.entry().outcome().message, "In Z-order: A 0, B 1, C 2, E 31, D 32, F 33."));
    CHECK(course_with(with_settings({}, std::vector<Setting>{{"z-order", "on"}})) == course_named("default"));
}

TEST_CASE("z-order: a selected point shows its bits") {
    Views views("tree quad y=down z-order=on\n" + std::string(z_example) + "check");
    const Tree& tree = views.workspace.tree();
    const Landing landing = search(tree, Point{5, 6});
    const Scene scene = tree_scene(views.workspace.frame(), light_theme(), pane, {},
                                   {.selected = Spot{landing.slot, landing.point}});
    // For each level: the bit of x twice, that of y twice, and the child.
    CHECK(has(words(scene),
              "D belongs in leaf 32|x = 5|y = 6|interleaved|child|1|1|1|1|3|0|0|1|1|2|1|1|0|0|1|"));
}

TEST_CASE("z-order: the curve through a crowd stays within what can be made out") {
    Views views("tree quad z-order=on\nrandom 20000");
    CHECK(pieces_of_z_curve(views.plane()) > 200);
    CHECK(pieces_of_z_curve(views.plane()) < 1100);
}
