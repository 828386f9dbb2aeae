#include "app/session/documents.hpp"

#include <doctest/doctest.h>

#include "app/lessons.hpp"
#include "app/platform/desktop/desktop_system.hpp"
#include "app/session/typing.hpp"
#include "tests/app/program.hpp"
#include "tests/support/desk.hpp"
#include "tests/support/scratch.hpp"

using namespace treeplane;
using namespace treeplane::test;
namespace fs = std::filesystem;

namespace {

struct Office {
    explicit Office(const Scratch& scratch) : system(scratch / "state", scratch / "config") {
        session.settings.opening = Opening::completes;
    }

    void type(const std::string& line) {
        REQUIRE(session.attempt(parse_line(line), GivenBy::typing).value_or("") == "");
    }
    void choose(const fs::path& file) {
        std::get<question::File>(std::exchange(documents.question, {})).then(file);
    }
    void do_not_save() { std::get<question::Unsaved>(std::exchange(documents.question, {})).then(); }
    void save_as(const fs::path& file) {
        documents.save_as();
        choose(file);
    }
    void autosave() { REQUIRE(session.work().autosave_now(system)); }
    std::string tree() { return snapshot(session.workspace().tree()); }
    std::string notice() { return session.notice.value().text; }

    DesktopSystem system;
    Session session{&system};
    Documents documents{session};
};

}  // namespace

TEST_CASE("a saved document opens whole, with no other file") {
    const Scratch folder;
    Office first(folder);
    first.type("course opendsa");
    first.type(
        "load \"" +
        folder.write("towns.csv", "name,x,y\nZürich,0.1,0.30000000000000004\n\"<b>&\"\"$x_1%\",5e-324,7\n") +
        "\"");
    first.type("random 5");
    first.type("delete Zürich");
    first.type("insert (9,9)");
    first.session.undo();
    first.save_as(folder / "work.tp");
    CHECK_FALSE(first.session.work().modified());
    CHECK(folder.read("work.tp").starts_with("treeplane 1\ncourse opendsa\n"));
    fs::remove(folder / "towns.csv");

    Office second(folder);
    second.documents.open(folder / "work.tp");
    CHECK(second.tree() == first.tree());
    CHECK(has(second.tree(), "<b>&\"$x_1%"));
    CHECK(second.session.workspace().document() == folder.read("work.tp"));
    CHECK(second.session.settings.recent == std::vector{folder / "work.tp"});
}

TEST_CASE("saving a typed script keeps its comments, and the lines that were refused") {
    const Scratch folder;
    Office office(folder);
    office.documents.open(
        folder.write("typed.tp", "# Week 3\n\nINSERT 1 2 # the root\ninsert (1,2,3)\nshow\n# the end\n"));
    office.type("check");
    office.documents.save();
    CHECK(folder.read("typed.tp") ==
          "treeplane 1\n# Week 3\n\ninsert (1,2) # the root\ninsert (1,2,3)\nshow\n# the end\ncheck\n");
}

TEST_CASE("a document of format 1 opens as it did when it was saved") {
    // Every later release must pass this unchanged.
    const Ran ran = run_program({"run", "-"},
                                "treeplane 1\ncourse ve281\nworld (0,0) (16,16)\nload towns.csv inline "
                                "axes=long,lat\n  \"New York\" (9,3)\n  (0.1,5)\nend\n"
                                "random 3 seed=4\nmove \"New York\" to (8,3)\ndelete (0.1,5)\ncompare quad "
                                "bucket=2\nnearest (1,1) k=2\nshow\n");
    CHECK(ran.status == 0);
    CHECK(has_in_order(ran.out, {"show", "\"New York\"[(6,9)[- (7,15)] (14,8)]",
                                 "[{(6,9) (7,15)} {(14,8)} - {\"New York\"}]"}));
}

TEST_CASE("what cannot be opened or saved is named, and changes nothing") {
    const Scratch folder;
    Office office(folder);
    office.type("insert (1,2)");
    const std::string before = office.tree();

    office.documents.open(folder.write("new.tp", "treeplane 2\nfrobnicate\n"));
    CHECK(has_in_order(office.notice(), {"new.tp", "format version 2", "newer"}));
    office.documents.open(folder / "gone.tp");
    CHECK(has(office.notice(), "gone.tp: there is no file"));
    office.documents.paste("no numbers here");
    CHECK(office.session.notice.value().trouble);
    office.save_as(folder / "none/work.tp");
    CHECK(has(office.notice(), "Cannot write"));

    CHECK(office.tree() == before);
    CHECK(office.session.work().modified());
    CHECK(office.session.work().path.empty());
}

TEST_CASE("unsaved work is asked about before it is replaced") {
    const Scratch folder;
    Office office(folder);
    office.type("insert (1,2)");
    office.autosave();

    SUBCASE("by New") {
        office.documents.start_new();
        CHECK(office.session.workspace().tree().size() == 1);
        office.do_not_save();
        CHECK(office.session.workspace().tree().size() == 0);
        CHECK_FALSE(fs::exists(folder / "state/autosave.tp"));
    }
    SUBCASE("by Quit, also from within a lesson") {
        office.documents.open_lesson(lessons()[0]);
        office.documents.quit();
        CHECK_FALSE(office.documents.quitting());
        office.do_not_save();
        CHECK(office.documents.quitting());
    }
    SUBCASE("a second Quit leaves it to the autosave") {
        office.documents.quit();
        office.documents.quit();
        CHECK(office.documents.quitting());
        CHECK(has(folder.read("state/autosave.tp"), "insert (1,2)"));
    }
}

