// Coordinates that are text.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include "core/explain/wording.hpp"
#include "core/queries/check.hpp"
#include "core/script/notation.hpp"
#include "core/script/point_files.hpp"
#include "tests/support/properties.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

const std::string five_restaurants =
    R"(insert A("Lyon","Thai",12) B("Graz","Greek",9) C("Oslo","Sushi",30) D("Lyon","Bistro",25) E("Bern","Thai",18))";

/// Runs a `load` of this text.
Workspace loaded(const std::string& options, std::string_view text) {
    Command load = parse_line("load f " + options)[0];
    fill_load(std::get<command::Load>(load), text);
    Workspace workspace;
    REQUIRE(workspace.run(load).value_or("") == "");
    return workspace;
}

}  // namespace

TEST_CASE("text: worked examples") {
    Desk desk(five_restaurants);
    CHECK(desk.shape() == "A[B[- E] C[D -]]");
    CHECK(has(desk.story(), R"("Bern" < "Lyon" on x)"));
    CHECK(desk.run(R"(box ("Graz",*,*) ("Lyon",*,20))").sorted_points() == "A B");
    CHECK(desk.run(R"(search ("Lyon",*,*))").points() == "A D");
    CHECK(desk.run(R"(count ("M",*,*) ("C",*,*))").outcome().count == 3);
    CHECK(desk.run(R"(box ("Ha",*,*) ("H",*,*))").points().empty());
    CHECK(has(desk.story(), R"("H" ≤ x ≤ "Ha")"));
    CHECK(desk.run("min y").points() == "D");
    CHECK(desk.run("delete A").moved() == "D");
    CHECK(desk.run(R"(move B to ("Zug","Greek",9))").run("max x").points() == "B");
    CHECK(Desk(R"(given x="M"[{A("Lyon",1)} {B("Oslo",1)}])").run(R"(insert C("Metz",2))").shape() ==
          R"(x="M"[{A} y=1[{B} {C}]])");
}

TEST_CASE("text: what needs a distance or a midpoint is refused, and so is the wrong kind of coordinate") {
    Desk desk(five_restaurants);
    const std::string before = snapshot(desk.tree());
    for (const char* line : {R"(nearest ("Lyon","Thai",1))", "circle A 3", "tree quad", "tree bintree",
                             "tree kd-leaf cut=between", "tree kd-leaf split=spread", "compare quad",
                             "set axis=variance balance=scapegoat", "world A B", "set axis=spread\nbuild"})
        CHECK_MESSAGE(has(desk.run(line).outcome().message, "text has only an order"), line);
    for (const char* line :
         {R"(insert (1,"Thai",2))", R"(search ("a","b","c"))", "random 3", R"(build F("a",1,1))"})
        CHECK_MESSAGE(desk.run(line).status() == Status::refused, line);
    CHECK(snapshot(desk.tree()) == before);
    CHECK(desk_after(R"(tree quad; insert K("a",1))").status() == Status::refused);
    CHECK(desk_after(R"(build K("a",1) L(1,1))").status() == Status::refused);
    CHECK(desk_after(R"(insert (1,1) K("a",1))").status() == Status::refused);
    CHECK(desk_after("insert (3e301,1)").status() == Status::refused);
    CHECK(desk_after(R"(tree point-quad quad-delete=replace; insert A("b",2) B("a",1) C("c",3); delete A)")
              .status() == Status::refused);
}

TEST_CASE("text: order is by code point, and a step says where letter case decides") {
    const Desk desk(R"(insert A("apple",1) B("Zoo",1))");
    CHECK(desk.shape() == "A[B -]");
    CHECK(has(desk.story(), "Letter case decides"));
    CHECK(has(Desk(R"(insert A("éa",1) B("Éb",1))").story(), "Letter case decides"));
    CHECK_FALSE(has(Desk(R"(insert A("zoo",1) B("Apple",1))").story(), "Letter case"));
    CHECK(Desk(R"(insert A("z",1) B("é",1) C("",1))").shape() == "A[C B]");
}

TEST_CASE("text: a label before two numbers is still a name") {
    CHECK(Desk(R"(insert ("A",2,3) ("Bob",4,5))").shape() == "A[- Bob]");
    CHECK(Desk(R"(insert ("Lyon",2,3))").tree().dims() == 3);
    CHECK(Desk(R"(insert K ("A",2,3) ("B",4,5))").tree().size() == 2);
}

