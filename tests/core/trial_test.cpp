#include <doctest/doctest.h>

#include <cstdlib>
#include <set>
#include <tuple>

#include "core/trial/lesson.hpp"
#include "tests/core/student.hpp"
#include "tests/support/desk.hpp"

namespace treeplane::test {
namespace {

using trial::Op;
using FaultKind = trial::Fault::Kind;

const trial::Ops without_show{Op::insert, Op::remove, Op::search, Op::min, Op::nearest, Op::box, Op::circle};

/// TRIAL_SEEDS=200 tries many more.
std::uint64_t trial_seeds() {
    const char* const count = std::getenv("TRIAL_SEEDS");
    return count != nullptr ? std::stoull(count) : 1;
}

trial::Plan plan_under(const std::string& settings, trial::Ops ops = trial::Ops::all(),
                       std::uint64_t seed = 1) {
    return {Desk(settings.empty() ? "" : "set " + settings).tree().rules(), ops, seed};
}

trial::Finding finding_of(const std::string& quirks, const trial::Plan& plan = {}) {
    const std::optional<trial::Finding> finding = try_program(student(quirks), plan).finding;
    if (!finding) throw std::logic_error("nothing was found");
    return *finding;
}

std::string mistake_in(const trial::Finding& finding) {
    return finding.diagnosis ? std::string(name_of(finding.diagnosis->model.mistake)) : "";
}

void check_small(const trial::Finding& finding) {
    const trial::Trial& lines = finding.example.trial;
    CHECK(finding.smallest);
    CHECK(points_in(lines).size() <= 6);
    CHECK(lines.size() - changes_in(lines).size() <= 1);
    for (const trial::Line& line : lines)
        CHECK(std::max({std::abs(line.at.x), std::abs(line.at.y), line.high.x, line.high.y, line.radius}) <=
              9);
}

/// It must run without a refusal, and every step must have a picture.
Workspace opened_lesson(const trial::Finding& finding, const trial::Plan& plan) {
    const std::string text = lesson_text(finding, plan);
    INFO(text);
    Workspace workspace;
    CHECK(workspace.run(parse_script(text)).empty());
    workspace.seek(workspace.start());
    do {
        CHECK_FALSE(workspace.frame(workspace.entry().sides.size() - 1).now.what.empty());
    } while (workspace.step_forward());
    workspace.seek(workspace.start());
    return workspace;
}

trial::Line change_at(Op op, int x, int y) {
    return {op, {x, y}};
}

std::optional<trial::Fault> verdict_on(trial::Trial lines, const trial::Line& question,
                                       const std::string& reply) {
    lines.push_back(question);
    return judge(lines, {reply + "\n"}, {});
}

}  // namespace

TEST_CASE("try: a right program passes, however it breaks ties or writes its replies") {
    const std::vector<std::pair<std::string, std::string>> programs{
        {"buffers floats", ""},
        {"safe-max", "course=ve281"},
        {"no-anchor", "course=cmsc420"},
        {"ties-whole", "course=cs225"},
        {"ties-left safe-max y-first manhattan", "ties=left delete=max first=y metric=manhattan"},
        {"left-max throws-if-absent chebyshev", "delete=max-always metric=chebyshev"}};
    for (const auto& program : programs) {
        for (std::uint64_t seed = 1; seed <= trial_seeds(); ++seed) {
            INFO(program.first, ", seed ", seed);
            const trial::Result result =
                try_program(student(program.first), plan_under(program.second, trial::Ops::all(), seed));
            CHECK_MESSAGE(!result.finding, lesson_text(*result.finding, plan_under(program.second)));
            CHECK(result.trials == trial::trial_count());
        }
    }
    CHECK_FALSE(try_program(student("ties-left y-first safe-max"), plan_under("", without_show)).finding);
}

TEST_CASE("try: Treeplane's own tree passes under a scapegoat, whose rebuilds choose their axes") {
    const trial::Plan plan =
        plan_under("balance=scapegoat alpha=0.6 axis=spread prefer=node", {Op::insert, Op::remove, Op::show});
    trial::Plan judged = plan;
    judged.rules.prefer = Prefer::child;
    for (std::size_t number = 0; number < 15; ++number) {
        const trial::Trial lines = nth_trial(judged, number);
        Tree tree = trial::empty_tree(plan.rules);
        std::string out;
        for (const trial::Line& line : lines) {
            if (line.asks()) out += trial::preorder_text(trial::preorder_of(tree)) + "\n";
            if (!line.asks()) make_change(tree, line);
        }
        CHECK_FALSE(judge(lines, {out}, judged.rules));
    }
}

TEST_CASE("try: each known mistake is found, shrunk and named") {
    struct Planted {
        std::string quirks;
        std::string mistake;
        std::size_t points;
        trial::Ops ops = trial::Ops::all();
        std::string settings = {};
    };
    const trial::Ops searches{Op::insert, Op::remove, Op::search};
    const std::vector<Planted> all{
        {"left-max", "left-maximum", 3},
        {"left-max", "left-maximum", 3, trial::Ops::all(), "course=ve281"},
        {"left-max ties-left", "left-maximum", 3, trial::Ops::all(), "ties=left"},
        {"left-max", "left-maximum", 3, searches},
        {"left-max ties-left buffers throws-if-absent", "left-maximum", 3, without_show},
        {"child-up", "child-moved-up", 3},
        {"left-child-up", "child-moved-up", 3},
        {"child-up buffers throws-if-absent", "child-moved-up", 3, searches},
        {"no-backtracking", "no-backtracking", 3},
        {"no-backtracking", "no-backtracking", 3, {Op::insert, Op::nearest}},
        {"open-circle", "strict-comparison", 1},
        {"open-box", "strict-comparison", 1, without_show},
        {"prunes-strictly", "strict-comparison", 2},
        {"search-strict", "strict-comparison", 2},
        {"insert-strict", "strict-comparison", 2},
        {"search-one-axis", "one-axis", 1},
        {"insert-one-axis", "one-axis", 2},
        {"delete-one-axis", "one-axis", 2},
        {"box-one-axis", "one-axis", 1},
        {"always-x", "one-axis", 3},
        {"safe-max", "other-rule", 2},
        {"", "other-rule", 2, trial::Ops::all(), "course=ve281"},
        {"ties-left", "other-rule", 2},
        {"ties-whole", "other-rule", 2},
        {"y-first", "other-rule", 2},
        {"no-anchor", "other-rule", 1},
        {"manhattan", "other-rule", 1},
        {"open-circle no-backtracking", "", 3},  // Either may come first.
    };
    for (const Planted& planted : all) {
        for (std::uint64_t seed = 1; seed <= trial_seeds(); ++seed) {
            INFO(planted.quirks, ", seed ", seed);
            const trial::Plan plan = plan_under(planted.settings, planted.ops, seed);
            const trial::Finding finding = finding_of(planted.quirks, plan);
            INFO(input_text(finding.example.trial));
            const bool nearest = finding.example.trial.back().op == Op::nearest;
            const std::string either = nearest ? "no-backtracking" : "strict-comparison";
            CHECK(mistake_in(finding) == (planted.mistake.empty() ? either : planted.mistake));
            CHECK(points_in(finding.example.trial).size() <= planted.points + 1);
            check_small(finding);
            opened_lesson(finding, plan);
        }
    }
}

TEST_CASE("try: other mistakes are found and shrunk, and get no name") {
    for (const char* quirk : {"no-swing", "keeps-copy", "min-of-next-axis", "min-always-x", "squares-twice",
                              "square-circle", "unsigned"}) {
        for (std::uint64_t seed = 1; seed <= trial_seeds(); ++seed) {
            INFO(std::string(quirk), ", seed ", seed);
            const trial::Plan plan = plan_under("", trial::Ops::all(), seed);
            const trial::Finding finding = finding_of(quirk, plan);
            INFO(input_text(finding.example.trial));
            CHECK(mistake_in(finding) == "");
            check_small(finding);
            opened_lesson(finding, plan);
        }
    }
    CHECK(mistake_in(finding_of("no-swing", plan_under("", without_show))) == "");
}

TEST_CASE("try: a crash, a hang, a flood and a stray reply are told apart, and shrunk") {
    const std::vector<std::tuple<std::string, FaultKind, std::size_t>> all{
        {"crashes", FaultKind::crash, 3},        {"crashes buffers", FaultKind::crash, 3},
        {"hangs", FaultKind::hang, 3},           {"floods", FaultKind::flood, 3},
        {"says-true", FaultKind::unreadable, 2}, {"chatters", FaultKind::unreadable, 1}};
    for (const auto& one : all) {
        INFO(std::get<0>(one));
        const trial::Finding finding = finding_of(std::get<0>(one));
        CHECK(finding.example.fault.kind == std::get<1>(one));
        CHECK(finding.example.trial.size() == std::get<2>(one));
        CHECK_FALSE(finding.diagnosis);
        opened_lesson(finding, {});
    }
    const std::string lesson = lesson_text(finding_of("crashes"), {});
    CHECK(has(lesson, R"(Oh \\x1b[31mno\\xff)"));
    CHECK(has(finding_of("skips-empty-lines").example.fault.what, "an empty one if no point is found"));
}

TEST_CASE("try: a hang that does not come again is no fault, and shrinking stops when time is out") {
    int runs = 0;
    const trial::Subject right = student("");
    const trial::Subject stalls_once{[&](const std::string& input, trial::Patience patience) {
        ++runs;
        const bool stalls = runs == 3 || (patience == trial::Patience::brief && runs < 9);
        return stalls ? trial::Run{"", "", trial::Ending::hung} : right.run(input, patience);
    }};
    CHECK_FALSE(try_program(stalls_once, plan_under("", {Op::insert, Op::search})).finding);

    trial::Subject slow = student("left-max");
    slow.out_of_time = [] { return true; };
    const trial::Finding finding = try_program(slow, {}).finding.value_or(trial::Finding{});
    CHECK_FALSE(finding.smallest);
    CHECK(finding.example.fault.kind == FaultKind::invalid_tree);
    CHECK_FALSE(finding.diagnosis);
    opened_lesson(finding, {});
}

TEST_CASE("try: every choice among ties is accepted, at each level, and over deletes that were not shown") {
    trial::Trial lines;
    for (const auto& at : std::vector<std::array<int, 2>>{{0, 0}, {1, 1}, {1, 2}, {2, 2}})
        lines.push_back(change_at(Op::insert, at[0], at[1]));
    lines.push_back(change_at(Op::remove, 0, 0));
    // The root takes (1,1) or (1,2). The old (1,1) then takes (1,2) or (2,2), which tie on y.
    for (const char* tree : {"1 1 - 1 2 - 2 2 - -", "1 1 - 2 2 - 1 2 - -", "1 2 - 1 1 - 2 2 - -"})
        CHECK_FALSE(verdict_on(lines, {Op::show}, tree));
    const trial::Fault other = verdict_on(lines, {Op::show}, "1 2 - 2 2 1 1 - - -").value_or(trial::Fault{});
    CHECK(other.kind == FaultKind::other_tree);
    CHECK(other.others_right);

    lines.push_back(change_at(Op::remove, 2, 2));
    for (const char* tree : {"1 1 - 1 2 - -", "1 2 - 1 1 - -"})
        CHECK_FALSE(verdict_on(lines, {Op::show}, tree));
    const trial::Fault broken = verdict_on(lines, {Op::show}, "1 2 1 1 - - -").value_or(trial::Fault{});
    CHECK(
        broken.what ==
        "(1, 1) is lost: it is in the left subtree of (1, 2), but its x is also 1, so a search goes right.");

    for (const char* either : {"1 1", " 1.0  2e0 \r"}) {
        CHECK_FALSE(verdict_on(lines, {Op::min}, either));
        CHECK(verdict_on(lines, {Op::min}, std::string(either) + "7"));
    }
    const trial::Line box{Op::box, {1, 1}, {1, 2}};
    CHECK_FALSE(verdict_on(lines, box, "1 2 1 1"));
    CHECK(has(verdict_on(lines, box, "1 2 1 1 1 2").value_or(trial::Fault{}).what, "more than once"));
}

TEST_CASE("try: the trials are fair, stay within their limits, and are fixed by their seed") {
    std::uint64_t digest = 0;
    bool negative = false;
    for (const trial::Ops ops : {trial::Ops::all(), without_show}) {
        const trial::Plan plan = plan_under("anchor=exclude", ops);
        for (std::size_t number = 0; number < trial::trial_count(); ++number) {
            std::set<trial::Place> stored;
            std::size_t unfair = 0;
            const trial::Trial lines = nth_trial(plan, number);
            for (const trial::Line& line : lines) {
                const bool fair = line.op == Op::insert    ? stored.insert(line.at).second
                                  : line.op == Op::remove  ? stored.erase(line.at) == 1
                                  : line.op == Op::nearest ? stored.size() > stored.count(line.at)
                                                           : !stored.empty();
                const auto bounds = std::minmax({line.at.x, line.at.y, line.high.x, line.high.y});
                negative = negative || bounds.first < 0;
                unfair += fair && ops.has(line.op) && bounds.second <= 1000 &&
                                  bounds.first >= (ops.has(Op::show) ? -1000 : 0)
                              ? 0
                              : 1;
            }
            CHECK(unfair == 0);
            for (const char byte : input_text(lines)) digest = digest * 31 + static_cast<unsigned char>(byte);
        }
    }
    CHECK(negative);
    CHECK(digest == 6223066173601776923U);
    CHECK(input_text(nth_trial(plan_under("", without_show, 1), 3)) !=
          input_text(nth_trial(plan_under("", without_show, 2), 3)));
}

TEST_CASE("try: the lesson opens where the trees first differ, with the lost point marked") {
    for (const trial::Ops ops : {trial::Ops::all(), without_show}) {
        const trial::Plan plan = plan_under("", ops);
        const trial::Finding finding = finding_of("left-max", plan);
        Workspace lesson = opened_lesson(finding, plan);
        REQUIRE(lesson.entry().sides.size() == 2);
        CHECK(heading_of(lesson.entry(), 1) ==
              (ops.has(Op::show) ? "Your program" : "What your mistake makes"));
        CHECK(lesson.frame(0).marks.lost.empty());
        const Frame& theirs = lesson.frame(1);
        CHECK(has(theirs.now.what, "After “delete"));
        REQUIRE(theirs.marks.lost.size() == 1);
        CHECK(trial::Place::of(theirs.tree->points()[theirs.marks.lost[0]]) ==
              finding.example.fault.lost.at(0));
        if (ops.has(Op::show))
            CHECK(trial::preorder_text(trial::preorder_of(*theirs.tree)) == finding.example.fault.reply);
    }
}

TEST_CASE("compare given: the tree stays as it is written, valid or not, and can be searched") {
    Desk desk("insert A (4,1) B (4,8)\ncompare given B[A, (9,9)[(9,9) -]] as \"Mine\"");
    CHECK(desk.shape(1) == "B[A (9,9)[(9,9) -]]");
    CHECK(heading_of(desk.entry(), 1) == "Mine");
    CHECK(desk.entry().sides[1].outcome.detail == "No search finds A.");
    CHECK(command_text(parse_line(command_text(desk.entry().command))[0]) ==
          command_text(desk.entry().command));
    desk.run("search A");
    CHECK(desk.status() == Status::ok);
    CHECK(desk.entry().sides[1].outcome.status == Status::absent);
    desk.run("insert (1,1)\ndelete B\nnearest (0,0)\ntree quad");
    CHECK(desk.shape(1) == "B[A (9,9)[(9,9) -]]");
    CHECK(desk.run("clear").entry().sides.size() == 1);

    for (const char* refused :
         {"compare given (1,1)", "insert (1,1);compare given (1,1,1)", "insert (1,1);compare given Z",
          "insert (1,1);compare given (1,1)[- - (2,2) -]", "insert (1,1);compare given x=1[{(1,1)} -]",
          "insert (1,1);compare given (1,1)@z", "insert (1,1);compare given (1,\"a\")"})
        CHECK(desk_after(refused).status() == Status::refused);
}

}  // namespace treeplane::test
