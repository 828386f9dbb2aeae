#include "core/practice/answer.hpp"

#include <doctest/doctest.h>

#include "tests/support/desk.hpp"

using namespace treeplane;
using namespace treeplane::practice;
using namespace treeplane::test;

namespace {

constexpr std::string_view six = "given A(3,6)[B(1,2) C(7,5)[D(4,2) E(4,8)[- F(9,9)]]]\n";

std::string answer_to(const std::string& script) {
    return answer_text(answer_of(Desk(script).entry().sides[0]));
}

}  // namespace

TEST_CASE("an answer has the result, and the nodes visited and pruned, in order") {
    CHECK(answer_to(std::string(six) + "box (4,1) (8,4)") ==
          "1 point lies in the box: D.\n"
          "Nodes visited, in order: 1. A; 2. C; 3. D\n"
          "Pruned, in order: the left subtree of A, with B; the right subtree of C, with E and F\n");
    CHECK(has_in_order(answer_to(std::string(six) + "delete A"),
                       {"The tree: D[B C[- E[- F]]]", "Replacements, in order: 1. D",
                        "1. A; 2. C; 3. D; 4. E", "Pruned, in order: the right subtree of E, with F"}));
    CHECK(has(answer_to(std::string(six) + "nearest (4,3) k=2"), "1. D (4, 2) at distance 1; 2. "));
    CHECK(has(answer_to(std::string(six) + "nearest (4,5) k=2"),
              "As right as C, by a tie: D (4, 2); E (4, 8)"));
    CHECK(has(answer_to(std::string(six) + "min y"), "As right as B, by a tie: D (4, 2)"));
    CHECK(has_in_order(answer_to("tree quad\nworld (0,0) (8,8)\ninsert A(1,1) B(6,6)\nbox (0,0) (2,7)"),
                       {"1. the centre (4, 4); 2. the NW quadrant of (4, 4), empty; 3. the leaf with A",
                        "Points examined, in order: 1. A"}));
}

TEST_CASE("a long answer is whole, and agrees with the cost in every structure") {
    for (const Structure* structure : structures()) {
        const Desk desk("tree " + std::string(structure->traits().name) + "\nrandom 60\nbox (10,10) (80,80)");
        const std::string before = snapshot(desk.tree());
        const Answer answer = answer_of(desk.entry().sides[0]);
        CHECK(answer.lists.front().size == desk.outcome().points.value().size());
        CHECK(answer.visited.size() == desk.nodes());
        CHECK(numbering(desk.tree(), answer).back().text == std::to_string(desk.nodes()));
        CHECK_FALSE(has(answer_text(answer), " more"));
        CHECK(snapshot(desk.tree()) == before);
    }
}