TEST_CASE("text: words make the trees and the answers that numbers in the same order make") {
    const auto as_words = [](const std::string& line) {
        std::string text;
        for (const char c : line)
            text += c >= '0' && c <= '9' ? fmt::format("\"w{}\"", c) : std::string(1, c);
        return text;
    };
    std::uint64_t seed = 0;
    for (const char* rules : {"kd", "kd ties=whole balance=scapegoat", "kd ties=left delete=max",
                              "kd-leaf bucket=2", "kd-leaf course=cs240", "point-quad midline=low-x"}) {
        Dice dice(++seed);
        const Grid grid{2, 10};
        Desk numbers(std::string("tree ") + rules);
        Workspace words;
        words.run(parse_script(std::string("tree ") + rules));
        std::vector<std::string> shapes;
        for (int i = 0; i < 60; ++i) {
            const std::array verbs{"insert ", "insert ", "insert ", "delete ", "search ", "build ", "box "};
            const std::string verb = verbs[dice.below(verbs.size())];
            const std::string line =
                verb + grid.text(grid.draw(dice)) + (verb == "box " ? grid.text(grid.draw(dice)) : "");
            INFO(rules, line);
            REQUIRE(words.run(parse_line(as_words(line))[0]).value_or("") == "");
            REQUIRE(notation(words.tree()) == as_words(numbers.run(line).shape()));
            REQUIRE(words.entry().outcome().points == numbers.outcome().points);
            REQUIRE(words.entry().steps() == numbers.entry().steps());
            shapes.push_back(notation(words.tree()));
        }
        // Words leave and come back as the playhead moves.
        for (int i = 0; i < 40; ++i) {
            const std::size_t entry = dice.below(shapes.size());
            words.seek({entry + 2, 1'000'000});
            REQUIRE(notation(words.tree()) == shapes[entry]);
            REQUIRE(check(words.tree()).sound());
        }
    }
}

TEST_CASE("text: columns of text load, and a document brings them back") {
    Workspace food = loaded(
        "columns=city,cuisine,price",
        "name,city,cuisine,price\nA,Lyon,Thai,12\nB,\"St. Gallen, SG\",\"\"\"Greek\"\"\",9\nC,,Sushi,3\n");
    CHECK(food.tree().size() == 2);
    CHECK(food.entry().outcome().warnings.size() == 1);
    CHECK(full_label(food.tree(), 1) == R"(B ("St. Gallen, SG", "\"Greek\"", 9))");
    Workspace again;
    CHECK(again.run(parse_script(food.document())).empty());
    CHECK(again.document() == food.document());
    CHECK(snapshot(again.tree()) == snapshot(food.tree()));

    CHECK(notation(loaded("columns=last,first", "first\tlast\nDonald\tKnuth\nJon\tBentley\n").tree()) ==
          R"(("Knuth","Donald")[("Bentley","Jon") -])");
    CHECK(loaded("columns=2,1", "Donald,Knuth\nJon,Bentley\n").tree().size() == 2);
    CHECK(has(read_table("last,first\nKnuth,Donald\nBentley,Jon\n").doubt, "may hold text"));
    CHECK_FALSE(loaded("columns=1,2", "２,３\n４,５\n").tree().has_text());
    CHECK(loaded("columns=1,2", "Lyon,12\nGraz,9\n").tree().has_text());
    CHECK(loaded("columns=city,price", R"([{"city":"Lyon","price":1},{"city":"Graz","price":2}])")
              .tree()
              .has_text());
    CHECK_FALSE(loaded("columns=a,b", "a,b\n1,2\n3,N/A\n4,N/A\n5,N/A\n6,7\n").tree().has_text());
}

TEST_CASE("a box of text says so where a dictionary would have given more") {
    Desk desk(R"(insert ("Hopper",1906) ("Lovelace",1815) ("Turing",1912))");
    CHECK(has(desk.run(R"(box ("H",*) ("L",*))").outcome().detail,
              R"("Lovelace" is outside: it comes after "L")"));
    CHECK(has(desk.run(R"(count ("h",*) ("m",*))").outcome().detail,
              R"("Hopper" is outside: letter case counts)"));
    CHECK_FALSE(has(desk.run(R"(box ("H",1900) ("L",*))").outcome().detail, "outside"));
    CHECK_FALSE(has(desk.run(R"(search ("Hop",*))").outcome().detail, "outside"));
}
