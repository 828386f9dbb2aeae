#include "core/practice/logbook.hpp"

#include <fmt/format.h>

#include <charconv>

#include "core/geometry/number.hpp"
#include "core/import/cell.hpp"
#include "core/script/arguments.hpp"

namespace treeplane::practice {
namespace {

constexpr FileKind hand_in_file{"hand-in", "a hand-in file", 1};
/// In the order of Move::Kind.
constexpr std::array<std::string_view, 7> move_words{"yes", "no", "slot", "point", "place", "hint", "model"};

std::string move_text(const Move& move) {
    std::string text(move_words.at(move.kind));
    if (move.kind == Move::slot) text += " /" + move.path;
    if (move.kind == Move::point || move.kind == Move::place) text += " " + place_text(move.at, ",");
    return text;
}

std::uint64_t read_count(Scanner& in, std::string_view expected) {
    const std::string digits = in.peek_word();
    std::uint64_t value = 0;
    const std::from_chars_result read = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    if (read.ec != std::errc() || read.ptr != digits.data() + digits.size()) in.fail_expecting(expected);
    in.word(expected);
    return value;
}

Move read_move(Scanner& in) {
    Move move{static_cast<Move::Kind>(read_choice(in, move_words, "an answer"))};
    if (move.kind == Move::point || move.kind == Move::place) move.at = in.place();
    if (move.kind != Move::slot) return move;
    const std::string path = in.peek_word();
    if (!path.starts_with('/') || path.find_first_not_of("0123456789", 1) != std::string::npos)
        in.fail_expecting("a path such as /01");
    move.path = in.word("a path").substr(1);
    return move;
}

void read_opening(Scanner& in, const FileKind& kind) {
    if (!in.take_word("treeplane") || !in.take_word(kind.word))
        in.fail(0, fmt::format("this is not {}, which begins with `treeplane {}`", kind.noun, kind.word));
    const std::size_t position = in.position();
    if (read_count(in, "the version of the format") != kind.version)
        in.fail(position, "this file is of a later format; it needs a newer Treeplane");
}

void read_line(Scanner& in, Logbook& logbook) {
    if (in.take_word("name")) {
        logbook.student = in.quoted_text();
    } else if (in.take_word("exercise")) {
        if (logbook.attempts.size() == most_attempts)
            in.fail(0, fmt::format("there are more than the limit of {} exercises", most_attempts));
        logbook.attempts.push_back({read_exercise(in)});
    } else if (logbook.attempts.empty()) {
        in.fail_expecting("name or exercise");
    } else if (Attempt& attempt = logbook.attempts.back(); in.take_word("task")) {
        attempt.task = in.quoted_text();
    } else if (in.take_word("score")) {
        attempt.score.right = static_cast<std::size_t>(read_count(in, "how many were right"));
        in.take_word("of");
        attempt.score.total = static_cast<std::size_t>(read_count(in, "how many questions there are"));
        attempt.finished = !in.take_word("unfinished");
    } else {
        if (attempt.moves.size() == most_moves)
            in.fail(0, fmt::format("this exercise has more than the limit of {} answers",
                                   count_text(most_moves)));
        attempt.moves.push_back(read_move(in));
    }
}

}  // namespace

const Attempt* Logbook::attempt_at(const Assignment& assignment) const {
    const auto found = std::find_if(attempts.begin(), attempts.end(),
                                    [&](const Attempt& attempt) { return attempt.assignment == assignment; });
    return found == attempts.end() ? nullptr : &*found;
}

Attempt* Logbook::attempt_at(const Assignment& assignment) {
    const Attempt* found = std::as_const(*this).attempt_at(assignment);
    return found == nullptr ? nullptr : &attempts[static_cast<std::size_t>(found - attempts.data())];
}

Attempt& Logbook::begin(const Assignment& assignment, std::string task) {
    if (attempts.size() == most_attempts) attempts.erase(attempts.begin());
    attempts.push_back({assignment, std::move(task)});
    return attempts.back();
}

std::string moves_text(const Attempt& attempt) {
    std::string text;
    for (const Move& move : attempt.moves) text += "  " + move_text(move) + "\n";
    return text;
}

std::string logbook_text(const Logbook& logbook) {
    std::string text = fmt::format("treeplane {} {}\nname {}\n", hand_in_file.word, hand_in_file.version,
                                   treeplane::quoted(logbook.student));
    for (const Attempt& attempt : logbook.attempts) {
        text += fmt::format("\nexercise {}\ntask {}\n", assignment_text(attempt.assignment),
                            treeplane::quoted(attempt.task));
        text += moves_text(attempt);
        text += fmt::format("score {} of {}{}\n", attempt.score.right, attempt.score.total,
                            attempt.finished ? "" : " unfinished");
    }
    return text + "\nend\n";
}

Logbook read_logbook(std::string_view text) {
    Logbook logbook;
    read_lines(text, hand_in_file, [&](Scanner& in) { read_line(in, logbook); });
    return logbook;
}

Assignment read_exercise(Scanner& in) {
    Assignment assignment{topic_named(in.peek_word())};
    if (assignment.topic == nullptr) in.fail_expecting("a topic that this release has");
    in.word("a topic");
    assignment.difficulty = static_cast<Difficulty>(read_choice(in, difficulty_names, "a difficulty"));
    assignment.seed = read_count(in, "a seed");
    while (!in.at_end()) apply(read_setting(in), assignment.rules);
    return assignment;
}

void read_lines(std::string_view text, const FileKind& kind, const std::function<void(Scanner&)>& read) {
    bool opened = false;
    bool ended = false;
    std::size_t number = 0;
    while (!text.empty()) {
        Scanner in(take_line(text), ++number);
        if (in.at_end()) continue;
        if (ended) in.fail_expecting("nothing after `end`");
        if (!std::exchange(opened, true)) {
            read_opening(in, kind);
        } else if (in.take_word("end")) {
            ended = true;
        } else {
            read(in);
        }
        if (!in.at_end()) in.fail_expecting("the end of the line");
    }
    if (ended) return;
    throw SyntaxError(
        std::max<std::size_t>(number, 1), 1,
        opened ? "the file is cut short; expected `end` as its last line" : "the file is empty");
}

}  // namespace treeplane::practice
