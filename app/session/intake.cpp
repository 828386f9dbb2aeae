// What comes in from a file or the clipboard: a script, points, exercises, or a homework question.
#include <fmt/format.h>

#include "app/session/documents.hpp"
#include "app/session/typing.hpp"
#include "core/base/file.hpp"
#include "core/base/limits.hpp"
#include "core/import/mentions.hpp"
#include "core/practice/grading.hpp"
#include "core/script/point_files.hpp"

namespace treeplane {
namespace {

/// The preview reads the bytes again when a choice changes, which is not worth the memory for a large UTF-8
/// file.
question::Import preview_of(const std::string& label, const InputFile& file, std::string bytes,
                            bool replace) {
    constexpr std::size_t most_bytes_kept = std::size_t{1} << 20U;
    question::Import preview{label, std::make_shared<Table>(file.table()), replace, nullptr,
                             file.decoded().page};
    if (preview.page != nullptr || bytes.size() <= most_bytes_kept)
        preview.bytes = std::make_shared<std::string>(std::move(bytes));
    return preview;
}

/// The clauses of a text that has a sentence and asks for something. A table with a title does not.
std::vector<Clause> question_in(std::string_view text, const Structure& present) {
    std::vector<Clause> clauses = read_assignment(text, present);
    bool prose = false;
    for (std::string_view rest = clauses.empty() ? "" : text; !rest.empty();) {
        const std::string_view line = trimmed(take_line(rest));
        // Comments, a program's lines and a table's headings have words too.
        const bool plain =
            line.find_first_of("#=\t|") == std::string_view::npos || (line.ends_with('.') && line[0] != '#');
        prose = prose || (plain && is_sentence(line));
    }
    const std::vector<Command> commands = commands_of(clauses);
    const bool asks = !std::all_of(commands.begin(), commands.end(), brings_points);
    const bool is_table = !looks_listed(text) && std::count(text.begin(), text.end(), '\n') > 1;
    return prose && !commands.empty() && (asks || !is_table) ? clauses : std::vector<Clause>();
}

/// A hand-in file is marked, and replaces nothing.
Notice marks_in(const std::string& text) {
    try {
        const practice::Grade grade = practice::grade(practice::read_logbook(text));
        std::string each;
        for (const practice::GradedExercise& one : grade.exercises)
            each += fmt::format("{}: {} of {}. ", assignment_text(one.assignment), one.score.right,
                                one.score.total);
        return Notice::news(fmt::format("{} has {} of {} right at the first try.", excerpt(grade.student, 60),
                                        grade.score().right, grade.score().total),
                            each);
    } catch (const Refusal& refusal) {
        throw UnreadableFile(refusal.what());
    }
}

}  // namespace

void Documents::open(const std::filesystem::path& file, bool replace_points) {
    const std::string label = path_text(file.filename());
    session_.note_input(file);
    reporting(excerpt(label, 80), [&] {
        std::optional<question::Import> preview;
        std::optional<Notice> marks;
        practice::ExerciseSet set;
        const auto script = std::make_shared<Script>();
        const bool read = session_.patiently("Opening " + excerpt(label, 80), [&] {
            std::string bytes = read_regular_file(file);
            const InputFile input(label, bytes);
            if (lower_case(label).ends_with(practice::hand_in_ending)) {
                marks = marks_in(input.decoded().text);
            } else if (lower_case(label).ends_with(practice::exercise_set_ending) ||
                       (!input.is_workbook() && practice::is_exercise_set(input.decoded().text))) {
                set = practice::read_exercise_set(input.decoded().text);
            } else if (is_point_file(label, input)) {
                preview = preview_of(label, input, std::move(bytes), replace_points);
            } else {
                *script = script_in(input);
                resolve_loads(*script, file.parent_path());
            }
            stop_if_cancelled();
        });
        if (read && marks) session_.notice = marks;
        if (!read || marks) return;
        if (!set.exercises.empty()) {
            remember(file);
            take_exercises(set);
            return;
        }
        if (preview) {
            question = std::move(*preview);
            remember(file);
            return;
        }
        unless_unsaved([this, script, file] {
            if (!session_.open(*script, file)) return;
            remember(file);
            tell_guesses(session_, *script);
        });
    });
}

void Documents::paste(const std::string& text) {
    reporting("The pasted text", [&] {
        if (practice::is_exercise_set(text)) {
            take_exercises(practice::read_exercise_set(decode_text(text)));
            return;
        }
        const Structure& present = session_.latest_tree().structure();
        const bool replace = !session_.work().modified() && session_.work().path.empty();
        Question asked;
        Script script;
        const bool read = session_.patiently("Pasting", [&] {
            const InputFile input("", text);
            const std::string& plain = input.decoded().text;
            const bool saved = plain.starts_with("treeplane ");
            if (std::vector<Clause> clauses = saved ? std::vector<Clause>() : question_in(plain, present);
                !clauses.empty()) {
                asked = question::Assignment{std::move(clauses)};
            } else if (is_point_file("", input)) {
                asked = preview_of("the clipboard", input, text, replace);
            } else {
                script = script_in(input);
                if (script.empty()) throw ImportError("there are no points and no commands in it");
            }
        });
        if (!read) return;
        if (asked.index() != 0) question = std::move(asked);
        std::vector<Command> commands;
        for (const ScriptLine& line : script) commands.push_back(line.command);
        if (!commands.empty() && run_own(commands, false)) tell_guesses(session_, script);
    });
}

void Documents::take_exercises(const practice::ExerciseSet& set) {
    const auto start = [this, set] { leaving_lesson([this, set] { session_.practice.start_set(set); }); };
    if (!set.personal) {
        start();
        return;
    }
    question = question::Words{"Who are you? Your exercises are made from what you type.",
                               session_.practice.logbook().student, std::nullopt,
                               [this, set, start](const std::string& name, const std::string& /*detail*/) {
                                   if (practice::same_student(name, "")) {
                                       take_exercises(set);
                                       return;
                                   }
                                   session_.practice.name_student(name);
                                   start();
                               },
                               "Your name or student number, as your lecturer knows you"};
}

bool Documents::run_own(std::vector<Command> commands, bool replace) {
    const Tree& tree = session_.latest_tree();
    if (replace && !replaces_sample(session_, commands)) {
        if (tree.setup().world) commands.emplace(commands.begin(), command::World{});
        if (tree.dims() != 0) commands.emplace(commands.begin(), command::Clear{});
    }
    const std::optional<std::string> refusal = attempt_own(session_, commands);
    if (refusal && !session_.notice) session_.notice = Notice::refusal(*refusal);
    return !refusal;
}

void Documents::import(const question::Import& source, PointList points, bool as_build, bool replace) {
    command::Load load;
    load.file = source.label;
    load.as_build = as_build;
    load.points = std::make_shared<PointList>(std::move(points));
    if (replace ? run_own({load}, true) : session_.run_all(std::array<Command, 1>{load}))
        session_.seek(session_.workspace().end());
}

}  // namespace treeplane
