// Commands and homework questions as people write them.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include "core/script/assignment.hpp"
#include "core/script/point_files.hpp"
#include "tests/support/desk.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

using Pairs = std::vector<std::pair<std::string, std::string>>;

/// The commands in their usual spelling, with each guess after a bar; or the error.
std::string understood(std::string_view script) {
    try {
        std::string text;
        for (const ScriptLine& line : parse_script(script)) {
            text += (text.empty() ? "" : "; ") + command_text(line.command);
            for (const std::string& warning : line.warnings) text += " | " + warning;
        }
        return text;
    } catch (const SyntaxError& error) {
        return std::string("error: ") + error.what();
    }
}

/// The commands, with what was not understood between question marks.
std::string asked_in(std::string_view question) {
    std::string text;
    for (const Clause& clause : read_assignment(question, *structure_named("kd"))) {
        if (clause.commands.empty() && !clause.introduces) text += fmt::format("¿{}? ", clause.text);
        for (const Command& command : clause.commands) text += command_text(command) + "; ";
        for (const std::string& words : clause.unknown) text += fmt::format("¿{}? ", words);
    }
    return text;
}

}  // namespace

TEST_CASE("phrases: other spellings give the usual one") {
    const std::vector<std::pair<std::string, std::vector<std::string>>> spellings{
        {"insert (2,3)",
         {"(2,3)", "2 3", "add (2,3)", "put 2,3", "Insert: (2,3).", "insert(2,3);", "insert (2，3)",
          "1. insert (2,3)", "insert the point (2,3) into the tree", "insert y=3 x=2", "insert (4/2, 3)"}},
        {"insert A (2,3)",
         {"A (2,3)", "insert A: (2,3)", "insert point A at (2,3)", "insert (2,3) A", "insert $A$ (2,3)"}},
        {"insert \"New York\" (9,3)", {"insert New York (9,3)", "add 'New York' 9 3"}},
        {"build (2,3) (5,4)",
         {"build (2,3) and (5,4)", "build [[2,3],[5,4]]", "build [\n(2,3), # first\n(5,4)\n]"}},
        {"delete A; delete B", {"delete A and B", "del A, B", "remove node A and then B."}},
        {"search (2,3)", {"search for (2,3)", "lookup 2 3", "find the point (2,3)"}},
        {"min x", {"findmin x", "findMin(x)", "find min x", "find the smallest x-coordinate", "minimum X"}},
        {"nearest (5,5)",
         {"nearest neighbour of (5,5)", "nearest neighbor to 5 5", "nn 5,5", "find nearest (5,5)"}},
        {"nearest (5,5) k=3",
         {"knn 3 (5,5)", "knn (5,5) 3", "knn((5,5), k=3)", "3-NN (5,5)",
          "find the three closest points to (5,5)"}},
        {"box (2,3) (8,7)",
         {"range 2 3 8 7", "range(2,3,8,7)", "box from (2,3) to (8,7)", "range [2,8] x [3,7]",
          "range y in [3,7], x in [2,8]", "find 2 <= x <= 8 and 3 ≤ y ≤ 7"}},
        {"circle (5,5) 3", {"range (5,5) 3", "circle at (5,5) with radius 3", "within 3 of (5,5)"}},
        {"world (0,0) (16,8)", {"world [0,16] × [0,8]", "world 0 0 16 8"}},
        {"given A(4,5)[B(2,1) -]", {"given A（4，5）[B（2，1） -]"}},
        {"set ties=left", {"set ties＝left", "`set ties=left`", "set ties=left."}}};
    for (const auto& [usual, lines] : spellings) {
        for (const std::string& line : lines) CHECK_MESSAGE(understood(line) == usual, line);
    }
}

