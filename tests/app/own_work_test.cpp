// A user's own work, entered in the order and the words that come to them.
#include <doctest/doctest.h>

#include "app/session/authoring.hpp"
#include "app/session/guide.hpp"
#include "app/session/typing.hpp"
#include "core/script/notation.hpp"
#include "tests/support/desk.hpp"

using namespace treeplane;
using namespace treeplane::test;

TEST_CASE("own work: a rule that is set late can be taken back to the start") {
    Session session;
    Documents documents(session);
    session.open(parse_script("insert A (3,4) B (1,6) C (3,1)\nset first=y\ndelete A\nset ties=left first=x"),
                 {});
    const std::vector<Way> ways = ways_on(session, documents);
    REQUIRE(ways.size() == 1);
    ways[0].action();
    CHECK(session.workspace().document() ==
          "treeplane 1\nset ties=left\ninsert A (3,4)\ninsert B (1,6)\ninsert C (3,1)\ndelete A\n");
    CHECK(notation(session.workspace().tree()) == "C[B -]");
    CHECK(ways_on(session, documents).empty());

    // The sample is nobody's work.
    Script sample = welcome_script();
    sample.push_back({0, command::ChooseCourse{"cs225"}});
    session.open(sample, {});
    CHECK(ways_on(session, documents).empty());
}

TEST_CASE("own work: the command bar takes rules in words, and text without quotes") {
    Session session;
    session.open(parse_script("insert Kansas City (40,45), St. Louis (55,40), Denver (15,45)"), {});
    const auto typed = [&](const char* line) { return commands_text(understand(line, session).commands); };
    CHECK(typed("delete Kansas City") == "delete \"Kansas City\"");
    CHECK(typed("delete Denver Boston") == "delete Denver; delete Boston");
    CHECK(typed("say It costs O(√n), or 50% of the exam") == "say \"It costs O(√n), or 50% of the exam\"");
    CHECK(typed("tree R-tree") == "tree rtree");
    CHECK(typed("tree range tree") == "tree range");
    CHECK(typed("tree quadtree bucket=2") == "tree quad bucket=2");
    for (const auto& [line, meant] :
         {std::pair{"ties go left and the first cut is on y", "set ties=left first=y"},
          {"set first cut = y", "set first=y"},
          {"tree R-tree M=3 m=2", "tree rtree; set capacity=3 fill=2"}}) {
        CHECK(understand(line, session).kind == Understood::Kind::question);
        CHECK(commands_text(commands_of(read_assignment(line, kd_tree()))) == std::string(meant));
    }
}

TEST_CASE("own work: a command that changed nothing can be removed") {
    Session session;
    session.open(parse_script("insert A (1,1)\ndelete Z\nnearest (0,0)\ndelete A"), {});
    std::string removable;
    for (std::size_t entry = 1; entry <= 4; ++entry)
        removable += is_removable(session.workspace().entries()[entry]) ? 'y' : 'n';
    CHECK(removable == "nyyn");
}

TEST_CASE("own work: a presentation that was left goes on from there") {
    Session session;
    session.open(parse_script("title \"T\"\ninsert (1,1) (2,2) (3,3)"), {});
    session.seek({3, 1});
    session.resume_presenting();
    CHECK(session.workspace().playhead() < Playhead{3, 0});
    session.seek({3, 1});
    session.stop_presenting();
    session.resume_presenting();
    CHECK(session.presenter.on);
    CHECK(session.workspace().playhead() == Playhead{3, 1});
}

TEST_CASE("own work: points alone are homework, and its steps keep the student's other rules") {
    Session session;
    session.open(parse_script("set ties=left\ninsert (1,1)\ndelete (1,1)"), {});
    HomeworkCheck& check = session.practice.check;
    session.practice.enter_homework();
    check.homework.result = "-";
    session.open(parse_script("set ties=left\ntree rtree capacity=3\ninsert (4,4)"), {});
    session.practice.enter_homework();
    CHECK(check.homework.operation == "insert (4,4)");

    check.homework = {"a(1,1), b(2,3)", "", "{a b}"};
    check.check();
    CHECK(check.problem == "");
    CHECK(check.marking.value_or(practice::Marking{}).right);
    session.practice.show_homework_steps();
    CHECK(session.practice.rules().ties == Ties::left);
}
