#include "app/lessons.hpp"

#include <doctest/doctest.h>

#include "app/embedded.hpp"
#include "app/scene/caption.hpp"
#include "app/session/authoring.hpp"
#include "app/session/guide.hpp"
#include "tests/app/program.hpp"
#include "tests/support/properties.hpp"
#include "tests/support/scratch.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

std::string shown(Workspace& workspace) {
    return snapshot(workspace.tree()) + workspace.frame().now.what;
}

/// Each sentence and reason of a lesson in turn, with the height of the tree after a remark.
std::string story_of(std::string_view name, std::optional<Detail> detail = Detail::every_step) {
    Session session;
    session.open_lesson(lesson_named(name)->script());
    Workspace& workspace = session.workspace();
    workspace.choose_detail(detail);
    std::string story;
    do {
        const Moment& now = workspace.frame(workspace.entry().sides.size() - 1).now;
        story += now.what + " " + now.why + " [height " + std::to_string(workspace.tree().height()) + "]\n";
    } while (workspace.step_forward());
    return story;
}

}  // namespace

TEST_CASE("every lesson plays to its end and back") {
    CHECK(lessons().size() >= 16);
    for (const Lesson& lesson : lessons()) {
        INFO(lesson.name);
        Session session;
        session.open_lesson(lesson.script());
        REQUIRE_FALSE(session.notice.has_value());
        Workspace& workspace = session.workspace();
        std::vector<std::string> seen;
        do {
            REQUIRE_FALSE(workspace.entry().silent());
            seen.push_back(shown(workspace));
            // Whole, on the projector's caption.
            for (const Item& line :
                 caption_scene(workspace.frame().now, light_theme(), {743, 104}, 27).items) {
                REQUIRE_FALSE(std::get<Text>(line.shape).text.ends_with("…"));
            }
        } while (workspace.step_forward());
        CHECK(workspace.playhead() == workspace.end());
        for (seen.pop_back(); workspace.step_back(); seen.pop_back()) {
            REQUIRE_FALSE(seen.empty());
            REQUIRE(shown(workspace) == seen.back());
        }
        CHECK(seen.empty());
    }
}

TEST_CASE("the figures that remarks state are those that the steps give") {
    CHECK(has_in_order(story_of("strips"),
                       {"examined 13 of 16", "13 were examined", "examined 5 of 16", "from 5 points"}));
    CHECK(has_in_order(story_of("five-columns"),
                       {"price ≤ 900, rooms ≥ 2, walk ≤ 10", "I and G", "G and I fit"}));
    CHECK(has_in_order(story_of("range-cost"), {"examined 4 of 16", "4 leaves of 16"}));
    CHECK(has_in_order(story_of("metrics"), {"The nearest is C", "C wins", "The nearest is A", "A wins",
                                             "The nearest is B", "B wins"}));
    CHECK(has_in_order(story_of("circle-search"),
                       {"examined 5 of 6", "Only F", "inside the bounding square", "B is in a corner"}));
    CHECK(has_in_order(story_of("no-splicing"), {"no search finds (60, 20)", "(50, 30) now cuts x",
                                                 "ends here, without finding", "sound"}));
    CHECK(has_in_order(story_of("close-points"), {"[height 6]\nTwo points, and a height of 6"}));
    CHECK(has_in_order(story_of("median-build"),
                       {"Its height is 6", "[height 6]", "[height 2]\nThe height is now 2"}));
    CHECK(
        has_in_order(story_of("scapegoat"), {"(6, 2)", "it is the scapegoat", "takes the blame", "peak of 7",
                                             "shrunk from 7 points to 4", "(7, 4) becomes the node"}));
    CHECK_FALSE(has(story_of("point-quad-delete"), "it could"));
    CHECK(has_in_order(story_of("kd-in-3d"),
                       {"searches more", "C cuts y, not x", "E cuts z, not x", "H cuts x"}));
}

