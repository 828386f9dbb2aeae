#include <doctest/doctest.h>

#include "app/export/export.hpp"
#include "app/scene/slide.hpp"
#include "tests/app/program.hpp"
#include "tests/support/desk.hpp"
#include "tests/support/scratch.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

constexpr const char* small_lesson =
    "title \"Mine & yours\"\nsetup\ninsert (5,6) (2,2)\nstart\nsay \"First.\" steps=result\ninsert "
    "(1,1)\nsay \"Last.\"\n";

const Text* text_on(const Page& page, std::string_view start) {
    for (const Panel& panel : page.panels) {
        for (const Item& item : panel.scene.items) {
            const auto* text = std::get_if<Text>(&item.shape);
            if (text != nullptr && text->text.find(start) != std::string::npos) return text;
        }
    }
    return nullptr;
}

}  // namespace

TEST_CASE("slides: a title page, and then every step, the key steps, or those presented") {
    Workspace workspace;
    workspace.run(parse_script(small_lesson));
    workspace.seek({7, 1});
    const auto story = [&](std::optional<Detail> detail) {
        Deck deck = deck_for(workspace, {.whole = true, .detail = detail}, Format::pdf);
        std::vector<std::string> openings;
        openings.reserve(deck.size());
        for (std::size_t page = 0; page < deck.size(); ++page)
            openings.push_back(deck.at(page).sentence.substr(0, 6));
        return openings;
    };
    using Story = std::vector<std::string>;
    CHECK(story(Detail::every_step) ==
          Story{"Mine &", "First.", "Insert", "At (5,", "At (2,", "That p", "Last."});
    CHECK(story(Detail::key_steps) == Story{"Mine &", "First.", "Insert", "That p", "Last."});
    CHECK(story(std::nullopt) == Story{"Mine &", "First.", "That p", "Last."});
    CHECK(workspace.playhead() == Playhead{7, 1});
}

TEST_CASE("slides: the type is presenter mode's, and the pseudocode is there on request") {
    Workspace workspace;
    workspace.run(parse_script(small_lesson));
    const Page plain = deck_for(workspace, {.whole = true}, Format::pdf).at(3);
    const Page coded = deck_for(workspace, {.style = {.code = true}, .whole = true}, Format::pdf).at(3);
    for (const Page* page : {&plain, &coded}) {
        REQUIRE(text_on(*page, "At (5, 6)") != nullptr);
        CHECK(text_on(*page, "At (5, 6)")->size * page->scale ==
              doctest::Approx(slide_type_size * slide_scale({1280, 720}, false)));
        CHECK(text_on(*page, "4 / 7") != nullptr);
    }
    workspace.seek({7, 1});
    const Listing code = workspace.frame().now.code;
    CHECK(text_on(plain, code.lines.at(code.current)) == nullptr);
    for (const std::string& line : code.lines) CHECK(text_on(coded, line) != nullptr);
    CHECK(text_on(coded, code.lines.at(code.current))->font == Font::mono_bold);
}

TEST_CASE("slides: a step tells of those passed over only if they were, and a remark shows the whole plane") {
    Workspace workspace;
    workspace.run(
        parse_script("setup\nworld (0,0) (100,100)\ninsert (50,50) (20,20) (80,80)\nstart\n"
                     "say \"Go.\" steps=brief\ncircle (21,21) 2\nsay \"All of it.\""));
    const auto says_back_up_and_more = [&](std::optional<Detail> detail) {
        Deck deck = deck_for(workspace, {.whole = true, .detail = detail}, Format::pdf);
        bool found = false;
        for (std::size_t page = 0; page < deck.size(); ++page)
            found = found || has(deck.at(page).sentence, "Back up. The line");
        const Page last = deck.at(deck.size() - 1);
        CHECK(text_on(last, "80") != nullptr);  // A tick, far from the circle.
        return found;
    };
    CHECK(says_back_up_and_more(std::nullopt));
    CHECK_FALSE(says_back_up_and_more(Detail::every_step));
}

TEST_CASE("slides: from the command line") {
    const Scratch folder;
    const std::string file = folder.write("week 3.tp", "insert (5,6)\nsay \"One.\"\ncompare quad\n");
    CHECK(run_program({"export", file, "--whole", "--key-steps", "--code", "-o", folder / "s.svg"}).status ==
          0);
    CHECK(has(folder.read("s-01.svg"), ">week 3<"));
    CHECK(has(folder.read("s-05.svg"), "The right tree"));
    CHECK(has(run_program({"export", file, "-o", folder / "one.svg"}).err, "add --whole"));
    // The pages of an animation are not all laid out alike.
    CHECK(run_program({"export", file, "--whole", "--key-steps", "--size", "320x240", "-o", folder / "s.gif"})
              .status == 0);

    const auto refusal = [&](const std::string& script, const char* option) {
        const auto result = run_program(
            {"export", folder.write("bad.tp", script), "--whole", option, "-o", folder / "bad.gif"});
        CHECK(result.status == 2);
        return result.err;
    };
    CHECK(has(refusal("title \"Only\"", "--code"), "no step to show"));
    CHECK(has(refusal("insert (1,1)", "--step=1"), "excludes"));
    std::string many;
    for (int i = 0; i < 301; ++i) many += "show\n";
    CHECK(has(refusal(many, "--code"), "more than 300 steps"));
}
