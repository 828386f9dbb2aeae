#include <doctest/doctest.h>

#include "core/practice/draft.hpp"
#include "core/practice/quiz.hpp"
#include "core/queries/check.hpp"
#include "core/script/notation.hpp"
#include "tests/support/desk.hpp"

using namespace treeplane;
using namespace treeplane::practice;
using namespace treeplane::test;

namespace {

/// The right subtree of the root has two points with the least x.
constexpr std::string_view tied_tree = "given (3,6)[(1,2) (7,5)[(4,2) (4,8)[- (9,9)]]]\n";

Rules rules_of(std::string_view settings) {
    return Desk("set " + std::string(settings)).tree().rules();
}

/// Every course in turn, and the rules that no course has.
Rules rules_for(std::uint64_t seed) {
    static const std::vector<Rules> all = [] {
        std::vector<Rules> rules{rules_of("ties=left bucket=2"),
                                 rules_of("delete=max swing=before prefer=node"),
                                 rules_of("delete=max-always metric=manhattan bucket=9")};
        for (const Course& course : courses()) rules.push_back(with_settings({}, course.settings));
        return rules;
    }();
    return all[seed % all.size()];
}

std::string script_of(const Exercise& exercise) {
    std::string text;
    for (const auto* commands : {&exercise.setup, &exercise.operations}) {
        for (const Command& command : *commands) text += command_text(command) + "\n";
    }
    return text;
}

/// One of the replies that answer the question, and wrongly; which one depends on `turn`.
Reply wrong_reply(const Question& question, const Tree& tree, std::size_t turn) {
    std::vector<Reply> replies{{.yes = true}, {.yes = false}, {.place = Point{0, 0}}, {.place = Point{5, 9}}};
    for (const NodeId node : preorder(tree, tree.root())) replies.push_back({.slot = tree.slot_of(node)});
    for (PointId point = 0; point < tree.points().next_id(); ++point) replies.push_back({.point = point});
    for (std::size_t i = 0; i < replies.size(); ++i) {
        const Reply& reply = replies[(turn + i) % replies.size()];
        const std::optional<Reply> meant = understood(question, tree, reply);
        if (meant && std::count(question.right.begin(), question.right.end(), *meant) == 0) return reply;
    }
    FAIL("no reply is wrong");
    return {};
}

/// Takes the last of the right replies, so that ties go against the rules' preference.
Score play(Workspace& workspace, Quiz quiz, bool slipping, std::size_t turn = 0) {
    while (const Question* question = quiz.question()) {
        if (slipping) {
            const Feedback feedback = quiz.answer(wrong_reply(*question, workspace.tree(), turn += 5));
            REQUIRE(
                (feedback.kind == Feedback::wrong && !feedback.text.empty() && quiz.question() == question));
            REQUIRE_FALSE(has(feedback.text, question->answer));
        }
        REQUIRE(quiz.answer(Reply(question->right.back())).kind == Feedback::right);
    }
    return quiz.score();
}

/// A quiz on a script's last command.
struct Sitting {
    explicit Sitting(const std::string& script) {
        REQUIRE(workspace.run(parse_script(script)).empty());
        quiz.emplace(workspace, workspace.end().entry);
    }
    Feedback click(const Point& place) {
        const Tree& tree = workspace.tree();
        for (const NodeId node : preorder(tree, tree.root())) {
            if (same_place(tree.points()[tree[node].point], place))
                return quiz->answer({.slot = tree.slot_of(node)});
        }
        return quiz->answer({.place = place});
    }

    Workspace workspace;
    std::optional<Quiz> quiz;
};

}  // namespace

TEST_CASE("take= chooses among tied replacements, and reads back") {
    Desk desk(tied_tree);
    desk.run("delete (3,6) take=(4,8)");
    CHECK(desk.shape() == "(4,8)[(1,2) (7,5)[(4,2) (9,9)]]");
    CHECK(has(desk.story(), "(4, 8) ties with (4, 2) for the least x, and is chosen to replace (3, 6)."));
    CHECK(command_text(desk.entry().command) == "delete (3,6) take=(4,8)");
    CHECK(Desk(tied_tree).run("delete (3,6)").moved() == "(4,2)");
    CHECK(command_text(parse_line("delete A take=B take=(1,2), C").at(0)) == "delete A take=B take=(1,2)");
    CHECK(Desk(tied_tree).run("compare quad\ndelete (3,6) take=(4,8)").status() == Status::ok);
}

TEST_CASE("a choice that is not right is refused, and changes nothing") {
    for (const char* line : {"delete (3,6) take=(7,5)", "delete (3,6) take=(4,8) take=(4,2)",
                             "delete (1,2) take=(4,8)", "set ties=whole\ndelete (3,6) take=(4,8)"}) {
        Desk desk(tied_tree);
        const std::string before = snapshot(desk.tree());
        CHECK(desk.run(line).status() == Status::refused);
        CHECK(has(desk.outcome().message, "cannot be taken"));
        CHECK(snapshot(desk.tree()) == before);
    }
}

