#include "tests/fuzz/targets.hpp"

#include "core/base/decode.hpp"
#include "core/base/limits.hpp"
#include "core/import/readers.hpp"
#include "core/practice/exercise_set.hpp"
#include "core/practice/grading.hpp"
#include "core/script/assignment.hpp"
#include "core/script/point_files.hpp"
#include "core/script/scanner.hpp"
#include "core/trial/lesson.hpp"
#include "core/workspace/workspace.hpp"
#include "tests/support/archive.hpp"

namespace treeplane::test {
namespace {

/// More would only slow the fuzzer down.
constexpr std::size_t most_commands_run = 24;
constexpr std::int64_t most_random_points = 24;

void require_round_trip(const Command& command) {
    const std::string saved = document_text(command);
    try {
        const Script opened = parse_script(decode_text("treeplane 1\n" + saved));
        if (opened.size() == 1 && document_text(opened[0].command) == saved) return;
    } catch (const std::runtime_error& error) {
        throw std::logic_error(saved + "\nThis does not open: " + error.what());
    }
    throw std::logic_error(saved + "\nThis does not open as it was saved.");
}

/// What parses is also run, and told step by step.
void feed_script(std::string_view text) {
    Workspace workspace;
    for (const ScriptLine& line : parse_script(text)) {
        const auto* load = std::get_if<command::Load>(&line.command);
        const auto* random = std::get_if<command::Random>(&line.command);
        const auto* deletion = std::get_if<command::Delete>(&line.command);
        // The history has `delete root` as the point that was deleted.
        if ((load == nullptr || load->points) && (deletion == nullptr || !deletion->or_root))
            require_round_trip(line.command);
        if (workspace.entries().size() <= most_commands_run &&
            (random == nullptr || random->count <= most_random_points))
            workspace.run(line.command);
    }
    workspace.seek(workspace.start());
    for (int steps = 0; steps < 200 && workspace.step_forward(); ++steps) workspace.frame();
}

std::string_view format_in(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t\n");
    if (first != std::string_view::npos && (text[first] == '[' || text[first] == '{')) {
        const JsonTree json(text);
        if (json.valid() || json.meant_as_json())
            return text.find("\"type\"") != std::string_view::npos ? "geojson" : "json";
    }
    if (looks_like_tsplib(text)) return "tsplib";
    return looks_bracketed(text) ? "bracketed" : "delimited";
}

void feed_table(const Table& table) {
    command::Load load{"fuzz"};
    load.points = std::make_shared<PointList>(points_of(table, select(table, {})));
    require_round_trip(load);
    Workspace().run(load);
}

void feed_question(std::string_view text) {
    is_point_file("", text);
    const std::vector<Command> commands = commands_of(read_assignment(text, *structures()[0]));
    if (commands.empty()) throw ImportError("nothing in it was understood");
    for (const Command& command : commands) parse_line(command_text(command));
}

void feed_exercise_set(std::string_view text) {
    const practice::ExerciseSet set = practice::read_exercise_set(text);
    if (exercise_set_text(practice::read_exercise_set(exercise_set_text(set))) != exercise_set_text(set))
        throw std::logic_error("a set of exercises does not read back as it was written");
    for (const practice::Assignment& assignment : set.for_student("Ada")) assignment.exercise();
}

void feed_hand_in(std::string_view text) {
    if (practice::is_exercise_set(text)) return feed_exercise_set(text);
    const practice::Logbook logbook = practice::read_logbook(text);
    if (logbook_text(practice::read_logbook(logbook_text(logbook))) != logbook_text(logbook))
        throw std::logic_error("a logbook does not read back as it was written");
    try {
        grade(logbook);
    } catch (const Refusal& refusal) {
        throw UnreadableFile(refusal.what());
    }
}

/// What a program prints for one fixed trial. Whatever is wrong with it must make a lesson that plays.
Fed feed_replies(std::string_view bytes) {
    using trial::Op;
    const trial::Trial lines{{Op::insert, {2, 0}},       {Op::insert, {0, 0}},
                             {Op::insert, {0, 1}},       {Op::insert, {1, 3}},
                             {Op::remove, {2, 0}},       {Op::show},
                             {Op::search, {0, 1}},       {Op::min},
                             {Op::nearest, {2, 2}},      {Op::box, {0, 0}, {1, 1}},
                             {Op::circle, {4, 7}, {}, 5}};
    const trial::Run run{std::string(bytes), std::string(bytes)};
    const std::optional<trial::Fault> fault = judge(lines, run, {});
    if (!fault) return Fed::taken;
    trial::Finding finding{{lines, run, *fault}};
    finding.trees.resize(changes_in(lines).size());
    if (fault->is_of_a_tree()) finding.trees.back() = read_reply(Op::show, lines_of(run)[0]).tree;
    const std::string lesson = lesson_text(finding, {});
    try {
        if (!Workspace().run(parse_script(decode_text(lesson))).empty()) throw Refusal("a line is refused");
        feed_script(lesson);
    } catch (const std::runtime_error& error) {
        throw std::logic_error(lesson + "\nThis does not play: " + error.what());
    }
    return Fed::refused;
}

/// Few changes to an archive get past its checksums, so what is no archive is packed as a sheet.
std::string as_workbook(std::string_view bytes) {
    return bytes.starts_with("PK") ? std::string(bytes)
                                   : workbook_of(bytes, "<sst><si><t>x</t></si><si><t>y</t></si></sst>");
}

}  // namespace

Fed feed(std::string_view target, std::string_view bytes) {
    if (target == "replies") return feed_replies(bytes);
    try {
        if (target == "workbook" || target == "encoded") {
            feed_table(InputFile("", target == "workbook" ? as_workbook(bytes) : std::string(bytes)).table());
            return Fed::taken;
        }
        const std::string text = decode_text(std::string(bytes));
        if (target == "hand-in") {
            feed_hand_in(text);
        } else if (target == "script" || target == "question") {
            (target == "script" ? feed_script : feed_question)(text);
        } else if (format_in(text) == target) {
            feed_table(read_table(text));
        } else {
            return Fed::other_format;
        }
        return Fed::taken;
    } catch (const SyntaxError&) {
        return Fed::refused;
    } catch (const ImportError&) {
        return Fed::refused;
    } catch (const UnreadableFile&) {
        return Fed::refused;
    }
}

}  // namespace treeplane::test
