#include "app/session/homework_check.hpp"

#include "core/base/decode.hpp"
#include "core/geometry/number.hpp"
#include "core/import/cell.hpp"
#include "core/import/vocabulary.hpp"
#include "core/practice/reading.hpp"
#include "core/practice/solver.hpp"
#include "core/script/assignment.hpp"

namespace treeplane {
namespace {

using practice::Homework;

constexpr std::size_t longest_run_offered = 40;

/// The last operation up to the playhead, with those of its kind just before it, and the tree before them.
Homework homework_in(Workspace& work) {
    const std::deque<Entry>& entries = work.entries();
    const Playhead at = work.playhead();
    const auto word = [&](std::size_t entry) { return keyword(entries[entry].command); };
    std::size_t last = at.entry;
    while (last > 0 && (word(last) == "show" || word(last) == "check")) --last;
    if (work.tree().size() > practice::most_homework_points) return {};
    if (!practice::is_operation(entries[last].command)) return {practice::as_given(work.tree()), "", ""};
    std::size_t first = last;
    while (!practice::is_search(entries[last].command) && word(first - 1) == word(last)) --first;
    if (last - first >= longest_run_offered) first = last;

    Homework homework;
    for (std::size_t entry = first; entry <= last; ++entry) {
        Command command = entries[entry].command;
        if (auto* deletion = std::get_if<command::Delete>(&command)) deletion->take.clear();
        const std::string text = command_text(command);
        homework.operation += entry == first           ? text
                              : word(last) == "insert" ? text.substr(text.find(' '))
                                                       : "; " + text;
    }
    work.seek({first - 1, std::numeric_limits<std::size_t>::max()});
    homework.given = practice::as_given(work.tree());
    work.seek(at);
    return homework;
}

bool same_question(const Homework& a, const Homework& b) {
    return a.given == b.given && a.operation == b.operation;
}

}  // namespace

Homework with_an_operation(Homework homework) {
    const std::string verb = lower_case(trimmed(homework.operation));
    const bool has_points = !trimmed(homework.given).empty() &&
                            (homework.given.find('[') == std::string::npos ||
                             homework.given.find("[(") == homework.given.find_first_not_of(' '));
    if (!has_points || (!verb.empty() && !is_among(verb, "insert build"))) return homework;
    const bool has_verb = is_among(Scanner(homework.given, 1).peek_word(), "insert build");
    homework.operation = (has_verb       ? ""
                          : verb.empty() ? "insert "
                                         : verb + " ") +
                         std::exchange(homework.given, "");
    return homework;
}

void HomeworkCheck::begin(Workspace& work, const Rules& rules) {
    Setup present = work.tree().setup();
    present.rules = rules;
    const bool other_structure = setup.structure != nullptr && present.structure != offered_setup_.structure;
    if (present.structure != offered_setup_.structure || present.rules != offered_setup_.rules ||
        present.world != offered_setup_.world) {
        setup = offered_setup_ = present;
        const std::optional<Box>& world = present.world;
        homework.world = world && work.tree().has_world()
                             ? place_text(world->low, ",") + " " + place_text(world->high, ",")
                             : "";
    }
    setup.world.reset();
    offer_ = homework_in(work);
    const bool untouched = same_question(homework, taken_) && homework.result.empty() &&
                           homework.visits.empty() && homework.selected.empty();
    if (untouched || (other_structure && !same_question(offer_, taken_))) take_offer();
    page = Page::form;
    problem.clear();
    note.clear();
}

bool HomeworkCheck::has_offer() const {
    return !same_question(offer_, {}) && !same_question(offer_, homework) && !same_question(offer_, taken_);
}

void HomeworkCheck::take_offer() {
    homework = taken_ = {offer_.given, offer_.operation, "", "", homework.world};
}

bool HomeworkCheck::read_question() {
    if (practice::last_operation(homework)) return false;
    const std::vector<Command> commands = commands_of(read_assignment(homework.operation, *setup.structure));
    if (std::none_of(commands.begin(), commands.end(), practice::is_operation)) return false;
    note = "That was read as you see it now. If it is what you meant, go on.";
    problem.clear();
    homework.operation = homework.result = homework.visits = homework.selected = "";
    for (const Command& command : commands) {
        const std::string text = command_text(command);
        const std::string arguments = text.substr(std::min(text.find(' '), text.size() - 1) + 1);
        if (practice::is_operation(command))
            homework.operation += (homework.operation.empty() ? "" : "; ") + text;
        if (keyword(command) == "given") homework.given = arguments;
        if (keyword(command) == "world") homework.world = arguments;
        if (const auto* set = std::get_if<command::Set>(&command))
            setup.rules = with_settings(setup.rules, set->settings);
        if (const auto* tree = std::get_if<command::ChooseTree>(&command)) {
            setup.structure = tree->structure;
            setup.rules = with_settings(setup.rules, tree->settings);
        }
    }
    return true;
}

void HomeworkCheck::check() {
    homework = with_an_operation(homework);
    if (read_question()) return;
    try {
        marking = practice::mark_homework(homework, setup);
        page = Page::review;
        problem.clear();
    } catch (const Refusal& refusal) {
        page = Page::form;
        problem = refusal.what();
    }
}

void HomeworkCheck::begin_drawing() {
    homework = with_an_operation(homework);
    if (read_question()) return;
    try {
        practice::Solver solver(homework, setup);
        given_ = std::make_unique<Tree>(solver.given());
        drawing.emplace(solver.result(), practice::outline_of(*given_));
        page = Page::drawing;
        problem.clear();
        const practice::Outline typed = practice::read_outline(homework.result, solver.result());
        // One with points of its own was the result of some other homework.
        if (practice::tree_of(typed, solver.result()).points().next_id() ==
            drawing->tree().points().next_id())
            drawing->start_from(typed);
    } catch (const Refusal& refusal) {
        problem = refusal.what();
    } catch (const SyntaxError&) {
        page = Page::drawing;  // A result that cannot be read is just what a drawing is to replace.
    }
}

void HomeworkCheck::end_drawing() {
    if (drawing) homework.result = drawing->text();
    page = Page::form;
}

}  // namespace treeplane
