// A reason is given only where it holds, and a listing says all that its algorithm does.
#include <doctest/doctest.h>

#include <regex>

#include "core/explain/narrator.hpp"
#include "tests/support/desk.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

std::string told(const std::string& script) {
    return desk_after(script).story();
}

/// The listing at the step whose sentence has these words, with `>` before its current line.
std::string listing_at(const std::string& script, std::string_view words) {
    const Desk desk = desk_after(script);
    std::string text;
    for_each_frame(desk.entry().sides[0], [&](const Step& /*step*/, const Frame& frame) {
        if (!has(frame.now.what, words)) return;
        text.clear();
        for (std::size_t i = 0; i < frame.now.code.lines.size(); ++i)
            text += (i == frame.now.code.current ? ">" : "") + frame.now.code.lines[i] + "\n";
    });
    return text;
}

void check_says(const std::string& text, std::string_view truth, std::string_view falsehood) {
    INFO(text);
    CHECK(has(text, truth));
    CHECK_FALSE(has(text, falsehood));
}

}  // namespace

TEST_CASE("true words: one axis") {
    check_says(told("insert (5) (2) (8) (7); delete (5)"), "binary search tree", "wrong axis");
    check_says(told("insert (5) (2) (1) (4); delete (5)"), "no two points tie", "might share");
    check_says(told("insert (5) (2) (1) (4); splice (5)"), "always so", "luck");
    check_says(told("insert (5) (2) (8); min x"), "the only axis", "both sides");
    check_says(told("build (5) (2) (8) (1) (9)"), "only one axis", "The parent cuts");
}

TEST_CASE("true words: luck, and where a replacement comes from") {
    check_says(told("insert (1,1) (5,5); splice (1,1)"), "A leaf can always move up", "luck");
    check_says(told("insert (1,1) (5,5) (7,7); splice (1,1)"), "luck", "always");
    check_says(told("course cs225; insert (5,5) (2,3) (3,8); delete (5,5)"), "would be safe too",
               "always comes from");
    check_says(told("set swing=before; insert (5,5) (2,3) (3,8); delete (5,5)"),
               "always comes from the right", "safe");
    check_says(told("tree point-quad; insert (5,5) (2,3); delete (5,5)"), "the only child", "luck");
    check_says(told("tree point-quad; insert (5,5) (2,3); delete (5,5)"), "That point", "They wait");
}

TEST_CASE("true words: a world that shrinks does not grow") {
    check_says(told("tree quad; insert (1,1) (100,100); delete (100,100); insert (-1,-1)"), "world changes",
               "grows");
    check_says(told("tree quad; insert (1,1) (100,100); delete (100,100); build (-1,-1)"), "world changes",
               "grows");
    check_says(told("tree quad; insert (1,1) (100,100) (-1,-1)"), "world grows", "changes");
}

TEST_CASE("true words: a rule is told as it is in force") {
    check_says(told("set ties=left; set delete=move"),
               "right subtree gives its maximum, and moves to the left", "minimum");
    check_says(told("course cmsc420"), "does not count", "The world");
    CHECK(
        desk_after("set split=spread").outcome().warnings ==
        std::vector<std::string>{
            "A k-d tree ignores `split`, which is a rule of `kd-leaf`. `axis` chooses the axes of a build."});
    CHECK(desk_after("set split=spread").outcome().detail.empty());
    CHECK(has(desk_after("tree quad; set ties=left").outcome().warnings.at(0), "`midline` says"));
    CHECK(has(desk_after("tree kd-leaf median=lower").outcome().warnings.at(0), "`cut` says"));
    CHECK(desk_after("tree quad; set ties=left; tree kd").tree().rules().ties == Ties::left);
    for (const char* script : {"set ties=left", "course cmsc420", "compare quad; set bucket=2"})
        CHECK_FALSE(desk_after(script).warns());
}