TEST_CASE("a lesson is short, and has an exercise") {
    for (const Lesson& lesson : lessons()) {
        INFO(lesson.name);
        const std::string story = story_of(lesson.name, std::nullopt);
        CHECK(std::count(story.begin(), story.end(), '\n') <= 45);
        CHECK(practice::topic_named(lesson.exercise) != nullptr);
        // The title is how an open lesson is known.
        CHECK(std::count_if(lessons().begin(), lessons().end(),
                            [&](const Lesson& other) { return other.title == lesson.title; }) == 1);
    }
}

TEST_CASE("the first searches have no accidental ties") {
    for (const char* name :
         {"first-steps", "kd-box-search", "nearest-across-the-line", "k-nearest", "metrics",
          "quad-circle-search", "quad-nearest-search", "delete-ancestors", "two-courses"}) {
        const std::string story = story_of(name);
        INFO(name);
        for (const char* sign : {" tie ", " tie.", "Equal coordinates", "on the edge", "hole-point"})
            CHECK_FALSE(has(story, sign));
        // As in "3 = 3", but not "x = 3".
        for (std::size_t at = story.find(" = "); at != std::string::npos; at = story.find(" = ", at + 1))
            CHECK_MESSAGE(std::isdigit(static_cast<unsigned char>(story[at - 1])) == 0,
                          story.substr(at - 20, 40));
    }
}

TEST_CASE("the first lesson can be read in two minutes, and ends truly wherever the student clicks") {
    const std::string story = story_of(lessons()[0].name, std::nullopt);
    constexpr long words_a_minute = 200;
    const long steps = std::count(story.begin(), story.end(), '\n');
    CHECK(std::count(story.begin(), story.end(), ' ') - steps < 2 * words_a_minute);

    for (double x = 0; x <= 100; x += 25) {
        for (double y = 0; y <= 100; y += 25) {
            Session session;
            session.open_lesson(lessons()[0].script());
            do {
                const Command* awaited = awaited_command(session.workspace());
                if (awaited == nullptr) continue;
                const bool inserts = std::holds_alternative<command::Insert>(*awaited);
                session.run(inserts ? Command(command::Insert{{{y, x}, ""}})
                                    : command::Nearest{{{x, y}, ""}});
                REQUIRE_FALSE(session.notice.has_value());
            } while (session.workspace().step_forward());
            CHECK_FALSE(session.on_detour());
            CHECK(has(session.workspace().document(), command_text(command::Nearest{{{x, y}, ""}})));
            CHECK_FALSE(session.workspace().frame().marks.pruned.empty());
        }
    }
}

TEST_CASE("a finished lesson is remembered, and the next is offered") {
    Session session;
    Documents documents(session);
    const auto words = [&] {
        std::string all;
        for (const Way& way : ways_on(session, documents)) all += way.words + ";";
        return all;
    };
    session.open(welcome_script(), {});
    CHECK(words() == "Start the first lesson;");
    session.open_lesson(lessons()[1].script());
    session.follow();
    CHECK(words() == "Next;");
    CHECK(session.settings.lessons_done.empty());
    session.seek(session.workspace().end());
    session.follow();
    CHECK(words() == "Try its exercise;Next lesson;");

    const Settings stored = settings_from(settings_text(session.settings));
    CHECK(is_done(lessons()[1], stored));
    CHECK_FALSE(is_done(lessons()[0], stored));
    CHECK(lesson_to_do(stored) == &lessons()[2]);
    CHECK(lesson_to_do(settings_from(R"({"lessons_done": [3, "no-such-lesson"]})")) == lessons().data());

    session.open_lesson(lessons().back().script());
    session.seek(session.workspace().end());
    CHECK(words() == "Try its exercise;All lessons…;");
}

