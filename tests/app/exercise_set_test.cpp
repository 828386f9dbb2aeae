// From the file that a lecturer sets to the table of marks.
#include <doctest/doctest.h>

#include "app/cli/source.hpp"
#include "app/session/documents.hpp"
#include "tests/app/program.hpp"
#include "tests/support/desk.hpp"
#include "tests/support/scratch.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

const std::string two_set =
    "treeplane exercises 1\npoints personal\nexercise kd-insert easy 7 ties=left\n"
    "exercise kd-min easy 7 ties=left\nend\n";

struct Pupil {
    Session session;
    Documents documents{session};
    Practice& practice = session.practice;

    void take(const std::string& text, const std::string& name) {
        documents.follow({"", text});
        std::get<question::Words>(std::exchange(documents.question, {})).then(name, "");
    }
    /// Gives up the first so many questions, and answers at most `most` in all.
    void answer(std::size_t given_up = 0, std::size_t most = 100) {
        for (std::size_t i = 0; i < most && practice.question() != nullptr; ++i) {
            if (i < given_up) practice.model_answer();
            if (i >= given_up) practice.reply(practice::Reply(practice.question()->right[0]));
            practice.go_on();
        }
    }
    std::string handed_in_as(const std::string& name) {
        practice.name_student(name);
        return session.settings.logbook;
    }
};

std::string changed(std::string text, std::string_view from, std::string_view to) {
    return text.replace(text.find(from), from.size(), to);
}

}  // namespace

TEST_CASE("a set gives each student their own points, under its rules, one exercise after another") {
    const Scratch folder;
    Pupil ada;
    ada.documents.open(folder.write("renamed.txt", "# Week 3\r\n" + two_set));
    CHECK_FALSE(ada.practice.in_exercise());
    std::get<question::Words>(std::exchange(ada.documents.question, {})).then(" ", "");
    std::get<question::Words>(std::exchange(ada.documents.question, {})).then("s1234567", "");
    CHECK(ada.session.latest_tree().rules().ties == Ties::left);
    CHECK(ada.practice.place_in_set() == 1);
    CHECK(link_to_work(ada.session).value().script == two_set);
    const std::string first = ada.session.workspace().document();

    Pupil other;
    other.take(two_set, "t1234567");
    CHECK(other.session.workspace().document() != first);
    other.take(two_set, " S-123 4567");
    CHECK(other.session.workspace().document() == first);

    ada.answer();
    ada.practice.start_next();
    CHECK(ada.practice.topic->name == "kd-min");
    ada.answer(0, 1);
    Pupil next_day;
    next_day.session.settings = ada.session.settings;
    next_day.take(two_set, "s1234567");
    CHECK(next_day.practice.place_in_set() == 2);
    CHECK(next_day.practice.quiz()->answered() == 1);
    next_day.answer();
    CHECK(next_day.practice.next_due() == nullptr);
}

TEST_CASE("a set of format 1 gives a name the seed that it always gave") {
    CHECK(practice::read_exercise_set(two_set).for_student("Zoë s1234567")[0].seed == 525311541);
    CHECK(practice::seed_from("s1234567") == 676449927);
    CHECK(practice::seed_from(" 1234567") == 1234567);
}

TEST_CASE("a set that is damaged, or of a later format, is refused with its cause") {
    const Scratch folder;
    for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
             {changed(two_set, "end\n", ""), "cut short"},
             {changed(two_set, "exercises 1", "exercises 2"), "newer Treeplane"},
             {changed(two_set, "kd-min", "kd-nothing"), "line 4"},
             {"treeplane exercises 1\nend\n", "no `exercise` line"},
             {"insert (1,1)", "not a file of exercises"}}) {
        Pupil pupil;
        const std::string file = folder.write("bad.exercises", text);
        pupil.documents.open(file);
        CHECK(has(pupil.session.notice.value().text, cause));
        CHECK(run_program({"grade", folder.path().string(), "--set", file}).status == 2);
    }
    const std::string good = folder.write("good.exercises", two_set);
    std::istringstream no_input;
    CHECK(read_source(good, no_input, true).exercises == two_set);
    CHECK(has(run_program({"run", good}).err, "open it in the window"));
}

TEST_CASE("a link made during an exercise gives that exercise, and a typed seed is kept") {
    Pupil one;
    one.session.open(parse_script("set ties=left"), {});
    one.practice.seed = 42;
    one.practice.seed_typed = true;
    one.practice.choose(*practice::topic_named("kd-delete"));
    one.practice.start_exercise();
    Pupil other;
    other.documents.follow(link_to_work(one.session).value());
    CHECK((other.practice.asking() && other.practice.seed == 42));
    CHECK(other.session.workspace().document() == one.session.workspace().document());
    one.answer();
    one.practice.choose(*practice::topic_named("kd-delete"));
    CHECK(one.practice.seed != 42);
}