TEST_CASE("phrases: a guess is told, and what is doubtful is refused with the way out") {
    for (const auto& [line, part] :
         Pairs{{"insert [35,40; 50,10]", "insert (35,40) | `35,40; 50,10` is read as two points"},
               {"insert (1,5;2,5)", "insert (1.5,2.5) | The commas in (1.5, 2.5) are read as decimal marks"},
               {"Paris (2,3)", "insert Paris (2,3) | `Paris` is no command"},
               {"knn 3 5 5", "k=3 | The first number, 3, is taken as k"},
               {"range 2 8 3 7", "| The numbers are read as the corners (2, 8) and (3, 7)"},
               {"insert (2/3)", "error: `2/3` may be a fraction or a whole point"},
               {"insert (2,3) then delete (5,4)", "error: found `delete`"},
               {"insert (2,3) and not (5,4)", "error: found `not`"},
               {"insert (2,3) and 7", "error: "},
               {"insert (2,3) into a quadtree.", "error: "},
               {"frob (2,3)", "error: found `frob`; expected a command"},
               {"Insret (2,3)", "perhaps `insert`"},
               {"nearest (1,", "error: "},
               {"circle (1,2 3", "error: "},
               {"knn 2 (1,2))", "closing brackets"},
               {"findmin 0", "as in `min x`"},
               {"range 2", "as in `box (2,2) (8,8)`"},
               {"undo", "error: `undo` works in the window's command bar"}}) {
        CHECK_MESSAGE(has(understood(line), part), line, " gives ", understood(line));
    }
}

TEST_CASE("phrases: what release 1 saved or took keeps its meaning") {
    CHECK(
        understood(
            "treeplane 1\ninsert and (6,5)\ninsert A: (2,3)\nbuild (1,2) and (3,4) the (0,0)\ndelete root\n"
            "delete Jr.\nnearest of (5,5)\nsearch nearest (1,1)\ninsert 甲（乙） (7,7)\ngiven "
            "甲（乙）(1,1)") ==
        R"(insert "and" (6,5); insert "A:" (2,3); build (1,2) "and" (3,4) "the" (0,0); delete "root"; delete "Jr."; )"
        R"(nearest "of" (5,5); search "nearest" (1,1); insert "甲（乙）" (7,7); given 甲（乙）(1,1))");
    // A line that was typed into a saved document is still forgiven.
    CHECK(understood("treeplane 1\ninsert (1,1), (2,2) and (3,3)") ==
          "insert (1,1); insert (2,2); insert (3,3)");
    CHECK(understood("insert and (6,5)") == "insert \"and\" (6,5)");
    CHECK(understood("insert first (1,1) left (2,2) a*b (3,3) C++ (4,4)") ==
          "insert first (1,1); insert left (2,2); insert a*b (3,3); insert C++ (4,4)");
    for (const char* name : {"and", "A:", "$A$", "point", "root", "min", "Jr.", "'A'", "（"}) {
        const Command command = command::Build{{{{1, 2}, "P"}, {{3, 4}, name}}};
        CHECK(std::get<command::Build>(parse_line(command_text(command)).at(0)).points.at(1).name == name);
    }
}

TEST_CASE("phrases: `delete root` enters the history as the point that it deleted") {
    CHECK(command_text(Desk("insert A (5,6) B (2,2)\ndelete root").entry().command) == "delete A (5,6)");
    CHECK(Desk("insert A (5,6) root (2,2)\ndelete root").shape() == "A");
    CHECK(has(Desk("delete the root").outcome().message, "The tree is empty"));
    CHECK(has(Desk("tree quad\ninsert (1,1) (5,5)\ndelete root").outcome().message, "holds no point"));
    CHECK(Desk("treeplane 1\ninsert A (5,6)\ndelete root").shape() == "A");
}

TEST_CASE("homework: a question becomes commands, and the rest is marked") {
    CHECK(asked_in("(a) Insert the points A(2,3), B(5,4) into an empty k-d tree, splitting on y first. (b) "
                   "Delete the root. "
                   "(c) Find the 2 nearest neighbours of (6,3), using the Manhattan distance. (d) What is "
                   "the running time?") ==
          "set first=y; insert A (2,3); insert B (5,4); delete root; set metric=manhattan; nearest (6,3) "
          "k=2; ¿(d) What is the running time?? ");
    CHECK(asked_in("Insert the following points into a PR quadtree covering (0,0) to (128,128):\nA "
                   "(40,45)\nB (15,70)\n"
                   "Then delete B and report all points within distance 25 of (25,65).") ==
          "tree quad; world (0,0) (128,128); insert A (40,45); insert B (15,70); delete B; circle (25,65) "
          "25; ");
    CHECK(asked_in("Build a balanced 2-d tree from {(2,3), (5,4)}. Which nodes are visited when searching "
                   "for (5,4)? Is (7,7) in the tree?") == "build (2,3) (5,4); search (5,4); search (7,7); ");
    CHECK(asked_in(
              "Construct a kd-tree for (2,3), (5,4), then insert (1,1) and delete (5,4). Draw the tree.") ==
          "insert (2,3); insert (5,4); insert (1,1); delete (5,4); show; ");
    CHECK(asked_in("Find the nearest neighbour of (6,3) among the points (2,3) and (9,6).") ==
          "insert (2,3); insert (9,6); nearest (6,3); ");
    CHECK(asked_in("Do not insert (1,1).") == "¿Do not insert (1,1).? ");
}

