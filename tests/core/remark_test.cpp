#include <doctest/doctest.h>

#include "core/workspace/workspace.hpp"
#include "tests/support/desk.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

/// Why the last lines are refused after five points; or nothing.
std::string refusal_of_remark(const std::string& lines) {
    Workspace workspace;
    const std::vector<std::string> refusals =
        workspace.run(parse_script("insert A (5,5) B (2,3) C (8,4) D (1,8) E (9,9)\n" + lines));
    return refusals.empty() ? "" : refusals[0].substr(refusals[0].find(": ") + 2);
}

/// The steps at which the playhead stops in a circle search, going forward and then back.
std::vector<std::size_t> stops_under(const std::string& option, std::optional<Detail> chosen = {}) {
    Workspace workspace;
    workspace.run(parse_script("insert (5,5) (2,3) (8,4) (1,8)\nsay \"Go\" " + option + "\ncircle (2,4) 4"));
    workspace.choose_detail(chosen);
    workspace.seek({5, 0});
    std::vector<std::size_t> stops;
    while (workspace.step_forward()) stops.push_back(workspace.playhead().step);
    for (auto stop = stops.rbegin(); stop != stops.rend(); ++stop, workspace.step_back())
        CHECK(workspace.playhead() == Playhead{6, *stop});
    CHECK(workspace.playhead() == Playhead{5, 0});
    return stops;
}

}  // namespace

TEST_CASE("a remark's options are written as they are read") {
    const std::string line =
        R"(say "A" "B" at C steps=key click square expect height=2 answer="A and B" second size=3 nodes=4)";
    CHECK(command_text(parse_line(line).at(0)) == line);
    for (const char* wrong :
         {"steps=some", "expect", "expect depth=1", "expect size=x", "expect answer=3", "so"})
        CHECK_THROWS_AS(parse_line(std::string("say \"A\" ") + wrong), SyntaxError);
}

TEST_CASE("a remark whose figure is false is refused") {
    CHECK(refusal_of_remark("say \"\" expect size=5 height=2 nodes=5 empty=6 root=\"A\"") == "");
    CHECK(refusal_of_remark("say \"\" expect height=3") ==
          "The remark expects height=3, but in fact height=2.");
    CHECK(refusal_of_remark("say \"\" at B expect region=\"x < 5\"") == "");
    CHECK(refusal_of_remark("delete A\nsay \"\" expect moved=2 root=\"C\"") == "");
    CHECK(has(refusal_of_remark("say \"\" expect examined=1"), "no such thing"));
    CHECK(has(refusal_of_remark("say \"\" expect second size=5"), "only one"));
    CHECK(refusal_of_remark("compare quad\nsay \"\" expect empty=6 second empty=2 size=5 root=\"(8, 8)\"") ==
          "");

    // The query's figures last through other remarks, and through a script so long that it is postponed.
    std::string lines = "box (0,0) (3,4)\nsay \"\"\nsay \"\" expect examined=3 found=1 answer=\"B\"\n";
    CHECK(refusal_of_remark(lines) == "");
    for (int i = 0; i < 200; ++i) lines += "show\n";
    CHECK(refusal_of_remark(lines) == "");
}

TEST_CASE("a remark shortens the telling of what follows it, unless the viewer chooses") {
    const std::vector<std::size_t> all = stops_under("");
    const std::vector<std::size_t> brief = stops_under("steps=brief");
    CHECK(all.size() == all.back() + 1);
    CHECK(brief.size() < all.size());
    CHECK(stops_under("steps=key").size() < brief.size());
    CHECK(stops_under("steps=result") == std::vector{all.back()});
    CHECK(stops_under("steps=result", Detail::every_step) == all);
}

TEST_CASE("a remark can show a bounding square, or a place") {
    Workspace workspace;
    workspace.run(parse_script("insert (5,5)\ncircle (1,1) 2\nsay \"\" square"));
    CHECK(workspace.frame().now.bounding_square);
    workspace.run(parse_script("say \"\" at (2,2)"));
    CHECK(workspace.frame().marks.target_pending);
    workspace.run(parse_script("say \"\" at (5,5)"));
    CHECK_FALSE(workspace.frame().marks.target_pending);
}

TEST_CASE("a remark with no algorithm behind it has the listing of the next") {
    Workspace workspace;
    workspace.run(parse_script("insert (5,5)\nsay \"\" at (5,5)\nsay \"\"\nnearest (1,1) k=2"));
    const Listing running = workspace.frame().now.code;
    workspace.seek({2, 0});
    CHECK(workspace.frame().now.code.lines == running.lines);
    CHECK(workspace.frame().now.code.current == Listing::no_line);
}