TEST_CASE("work with a remark is a lesson, titled or not") {
    Session session;
    session.settings.opening = Opening::waits;
    session.open(parse_script("insert (5,6)\nsay \"Look.\"\ninsert (2,2) (7,3)"), {});
    CHECK(session.workspace().playhead() == Playhead{1, 0});
    const std::string document = session.workspace().document();

    SUBCASE("it presents from its start, and a click there is a detour") {
        session.seek(session.workspace().end());
        session.present();
        CHECK(session.workspace().playhead() == Playhead{1, 0});
        session.seek({2, 0});
        session.run(command::Insert{{{1, 1}, ""}}, GivenBy::pointer);
        session.skip_to_end();
        CHECK(session.on_detour());
        CHECK(session.workspace().tree().size() == 2);
        session.step(&Workspace::step_forward);
        CHECK(session.workspace().frame().now.what == "Look.");
        CHECK(session.workspace().document() == document);
    }
    SUBCASE("a click on the last slide leaves the lesson as it is") {
        session.seek(session.workspace().end());
        session.present_from_here();
        session.run(command::Insert{{{1, 1}, ""}}, GivenBy::pointer);
        CHECK(session.on_detour());
    }
    SUBCASE("its author adds to its end, even before the last line has played") {
        session.seek(session.workspace().end());
        session.run_all(parse_line("insert (1,1) (9,9)"));
        session.run_all(parse_line("min x"));
        CHECK(session.workspace().document() == document + "insert (1,1)\ninsert (9,9)\nmin x\n");
    }
    SUBCASE("so is one that was pasted whole") {
        session.open({}, {});
        std::vector<Command> pasted;
        for (const ScriptLine& line : parse_script(document)) pasted.insert(pasted.end(), line.command);
        session.run_all(pasted);
        session.seek({2, 0});
        session.run(command::Insert{{{1, 1}, ""}}, GivenBy::pointer);
        CHECK(session.on_detour());
    }
    SUBCASE("skipping goes on from one command to the next") {
        for (int i = 0; i < 4; ++i) session.skip_to_end();
        CHECK(session.workspace().playhead() == session.workspace().end());
        for (int i = 0; i < 2; ++i) session.skip_to_start();
        CHECK(session.workspace().playhead() == Playhead{3, 0});
        session.replay(3);
        session.skip_to_start();
        CHECK(session.workspace().playhead() == Playhead{3, 0});
    }
}

TEST_CASE("an author's detour is not lost") {
    Session session;
    Documents documents(session);
    session.open(parse_script("insert (5,5)\nsay \"One.\" steps=key\ninsert (8,3)"), {});
    session.seek({2, 0});
    session.run(command::Insert{{{1, 1}, ""}});
    REQUIRE(session.can_keep_detour());
    const std::string so_far = "treeplane 1\ninsert (5,5)\nsay \"One.\" steps=key\ninsert (1,1)\n";

    SUBCASE("a remark joins it to the lesson") {
        add_remark(session, documents, 3);
        std::get<question::Words>(documents.question).then("Two.", "");
        CHECK(session.workspace().document() == so_far + "say \"Two.\"\ninsert (8,3)\n");
    }
    SUBCASE("Save asks, and can save both parts") {
        const Scratch folder;
        documents.save();
        CHECK(documents.question.index() == 0);
        session.accept(session.notice.value().offers.at(0));
        std::get<question::File>(std::exchange(documents.question, {})).then(folder / "mine.tp");
        CHECK(folder.read("mine.tp") == so_far + "insert (8,3)\n");
    }
    SUBCASE("with a remark, one from a built-in lesson takes its place") {
        session.open_lesson(lesson_named("kd-box-search")->script());
        session.run(command::Insert{{{1, 1}, ""}});
        CHECK_FALSE(session.can_keep_detour());
        add_remark(session, documents, session.workspace().commands());
        std::get<question::Words>(documents.question).then("Mine.", "");
        CHECK(session.workspace().document().ends_with("insert (1,1)\nsay \"Mine.\"\n"));
        CHECK(session.work().modified());
    }
    CHECK_FALSE(session.on_detour());
}

