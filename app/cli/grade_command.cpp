#include "app/cli/grade_command.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <fstream>

#include "app/cli/command_line.hpp"
#include "app/cli/grade_tables.hpp"
#include "app/cli/source.hpp"
#include "core/base/file.hpp"
#include "core/base/limits.hpp"

namespace treeplane {
namespace {

using practice::Grade;

constexpr std::uintmax_t largest_hand_in = std::uintmax_t{4} << 20U;

bool is_hand_in(const std::filesystem::path& file) {
    if (lower_case(path_text(file.extension())) == practice::hand_in_ending) return true;
    // A course's web site may have renamed it.
    std::error_code ignored;
    std::string opening(32, ' ');
    if (std::filesystem::is_regular_file(file, ignored))
        std::ifstream(file).read(opening.data(), std::ssize(opening));
    return opening.find("treeplane hand-in") != std::string::npos;
}

void tell_of_stranger(const std::filesystem::path& file, const GradeOptions& options, std::ostream& err) {
    const bool is_set = path_text(file.extension()) == practice::exercise_set_ending;
    if (path_text(file.filename()).starts_with('.') || (is_set && options.set)) return;
    err << fmt::format("{}: passed over: it is no hand-in file{}\n", path_text(file),
                       is_set ? "; give it with --set to mark by it" : "");
}

/// A folder stands for the hand-in files in it, since not every shell expands `*`.
std::vector<std::filesystem::path> hand_ins_among(const GradeOptions& options, std::ostream& err) {
    std::vector<std::filesystem::path> files;
    for (const std::string& name : options.files) {
        std::vector<std::filesystem::path> inside;
        std::error_code ignored;
        for (const auto& entry : std::filesystem::directory_iterator(path_from(name), ignored)) {
            if (is_hand_in(entry.path())) {
                inside.push_back(entry.path());
            } else {
                tell_of_stranger(entry.path(), options, err);
            }
        }
        std::sort(inside.begin(), inside.end());
        if (inside.empty()) inside.push_back(path_from(name));
        files.insert(files.end(), inside.begin(), inside.end());
    }
    return files;
}

HandedIn marked_file(const std::filesystem::path& file) {
    HandedIn handed{path_text(file)};
    try {
        std::error_code failure;
        if (std::filesystem::is_directory(file, failure))
            throw UnreadableFile("this folder has no hand-in file");
        if (std::filesystem::file_size(file, failure) > largest_hand_in && !failure)
            throw UnreadableFile("it is larger than the limit of 4 MB for a hand-in file");
        handed.grade = practice::grade(practice::read_logbook(decode_text(read_regular_file(file))));
    } catch (const SyntaxError& error) {
        handed.damage = fmt::format("line {}, column {}: {}", error.line, error.column, error.what());
    } catch (const UnreadableFile& error) {
        handed.damage = error.what();
    } catch (const Refusal& error) {
        handed.damage = error.what();
    }
    return handed;
}

practice::ExerciseSet set_in(const std::string& name) {
    try {
        return practice::read_exercise_set(decode_text(read_regular_file(path_from(name))));
    } catch (const SyntaxError& error) {
        throw SourceError(fmt::format("{}:{}:{}: {}", name, error.line, error.column, error.what()));
    } catch (const UnreadableFile& error) {
        throw SourceError(fmt::format("{}:1:1: {}", name, error.what()));
    }
}

/// Whether all of one student's file is in another's, answer for answer. Right answers to what was set are
/// alike anyway, so it takes a slip, or an exercise that seems to be nobody else's.
bool repeated_in(const Grade& whole, const Grade& part, const std::vector<Grade>& all) {
    bool slipped = false;
    for (const practice::GradedExercise& one : part.exercises) {
        const practice::GradedExercise* twin = whole.exercise_at(one.assignment);
        if (twin == nullptr || twin->moves != one.moves) return false;
        slipped = slipped || one.score.right < one.score.tried;
    }
    if (part.exercises.empty() || practice::same_student(whole.student, part.student)) return false;
    bool did_otherwise = whole.exercises.size() > part.exercises.size();
    for (const Grade& third : all) {
        if (practice::same_student(third.student, whole.student) ||
            practice::same_student(third.student, part.student))
            continue;
        if (third.exercise_at(part.exercises[0].assignment) != nullptr) return slipped;
        did_otherwise = true;
    }
    return slipped || did_otherwise;
}

void note_twins(std::vector<HandedIn>& files, const std::vector<Grade>& grades, std::ostream& err) {
    for (auto later = files.begin(); later != files.end(); ++later) {
        const auto earlier = std::find_if(files.begin(), later, [&](const HandedIn& other) {
            return repeated_in(later->grade, other.grade, grades) ||
                   repeated_in(other.grade, later->grade, grades);
        });
        if (earlier == later) continue;
        later->twin = earlier->file;
        err << fmt::format("{}: the same answers as {}; was it one computer?\n", later->file, later->twin);
    }
}

std::vector<Grade> without_unreached(std::vector<Grade> grades) {
    for (Grade& grade : grades) {
        for (practice::GradedExercise& one : grade.exercises) one.questions.resize(one.score.tried);
    }
    return grades;
}

}  // namespace

CLI::App* describe_grade(CLI::App& app, GradeOptions& options) {
    CLI::App* grade =
        app.add_subcommand("grade", "Mark the files that students have handed in, from their answers");
    grade->add_option("FILE", options.files, "Files from Practice > Hand in, or folders of them")->required();
    grade->add_flag("--csv", options.csv, "Print for a spreadsheet");
    CLI::Option* set = grade->add_option_function<std::string>(
        "--set", [&options](const std::string& file) { options.set = file; },
        "The file from Practice > Set an exercise: one table, with a column for each exercise in it");
    set->type_name("FILE");
    grade
        ->add_flag("--missed", options.missed,
                   "Only the questions most often missed by those who reached them")
        ->excludes(set);
    grade->footer(
        "Only first tries count. This is no defence against cheating: a student can edit the file.\n"
        "Exit status: 0; 1 if a file could not be marked. It is named, and the rest are marked.\n"
        "2 if the file of --set cannot be read.");
    return grade;
}

int grade_files(const GradeOptions& options, std::ostream& out, std::ostream& err) {
    const practice::ExerciseSet set = options.set ? set_in(*options.set) : practice::ExerciseSet();
    std::vector<HandedIn> files;
    std::vector<Grade> grades;
    for (const std::filesystem::path& file : hand_ins_among(options, err)) {
        const HandedIn& handed = files.emplace_back(marked_file(file));
        if (!handed.damage.empty()) {
            err << fmt::format("{}: not marked: {}\n", handed.file, handed.damage);
            continue;
        }
        const auto same_name = [&](const Grade& other) {
            return practice::same_student(other.student, handed.grade.student);
        };
        if (std::any_of(grades.begin(), grades.end(), same_name))
            err << fmt::format("{}: an earlier file has the name {} too; each has its own row\n", handed.file,
                               excerpt(handed.grade.student));
        for (const practice::GradedExercise& one : handed.grade.exercises) {
            if (!one.finished && !options.set)
                err << fmt::format("{}: unfinished: {}\n", handed.file, assignment_text(one.assignment));
        }
        grades.push_back(handed.grade);
    }
    note_twins(files, grades, err);
    std::vector<TextTable> tables;
    if (options.set) {
        tables = {set_table(files, set)};
    } else if (options.missed) {
        tables = {missed_table(without_unreached(grades))};
    } else {
        tables = {students_table(files, practice::set_exercises(grades)), missed_table(grades)};
        if (tables.back().size() == 1) tables.pop_back();
    }
    out << (options.csv ? csv_text(tables) : aligned_text(tables));
    return grades.size() == files.size() ? exit_status::done : exit_status::refused;
}

}  // namespace treeplane
