#include "app/export/worksheet.hpp"

#include <doctest/doctest.h>

#include "app/export/export.hpp"
#include "tests/app/program.hpp"
#include "tests/support/desk.hpp"
#include "tests/support/scratch.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

/// All that is written on a page, each piece of which must lie on it.
std::string words_on(const Page& page) {
    std::string words;
    for (const Panel& panel : page.panels) {
        for (const Item& item : panel.scene.items) {
            const auto* text = std::get_if<Text>(&item.shape);
            if (text == nullptr) continue;
            CHECK(Rect{{}, page.size}.contains(panel.origin + text->bounds().max));
            words += text->text + " ";
        }
    }
    return words;
}

}  // namespace

TEST_CASE("a worksheet has its rules and two exercises to a page, and then the worked key") {
    const std::vector<Page> pages =
        pages_of({{practice::topic_named("kd-delete")}, practice::Difficulty::medium, 7, 3});
    REQUIRE(pages.size() >= 3);
    CHECK(has_in_order(words_on(pages[0]), {"an equal one goes right", "1. Delete (6, 7).", "(Seed 7)",
                                            "2. Delete", "(Seed 8)"}));
    CHECK(has(words_on(pages[1]), "3. Delete"));
    CHECK_FALSE(has(words_on(pages[0]) + words_on(pages[1]), "has the least"));
    CHECK(has_in_order(words_on(pages[2]), {"Answer key", "1. Delete (6, 7).", "Found (6, 7).",
                                            "has the least", "Copy", "The result"}));
    CHECK(has(words_on(pages.back()), "Answer key"));
    Worksheet sheet{{practice::topic_named("kd-delete")}, practice::Difficulty::medium, 7, 3};
    sheet.pages = SheetPages::exercises;
    CHECK(pages_of(sheet).size() == 2);
    sheet.pages = SheetPages::key;
    CHECK(pages_of(sheet).size() == pages.size() - 2);
}

TEST_CASE("the hardest exercise of each topic fits its pages, on either paper") {
    Worksheet sheet{
        {}, practice::Difficulty::hard, 1, 1, with_settings({}, course_named("opendsa")->settings)};
    for (const practice::Topic& topic : practice::topics()) sheet.topics.push_back(&topic);
    for (const Paper paper : {Paper::a4, Paper::letter}) {
        sheet.paper = paper;
        std::string words;
        for (const Page& page : pages_of(sheet)) {
            words += words_on(page);
            const Vec points = page.size * page.scale * points_per_pixel;
            CHECK((points - (paper == Paper::a4 ? Vec{595.3, 841.9} : Vec{612, 792})).length() < 0.5);
        }
        CHECK(has_in_order(words, {"1. Insert", "from (0, 0) to (16, 16)", "North is low y", "Answer key",
                                   "1. Insert", "and is unbounded", "Pruned, in order"}));
    }
}

TEST_CASE("treeplane worksheet writes a PDF, lists its topics, and refuses what it does not know") {
    const Scratch folder;
    const std::string file = folder / "sheet.pdf";
    const auto status = [&](std::vector<std::string> arguments) {
        arguments.insert(arguments.begin(), {"worksheet", "-o", file});
        return run_program(arguments).status;
    };
    CHECK(status({"--topic", "kd-nothing"}) == 2);
    CHECK(status({"--topic", "kd-delete", "--count", "0"}) == 2);
    CHECK(status({"--topic", "kd-delete", "--seed", "-1"}) == 2);
    CHECK(has(run_program({"worksheet", "--topic", "kd-box", "-o", file + ".png"}).err, "must end in .pdf"));
    CHECK_FALSE(std::filesystem::exists(file));
    const std::string help = run_program({"worksheet", "--help"}).out;
    for (const practice::Topic& topic : practice::topics()) CHECK(has(help, topic.name));

    CHECK(status({"--topic", "kd-delete", "--seed", "7", "--count", "1", "--course", "ve281"}) == 0);
    CHECK(folder.read("sheet.pdf").starts_with("%PDF"));
    const auto sheet_under = [&](const std::string& flag, const std::string& value) {
        REQUIRE(status({"--topic", "kd-insert", "--count", "1", flag, value}) == 0);
        return folder.read("sheet.pdf");
    };
    CHECK(sheet_under("--set", "ties=right") == sheet_under("--course", "default"));
    CHECK(sheet_under("--set", "ties=left") != sheet_under("--course", "default"));
    CHECK(status({"--topic", "kd-min", "--set", "ties=up"}) == 2);
    CHECK(status({"--topic", "kd-min", "--course", "none"}) == 2);
    CHECK(status({"--topic", "kd-min,quad-nothing"}) == 2);
    CHECK(status({"--topic", "kd-min", "--paper", "a3"}) == 2);
    CHECK(status({"--topic", "kd-min,quad-circle", "--count", "1", "--paper", "Letter"}) == 0);
    CHECK(has(folder.read("sheet.pdf"), "612 792 ]"));
}