TEST_CASE("homework: as a point file, it gives its points and tells of the others") {
    const auto read = [](const std::string& text) {
        REQUIRE(is_point_file("a.txt", text));
        const PointList points = read_points(text);
        std::string said;
        for (std::size_t i = 0; i < points.size(); ++i)
            said += fmt::format("{}{} ", points.name(i), points[i][0]);
        for (const std::string& warning : points.warnings.sentences()) said += "| " + warning;
        return said;
    };
    const std::string left_out =
        "| Line 1: (6,3) stands apart from the list of points, as a query does, so it is left out.";
    CHECK(read("Find the nearest neighbour of (6,3) among (2,3), (5,4) and (9,6).") == "2 5 9 " + left_out);
    CHECK(read("Gegeben sind die Punkte A(2,3), B(5,4). Bestimme (6,3)") == "A2 B5 " + left_out);
    CHECK(read("points = [(2,3), (5,4)]; q = (6,3)") == "2 5 " + left_out);
    CHECK(read("Insert (2,3) and (5,4) in this order. Then insert (6,3).") ==
          "2 5 6 | Line 1: (6,3) stands apart from the list of points, but it is taken too.");
    CHECK(read("(1,2), Home (3,4), (5,6), (7,8)") == "1 Home3 5 7 ");
    CHECK(read("Dados los puntos (2,3), (5,4) y (9,6), construya el árbol.") == "2 5 9 ");
    CHECK(read("Insert the cities Chicago (35,42), St. Louis (52,10) and Rio de Janeiro (62,77).") ==
          "Chicago35 St. Louis52 Rio de Janeiro62 ");
    CHECK(has(read("Insert the following points:\n(2,3), (5,4)\nDelete (2,3)"),
              "2 5 | Line 3: (2,3) stands apart"));
    CHECK(has(read("[[2 3]\n ...\n [9 6]]"), "2 9 | Line 2: The dots stand for points"));
    CHECK(has(read("City,Lat (°N),Lon (°W)\nA,40.5,74"), "A-74 | `Lon (°W)` counts to the west"));
    CHECK(read("Город;x;y\nA;55,5;37,5") == "A55.5 ");
    CHECK_THROWS_WITH(read("x = [2, 5, 9]\ny = [3, 4]"),
                      doctest::Contains("each axis needs one for every point"));
    CHECK_THROWS_WITH(read("P =\n 1.0e+03 *\n 2.0000 3.0000\n 5.0000 4.0000"),
                      doctest::Contains("format longG"));
    CHECK_THROWS_WITH(read("m <- matrix(c(2,5,9,3,4,6), ncol=2)"), doctest::Contains("one flat list"));
}

TEST_CASE("phrases: a product of intervals after a tree is its world, and no points") {
    for (const char* question :
         {"PR quadtree on [0,16]x[0,16]: insert A(2,3).", "Insert A(2,3) into a PR quadtree over [0, 16]².",
          "Draw a PR quadtree of [0,16] × [0,16]. Insert A(2,3)."}) {
        INFO(asked_in(question));
        CHECK(has_in_order(asked_in(question), {"tree quad; ", "world (0,0) (16,16); ", "insert A (2,3); "}));
        CHECK_FALSE(has(asked_in(question), "(0,16)"));
    }
}

TEST_CASE("phrases: a leaf-based tree is named, and is built") {
    CHECK(has(asked_in("Build a leaf-based k-d tree from (1,4), (3,1), (6,7)."),
              "tree kd-leaf; build (1,4) (3,1) (6,7); "));
}