TEST_CASE("an exercise takes the rules of a linked or opened lecture, but not of a built-in lesson") {
    const std::string lecture = "title \"Week 7\"\nset delete=max\ninsert (1,1)\nsay \"Next\"\ninsert (2,2)";
    const Rules own = with_settings({}, std::vector<Setting>{{"ties", "left"}});
    const Rules lectured = with_settings({}, std::vector<Setting>{{"delete", "max"}});
    Pupil pupil;
    pupil.session.open(parse_script("set ties=left"), {});
    const auto check_with_detour = [&](const Rules& rules) {
        CHECK(pupil.practice.rules() == rules);
        pupil.session.run(parse_script("insert (3,97)")[0].command);
        REQUIRE(pupil.session.on_detour());
        CHECK(pupil.practice.rules() == rules);
        pupil.session.end_detour();
    };
    pupil.documents.follow({"", lecture, 3});
    check_with_detour(lectured);
    pupil.documents.follow({"find-min"});
    check_with_detour(own);
    pupil.documents.open(Scratch().write("week7.tp", lecture));
    CHECK(pupil.practice.rules() == lectured);
}

TEST_CASE("a question states the size of a node that it turns on, and names a row only if there is one") {
    const auto asked_in = [](const std::string& exercise) {
        Pupil pupil;
        pupil.documents.follow({"", "treeplane exercises 1\nexercise " + exercise + "\nend"});
        std::string all;
        for (; pupil.practice.question() != nullptr; pupil.answer(0, 1)) {
            const Moment& now = pupil.practice.frame(0).now;
            CHECK((!has(now.why, "row below") || !now.tray.items.empty()));
            all += now.what + " " + now.why + "\n";
        }
        return all;
    };
    CHECK(has(asked_in("rtree-insert easy 3633 capacity=9"), "split? A node may hold 4 entries."));
    CHECK(has(asked_in("rtree-delete easy 1"), "cut out? A node needs 2 entries."));
    CHECK(has(asked_in("quad-insert easy 1 bucket=2"), "split? A leaf may hold 2 points."));
    CHECK(has(asked_in("quad-delete easy 1"), "collapse? A leaf may hold 1 point."));
    CHECK(has(asked_in("kd-build easy 1"), "row below"));
}

TEST_CASE("grade --set gives one table, with a column for each exercise, and says what is amiss") {
    const Scratch folder;
    const std::string set = folder.write("week.exercises", two_set);
    Pupil ada;
    ada.take(two_set, "Ada");
    ada.answer();
    ada.practice.start_next();
    ada.answer();
    folder.write("a.handin", ada.handed_in_as("ada"));
    folder.write("b.handin", ada.handed_in_as("Bob"));
    Pupil cy;
    cy.take(two_set, "Cy");
    cy.answer();
    folder.write("c.handin", cy.handed_in_as("Cy"));
    Pupil di;
    di.take(changed(two_set, " ties=left", ""), "Di");
    di.answer();
    di.practice.start_next();
    di.answer(1, 1);
    folder.write("d.handin", di.handed_in_as("Di"));
    folder.write("carol.tp", "insert (1,1)");

    const Ran ran = run_program({"grade", folder.path().string(), "--set", set, "--csv"});
    CHECK(ran.status == 0);
    CHECK(std::count(ran.out.begin(), ran.out.end(), '\n') == 5);
    CHECK(has_in_order(ran.out, {R"("Student","Percent","kd-insert easy %","kd-min easy %","Hints")",
                                 R"("ada",100,100,100,0,)", "a.handin\",\n", R"("Bob",0,0,0,)",
                                 "kd-insert easy: wrong seed (", "the same answers as", R"("Cy",50,100,0,)",
                                 "kd-min easy: missing", R"("Di",0,0,0,)", "kd-insert easy: wrong rules (",
                                 "kd-min easy: unfinished"}));
    CHECK(has_in_order(ran.err, {"carol.tp: passed over", "b.handin: the same answers as", "a.handin"}));
    CHECK_FALSE(has(ran.err, "week.exercises"));

    const Ran plain = run_program({"grade", folder.path().string()});
    CHECK((has(plain.err, "give it with --set") && has(plain.err, "d.handin: unfinished: kd-min")));
    const Ran missed = run_program({"grade", folder.path().string(), "--missed"});
    CHECK(std::count(missed.out.begin(), missed.out.end(), '\n') == 2);
}

TEST_CASE(
    "grade takes right answers that are alike for no sign of one computer, but a shared slip, or one file "
    "within another") {
    const auto notes_on_two = [](std::size_t given_up, bool goes_on = false) {
        const Scratch folder;
        Pupil pupil;
        pupil.documents.follow({"", changed(two_set, "personal", "same")});
        pupil.answer(given_up);
        folder.write("a.handin", pupil.handed_in_as("Ada"));
        pupil.practice.start_next();
        if (goes_on) pupil.answer();
        folder.write("b.handin", pupil.handed_in_as("Bob"));
        return run_program({"grade", folder.path().string()}).err;
    };
    CHECK(notes_on_two(0).empty());
    CHECK(has(notes_on_two(0, true), "the same answers as"));
    CHECK(has(notes_on_two(1), "the same answers as"));
}
