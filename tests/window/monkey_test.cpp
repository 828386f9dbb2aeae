// Random input to the real interface. MONKEY_ACTIONS and MONKEY_SEED make a longer run, or another.
#include <GLFW/glfw3.h>
#include <doctest/doctest.h>
#include <fmt/format.h>
#include <glad/gl.h>

#include <map>
#include "app/lessons.hpp"
#include "core/practice/exercise.hpp"
#include "core/queries/check.hpp"
#include "core/script/notation.hpp"
#include "core/structures/list.hpp"
#include "core/workspace/random_points.hpp"
#include "tests/window/robot.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

std::uint64_t from_environment(const char* name, std::uint64_t usual) {
    const char* const value = std::getenv(name);
    return value != nullptr ? std::stoull(value) : usual;
}

class Monkey {
public:
    explicit Monkey(std::uint64_t seed) : dice_(seed), desktop_({.width = 1280, .height = 720}) { frame(); }

    void act() {
        const std::size_t roll = dice_.below(100);
        if (roll < 32) {
            click();
        } else if (roll < 42) {
            drag();
        } else if (roll < 48) {
            send({MouseMove{anywhere()}, MouseWheel{{0, static_cast<double>(dice_.below(9)) - 4}}});
        } else if (roll < 88) {
            key();
        } else if (roll < 99) {
            command();
        } else {
            glfwSetWindowSize(desktop_.window.handle(), 800 + static_cast<int>(dice_.below(600)),
                              520 + static_cast<int>(dice_.below(300)));
            frame();
        }
        // A dialog or a menu would otherwise take most of the actions.
        if (app_.screen.typing(app_.documents) != Typing::no && dice_.below(5) == 0) press(KeyName::escape);
    }

    /// A history is saved as it is, and a picture patched is the picture drawn whole.
    void check_deeply() {
        Session& session = app_.session;
        const Playhead playhead = session.workspace().playhead();
        session.workspace().seek(session.workspace().end());
        if (!session.workspace().on_trial()) {
            Workspace opened;
            opened.run(parse_script(session.workspace().document()));
            REQUIRE(notation(opened.tree()) == notation(session.workspace().tree()));
        }
        for (const Record& side : session.workspace().entry().sides) REQUIRE(check(*side.tree).flaw == "");
        session.workspace().seek(playhead);

        frame([&] { REQUIRE(flaw_in_patching(app_) == ""); });
    }

    std::string summary() const {
        std::string text = fmt::format("{} frames", frames_);
        for (const auto& [state, frames] : frames_in_) text += fmt::format(", {} {}", frames, state);
        return text;
    }
    std::string history() const { return app_.session.workspace().document(); }

private:
    template <class Item>
    Item one_of(std::initializer_list<Item> items) {
        return items.begin()[dice_.below(items.size())];
    }

    Vec anywhere() {
        const Vec size = app_.window.size();
        return {std::floor(dice_.fraction() * size.x), std::floor(dice_.fraction() * size.y)};
    }

    /// Often something that can be pointed at, or the bars at the top, which chance alone would seldom hit.
    Vec aim() {
        const Pane& pane =
            dice_.below(2) == 0 ? static_cast<const Pane&>(app_.screen.planes[0]) : app_.screen.trees[0];
        const std::vector<Target>& targets = pane.scene().targets;
        const std::size_t roll = dice_.below(10);
        if (roll < 4 && !targets.empty())
            return (pane.rect().min + targets[dice_.below(targets.size())].area.centre()) * app_.scale();
        return roll == 4 ? Vec{anywhere().x, dice_.fraction() * 64} : anywhere();
    }

    void click() {
        const auto button = static_cast<Button>(one_of({0, 0, 0, 0, 0, 1}));
        send({MouseMove{aim()}, MouseButton{button, true}, MouseButton{button, false}});
    }

    void drag() {
        const auto button = static_cast<Button>(one_of({0, 0, 0, 1, 2}));
        send({MouseMove{aim()}, MouseButton{button, true}, MouseMove{anywhere()}});
        if (dice_.below(4) == 0) key();
        send({MouseMove{anywhere()}, MouseButton{button, false}});
    }

