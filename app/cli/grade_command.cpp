#include "app/cli/grade_command.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <ostream>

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

/// A folder stands for the hand-in files in it, since not every shell expands `*`.
std::vector<std::filesystem::path> hand_ins_among(const std::vector<std::string>& names) {
    std::vector<std::filesystem::path> files;
    for (const std::string& name : names) {
        std::vector<std::filesystem::path> inside;
        std::error_code ignored;
        for (const auto& entry : std::filesystem::directory_iterator(path_from(name), ignored)) {
            if (lower_case(path_text(entry.path().extension())) == practice::hand_in_ending)
                inside.push_back(entry.path());
        }
        std::sort(inside.begin(), inside.end());
        if (inside.empty()) inside.push_back(path_from(name));
        files.insert(files.end(), inside.begin(), inside.end());
    }
    return files;
}

/// Nothing for a file that cannot be marked, which is then named.
std::optional<Grade> grade_of(const std::filesystem::path& file, std::ostream& err) {
    const std::string name = path_text(file);
    try {
        std::error_code failure;
        if (std::filesystem::is_directory(file, failure))
            throw UnreadableFile(fmt::format("this folder has no {} file", practice::hand_in_ending));
        if (std::filesystem::file_size(file, failure) > largest_hand_in && !failure)
            throw UnreadableFile("it is larger than the limit of 4 MB for a hand-in file");
        return practice::grade(practice::read_logbook(decode_text(read_regular_file(file))));
    } catch (const SyntaxError& error) {
        err << fmt::format("{}:{}:{}: not marked: {}\n", name, error.line, error.column, error.what());
    } catch (const UnreadableFile& error) {
        err << fmt::format("{}: not marked: {}\n", name, error.what());
    } catch (const Refusal& error) {
        err << fmt::format("{}: not marked: {}\n", name, error.what());
    }
    return std::nullopt;
}

TableCell percent_of(const practice::Score& score) {
    if (score.total == 0) return "";
    return (200 * score.right + score.total) / (2 * score.total);
}

TextTable students_table(const std::vector<Grade>& grades, const std::vector<std::string>& files) {
    TextTable table{{"Student", "Exercises", "Right", "Questions", "Percent", "Hints"}};
    std::vector<const practice::Topic*> topics;
    for (const practice::Topic& topic : practice::topics()) {
        if (std::none_of(grades.begin(), grades.end(),
                         [&](const Grade& one) { return one.score(&topic).total > 0; }))
            continue;
        topics.push_back(&topic);
        table[0].emplace_back(fmt::format("{} %", topic.name));
    }
    table[0].emplace_back("File");
    for (std::size_t i = 0; i < grades.size(); ++i) {
        const practice::Score score = grades[i].score();
        std::vector<TableCell> row{grades[i].student, grades[i].exercises.size(), score.right,
                                   score.total,       percent_of(score),          score.hints};
        row.reserve(table[0].size());
        for (const practice::Topic* topic : topics) row.push_back(percent_of(grades[i].score(topic)));
        row.emplace_back(files[i]);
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
    std::vector<Grade> grades;
    std::vector<std::string> names;
    const std::vector<std::filesystem::path> files = hand_ins_among(options.files);
    for (const std::filesystem::path& file : files) {
        std::optional<Grade> grade = grade_of(file, err);
        if (!grade) continue;
        const auto same_name = [&](const Grade& other) { return other.student == grade->student; };
        if (std::any_of(grades.begin(), grades.end(), same_name))
            err << fmt::format("{}: an earlier file has the name {} too; each has its own row\n",
                               path_text(file), excerpt(grade->student));
        grades.push_back(std::move(*grade));
        names.push_back(path_text(file));
    }
    std::vector<TextTable> tables{students_table(grades, names), missed_table(grades)};
    if (tables.back().size() == 1) tables.pop_back();
    if (!(out << (options.csv ? csv_text(tables) : aligned_text(tables))).flush())
        throw std::runtime_error("The output could not be written.");
    return grades.size() == files.size() ? exit_status::done : exit_status::refused;
}

}  // namespace treeplane
