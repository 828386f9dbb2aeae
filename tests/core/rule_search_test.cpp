// "Which rules are mine?"
#include "core/workspace/rule_search.hpp"

#include <doctest/doctest.h>

#include "core/base/limits.hpp"
#include "core/queries/check.hpp"
#include "core/script/notation.hpp"
#include "tests/support/desk.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

RulesFound rules_for(const std::string& commands, const std::string& result,
                     const std::string& present = "") {
    Scanner in(result, 1);
    WorkedExample example{{}, read_notation(in)};
    for (const ScriptLine& line : parse_script(commands)) example.commands.push_back(line.command);
    return find_rules(example, Desk(present).tree().setup());
}

}  // namespace

TEST_CASE("rule search: the fewest changes that reproduce an example") {
    const RulesFound max = rules_for("insert A(5,5) B(2,3) C(3,8)\ndelete A", "C[B -]");
    CHECK(settings_text(max.mixes.at(0)) == "ties=left");
    CHECK(settings_text(max.mixes.at(1)) == "delete=max");
    CHECK(max.courses == std::vector{course_named("ve281")});
    CHECK(max.otherwise == "B[- C]");

    const RulesFound two = rules_for("insert A(5,5) B(8,5) C(2,8) D(9,1)", "A[B[- D] C]");
    CHECK(settings_text(two.mixes.at(0)) == "ties=left first=y");
    CHECK(has(settings_text(two.settled), "ties=left"));
    CHECK(std::count(two.undecided.begin(), two.undecided.end(), "delete") == 1);
}

TEST_CASE("rule search: the notation chooses the structure") {
    const RulesFound leaf = rules_for("build A(1,2) B(3,8) C(5,1)", "x=3[{A} y=8[{C} {B}]]");
    CHECK(leaf.structure == &leaf_kd_tree());
    CHECK(settings_text(leaf.mixes.at(0)) == "cut=at");
    CHECK(leaf.courses == std::vector{course_named("cs240")});
    CHECK(settings_text(rules_for("insert A(5,5) B(1,9) C(9,9) D(1,1)", "A[D - C B]").mixes.at(0)) ==
          "children=sw-se-ne-nw");
}

TEST_CASE("rule search: the present rules, or none, or a refusal") {
    CHECK(rules_for("insert A(5,5) B(5,1)", "A[(5,1) -]", "set ties=left").mixes.at(0).empty());
    const RulesFound none = rules_for("insert A(5,5) B(1,1)", "A[- B]");
    CHECK(none.mixes.empty());
    CHECK(none.tried > 100);
    CHECK(rules_for("insert A(5,5) B(1,1)", "A").mixes.empty());
    CHECK_THROWS_AS(rules_for("set ties=left", "-"), Refusal);
}

TEST_CASE("rules: a tree stays sound under every rule that does not bind it") {
    std::vector<std::string_view> breaking;
    for (const Structure* structure : structures()) {
        const Desk desk = desk_after("tree " + std::string(structure->traits().name) +
                                     "; insert (4,4) (4,1) (1,4) (2,2) (6,4) (4,6) (7,7) (2,6) (6,2)");
        for (const Option& option : options()) {
            for (const Choice& choice : option.choices) {
                Setup setup = desk.tree().setup();
                REQUIRE(apply({std::string(option.name), std::string(choice.value)}, setup.rules));
                if (!check(desk.tree().with(setup)).sound()) breaking.push_back(option.name);
            }
        }
    }
    CHECK(std::count(breaking.begin(), breaking.end(), "ties") > 0);
    for (const std::string_view name : breaking) CHECK_MESSAGE(option_named(name)->binds, name);
    CHECK_FALSE(option_named("delete")->binds);
    CHECK_FALSE(option_named("metric")->binds);
}