    void press(KeyName name, Modifiers modifiers = {}, char letter = 0) {
        // The release waits for the next action's frame.
        send({KeyEvent{name, KeyAction::press, modifiers, letter}});
        app_.window.input.push(KeyEvent{name, KeyAction::release, {}, letter});
    }

    void key() {
        const std::size_t roll = dice_.below(40);
        if (roll < 14) {
            press(one_of({KeyName::right, KeyName::right, KeyName::left, KeyName::up, KeyName::down}),
                  {.shift = one_of({false, false, false, true})});
        } else if (roll < 22) {
            press(one_of({KeyName::space, KeyName::home, KeyName::end, KeyName::tab, KeyName::enter,
                          KeyName::del, KeyName::escape, KeyName::escape}));
        } else if (roll < 27) {
            press(KeyName::other, {.control = true}, one_of({'z', 'z', 'y'}));
        } else if (roll < 38) {
            constexpr std::string_view letters = "iiidsmcbnfgtryhalk?";
            send({Character{static_cast<unsigned>(letters[dice_.below(letters.size())])}});
        } else if (roll < 39) {
            press(one_of({KeyName::f5, KeyName::f6, KeyName::f10, KeyName::f10}));
        } else {
            press(KeyName::other, {.control = true}, one_of({'n', 's', 'o', 'e', 'l', 'r', 'c', 'v'}));
        }
    }

    template <class List>
    const auto& any_in(const List& list) {
        return list[dice_.below(list.size())];
    }

    std::string some_setting() {
        const Option& option = any_in(options());
        return fmt::format("{}={}", option.name, any_in(option.choices).value);
    }

    std::string some_structure() {
        const std::string_view name = any_in(structures())->traits().name;
        if (dice_.below(4) > 0) return fmt::format("tree {}", name);
        return fmt::format("compare {} {}", name, some_setting());
    }

    std::string some_rules() {
        if (dice_.below(6) == 0) return fmt::format("course {}", any_in(courses()).name);
        std::string line = "set";
        for (std::size_t count = 1 + dice_.below(4); count > 0; --count) line += " " + some_setting();
        return line;
    }

    std::string some_other_line() {
        return one_of({"tree kd",
                       "compare off",
                       "compare off",
                       "random 5",
                       "random 12 shape=grid",
                       "random 6 dims=3",
                       "random 4 dims=1",
                       "random 5 dims=5",
                       "clear",
                       "clear",
                       "build",
                       "check",
                       "min x",
                       "max y",
                       "count (0,0) (50,50)",
                       "world (0,0) (64,64)",
                       "world auto",
                       "say \"Look\"",
                       "delete root",
                       "nearest (40,40) k=2",
                       "box (0,0) (60,60)",
                       "insert (\"Lyon\",3) (\"Bern\",5)"});
    }

    /// A student's answer, which chance would never type: the tree before the operation, typed or to be
    /// drawn.
    void check_homework() {
        app_.documents.question = question::Homework{};
        frame();
        HomeworkCheck& check = app_.session.practice.check;
        check.take_offer();
        check.homework.result = check.homework.given;
        if (dice_.below(2) == 0) {
            check.check();
        } else {
            check.begin_drawing();
        }
        for (int i = 0; i < 6; ++i) dice_.below(2) == 0 ? click() : drag();
    }

    void change_mode() {
        Session& session = app_.session;
        switch (dice_.below(6)) {
            case 0: session.practice.predicts = !session.practice.predicts && dice_.below(2) == 0; break;
            case 1:
                app_.documents.question = one_of<Question>({question::OwnRules{}, question::HandIn{},
                                                            question::Worksheet{}, question::SetExercises{}});
                break;
            case 2:
                app_.documents.paste("Insert (1,2), (7,3) and (4,4) into a k-d tree. Then delete the root.");
                break;
            default: check_homework();
        }
    }

