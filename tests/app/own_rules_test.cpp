// The pictures of the rules, mixes, the search for a course's rules, and what the newer steps add to the
// views.
#include <fmt/format.h>

#include <set>

#include "app/scene/rule_picture.hpp"
#include "app/session/gesture.hpp"
#include "app/session/mixes.hpp"
#include "app/session/neighbours.hpp"
#include "app/session/rule_finder.hpp"
#include "core/script/notation.hpp"
#include "tests/app/program.hpp"
#include "tests/app/views.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

/// Enough to tell two pictures apart.
std::string fingerprint(const Scene& scene) {
    std::string text = words(scene);
    for (const Line& line : shapes<Line>(scene))
        text += fmt::format("{} {} {} {},", line.from.x, line.from.y, line.to.x, line.to.y);
    for (const Marker& marker : shapes<Marker>(scene))
        text += fmt::format("{} {} {} {},", marker.centre.x, marker.centre.y, marker.radius, marker.diamond);
    for (const Area& area : shapes<Area>(scene))
        text += fmt::format("{} {},", area.corners[0].x, area.corners[0].y);
    for (const Text& words : shapes<Text>(scene)) text += fmt::format("{} {},", words.at.x, words.at.y);
    return text;
}

const Item* item_with(const Scene& scene, Key key) {
    const auto found = std::find_if(scene.items.begin(), scene.items.end(),
                                    [&](const Item& item) { return item.key.hash() == key.hash(); });
    return found == scene.items.end() ? nullptr : &*found;
}

double across_at(const Scene& scene, std::string_view word) {
    const Item* label = item_with(scene, Key("word", 0, id_of_word(word_for(word))));
    REQUIRE(label != nullptr);
    return std::get<Text>(label->shape).bounds().centre().x;
}

}  // namespace

TEST_CASE("every rule has a picture, and each of its named values another") {
    for (const Option& option : options()) {
        std::set<std::string> pictures;
        for (const Choice& choice : option.choices_for(2))
            pictures.insert(fingerprint(
                rule_picture({std::string(option.name), std::string(choice.value)}, false, light_theme())));
        const bool is_number = option.name == "bucket" || option.name == "alpha";
        CHECK_MESSAGE(pictures.size() >= (is_number ? 2 : option.choices_for(2).size()), option.name);
    }
}

TEST_CASE("a mix is kept under a name, comes back from the settings, and outlasts a new document") {
    Session session;
    Documents documents(session);
    session.run_all(parse_line("set ties=left first=y"));
    const Rules rules = session.workspace().tree().rules();
    keep_rules_as_mix(session, documents, rules);
    std::get<question::Words>(std::exchange(documents.question, {})).then("CS \"3\"", "");
    session.settings = settings_from(settings_text(session.settings));
    CHECK(rules_title(rules, session.settings) == "CS \"3\"");

    session.run(command::ChooseCourse{"ve281"});
    take_rules(session, rules_of(session.settings.mixes.at(0)));
    CHECK(session.workspace().tree().rules() == rules);
    session.work().mark_unmodified();
    documents.start_new();
    CHECK(session.workspace().commands() == 1);
    CHECK(session.workspace().tree().rules() == rules);

    const Settings damaged =
        settings_from(R"({"mixes": [3, {"name": 1}, {"name": "a", "rules": "new=x ties=left"}]})");
    REQUIRE(damaged.mixes.size() == 1);
    CHECK(rules_of(damaged.mixes[0]).ties == Ties::left);
}

