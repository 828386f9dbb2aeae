#include <doctest/doctest.h>

#include <nlohmann/json.hpp>

#include "app/platform/desktop/child_process.hpp"
#include "tests/app/program.hpp"
#include "tests/support/desk.hpp"
#include "tests/support/scratch.hpp"

namespace treeplane::test {

TEST_CASE("try: a Windows program reads its arguments back as they were") {
    CHECK(
        windows_command_line({"C:\\My Tools\\kd.exe", "", "a\\b", "say \"hi\"", "end \\", "\\\"", "*.txt"}) ==
        R"("C:\My Tools\kd.exe" "" a\b "say \"hi\"" "end \\" "\\\"" "*.txt")");
}

TEST_CASE("try: what cannot be understood or started is status 2, with its cause") {
    const std::vector<std::pair<std::vector<std::string>, std::string>> all{
        {{"--ops", "insert,serach"}, "search"},
        {{"--ops", "search"}, "needs insert"},
        {{"--ops", "insert,delete"}, "needs a question"},
        {{"--ops", ""}, "an operation"},
        {{"--set", "ties=up"}, "right"},
        {{"--set", "tie=left"}, "ties"},
        {{"--set", "ties"}, "a value for ties"},
        {{"--course", "ve218"}, "ve281"},
        {{"--seed", "-1"}, "a whole number"},
        {{"--timeout", "0"}, "seconds"},
        {{"--starter", "python"}, "takes no command"},
        {{"stray"}, "stray"},
        {{}, "`no-such-program` cannot be started"}};
    for (const auto& one : all) {
        std::vector<std::string> arguments = one.first;
        arguments.insert(arguments.begin(), "try");
        arguments.insert(arguments.end(), {"--", "no-such-program"});
        const Ran ran = run_program(arguments);
        INFO(ran.err);
        CHECK(ran.status == 2);
        CHECK(ran.out.empty());
        CHECK(has(ran.err, one.second));
    }
    CHECK(has(run_program({"try"}).err, "after --"));
    CHECK(run_program({"try", "--starter", "cobol"}).status == 2);
}

#ifndef _WIN32

TEST_CASE("try: a run ends as the program does, and its output is bounded") {
    const auto run = [](const char* script, const std::string& input = "", double seconds = 60) {
        return run_child({"sh", "-c", script}, input, seconds);
    };
    const std::string lines(1 << 20, '\n');
    CHECK(run("cat", lines).out == lines);
    // Neither reads its input, which would raise SIGPIPE here.
    CHECK(run("exit 3", lines).cause == "exit status 3");
    CHECK(run("exec <&-; sleep 0.1; echo done", lines).out == "done\n");
    CHECK(has(run("kill -SEGV $$").cause, "segmentation fault"));
    CHECK(run("exec >&- 2>&-; sleep 60", "", 0.2).ending == trial::Ending::hung);
    // What it leaves behind holds its output open, but is not waited for.
    CHECK(run("sleep 600 & echo done").ending == trial::Ending::finished);

    const trial::Run flood = run("yes");
    CHECK(flood.ending == trial::Ending::flooded);
    CHECK(flood.out.size() <= 2 << 20);
    CHECK(run("yes >&2").ending == trial::Ending::flooded);
    const trial::Run wordy = run("seq 100000 >&2");
    CHECK(wordy.ending == trial::Ending::finished);
    CHECK(wordy.err.size() < 5000);
    CHECK(has_in_order(wordy.err, {"1\n2\n", "[...]", "99999\n100000\n"}));
}

TEST_CASE("try: the report says where to look") {
    CHECK(has(run_program({"try", "--", "true"}).out, "--starter"));
    CHECK(has(run_program({"try", "--ops", "insert,range", "--", "true"}).out, "`box "));
    // It keeps a set of points, and a delete empties it.
    const char* const forgetful =
        R"(/^insert/ { set[$2 " " $3] = 1 } /^delete/ { split("", set) } /^search/ { print (($2 " " $3) in set) ? "yes" : "no" })";
    CHECK(has(run_program({"try", "--ops", "insert,delete,search", "--", "awk", forgetful}).out,
              "suspect your delete"));
}

TEST_CASE("try: no shell reads the command, or a file that is no program") {
    const Scratch scratch;
    const Ran echoed = run_program({"try", "--", "echo", "[a,b]", "$HOME;", "--json", "run", "--"});
    CHECK(has(echoed.out, "Your reply:  [a,b] $HOME; --json run --\n"));
    const std::string script = scratch.write("bare", "touch " + scratch / "ran" + "\n");
    std::filesystem::permissions(script, std::filesystem::perms::owner_all);
    const Ran bare = run_program({"try", "--", script});
    CHECK(bare.status == 2);
    CHECK(has(bare.err, "interpreter"));
    CHECK_FALSE(std::filesystem::exists(scratch / "ran"));
}

TEST_CASE("try: the report, its JSON and its lesson keep the program's text harmless") {
    const Scratch scratch;
    const std::string program = scratch.write(
        "kd.sh",
        R"(while read op x y; do [ $op != search ] || { printf 'no \033[2J\377"\n' >&2; echo no; }; done)");
    const auto tried = [&](std::vector<std::string> arguments) {
        arguments.insert(arguments.begin(), {"try", "--ops", "insert,search", "--set", "ties=left"});
        arguments.insert(arguments.end(), {"--", "sh", program});
        return run_program(arguments);
    };
    const Ran plain = tried({"-o", scratch / "bug.tp"});
    CHECK(plain.status == 1);
    CHECK(has_in_order(plain.out, {"\ninsert 0 0\nsearch 0 0\n", "Your reply:  no\nRight reply: yes\n",
                                   R"(| no \u001b[2J\xff")", "ties=left", "bug.tp"}));
    CHECK(run_program({"run", scratch / "bug.tp"}).status == 0);
    CHECK(run_program({"export", scratch / "bug.tp", "-o", scratch / "bug.svg"}).status == 0);

    const nlohmann::json json = nlohmann::json::parse(tried({"--json", "--seed", "7"}).out);
    CHECK(json["version"] == 1);
    CHECK(json["status"] == "fault");
    CHECK(json["seed"] == 7);
    CHECK(json["rules"]["ties"] == "left");
    CHECK(json["fault"]["kind"] == "wrong-reply");
    CHECK(json["fault"]["lines"] == nlohmann::json{"insert 0 0", "search 0 0"});
    CHECK(json["fault"]["lost"].dump() == "[[0,0]]");
    CHECK(json["fault"]["stderr"] == "no \x1b[2J\uFFFD\"\n");
    CHECK_FALSE(json["fault"].contains("mistake"));
}

TEST_CASE("try: the lesson overwrites nothing of the student's") {
    const Scratch scratch;
    const std::string program = scratch.write("kd.tp", "exit 1");
    const std::string data = scratch.write("data.tp", "data");
    const std::string source = scratch.write("Main.java", "source");
    std::filesystem::create_symlink(program, scratch / "link.tp");
    for (const std::string& output :
         {program, scratch / "link.tp", data, source, scratch / "", scratch / "no/bug.tp"}) {
        INFO(output);
        CHECK(run_program({"try", "-o", output, "--", "sh", program, "--in=" + data}).status == 2);
    }
    CHECK(scratch.read("kd.tp") + scratch.read("data.tp") + scratch.read("Main.java") == "exit 1datasource");
}

#endif

}  // namespace treeplane::test
