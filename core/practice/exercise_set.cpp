#include "core/practice/exercise_set.hpp"

#include <fmt/format.h>

#include <charconv>

#include "core/import/cell.hpp"
#include "core/practice/logbook.hpp"
#include "core/script/arguments.hpp"
#include "core/workspace/random_points.hpp"

namespace treeplane::practice {
namespace {

constexpr FileKind set_file{"exercises", "a file of exercises", 1};
constexpr std::size_t most_in_a_set = 100;
constexpr std::array<std::string_view, 2> points_words{"same", "personal"};

std::string letters_and_digits(std::string_view name) {
    std::string kept = lower_case(name);
    std::erase_if(kept, [](char c) {
        return static_cast<unsigned char>(c) < 0x80 && !is_ascii_letter(c) && (c < '0' || c > '9');
    });
    return kept;
}

/// Files that have been handed in depend on it, so it must not change.
std::uint64_t seed_with_name(std::uint64_t seed, std::string_view name) {
    for (const char c : letters_and_digits(name)) seed = Dice(seed).next() + static_cast<unsigned char>(c);
    return Dice(seed).next() % 1'000'000'000;
}

}  // namespace

std::vector<Assignment> ExerciseSet::for_student(std::string_view name) const {
    std::vector<Assignment> theirs = exercises;
    for (Assignment& one : theirs) one.seed = personal ? seed_with_name(one.seed, name) : one.seed;
    return theirs;
}

bool same_student(std::string_view one, std::string_view other) {
    return letters_and_digits(one) == letters_and_digits(other);
}

std::uint64_t seed_from(std::string_view text) {
    const std::string digits(trimmed(text));
    std::uint64_t seed = 0;
    const std::from_chars_result read = std::from_chars(digits.data(), digits.data() + digits.size(), seed);
    return read.ec == std::errc() && read.ptr == digits.data() + digits.size() ? seed
                                                                               : seed_with_name(0, text);
}

bool is_exercise_set(std::string_view text) {
    std::string_view line;
    while (!text.empty() && (line.empty() || line[0] == '#')) line = trimmed(take_line(text));
    return line.starts_with("treeplane exercises");
}

std::string exercise_set_text(const ExerciseSet& set) {
    std::string text = fmt::format("treeplane {} {}\npoints {}\n", set_file.word, set_file.version,
                                   points_words.at(set.personal ? 1 : 0));
    for (const Assignment& one : set.exercises) text += "exercise " + assignment_text(one) + "\n";
    return text + "end\n";
}

ExerciseSet read_exercise_set(std::string_view text) {
    ExerciseSet set;
    read_lines(text, set_file, [&](Scanner& in) {
        if (in.take_word("points")) {
            set.personal = read_choice(in, points_words, "whose points") == 1;
            return;
        }
        if (!in.take_word("exercise")) in.fail_expecting("points or exercise");
        if (set.exercises.size() == most_in_a_set)
            in.fail(0, fmt::format("there are more than the limit of {} exercises", most_in_a_set));
        set.exercises.push_back(read_exercise(in));
    });
    if (set.exercises.empty()) throw SyntaxError(1, 1, "this file has no `exercise` line");
    return set;
}

}  // namespace treeplane::practice
