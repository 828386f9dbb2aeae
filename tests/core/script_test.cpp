#include <doctest/doctest.h>
#include <fmt/format.h>

#include "core/base/decode.hpp"
#include "core/script/completion.hpp"
#include "tests/support/desk.hpp"

using namespace treeplane;
using namespace treeplane::test;
using namespace std::string_literals;

namespace {

std::string normal_form(std::string_view script) {
    std::string text;
    for (const ScriptLine& line : parse_script(script))
        text += (text.empty() ? "" : "; ") + command_text(line.command);
    return text;
}

std::string error_in(std::string_view script) {
    try {
        return "no error in " + normal_form(script);
    } catch (const SyntaxError& error) {
        return fmt::format("{}:{}: {}", error.line, error.column, error.what());
    }
}

}  // namespace

TEST_CASE("the ways to write a point") {
    for (const char* line : {"insert (5,6)", "INSERT 5 6", "insert 5,6", "insert ( 5 , 6 ) # note",
                             "insert(5 6)", "\tinsert +5 6.0"}) {
        CHECK(normal_form(line) == "insert (5,6)");
    }
    CHECK(normal_form("insert A 40 45") == "insert A (40,45)");
    CHECK(normal_form("insert A (1,2), \"New York\" (9,3)") == "insert A (1,2); insert \"New York\" (9,3)");
    CHECK(normal_form("insert “New York” (−1,-0)") == "insert \"New York\" (-1,0)");
    CHECK(normal_form("remove A\nfind 1 2") == "delete A; search (1,2)");
    CHECK(normal_form("circle 25 65 25\ncircle 25,65 25\ncircle A 3") ==
          "circle (25,65) 25; circle (25,65) 25; circle A 3");
    CHECK(normal_form("nearest 1 2 K=3") == "nearest (1,2) k=3");
    CHECK(normal_form("move A (1,2)\nbox A B") == "move A to (1,2); box A, B");
}

TEST_CASE("every command reads back from its own text") {
    for (const char* line : {"tree quad bucket=2 as=build",
                             "compare kd-leaf cut=between",
                             "compare course=ve281",
                             "compare off",
                             "set ties=left alpha=0.55",
                             "course cs225",
                             "world (0,0) (1,1e+100)",
                             "world auto",
                             "insert Zürich (0.1,0.30000000000000004)",
                             "insert \"<b>&\\\"$x_1%\" (5e-324,1)",
                             "insert \"a#b\\\\\\n\\x01\" (1)",
                             "insert \"-\" (1)",
                             "insert \"12\" (1)",
                             "insert \"nan\" (1)",
                             "delete \"to\"",
                             "search A",
                             "move (1,2) to B",
                             "given A(4,5)[(2,7)[- B,] -]",
                             "given -",
                             "given (1,1)[- - - -]",
                             "min x",
                             "max x8",
                             "circle (1,2) 0.5",
                             "box A, (3,4)",
                             "nearest (1,2)",
                             "build",
                             "build A (1,2) (3,4)",
                             "random 5 seed=18446744073709551615 shape=grid dims=3 as=build",
                             "clear",
                             "show",
                             "check",
                             "title \"A # title\"",
                             "say \"\"",
                             "say \"A\" \"B\" at (1,2)",
                             "setup",
                             "start",
                             "splice A"}) {
        CHECK(normal_form(line) == line);
    }
}

TEST_CASE("an error gives the line, the column, what is wrong and what was expected") {
    CHECK(error_in("show\ninsret (1,2)") == "2:1: found `insret`; expected a command, perhaps `insert`");
    CHECK(error_in("insert (1,2") == "1:12: the line ends too soon; expected `,` or `)`");
    CHECK(error_in("insert Zürich (1,x)") == "1:18: found `x`; expected a number, or text in quotes");
    CHECK(error_in("set ties=up") == "1:10: found `up`; expected a value for ties: right, left or whole");
    CHECK(error_in("set bucket=0") == "1:12: found `0`; expected a whole number from 1 to 5,000,000");
    CHECK(error_in("given (1,1)[(0,0)]") ==
          "1:18: this node has 1 child; expected 2 (or 4 in a point quadtree), with - for an empty one");
    for (const auto& [script, part] : {std::pair{"insert", "1:7"},
                                       {"insert 5x 6", "`5x`"},
                                       {"insert 1,2 3,4", "commas and spaces"},
                                       {"insert (1,2,3,4,5,6,7,8,9)", "at most 8"},
                                       {"insert \"A (1,2)", "never closed"},
                                       {"insert 1 (2,3)", "needs quotes"},
                                       {"show me", "the end of the line"},
                                       {"course mit", "cmsc420"},
                                       {"tree avl", "kd-leaf"},
                                       {"min w", "an axis"},
                                       {"circle (1,2)", "a radius"},
                                       {"box (1,2)", "a second point"},
                                       {"nearest (1,2) k=1.5", "whole number"},
                                       {"random x", "how many"},
                                       {"random 5 seed=-1", "a seed"},
                                       {"set alpha=1", "0.5 to below 1"},
                                       {"given (1,1)[-", "another child"},
                                       {"say hello", "quotes"},
                                       {"treeplane 2", "format version 2"}}) {
        CHECK_MESSAGE(has(error_in(script), part), error_in(script));
        CHECK_FALSE(has(error_in(script), "no error"));
    }
}

TEST_CASE("a script reads the same however it was saved") {
    const std::string plain = "say \"Zoë\"\nshow\n";
    CHECK(decode_text("\xEF\xBB\xBFsay \"Zoë\"\r\nshow\r\n") == plain);
    CHECK(decode_text("say \"Zo\xEB\"\rshow\r") == plain);
    CHECK(decode_text("\x93\x80\x94") == "“€”");
    CHECK(decode_text("\xFF\xFEZ\0\xEB\0\r\0\n\0"s) == "Zë\n");
    CHECK(decode_text("\0s\0h\0o\0w"s) == "show");
    CHECK_THROWS_AS(decode_text("\x7F"
                                "ELF\x02\x01\x01\0\0\0\0\0"s),
                    UnreadableFile);
    CHECK_THROWS_AS(decode_text("\xFF\xFE\x00\xD8"s), UnreadableFile);
}

TEST_CASE("each course differs from the defaults as the manual says") {
    const auto of = [](const char* name) {
        return settings_text(differences({}, Desk("set ties=left\ncourse "s + name).tree().rules()));
    };
    CHECK(of("default").empty());
    CHECK(of("cmsc420") == "anchor=exclude origin=centre");
    CHECK(of("ve281") == "delete=max");
    CHECK(of("opendsa") == "swing=before order=fixed y=down");
    CHECK(of("deberg") == "median=lower prune=cell order=fixed inside=report");
    CHECK(of("princeton") == "prune=cell order=fixed");
    CHECK(of("cs225") == "ties=whole median=lower examine=after equal=enter");
}

TEST_CASE("completion") {
    const Desk desk("insert Alpha (1,2) (3,4)");
    const auto lines = [&](std::string_view typed) {
        std::string all;
        for (const Suggestion& suggestion : complete(typed, desk.tree())) all += suggestion.line + "|";
        return all;
    };
    CHECK(lines("de") == "delete |");
    CHECK(lines("set ti") == "set ties=|");
    CHECK(lines("set y=up ties=l") == "set y=up ties=left |");
    CHECK(lines("course c") == "course cmsc420 |course cs225 |course cs240 |course cs61b |");
    CHECK(lines("delete ") == "delete Alpha |delete (3,4) |");
    CHECK(lines("min ") == "min x |min y |");
    CHECK(lines("insert (").empty());
}
