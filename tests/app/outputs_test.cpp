// What the program reads and writes: no output replaces an input, and no failure goes untold.
#include <doctest/doctest.h>

#include <future>
#include <thread>

#include "app/session/documents.hpp"
#include "tests/app/program.hpp"
#include "tests/support/desk.hpp"
#include "tests/support/scratch.hpp"

#ifndef _WIN32
#include <sys/stat.h>
#endif

using namespace treeplane;
using namespace treeplane::test;

namespace {

void check_declined(const std::vector<std::string>& arguments) {
    const Ran ran = run_program(arguments);
    CHECK(ran.status == 2);
    CHECK(has(ran.err, "would replace the input"));
    CHECK(ran.out.empty());
}

/// It takes what it is given, and fails only when that is flushed, as a file on a full disk does.
class FullDisk : public std::stringbuf {
    int sync() override { return -1; }
};

}  // namespace

TEST_CASE("an export replaces neither its script nor a file that it loads") {
    const Scratch folder;
    const std::string inserts = "insert (1,2) (3,4)\n";
    const std::string table = "1 2\n3 4\n";
    const std::string script = folder.write("in.tex", inserts);
    const std::string points = folder.write("data/points.tex", table);
    check_declined({"export", script, "-o", script});
    check_declined({"export", script, "-o", folder / "data/../in.tex"});
    check_declined({"export", points, "-o", points});
    check_declined({"export", folder.write("data/loads.tp", "load points.tex\nclear"), "-o", points});
#ifndef _WIN32
    std::filesystem::create_symlink(script, folder / "soft.tex");
    std::filesystem::create_hard_link(script, folder / "hard.pdf");
    check_declined({"export", script, "-o", folder / "soft.tex"});
    check_declined({"export", folder / "soft.tex", "-o", script});
    check_declined({"export", script, "-o", folder / "hard.pdf", "--whole"});
#endif
    CHECK(folder.read("in.tex") == inserts);
    CHECK(folder.read("data/points.tex") == table);

    check_declined(
        {"export", folder.write("step-02.tex", inserts), "-o", folder / "step.tex", "--all-steps"});
    CHECK(folder.read("step-02.tex") == inserts);
    CHECK_FALSE(std::filesystem::exists(folder / "step-01.tex"));
    CHECK(run_program({"export", script, "-o", folder.write("older.tex", "")}).status == 0);
}

TEST_CASE("a window knows the files that it has read") {
    const Scratch folder;
    Session session;
    Documents documents(session);
    folder.write("a.tex", "1 2\n");
    documents.open(folder.write("script.tp", "load a.tex"));
    session.run(command::Load{folder.write("b.tex", "3 4\n")});
    documents.open(folder.write("c.tex", "5 6\n"));
    CHECK(session.inputs() == std::vector<std::filesystem::path>{folder / "a.tex", folder / "b.tex",
                                                                 folder / "c.tex", folder / "script.tp"});
}

TEST_CASE("every command fails if its output cannot be written") {
    const Scratch folder;
    const std::string script = folder.write("a.tp", "insert (1,2)");
    for (const std::vector<std::string>& arguments : std::vector<std::vector<std::string>>{
             {"--help"},
             {"--version"},
             {"run", "--help"},
             {"lessons"},
             {"run", script},
             {"export", script, "-o", folder / "a.tex"},
             {"worksheet", "--topic", "kd-insert", "--count", "1", "-o", folder / "a.pdf"},
             {"grade", script},
             {"experiment", "stab", "--points", "128"}}) {
        INFO(arguments[0]);
        std::istringstream in;
        FullDisk disk;
        std::ostream out(&disk);
        std::ostringstream err;
        CHECK(run_command_line(arguments, in, out, err) == 3);
        CHECK_FALSE(disk.str().empty());
        CHECK(has(err.str(), "The output could not be written."));
    }
}

#ifndef _WIN32
TEST_CASE("a named pipe with no writer is refused") {
    const Scratch folder;
    const std::string pipe = folder / "pipe";
    REQUIRE(mkfifo(pipe.c_str(), 0600) == 0);
    // Side by side, since each gives a writer time to come.
    std::vector<std::future<Ran>> runs;
    for (const std::vector<std::string>& arguments : std::vector<std::vector<std::string>>{
             {"run", pipe}, {"export", pipe, "-o", folder / "a.svg"}, {pipe}})
        runs.push_back(std::async(std::launch::async, [arguments] { return run_program(arguments); }));
    for (std::future<Ran>& run : runs) {
        const Ran ran = run.get();
        CHECK(ran.status == 2);
        CHECK(has(ran.err, "nothing is writing to it"));
    }
    CHECK(has(run_program({"run", folder.write("a.tp", "load pipe")}).out, "a device or a pipe"));
    CHECK(has(run_program({"grade", pipe}).err, "a device or a pipe"));
    Session session;
    Documents(session).open(pipe);
    CHECK(has(session.notice.value().text, "a device or a pipe"));
}

TEST_CASE("a named pipe with a writer is read to its end, however that pauses") {
    const Scratch folder;
    const std::string pipe = folder / "pipe";
    REQUIRE(mkfifo(pipe.c_str(), 0600) == 0);
    for (const std::string line : {"insert (1,2)\ninsert (3,4)\n", ""}) {
        std::thread writer([&] {
            std::ofstream stream(pipe);
            stream << line.substr(0, line.size() / 2) << std::flush;
            std::this_thread::sleep_for(std::chrono::milliseconds(line.empty() ? 0 : 250));
            stream << line.substr(line.size() / 2);
        });
        const Ran ran = run_program({"run", pipe});
        writer.join();
        CHECK(ran.status == 0);
        CHECK(has(ran.out, "has 2 points") == !line.empty());
    }
}
#endif