TEST_CASE("two windows keep their own autosaves, and only a dead one's is offered back") {
    const Scratch folder;
    auto first = std::make_unique<Office>(folder);
    first->type("insert (1,1)");
    first->autosave();

    Office second(folder);
    second.documents.offer_recovery();
    CHECK_FALSE(second.session.notice.has_value());
    second.type("insert (2,2)");
    second.autosave();
    CHECK(folder.read("state/autosave.tp") == "treeplane 1\ninsert (1,1)\n");
    CHECK(folder.read("state/autosave-2.tp") == "treeplane 1\ninsert (2,2)\n");

    first.reset();
    Office third(folder);
    third.type("insert (3,3)");
    third.autosave();
    Office fourth(folder);
    fourth.documents.offer_recovery();
    fourth.session.accept(fourth.session.notice.value().offers.at(0));
    CHECK(fourth.tree().starts_with("(1,1) of"));
    CHECK(fourth.session.work().modified());
    CHECK(fourth.system.leftovers().empty());
}

TEST_CASE("an autosave that cannot be written says so") {
    const Scratch folder;
    folder.write("state", "a file is in the way");
    Office office(folder);
    office.type("insert (1,1)");
    office.session.advance_to(1);
    CHECK(has(office.notice(), "not being kept"));
}

TEST_CASE("pasted commands run, and pasted points go to the preview") {
    const Scratch folder;
    Office office(folder);
    office.documents.paste("insert (5,6)\r\ninsert (2,2)\r\n");
    CHECK(office.session.workspace().tree().size() == 2);

    office.documents.paste("[(2,3), (5,4)]");
    const auto asked = std::get<question::Import>(office.documents.question);
    CHECK_FALSE(asked.replace);
    office.documents.import(asked, points_of(*asked.table, asked.table->guess), false, true);
    CHECK(office.tree().starts_with("(2,3)[- (5,4)]"));
}

TEST_CASE("a pasted question waits for approval, and a titled table is no question") {
    const Scratch folder;
    Office office(folder);
    office.documents.paste("Insert (2,3) and (5,4) into a k-d tree.\nThen delete the root. Explain why.");
    const std::vector<Clause> clauses = std::get<question::Assignment>(office.documents.question).clauses;
    CHECK(office.session.workspace().tree().size() == 0);
    CHECK(commands_text(commands_of(clauses)) == "insert (2,3), (5,4); delete root");
    CHECK(clauses.back().commands.empty());
    CHECK(office.documents.run_own(commands_of(clauses), true));
    CHECK(office.session.workspace().document() == "treeplane 1\ninsert (2,3)\ninsert (5,4)\ndelete (2,3)\n");

    office.documents.paste("The points of my homework\nname,y,x\nA,3,2\nB,4,5\n");
    CHECK(std::holds_alternative<question::Import>(office.documents.question));
}

TEST_CASE("own points take the place of the sample, unless it has been worked on") {
    const auto after = [](const std::vector<std::string>& lines) {
        Session session;
        session.open(welcome_script(), {});
        for (const std::string& line : lines) attempt_own(session, parse_line(line));
        return session.workspace().document();
    };
    CHECK(after({"(1,2,3)"}) == "treeplane 1\ninsert (1,2,3)\n");
    CHECK(after({"tree quad", "nearest (1,1)", "insert (1,2)", "insert (3,4)"}) ==
          "treeplane 1\ntree quad\ninsert (1,2)\ninsert (3,4)\n");
    CHECK(after({"delete (5,6)", "insert (1,2)"}) == after({}) + "delete (5,6)\ninsert (1,2)\n");
    CHECK(after({"insert (1,2) (1,2,3)"}) == after({}));
}

TEST_CASE("the command bar says what to type") {
    const Session session;
    const auto advice = [&](const char* line) { return understand(line, session).problem; };
    CHECK(advice("circle (5,5)") == "Go on, and type a radius. For example: circle (5,5) 3");
    CHECK(advice("insret (1,2)") == "`insret` is not a command. Did you mean `insert`?");
    CHECK(has(advice("frob (1,2)"), "`help` for all commands"));
    CHECK(advice("show me") == "The command ends before `me`, so leave that out.");
    CHECK(understand("insert (1,2), then delete it; show", session).kind == Understood::Kind::question);
}

TEST_CASE("settings persist, and a damaged file is no obstacle") {
    const Scratch folder;
    Settings chosen{.theme = "dark",
                    .zoom = 1.3,
                    .snap = false,
                    .speed = 2,
                    .opening = Opening::waits,
                    .recent = {"/a/é.tp"}};
    DesktopSystem system(folder / "state", folder / "config");
    system.store_settings(settings_text(chosen));
    CHECK(settings_from(system.stored_settings()) == chosen);

    for (const std::string& damage :
         {std::string("{\"zoom\": "), std::string("[1]"), std::string(3, '\0'), std::string(50'000, '['),
          std::string(
              R"({"zoom": 1e9, "speed": 0, "snap": "no", "theme": 7, "recent": [1], "opening": {}})")}) {
        folder.write("config/settings.json", damage);
        CHECK(settings_from(system.stored_settings()) == Settings());
    }
}
