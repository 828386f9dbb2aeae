// An exercise can be done from what its sheet says, and cannot be won without the idea that it tests.
#include <doctest/doctest.h>

#include "core/practice/draft.hpp"
#include "core/practice/quiz.hpp"
#include "core/practice/rule_words.hpp"
#include "core/practice/solution.hpp"
#include "core/queries/search.hpp"
#include "tests/support/desk.hpp"

using namespace treeplane;
using namespace treeplane::practice;
using namespace treeplane::test;

namespace {

Rules course_rules(std::string_view name) {
    return with_settings({}, course_named(name)->settings);
}

/// Says the same to every yes or no, and clicks whatever the picture points out.
Reply blind_reply(const Question& question, const Frame& frame, bool yes) {
    if (question.form == Form::yes_no || (question.form == Form::node_or_none && !yes)) return {.yes = yes};
    Point marker = frame.marks.target ? frame.marks.target->at : Point{0, 0};
    if (const auto* nearest = std::get_if<NearestQuery>(frame.marks.query.get())) marker = nearest->centre;
    if (frame.now.point != no_point) marker = Point(frame.tree->points()[frame.now.point]);
    const PointId first = frame.now.tray.items.empty() ? no_point : frame.now.tray.items[0].point;
    return {
        .slot = question.form == Form::cell ? std::nullopt : frame.now.here, .point = first, .place = marker};
}

Tally last_tally(const Exercise& exercise) {
    Workspace workspace;
    set_up(exercise, workspace);
    return tally_of(workspace.entry().sides[0]);
}

/// The exercise under other rules: its key and its tree, and the rules that its sheet states.
std::pair<std::string, std::string> sheet_under(const Topic& topic, Exercise exercise,
                                                const std::vector<Setting>& settings) {
    if (!settings.empty()) exercise.setup.insert(exercise.setup.begin() + 1, command::Set{settings});
    Workspace workspace;
    set_up(exercise, workspace);
    std::string key = snapshot(workspace.tree());
    for (const Working& working : worked_solution(exercise, workspace)) {
        for (const std::string& step : working.steps) key += step;
    }
    std::string rules;
    for (const std::string& sentence : rules_in_words(topic, workspace.tree())) rules += sentence + " ";
    return {key, rules};
}

}  // namespace

TEST_CASE("no exercise is won by always saying yes, or no, and clicking what is marked") {
    for (const Topic& topic : topics()) {
        for (std::uint64_t seed = 1; seed <= 42; ++seed) {
            const Rules rules = with_settings({}, courses()[seed % courses().size()].settings);
            const Exercise exercise =
                make_exercise(topic, static_cast<Difficulty>(seed / 14 % 3), seed, rules);
            for (const bool yes : {true, false}) {
                Workspace workspace;
                set_up(exercise, workspace);
                Quiz quiz(workspace, exercise);
                while (quiz.question() != nullptr &&
                       quiz.answer(
                               blind_reply(*quiz.question(), posed(*quiz.question(), workspace.frame()), yes))
                               .kind == Feedback::right) {
                }
                INFO(topic.name, " ", seed, " ", yes);
                CHECK(quiz.question() != nullptr);
            }
        }
    }
}

TEST_CASE("a click on the new point's own marker is no answer, and no miss") {
    const Exercise exercise = make_exercise(*topic_named("kd-insert"), Difficulty::medium, 1, {});
    Workspace workspace;
    set_up(exercise, workspace);
    Quiz quiz(workspace, exercise);
    const Point place = workspace.frame().marks.target->at;
    CHECK(quiz.answer({.place = place}).kind == Feedback::unclear);
    CHECK(quiz.answer({.slot = search(workspace.tree(), place).slot}).kind == Feedback::right);
    CHECK(quiz.score().right == 1);
}

TEST_CASE("no exercise needs a step that its course never takes") {
    for (std::uint64_t seed = 1; seed <= 40; ++seed) {
        const auto hard = [&](std::string_view topic, std::string_view course) {
            return last_tally(
                make_exercise(*topic_named(topic), Difficulty::hard, seed, course_rules(course)));
        };
        const Tally deletion = hard("kd-delete", "ve281");
        CHECK((deletion.swings == 0 && deletion.lone_subtrees > 0));
        const Tally build = hard("kd-build", "default");
        CHECK((build.far_medians == 0 && build.shifted_medians > 0));
        CHECK(hard("kd-leaf-box", "deberg").whole_cells > 0);
    }
}

TEST_CASE("a sheet states each rule that its key depends on") {
    for (const Topic& topic : topics()) {
        const Exercise exercise = make_exercise(topic, Difficulty::hard, 3, {});
        const auto usual = sheet_under(topic, exercise, {});
        CHECK_FALSE(has(usual.second, "="));
        for (const Option& option : options()) {
            // Exercises never rebalance.
            if (option.name == "balance") continue;
            const Setting setting{std::string(option.name), std::string(option.choices.at(1).value)};
            const auto other = sheet_under(topic, exercise, {setting});
            INFO(topic.name, " ", setting.name, "=", setting.value);
            CHECK((other.first == usual.first || other.second != usual.second));
        }
    }
}