TEST_CASE("the greeting makes no lesson, and is left out of one") {
    Session session;
    Documents documents(session);
    session.open(welcome_script(), {});
    CHECK_FALSE(session.work().is_lesson());
    CHECK(session.workspace().playhead() == session.workspace().end());
    add_remark(session, documents, session.workspace().playhead().entry);
    std::get<question::Words>(documents.question).then("Mine", "");
    CHECK(session.work().is_lesson());
    CHECK(session.workspace().document().ends_with("insert (9,8)\nsay \"Mine\"\n"));
    CHECK(session.workspace().frame().now.what == "Mine");
}

TEST_CASE("`treeplane lessons` lists every lesson file, and each name runs") {
    const std::string list = "\n" + run_program({"lessons"}).out;
    for (const EmbeddedFile& file : embedded_files()) {
        if (!file.name.starts_with("assets/lessons/") || !file.name.ends_with(".tp")) continue;
        const std::string name(file.name.substr(15, file.name.size() - 18));
        CHECK(has(list, "\n" + name + " "));
        CHECK(run_program({"run", name}).status == 0);
    }
}

TEST_CASE("a remark keeps the picture of the command before it, or points at a node") {
    Workspace workspace;
    workspace.run(parse_script("insert (5,5) (1,1) (9,9)\nnearest (1,2)\nsay \"Look.\" \"Here.\""));
    CHECK(workspace.frame().now.what == "Look.");
    CHECK(workspace.frame().now.why == "Here.");
    CHECK(workspace.frame().marks.pruned.size() == 1);
    workspace.run(parse_script("say \"This one.\" at (9,9)"));
    CHECK(workspace.frame().marks.pruned.empty());
    CHECK(workspace.frame().now.here == Slot{workspace.tree().root(), 1});
}

TEST_CASE("commands in the middle of a lesson are a detour, from which the student returns") {
    Session session;
    session.settings.opening = Opening::completes;
    session.open_lesson(lesson_named("kd-delete-cascade")->script());
    const std::string left_at = shown(session.workspace());

    session.run(command::Insert{{{1, 2, 3}, ""}});
    CHECK_FALSE(session.on_detour());
    session.run(command::Insert{{{1, 1}, ""}});
    CHECK(session.on_detour());
    CHECK(session.workspace().tree().size() == 8);

    SUBCASE("by the button") {
        session.end_detour();
    }
    SUBCASE("by stepping on, while presenting") {
        session.presenter.on = true;
        session.step(&Workspace::step_forward);
    }
    CHECK(shown(session.workspace()) == left_at);
    CHECK_FALSE(session.work().modified());
}

TEST_CASE("a lecturer makes a lesson of a history") {
    Session session;
    Documents documents(session);
    const auto write = [&](const char* text) {
        std::get<question::Words>(std::exchange(documents.question, {})).then(text, "");
    };
    session.open(parse_script("insert (5,6) (2,2)\ndelete (5,6)"), {});
    add_remark(session, documents, 2);
    write("Wach");
    edit_remark(session, documents, 3);
    write("Watch \"this\".");
    add_remark(session, documents, 0);
    write("Needless");
    remove_entry(session, 1);
    start_lesson_at(session, 3);
    give_title(session, documents);
    write("Mine");
    const std::string document = session.workspace().document();
    CHECK(document ==
          "treeplane 1\ntitle \"Mine\"\nsetup\ninsert (5,6)\ninsert (2,2)\nstart\nsay \"Watch "
          "\\\"this\\\".\"\ndelete (5,6)\n");
    CHECK(session.work().modified());

    session.open(parse_script(document), {});
    CHECK(session.workspace().frame().now.what == "Watch \"this\".");
    CHECK_FALSE(session.playback.playing());
    CHECK_FALSE(session.workspace().step_back());
}