    void command() {
        if (app_.screen.typing(app_.documents) != Typing::no) return press(KeyName::escape);
        Session& session = app_.session;
        if (const std::size_t roll = dice_.below(40); roll == 0) {
            session.practice.topic = &practice::topics()[dice_.below(practice::topics().size())];
            session.practice.seed = dice_.below(1000);
            session.practice.start_exercise();
        } else if (roll == 1) {
            session.open_lesson(lessons()[dice_.below(lessons().size())].script());
        } else if (roll == 3 || roll == 4) {
            change_mode();
        } else if (roll == 2 || session.workspace().entries().size() > 150) {
            session.leave_lesson();
            session.open({}, {});
        } else {
            session.run_all(parse_line(roll < 13   ? some_structure()
                                       : roll < 24 ? some_rules()
                                                   : some_other_line()));
        }
        frame();
    }

    void send(std::initializer_list<InputEvent> events) {
        for (const InputEvent& event : events) app_.window.input.push(event);
        for (int frames = 0; !app_.window.input.empty(); ++frames) {
            REQUIRE_MESSAGE(frames < 50, "The window has stopped taking input.");
            frame();
        }
    }

    /// The clock is the monkey's own, so that a seed plays the same way on a slower machine.
    void frame(const std::function<void()>& inspect = {}) {
        glfwSetTime(0.06 * ++frames_);
        glfwPollEvents();
        app_.draw(inspect);
        answer_file_dialog();
        check_frame();
    }

    /// Left to click in this dialog, it would save into any folder of the machine.
    void answer_file_dialog() {
        auto* const asked = std::get_if<question::File>(&app_.documents.question);
        if (asked == nullptr) return;
        const question::File file = *asked;
        app_.documents.question = {};
        const std::string ending = file.saving ? file.endings.front() : ".tp";
        if (ending == ".tp" || ending == ".svg") file.then(home_.folder.path() / ("monkey" + ending));
    }

    void check_frame() {
        Session& session = app_.session;
        const Workspace& workspace = session.workspace();
        REQUIRE(glGetError() == GL_NO_ERROR);
        REQUIRE(workspace.playhead() <= workspace.end());
        REQUIRE(workspace.playhead().step < workspace.entry().steps());
        REQUIRE(std::isfinite(session.view.camera.shown.size().length()));
        for (std::size_t side = 0; side < workspace.entry().sides.size(); ++side) {
            REQUIRE(session.workspace().frame(side).now.what != "");
            const std::vector<Target>& targets = app_.screen.planes.at(side).scene().targets;
            REQUIRE(std::all_of(targets.begin(), targets.end(), [](const Target& target) {
                return std::isfinite(target.area.centre().length());
            }));
        }
        const auto count = [&](const std::string& state, bool holds) { frames_in_[state] += holds ? 1 : 0; };
        count(fmt::format("in {}", workspace.tree().structure().traits().name), true);
        count("in motion", app_.screen.moving());
        count("presenting", session.presenter.on);
        count("with a question", session.practice.question() != nullptr);
        count("predicting", session.practice.predicts);
        count("comparing", session.comparing());
        count("on a detour", session.on_detour());
        count("in a dialog", app_.documents.question.index() != 0);
        count("drawing a tree", session.practice.check.page == HomeworkCheck::Page::drawing);
    }

    PrivateHome home_;
    Dice dice_;
    Desktop desktop_;
    Application& app_ = desktop_.app;
    int frames_ = 0;
    std::map<std::string, int> frames_in_;
};

}  // namespace

TEST_CASE("monkey: random clicks, drags, keys, undos, resizes and switches break no invariant") {
    REQUIRE_MESSAGE(std::getenv("TREEPLANE_TEST_DISPLAY") != nullptr, "Run this through ./run test.");
    const std::uint64_t seed = from_environment("MONKEY_SEED", 1);
    const std::uint64_t actions = from_environment("MONKEY_ACTIONS", 1000);
    Monkey monkey(seed);
    for (std::uint64_t action = 1; action <= actions; ++action) {
        INFO("seed " << seed << ", action " << action << ", after:\n" << monkey.history());
        monkey.act();
        if (action % 50 == 0) monkey.check_deeply();
    }
    MESSAGE(actions << " actions, " << monkey.summary());
}
