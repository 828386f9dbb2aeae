#include "app/cli/grade_command.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <fstream>

#include "app/cli/command_line.hpp"
#include "app/cli/table_text.hpp"
#include "core/base/file.hpp"
#include "core/base/limits.hpp"
#include "core/practice/grading.hpp"

namespace treeplane {
namespace {

using practice::Grade;

constexpr std::size_t questions_listed = 10;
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

/// A folder stands for the hand-in files in it, since not every shell expands `*`.
std::vector<std::filesystem::path> hand_ins_among(const std::vector<std::string>& names) {
    std::vector<std::filesystem::path> files;
    for (const std::string& name : names) {
        std::vector<std::filesystem::path> inside;
        std::error_code ignored;
        for (const auto& entry : std::filesystem::directory_iterator(path_from(name), ignored)) {
            if (is_hand_in(entry.path())) inside.push_back(entry.path());
        }
        std::sort(inside.begin(), inside.end());
        if (inside.empty()) inside.push_back(path_from(name));
        files.insert(files.end(), inside.begin(), inside.end());
    }
    return files;
}

struct HandedIn {
    std::string file;
    Grade grade = {};
    std::string damage = {};  ///< Why it is not marked.
};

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

TableCell percent_of(const practice::Score& score) {
    if (score.total == 0) return "";
    return (200 * score.right + score.total) / (2 * score.total);
}

/// A column for each exercise that was set, and the rest in words.
TextTable students_table(const std::vector<HandedIn>& files, const std::vector<practice::Assignment>& set) {
    TextTable table{{"Student", "Exercises", "Right", "Questions", "Percent", "Hints"}};
    for (const practice::Assignment& assignment : set)
        table[0].emplace_back(assignment_text(assignment) + " %");
    table[0].insert(table[0].end(), {"File", "Other exercises"});
    for (const HandedIn& handed : files) {
        const practice::Score score = handed.grade.score();
        std::vector<TableCell> row{handed.grade.student, handed.grade.exercises.size(),
                                   score.right,          score.total,
                                   percent_of(score),    score.hints};
        if (!handed.damage.empty()) row = {"NOT MARKED"};
        row.resize(table[0].size());
        std::string others;
        for (const practice::GradedExercise& one : handed.grade.exercises) {
            const auto column = std::find(set.begin(), set.end(), one.assignment);
            if (column != set.end()) {
                row.end()[column - set.end() - 2] = percent_of(one.score);
            } else {
                others += fmt::format("{}{}: {} of {}", others.empty() ? "" : "; ",
                                      assignment_text(one.assignment), one.score.right, one.score.total);
            }
        }
        row.end()[-2] = handed.file;
        row.back() = handed.damage.empty() ? others : handed.damage;
        table.push_back(std::move(row));
    }
    return table;
}

TextTable missed_table(const std::vector<Grade>& grades) {
    TextTable table{{"Question most often missed", "Missed by", "Asked of", "Exercise", "Task"}};
    for (const practice::MissedQuestion& one : practice::most_missed(grades, questions_listed))
        table.push_back({one.question, one.missed, one.asked, assignment_text(one.assignment), one.task});
    return table;
}

}  // namespace

CLI::App* describe_grade(CLI::App& app, GradeOptions& options) {
    CLI::App* grade =
        app.add_subcommand("grade", "Mark the files that students have handed in, from their answers");
    grade->add_option("FILE", options.files, "Files from Practice > Hand in, or folders of them")->required();
    grade->add_flag("--csv", options.csv, "Print for a spreadsheet");
    grade->footer(
        "Only first tries count. This is no defence against cheating: a student can edit the file.\n"
        "Exit status: 0; 1 if a file could not be marked. It is named, and the rest are marked.");
    return grade;
}

int grade_files(const GradeOptions& options, std::ostream& out, std::ostream& err) {
    std::vector<HandedIn> files;
    std::vector<Grade> grades;
    for (const std::filesystem::path& file : hand_ins_among(options.files)) {
        const HandedIn& handed = files.emplace_back(marked_file(file));
        if (!handed.damage.empty()) {
            err << fmt::format("{}: not marked: {}\n", handed.file, handed.damage);
            continue;
        }
        const auto same_name = [&](const Grade& other) { return other.student == handed.grade.student; };
        if (std::any_of(grades.begin(), grades.end(), same_name))
            err << fmt::format("{}: an earlier file has the name {} too; each has its own row\n", handed.file,
                               excerpt(handed.grade.student));
        grades.push_back(handed.grade);
    }
    std::vector<TextTable> tables{students_table(files, practice::set_exercises(grades)),
                                  missed_table(grades)};
    if (tables.back().size() == 1) tables.pop_back();
    out << (options.csv ? csv_text(tables) : aligned_text(tables));
    return grades.size() == files.size() ? exit_status::done : exit_status::refused;
}

}  // namespace treeplane