TEST_CASE("homework: the rules that a question states hold from its start") {
    const auto rules_in = [](const std::string& tree, const std::string& sentence) {
        const std::string question = "Insert A(1,2) and B(3,4) into " + tree + ". Delete A. " + sentence;
        std::string stated;
        for (const Command& command : commands_of(read_assignment(question, *structure_named("kd")))) {
            if (std::holds_alternative<command::Insert>(command)) break;
            if (const auto* set = std::get_if<command::Set>(&command)) stated += settings_text(set->settings);
        }
        return stated;
    };
    for (const auto& [sentence, rules] : Pairs{
             {"As in lecture, a point whose key equals the node’s goes into the left subtree.", "ties=left"},
             {"Ties go left.", "ties=left"},
             {"In case of a tie, go to the left.", "ties=left"},
             {"Smaller keys go left and equal keys go right.", "ties=right"},
             {"Keys on the left are smaller or equal, and larger ones go right.", ""},
             {"Ties do not go left.", ""},
             {"If there is a tie for the minimum, take the one stored on the left.", ""},
             {"If two points are at the same distance, go left.", ""},
             {"Start by drawing the y axis.", ""},
             {"Point A is in Manhattan.", ""},
             {"Build it again by the lower median, too.", ""},
             {"Build by the lower median.", "median=lower"},
             {"Now repeat this with ties going left.", ""},
             {"The root discriminates on y, and its children on x.", "first=y"},
             {"Start with the y-coordinate.", "first=y"},
             {"Split on the y axis first.", "first=y"},
             {"Distances are in the L1 metric.", "metric=manhattan"},
             {"It has at most 3 entries.", ""}})
        CHECK_MESSAGE(rules_in("a k-d tree", sentence) == rules, sentence);
    CHECK(rules_in("an R-tree", "Every node holds at most 3 entries (and at least 2).") ==
          "capacity=3 fill=2");
    CHECK(rules_in("an R-tree", "Take m = 1 and M = 5.") == "capacity=5 fill=1");
    CHECK(rules_in("an R-tree", "A node has between 2 and 5 entries.") == "capacity=5 fill=2");
    CHECK(rules_in("an R-tree", "At least one node underflows.") == "");
    CHECK(rules_in("a PR quadtree", "How many leaves have a cell of size 2?") == "");
    CHECK(rules_in("a uniform grid", "Its cells have size 5 × 5, in all.") == "");
    CHECK(rules_in("a PR quadtree", "Each leaf holds at most two points.") == "bucket=2");
    CHECK(rules_in("a PR quadtree", "Children are in the order NE, NW, SW, SE.") == "children=ne-nw-sw-se");
    CHECK(rules_in("a uniform grid", "It has 5 × 5 cells.") == "cells=5");
    CHECK(rules_in("a uniform grid", "It has 5 × 3 cells.") == "");
}

TEST_CASE("homework: marks, a range tree, a half-open square and a pronoun") {
    const auto commands_in = [](const char* question) {
        std::string text;
        for (const Command& command : commands_of(read_assignment(question, *structure_named("kd"))))
            text += command_text(command) + "; ";
        return text;
    };
    CHECK(asked_in("Insert the two points (1,2), (3,4). (b) [5 pts] Show the tree that results from deleting "
                   "the root.") == "insert (1,2); insert (3,4); delete root; ");
    CHECK(commands_in("Build a 2D range tree on S = {(2, 19), (7, 10)}. Identify the split node for the "
                      "query [5 : 60] × [8 : 65].") ==
          "tree range; build (2,19) (7,10); box (5,8) (60,65); ");
    CHECK(commands_in("Insert (1,1). Report all points in [5, 60] × [8, 65]. Count the points in [0,2]².") ==
          "insert (1,1); box (5,8) (60,65); box (0,0) (2,2); ");
    CHECK(commands_in("A PR quadtree covers the square [0, 128) × [0, 128). Insert S(1,2), T(9,9). Tower T "
                      "is closed. Remove it.") ==
          "tree quad; world (0,0) (128,128); insert S (1,2); insert T (9,9); delete T; ");
    CHECK(commands_in("Insert S(1,2), T(9,9). S is below T. Remove it.") ==
          "insert S (1,2); insert T (9,9); ");
    CHECK(may_matter("A point on a boundary belongs to the upper cell."));
    CHECK_FALSE(may_matter("Problem Set 7, due on Friday"));
}
