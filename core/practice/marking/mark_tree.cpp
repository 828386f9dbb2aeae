// Marking homework whose result is a tree.
#include "core/explain/grid_wording.hpp"
#include "core/practice/examiner.hpp"
#include "core/practice/reading.hpp"
#include "core/practice/solver.hpp"

namespace treeplane::practice {
namespace {

std::string at(const Sketch& sketch, const Path& path) {
    const auto found = sketch.find(path);
    return found == sketch.end() ? "nothing" : found->second;
}

std::vector<Path> differing(const Sketch& a, const Sketch& b) {
    Sketch both = a;
    both.insert(b.begin(), b.end());
    std::vector<Path> paths;
    for (const auto& [path, head] : both) {
        if (at(a, path) != at(b, path)) paths.push_back(path);
    }
    return paths;
}

/// As the sketch has it, but with a point's name before its place.
std::string named_at(const Tree& tree, const Sketch& sketch, const Path& path) {
    std::string text = at(sketch, path);
    for (PointId point = 0; point < tree.points().next_id(); ++point) {
        if (const std::string place = place_text(tree.points()[point]); text.starts_with(place))
            return full_label(tree, point) + text.substr(place.size());
    }
    return text;
}

/// "the root", "the left child of (5, 6)".
std::string place_words(const Tree& tree, const Sketch& sketch, const Path& path) {
    if (path.empty()) return "the root";
    if (tree.is_tiled())
        return "the list of cell " +
               index_text(tree.tiling().cell(static_cast<Branch>(read_number(path).value_or(0))));
    const Path above = path.substr(0, path.size() - 1);
    std::string parent = named_at(tree, sketch, above);
    // Such a cell is known only by the way to it.
    if (parent == "a divided cell") {
        parent = above.empty() ? "the root" : "the root's";
        for (std::size_t i = 0; i < above.size(); ++i)
            parent +=
                fmt::format("{} {}", i > 0 ? " →" : "",
                            branch_name(tree, tree.in_child_order(static_cast<Branch>(above[i] - '0'))));
        parent += above.empty() ? "" : " cell";
    }
    return fmt::format("the {} child of {}",
                       branch_name(tree, tree.in_child_order(static_cast<Branch>(path.back() - '0'))),
                       parent);
}

/// How one way of doing the operation compares with the student's result.
struct Comparison {
    std::size_t differences = 0;
    std::size_t changes_matched = 0;  ///< Steps that changed the tree, before the one that the student lacks.
    std::optional<Playhead> step;     ///< Nothing, if the student differs only where no step goes.
    std::string difference;

    bool nearer_than(const Comparison& other) const {
        return std::pair(changes_matched, other.differences) > std::pair(other.changes_matched, differences);
    }
};

/// An empty slot shows only under a node that is opened.
void mark_differences(MarkedTree& one, const std::vector<Path>& paths) {
    for (const Path& path : paths) {
        const std::optional<Slot> slot = slot_at(*one.tree, path);
        if (!slot) continue;
        one.differing.push_back(*slot);
        if (slot->parent != no_node && one.tree->at(*slot) == no_node) one.now.opened.push_back(slot->parent);
    }
}

class TreeMarker {
public:
    TreeMarker(Solver& solver, const Homework& homework)
        : solver_(solver),
          workspace_(solver.workspace),
          outline_(students_outline(solver, homework)),
          student_(sketch_of(outline_)) {}

