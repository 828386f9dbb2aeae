#include <doctest/doctest.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <thread>

#include "tests/support/desk.hpp"
#include "tests/window/robot.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

/// The real program, in a process of its own.
class Child {
public:
    explicit Child(const std::string& folder) {
        std::string command = "cd '" + folder + "' && exec '" TREEPLANE_PROGRAM "' --size 1280x720";
        std::string shell = "sh";
        std::string flag = "-c";
        const std::array<char*, 4> arguments{shell.data(), flag.data(), command.data(), nullptr};
        REQUIRE(posix_spawnp(&id_, "sh", nullptr, nullptr, arguments.data(), environ) == 0);
    }
    ~Child() {
        kill(id_, SIGKILL);
        waitpid(id_, nullptr, 0);
    }
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;

private:
    pid_t id_ = 0;
};

}  // namespace

TEST_CASE("after kill -9, the next start offers the work back") {
    const PrivateHome home;
    const Scratch working;
    {
        const Child child(working.path());
        xdotool(
            "search --sync --onlyvisible --class treeplane windowfocus --sync type -- '/insert Lost (4,1)'");
        xdotool("key Return");
        for (int tries = 0; tries < 600 && !has(home.folder.read("state/treeplane/autosave.tp"), "Lost");
             ++tries) {
            std::this_thread::sleep_for(std::chrono::milliseconds(100));
        }
    }
    CHECK(std::filesystem::is_empty(working.path()));

    Robot robot("", &home);
    CHECK(has(robot.session().notice.value().text, "work that was not saved"));
    robot.keys("Return");
    CHECK(robot.last_command() == "insert Lost (4,1)");
    CHECK(robot.workspace().tree().size() == 1);  // It took the place of the sample.
}

TEST_CASE("save, start anew and open again, through the dialogs") {
    Robot robot;
    const Scratch folder;
    robot.command("insert Zoe (4,7)");
    robot.keys("ctrl+s");
    robot.enter(folder / "week 3");
    CHECK(folder.read("week 3.tp") == "treeplane 1\ninsert Zoe (4,7)\n");

    robot.command("insert (1,1)");
    robot.keys("ctrl+n Escape");
    CHECK(robot.workspace().entries().size() == 3);
    robot.keys("ctrl+n Return");
    CHECK(robot.shape() == "-");

    robot.keys("ctrl+o");
    robot.enter("week 3.tp");
    CHECK(robot.shape() == "Zoe[(1,1) -]");

    folder.write("other.tp", "precious");
    robot.keys("ctrl+shift+s");
    robot.enter("other");
    CHECK(folder.read("other.tp") == "precious");
    robot.keys("Return");
    CHECK(folder.read("other.tp") == folder.read("week 3.tp"));
}

TEST_CASE("a dropped point file is previewed, and its columns can be changed") {
    Robot robot;
    const Scratch folder;
    robot.app.window.input.push(DroppedFile{folder.write("towns.csv", "town;lat;lon\nA;1,5;7\nB;2;3\n")});
    robot.settle();
    CHECK(robot.workspace().tree().size() == 0);
    robot.keys("Return");
    robot.command("show");
    CHECK(robot.workspace().tree().points()[0][0] == 7);

    robot.app.window.input.push(DroppedFile{folder / "towns.csv"});
    robot.settle();
    robot.press({"x", "y"});
    robot.keys("Return");
    CHECK(robot.workspace().tree().points()[0][0] == 1.5);
}

TEST_CASE("preferences outlast the window") {
    const PrivateHome home;
    Robot("", &home).keys("t");
    CHECK(alike(Robot("", &home).look().at({3, 400}), dark_theme().ground));
}