TEST_CASE("200 exercises of each topic: full marks when right, and none when each is missed at first") {
    for (const Topic& topic : topics()) {
        for (std::uint64_t seed = 1; seed <= 200; ++seed) {
            INFO(topic.name, " ", seed);
            const Rules rules = rules_for(seed);
            const Exercise exercise = make_exercise(topic, static_cast<Difficulty>(seed % 3), seed, rules);
            Workspace workspace;
            set_up(exercise, workspace);
            const Quiz quiz(workspace, exercise);
            const Score full = play(workspace, quiz, false);
            REQUIRE((full.total > 0 && full.right == full.total));
            REQUIRE((rules.deletion == DeleteRule::max_always || check(workspace.tree()).sound()));
            // A choice among ties has rewritten the delete, and so the questions on it.
            const Quiz again = workspace.revision() == 2 ? quiz : Quiz(workspace, exercise);
            workspace.seek(again.question()->shown);
            REQUIRE(play(workspace, again, true, seed).right == 0);
        }
    }
}

TEST_CASE("the same seed gives the same exercise, here and in every release") {
    for (const Topic& topic : topics()) {
        const std::string script = script_of(make_exercise(topic, Difficulty::hard, 7, {}));
        CHECK(script == script_of(make_exercise(topic, Difficulty::hard, 7, {})));
        CHECK(script != script_of(make_exercise(topic, Difficulty::hard, 8, {})));
    }
    const Exercise exercise = make_exercise(*topic_named("kd-delete"), Difficulty::medium, 7, {});
    CHECK(exercise.task == "Delete (6, 7).");
    CHECK(Desk(script_of(exercise)).shape() == "(2,6)[- (5,8)[(9,3)[(6,3)[- (8,6)[(4,4) -]] -] (7,9)]]");
}

TEST_CASE("a hard delete cascades and moves a subtree; a hard nearest point is across a line") {
    for (std::uint64_t seed = 1; seed <= 10; ++seed) {
        const auto hard = [&](std::string_view topic) {
            return Desk(script_of(make_exercise(*topic_named(topic), Difficulty::hard, seed, {})));
        };
        const Tally deletion = tally_of(hard("kd-delete").entry().sides[0]);
        CHECK((deletion.replacements >= 3 && deletion.swings >= 1));
        CHECK(tally_of(hard("quad-delete").entry().sides[0]).collapses >= 2);

        Desk nearest = hard("kd-nearest");
        const std::string best = nearest.points();
        const Point centre = std::get<command::Nearest>(nearest.entry().command).centre.at;
        CHECK_FALSE(has(nearest.run(command_text(command::Search{{centre, ""}})).visited(), best));
    }
}

TEST_CASE("a wrong answer is told why, and a tied one is gone on from") {
    Sitting sitting(std::string(tied_tree) + "delete (3,6)");
    Quiz& quiz = *sitting.quiz;
    CHECK(quiz.question()->text == "Which node replaces (3, 6)?");
    CHECK(sitting.click({7, 5}).text == "(7, 5) has x = 7, and another point has less.");
    CHECK(
        has_in_order(sitting.click({1, 2}).text, {"(1, 2) is in the left subtree.", "Look for the least x"}));
    CHECK(quiz.answer({.yes = true}).kind == Feedback::unclear);
    CHECK(has(quiz.hint().text, "least x in its right subtree"));
    CHECK(sitting.click({4, 8}).kind == Feedback::right);
    CHECK(has(sitting.workspace.document(), "delete (3,6) take=(4,8)"));

    CHECK(quiz.answer({.yes = false}).kind == Feedback::right);
    CHECK(quiz.question()->text == "Which node replaces the old copy of (4, 8)?");
    CHECK(has(quiz.model_answer().text, "(9, 9) has the least x"));
    while (quiz.question() != nullptr) quiz.answer({.yes = false});
    const Score score = quiz.score();
    CHECK(std::tuple(score.right, score.total, score.hints) == std::tuple(3U, 5U, 1U));
    CHECK(notation(sitting.workspace.tree()) == "(4,8)[(1,2) (7,5)[(4,2) (9,9)]]");
}

TEST_CASE("a place on the plane answers for the cell that holds it") {
    Sitting sitting(std::string(tied_tree) + "insert (3,1)");
    CHECK(sitting.click({2.9, 1}).text ==
          "(3, 1) does not go that way at (3, 6). Compare its x with 3. Where do ties go?");
    CHECK(sitting.click({3.5, 4}).kind == Feedback::right);
}

TEST_CASE("every structure has questions, and what is shown does not point at the answer") {
    for (const Structure* structure : structures()) {
        for (const char* line : {"insert (33,33)", "search (33,33)", "delete A", "nearest (50,50) k=2",
                                 "circle (20,20) 15", "box (0,0) (30,30)", "min y"}) {
            INFO(structure->traits().name, ": ", line);
            if (refuses(*structure, line)) continue;
            Sitting sitting("tree " + std::string(structure->traits().name) +
                            "\ninsert A (40,45)\nrandom 12\n" + line);
            Quiz& quiz = *sitting.quiz;
            REQUIRE(quiz.question() != nullptr);
            for (; quiz.question() != nullptr; quiz.model_answer()) {
                const Frame frame = posed(*quiz.question(), sitting.workspace.frame());
                const std::optional<Slot> right = quiz.question()->right[0].slot;
                if (!right) continue;
                CHECK((frame.now.here != right && frame.now.toward != right && !frame.now.arrow));
                CHECK((frame.now.tags.empty() && frame.marks.candidates.empty()));
            }
            CHECK(quiz.score().right == 0);
        }
    }
}