TEST_CASE("true words: queries") {
    const std::string anchor =
        told("tree quad anchor=exclude inside=report; insert (1,1) (7,7); circle (1,1) 6");
    check_says(anchor, "report 0 points without a test", "reported 1");
    CHECK(has(anchor, "own place does not count"));

    const std::string deberg = "course deberg; tree kd-leaf; build (1,3) (4,1) (6,6) (8,2)";
    check_says(told(deberg + "; search (8,2)"), "right subtree (x > 4)", "x ≥ 4");
    check_says(told(deberg + "; search (4,5)"), "right subtree (x ≥ 4)", "x > 4");
    check_says(told(deberg + "; insert (4,5); search (8,2)"), "right subtree (x ≥ 4)", "x > 4");

    CHECK_FALSE(
        std::regex_search(told("insert (5,6) (2,2) (7,3); circle (2,4) 2"), std::regex("[0-9][.] [0-9]")));
    CHECK_FALSE(std::regex_search(told("tree quad; insert (1,1) (7,7) (5,1); nearest (3,3)"),
                                  std::regex("could be closer[^\n]*empty")));
    CHECK(has(told("tree quad; insert (1,1) (7,7) (5,1); nearest (3,3)"), "turns out to be empty"));
    check_says(told("tree point-quad; load f inline axes=price,size;(1,2);(3,4);end;build"),
               "That is by price", "by x");
}

TEST_CASE("true words: a listing has all that decides its result") {
    check_says(listing_at("insert (5,0) (0,0) (6,0); nearest (1,0) k=3", "Find"), "keep the first 3 of Q",
               "best");
    CHECK(has(listing_at("course cmsc420; insert (5,0); nearest (5,0)", "Find"), "if u ≠ q and"));
    CHECK(
        has(listing_at("course cmsc420; insert (5,0); circle (5,0) 1", "Find"), "centre is never reported"));
    CHECK(has(listing_at("build (1,1) (4,2) (4,6) (4,8) (9,9)", "instead"),
              ">  move m to the nearest index that\n    starts a run"));
    CHECK(has(listing_at("tree kd-leaf; build (1,3) (4,1) (6,6) (8,2); search (4,1)", "x = 4"),
              "on the line counts as left"));
    check_says(listing_at("set ties=whole delete=max; insert (5,5) (2,3); delete (5,5)", "Copy"),
               "r ← max(u.left", "shared");
    check_says(listing_at("tree quad; insert (1,1) (7,7); nearest (3,3)", "Find"),
               "in order, but\n      first that of q", "near first");
    check_says(listing_at("tree point-quad; insert (5,5) (2,3); delete (5,5)", "Could"),
               ">  # moving a child up can fail", "no child can");
    CHECK(has(listing_at("set delete=max-always; insert (1,0) (0,0) (0,1); delete (1,0); insert (0,0)",
                         "ends here"),
              ">  if p is stored, but lost: stop\n  put a new node"));
    CHECK(has_in_order(listing_at("set inside=report; insert (0) (4) (2); circle (3) 3", "Find"),
                       {"all under u: in this same order", "the root's cell is all of space"}));
}

TEST_CASE("true words: a listing has a case for an empty tree, and the last step lights where it ends") {
    for (const Structure* structure : structures()) {
        const std::string tree =
            "tree " + std::string(structure->traits().name) + "; insert (1,1) (7,7) (5,2);";
        for (const char* operation :
             {"min x", "max y", "nearest (3,3)", "circle (3,3) 3", "box (0,0) (5,5)", "build"}) {
            if (refuses(*structure, operation)) continue;
            const std::string listing = listing_at(tree + operation, "");
            INFO(tree, operation, listing);
            CHECK(has(listing, " is empty: return"));
            CHECK(has(listing, "\n>return"));
        }
        CHECK(std::regex_search(listing_at(tree + "delete (1,1)", ""),
                                std::regex(">  (return|if u is a leaf)")));
    }
    CHECK(has(listing_at("set balance=scapegoat alpha=0.5; insert (1,1) (2,2) (3,3)", ""),
              ">    build u's subtree again"));
}

TEST_CASE("a build closes the right side of a line only where a tie will lie there") {
    CHECK(
        has(Desk("tree kd-leaf\nbuild (1,4) (2,1) (3,3) (4,2)").story(), "2 for the right subtree (x > 2)"));
    CHECK(
        has(Desk("tree kd-leaf\nbuild (1,4) (2,1) (2,3) (4,2)").story(), "2 for the right subtree (x ≥ 2)"));
}