    Marking mark() {
        Marking marking;
        marking.right = solver_.any_choice([&] {
            const Comparison comparison = compare();
            if (marking.commands.empty() || comparison.differences == 0 || comparison.nearer_than(best_))
                std::tie(best_, marking.commands) = std::pair(comparison, solver_.commands());
            return comparison.differences == 0;
        });
        solver_.run(marking.commands);
        marking.step = workspace_.end();
        marking.expected = {std::make_shared<Tree>(solver_.result())};
        marking.yours = {std::make_shared<Tree>(tree_of(outline_, solver_.result()))};
        if (marking.right) praise(marking);
        if (!marking.right) correct(marking);
        return marking;
    }

private:
    /// The step that a student has missed is the earliest to leave something that their tree lacks for good.
    Comparison compare() {
        const Sketch result = sketch_of(solver_.result());
        const std::vector<Path> wrong = differing(result, student_);
        if (wrong.empty()) return {};

        std::map<Path, std::pair<std::size_t, Playhead>> settled;
        Sketch last = sketch_of(solver_.given());
        std::size_t changes = 0;
        while (workspace_.step_forward()) {
            Sketch now = sketch_of(workspace_.tree());
            for (const Path& path : differing(last, now)) settled[path] = {changes, workspace_.playhead()};
            changes += now != last ? 1 : 0;
            last = std::move(now);
        }

        Comparison comparison{wrong.size(), changes, std::nullopt, ""};
        // A wrong delete disturbs what earlier operations had put right below it.
        Path first = *std::min_element(wrong.begin(), wrong.end(),
                                       [](const Path& a, const Path& b) { return a.size() < b.size(); });
        const std::size_t highest = settled.contains(first) ? settled[first].second.entry : 0;
        const bool by_delete = std::holds_alternative<command::Delete>(workspace_.entries()[highest].command);
        for (const Path& path : wrong) {
            const auto found = settled.find(path);
            if (found == settled.end() || (by_delete && found->second.second.entry < highest) ||
                found->second.first >= comparison.changes_matched)
                continue;
            std::tie(comparison.changes_matched, comparison.step) = found->second;
            first = path;
        }
        const std::string right = named_at(workspace_.tree(), result, first);
        comparison.difference = fmt::format("{} should be {}, but you have {} there.",
                                            capitalised(place_words(workspace_.tree(), result, first)),
                                            result.contains(first) ? right : "empty",
                                            named_at(workspace_.tree(), student_, first));
        return comparison;
    }

    /// A change follows from a decision, and it is the decision that tells the student why.
    Playhead deciding_step(Playhead change) {
        Examiner x(workspace_, change.entry);
        if (x.event_at<event::Copied>(change.step) != nullptr) return {change.entry, change.step - 1};
        // In a grid it is the row that settles the cell.
        if (x.event_at<event::Indexed>(change.step - 1) != nullptr) return {change.entry, change.step - 1};
        const auto* attached = x.event_at<event::Attached>(change.step);
        if (attached == nullptr) return change;
        const Tree& tree = x.tree_at(change.step);
        const std::string point = place_text(tree.places_of(attached->node));
        const auto theirs = std::find_if(student_.begin(), student_.end(),
                                         [&](const auto& entry) { return entry.second.starts_with(point); });
        Playhead turn = change;
        for (std::size_t step = change.step; theirs != student_.end() && step-- > 0;) {
            const auto* compared = x.event_at<event::Compared>(step);
            if (compared == nullptr || theirs->first.starts_with(path_of(tree, compared->taken))) break;
            turn.step = step;
        }
        return turn;
    }

    static void praise(Marking& marking) {
        marking.verdict = fmt::format("Your {} is right.", whole_word(*marking.expected.tree));
        marking.reason =
            fmt::format("It is the {} that these rules give.", whole_word(*marking.expected.tree));
        for (const Command& command : marking.commands) {
            const auto* deletion = std::get_if<command::Delete>(&command);
            if (deletion == nullptr || deletion->take.empty()) continue;
            marking.reason = fmt::format("Where replacements tie you took {}, which is as right as any.",
                                         label(deletion->take.back()));
        }
    }

    void correct(Marking& marking) {
        const std::vector<Path> paths = differing(sketch_of(*marking.expected.tree), student_);
        mark_differences(marking.yours, paths);
        mark_differences(marking.expected, paths);
        tell_flaws(marking, "Your tree is valid, but it is not the one that the algorithm gives.");
        if (best_.step) {
            marking.step = deciding_step(*best_.step);
            marking.reason += "It first differs at " + solver_.step_words(marking.step) + " ";
        } else {
            marking.reason += "It differs where the operation changes nothing. ";
        }
        marking.reason += best_.difference;
    }

    Solver& solver_;
    Workspace& workspace_;
    Outline outline_;
    Sketch student_;
    Comparison best_;
};

}  // namespace

Outline students_outline(Solver& solver, const Homework& homework) {
    return read_part("Your result", [&] { return read_outline(homework.result, solver.result()); });
}

bool same_tree(Solver& solver, const Homework& homework) {
    if (solver.result().has_entries()) return same_entries(solver, homework);
    const Sketch student = sketch_of(students_outline(solver, homework));
    return student == sketch_of(solver.result());
}

Marking mark_tree(Solver& solver, const Homework& homework) {
    if (solver.result().has_entries()) return mark_entries(solver, homework);
    return TreeMarker(solver, homework).mark();
}

}  // namespace treeplane::practice