TEST_CASE("the rules of a course are found from an example that is typed or drawn") {
    RuleFinder finder;
    finder.begin(Entry::blank().tree());
    finder.find();
    CHECK(finder.problem == "Enter the points of the example.");
    finder.example = {"A(5,5) B(8,2)", "", "A[(8,2) null]"};
    finder.find();
    CHECK(settings_text(finder.found.value().mixes.at(0)) == "first=y");

    // Either root gives this shape, and the notes say which it is.
    RuleFinder told = finder;
    told.example = {"(5,5) (2,5) (8,7) (2,3)", "", "(5,5)[(2,5)[(2,3) -] (8,7)]"};
    told.root_axis = 1;
    told.find();
    CHECK(settings_text(told.found.value().mixes.at(0)) == "ties=left first=y");

    finder.example.result.clear();
    finder.begin_drawing();
    practice::Drawing& drawing = finder.drawing.value();
    drawing.move({.point = 1}, {});
    drawing.move({.point = 0}, {drawing.tree().root(), 0});
    finder.end_drawing();
    CHECK(finder.example.result == "B(8,2)[A(5,5) -]");
    finder.find();
    CHECK(finder.verdict().starts_with("No rules give this tree"));
    finder.example.given = "build A(5,5) B(8,2)";
    finder.find();
    CHECK(finder.verdict() == "The present rules give this tree already.");
}

TEST_CASE("words stand evenly and in order, keep their keys as another arrives, and are what a click gives") {
    Views views(R"(insert A("Oslo",10) B("Bern",40) C("Lyon",25))");
    const Scene before = views.plane();
    CHECK(across_at(before, "Lyon") - across_at(before, "Bern") > 50);
    CHECK(across_at(before, "Oslo") - across_at(before, "Lyon") ==
          doctest::Approx(across_at(before, "Lyon") - across_at(before, "Bern")));
    views.workspace.run(parse_script(R"(insert D("Graz",30))"));
    const Scene after = views.plane();
    CHECK(across_at(after, "Bern") < across_at(before, "Bern"));
    CHECK(across_at(after, "Lyon") > across_at(before, "Lyon"));
    CHECK(has(words(views.tree()), "Graz|"));

    const Vec near_graz = views.projection().to_plane({across_at(after, "Graz") + 9, 200});
    const Point clicked = lifted(near_graz, views.workspace.tree(), views.projection().camera()).value();
    CHECK(word_text(clicked[0]) == "Graz");
    CHECK(has(run_program({"run", "-", "--json"}, "insert K(\"a\\\"b\",1)\nshow").out, R"("at":["a\"b",1])"));
}

TEST_CASE("the views show sizes, strips, measures, and the queue with its frontier") {
    const std::string points = "insert A(9,9) B(17,16) C(3,17) D(4,3) E(16,2) F(12,12) G(5,11)\n";
    Views count(points + "count (9,*) (*,*)");
    CHECK(has_in_order(words(count.tree()), {"size 7", "counted 4"}));

    // G replaces A.
    Views strips("tree point-quad quad-delete=replace children=se-nw-sw-ne\n" + points + "delete A");
    strips.go_to("The lines will shift");
    const Scene plane = strips.plane();
    const Area upright = std::get<Area>(item_with(plane, Key("strip", 0))->shape);
    CHECK(upright.corners[1].x - upright.corners[0].x == doctest::Approx(4 * strips.projection().scale()));
    CHECK(has(words(strips.tree()), "Children: SE NW SW NE"));

    Views build("set axis=spread\n" + points + "build");
    build.go_to("spread widest");
    CHECK(has(words(build.plane()), "spread 14"));
    CHECK(has(words(build.plane()), "spread 15"));

    Views queue("set visit=best\n" + points + "nearest (8,8)");
    queue.go_to("Open it");
    const NodeId left = queue.workspace.tree().left(queue.workspace.tree().root());
    CHECK(item_with(queue.plane(), Key("frontier", left)) != nullptr);
    CHECK(has_in_order(words(queue.tree()), {"cell C|at 0|", "cell B|at 1|"}));
}

TEST_CASE("one more neighbour goes on from where a best-first search stopped") {
    Session session;
    session.settings.opening = Opening::waits;
    session.open(parse_script("set visit=best\ninsert A(1,1) B(5,5) C(9,2)\nnearest (2,2)"), {});
    const std::size_t last = session.workspace().playhead().step;
    ask_for_another_neighbour(session);
    CHECK(command_text(session.workspace().entry().command) == "nearest (2,2) k=2");
    CHECK(session.workspace().playhead().step == last);
    session.run(command::Show{});
    ask_for_another_neighbour(session);
    CHECK(session.notice.has_value());
}
