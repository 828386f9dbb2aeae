#include "app/cli/grade_tables.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

namespace treeplane {
namespace {

using practice::GradedExercise;

constexpr std::size_t questions_listed = 10;

TableCell percent_of(const practice::Score& score) {
    if (score.total == 0) return "";
    return (200 * score.right + score.total) / (2 * score.total);
}

/// "kd-delete medium"; and its number, if the set has two such.
std::string column_for(const practice::ExerciseSet& set, std::size_t index) {
    const practice::Assignment& one = set.exercises[index];
    const auto alike = [&](const practice::Assignment& other) {
        return other.topic == one.topic && other.difficulty == one.difficulty;
    };
    const bool alone = std::count_if(set.exercises.begin(), set.exercises.end(), alike) == 1;
    return fmt::format("{} {}{}", one.topic->name,
                       practice::difficulty_names.at(static_cast<std::size_t>(one.difficulty)),
                       alone ? "" : fmt::format(" ({})", index + 1));
}

std::vector<std::string_view> faults_of(const practice::Assignment& done, const practice::Assignment& due) {
    std::vector<std::string_view> faults;
    if (done.difficulty != due.difficulty) faults.emplace_back("difficulty");
    if (done.seed != due.seed) faults.emplace_back("seed");
    if (done.rules != due.rules) faults.emplace_back("rules");
    return faults;
}

/// "missing"; or how the nearest exercise of its topic differs from it, and what that scored.
std::string in_place_of(const practice::Assignment& due, const practice::Grade& grade,
                        const std::vector<practice::Assignment>& all_due) {
    const GradedExercise* nearest = nullptr;
    for (const GradedExercise& one : grade.exercises) {
        if (one.assignment.topic != due.topic ||
            std::count(all_due.begin(), all_due.end(), one.assignment) > 0)
            continue;
        if (nearest == nullptr ||
            faults_of(one.assignment, due).size() <= faults_of(nearest->assignment, due).size())
            nearest = &one;
    }
    if (nearest == nullptr) return "missing";
    return fmt::format("wrong {} ({} of {} in {})", fmt::join(faults_of(nearest->assignment, due), " and "),
                       nearest->score.right, nearest->score.total, assignment_text(nearest->assignment));
}

std::vector<TableCell> set_row(const HandedIn& handed, const practice::ExerciseSet& set) {
    const std::vector<practice::Assignment> due = set.for_student(handed.grade.student);
    std::vector<TableCell> row(2 + due.size(), std::size_t{0});
    std::vector<std::string> notes;
    double percents = 0;
    std::size_t hints = 0;
    for (std::size_t i = 0; i < due.size(); ++i) {
        const GradedExercise* done = handed.grade.exercise_at(due[i]);
        if (done == nullptr) {
            notes.push_back(column_for(set, i) + ": " + in_place_of(due[i], handed.grade, due));
            continue;
        }
        if (!done->finished) notes.push_back(column_for(set, i) + ": unfinished");
        row[2 + i] = percent_of(done->score);
        percents += 100 * static_cast<double>(done->score.right) /
                    static_cast<double>(std::max<std::size_t>(done->score.total, 1));
        hints += done->score.hints;
    }
    if (!handed.twin.empty()) notes.push_back("the same answers as " + handed.twin);
    row[0] = handed.grade.student;
    row[1] = static_cast<std::size_t>(std::lround(percents / static_cast<double>(due.size())));
    row.insert(row.end(), {hints, handed.file, fmt::format("{}", fmt::join(notes, "; "))});
    return row;
}

}  // namespace

TextTable set_table(const std::vector<HandedIn>& files, const practice::ExerciseSet& set) {
    TextTable table{{"Student", "Percent"}};
    for (std::size_t i = 0; i < set.exercises.size(); ++i) table[0].emplace_back(column_for(set, i) + " %");
    table[0].insert(table[0].end(), {"Hints", "File", "Notes"});
    for (const HandedIn& handed : files) {
        std::vector<TableCell> unmarked{"NOT MARKED"};
        unmarked.resize(table[0].size() - 2);
        unmarked.insert(unmarked.end(), {handed.file, handed.damage});
        table.push_back(handed.damage.empty() ? set_row(handed, set) : unmarked);
    }
    return table;
}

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

TextTable missed_table(const std::vector<practice::Grade>& grades) {
    TextTable table{{"Question most often missed", "Missed by", "Asked of", "Exercise", "Task"}};
    for (const practice::MissedQuestion& one : practice::most_missed(grades, questions_listed))
        table.push_back({one.question, one.missed, one.asked, assignment_text(one.assignment), one.task});
    return table;
}

}  // namespace treeplane
