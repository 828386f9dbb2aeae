// From exercises in a session to the lecturer's table.
#include <doctest/doctest.h>

#include "app/session/documents.hpp"
#include "core/base/file.hpp"
#include "core/practice/grading.hpp"
#include "core/practice/standing.hpp"
#include "tests/app/program.hpp"
#include "tests/support/desk.hpp"
#include "tests/support/scratch.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

/// Gives up the first so many questions, and answers the rest rightly, or at most `most` in all.
void sit(Session& session, std::string_view topic, std::uint64_t seed, std::size_t given_up,
         std::size_t most = 100) {
    Practice& practice = session.practice;
    practice.topic = practice::topic_named(topic);
    practice.seed = seed;
    practice.start_exercise();
    for (std::size_t i = 0; i < most && practice.question() != nullptr; ++i) {
        if (i < given_up) practice.model_answer();
        if (i >= given_up) practice.reply(practice::Reply(practice.question()->right.back()));
        REQUIRE(practice.answered());
        practice.go_on();
    }
}

std::string handed_in(const std::string& name, std::size_t given_up) {
    Session session;
    sit(session, "kd-delete", 7, given_up);
    session.practice.name_student(name);
    return session.settings.logbook;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    return text.replace(text.find(from), from.size(), to);
}

}  // namespace

TEST_CASE("a verdict stays with its own question until the student goes on") {
    Session session;
    Practice& practice = session.practice;
    sit(session, "kd-circle", 3, 0, 0);
    const std::string asked = practice.question()->text;
    const Playhead shown = session.workspace().playhead();
    practice.reply(practice::Reply(practice.question()->right[0]));
    practice.reply({.yes = true});
    session.follow();
    CHECK(practice.frame(0).now.what == asked);
    CHECK(session.workspace().playhead() == shown);
    CHECK(practice.quiz()->score().tried == 1);
    practice.go_on();
    CHECK(practice.frame(0).now.what != asked);
    CHECK_FALSE(practice.feedback().has_value());
}

TEST_CASE("progress outlasts the window, an unfinished exercise goes on, and Next picks the weak topic") {
    Session first;
    sit(first, "kd-insert", 5, 0);
    sit(first, "kd-min", 5, 3);
    sit(first, "kd-box", 5, 1, 2);

    Session second;
    second.settings = settings_from(settings_text(first.settings));
    Practice& practice = second.practice;
    CHECK(standing_in(practice.logbook(), *practice::topic_named("kd-insert"), practice::Difficulty::medium)
              .mastered());
    sit(second, "kd-box", 5, 0, 0);
    CHECK(std::pair(practice.quiz()->answered(), practice.quiz()->score().right) ==
          std::pair<std::size_t, std::size_t>(2, 1));

    sit(second, "kd-min", 5, 0);
    CHECK(practice.repeats());
    CHECK(second.settings.logbook == first.settings.logbook);
    practice.choose_next();
    CHECK(practice.topic->name == "kd-min");
    CHECK((practice.difficulty == practice::Difficulty::medium && practice.seed != 5));
    practice.choose(*practice::topic_named("kd-insert"));
    CHECK(practice.difficulty == practice::Difficulty::hard);
}

TEST_CASE("the answers to every topic are marked again to the score that they had") {
    Session session;
    std::size_t right = 0;
    for (const practice::Topic& topic : practice::topics()) {
        sit(session, topic.name, 11, 1);
        right += session.practice.quiz()->score().right;
    }
    const Scratch folder;
    Documents(session).open(folder.write("all.handin", session.settings.logbook));
    CHECK(has(session.notice.value().text, " has " + std::to_string(right) + " of "));
}

TEST_CASE("treeplane grade marks from the answers, names damaged files, and keeps names as text") {
    const Scratch folder;
    const std::string ada = handed_in("Ada", 0);
    folder.write("a.handin", ada);
    folder.write("b.handin", replaced(handed_in("=1+1", 2), "score 3 of", "score 5 of"));
    folder.write("renamed.txt", handed_in("Zoë \"Z\", Jr", 1));
    const Ran plain = run_program({"grade", folder.path().string()});
    CHECK(plain.status == 0);
    CHECK(has_in_order(plain.out, {"Student", "kd-delete medium 7 %", "Ada", "100", "=1+1", "60",
                                   "most often missed", "Which node replaces (6, 7)?"}));

    const Scratch damaged;
    const Ran csv = run_program({"grade", "--csv", folder.path().string(),
                                 damaged.write("cut.txt", ada.substr(0, ada.size() - 6)),
                                 damaged.write("task.txt", replaced(ada, "(6, 7)", "(1, 1)")),
                                 damaged.write("extra.txt", replaced(ada, "score", "yes\nscore")),
                                 damaged.write("later.txt", replaced(ada, "hand-in 1", "hand-in 2")),
                                 damaged.write("script.txt", "insert (1,1)"), folder / "absent.handin"});
    CHECK(csv.status == 1);
    CHECK(has_in_order(
        csv.out, {"\"Ada\",1,5,5,100,0,100,", "\n\"'=1+1\",1,3,5,60,", "\n\"Zoë \"\"Z\"\", Jr\",1,4,5,80,",
                  "\n\"NOT MARKED\",", "cut.txt", "\"Which node replaces (6, 7)?\",2,3,"}));
    CHECK(has_in_order(csv.err, {"cut.txt", "cut short", "task.txt", "not the one that its seed gives",
                                 "extra.txt", "more answers than questions", "later.txt", "newer Treeplane",
                                 "script.txt", "not a hand-in file", "absent.handin"}));
}

TEST_CASE("a hand-in file of format 1, with an exercise of each topic, keeps its marks") {
    const std::filesystem::path tests = std::filesystem::path(__FILE__).parent_path().parent_path();
    const practice::Logbook old =
        practice::read_logbook(read_text(tests / "fuzz/corpus/hand-in/taken-format-1"));
    const practice::Grade again = grade(old);
    REQUIRE(again.exercises.size() == 15);
    for (std::size_t i = 0; i < again.exercises.size(); ++i) {
        CHECK(again.exercises[i].score.right == old.attempts[i].score.right);
        CHECK(again.exercises[i].score.total == old.attempts[i].score.total);
    }
}
