// Marking homework whose result is a tree of entries. What counts is which points each node has under it: the
// order of entries means nothing, and books do not agree on it.
#include "core/practice/examiner.hpp"
#include "core/practice/solver.hpp"
#include "core/practice/ties.hpp"
#include "core/queries/check.hpp"

namespace treeplane::practice {
namespace {

Tree written_tree(Solver& solver, const Homework& homework) {
    return tree_of(students_outline(solver, homework), solver.result());
}

bool has_places(const std::vector<Grouping>& all, const std::string& places) {
    return std::any_of(all.begin(), all.end(), [&](const Grouping& one) { return one.places == places; });
}

/// The nodes of one tree whose points no node of the other has, the deepest first.
std::vector<Grouping> unmatched(std::vector<Grouping> own, const std::vector<Grouping>& other) {
    std::erase_if(own, [&](const Grouping& one) { return has_places(other, one.places); });
    return own;
}

/// Any packing that keeps `fill` is right.
bool is_a_packing(Solver& solver, const Tree& yours) {
    if (!std::holds_alternative<command::Build>(solver.commands().back())) return false;
    MarkedTree marked{std::make_shared<Tree>(yours)};
    return flaws_of(marked, solver.result()).sentences.empty();
}

/// Whether the student's tree has each group of a split, as far as it has come, in a node of its own.
bool keeps_groups(const Tree& yours, const Frame& frame) {
    const Tree& tree = *frame.tree;
    const Splitting& split = frame.marks.splitting;
    const std::vector<Grouping> nodes = groupings_of(yours);
    const auto home_of = [&](Branch entry) {
        const Member member = tree.member({split.node, entry});
        const std::string place = place_text(
            tree.points()[member.is_point() ? member.point : points_under(tree, member.node).at(0)]);
        return std::find_if(nodes.begin(), nodes.end(), [&](const Grouping& one) {
            return yours[one.node].height == tree[split.node].height &&
                   one.places.find(place) != std::string::npos;
        });
    };
    for (const std::vector<Branch>& group : split.groups) {
        for (const Branch entry : group) {
            if (home_of(entry) != home_of(group[0])) return false;
        }
    }
    return home_of(split.groups[0][0]) != home_of(split.groups[1][0]);
}

/// The step that made a node of these points for good; or if that was a choice's doing, the choice.
std::optional<Playhead> step_that_made(const std::string& places, const Tree& yours, Solver& solver) {
    Workspace& workspace = solver.workspace;
    std::optional<Playhead> made;
    for (bool there = has_places(groupings_of(solver.given()), places); workspace.step_forward();) {
        if (!std::exchange(there, has_places(groupings_of(workspace.tree()), places)) && there)
            made = workspace.playhead();
    }
    if (!made) return made;
    const Examiner x(workspace, made->entry);
    if (x.event_at<event::NodeSplit>(made->step) != nullptr) {
        const std::size_t split = made->step;
        while (x.event_at<event::SeedsPicked>(made->step) == nullptr) --made->step;
        for (; made->step < split; ++made->step) {
            workspace.seek(*made);
            if (!keeps_groups(yours, workspace.frame())) break;
        }
    } else if (x.event_at<event::SubtreeChosen>(made->step - 1) != nullptr) {
        --made->step;
    }
    return made;
}

void correct_entries(Marking& marking, Solver& solver) {
    const Tree& expected = *marking.expected.tree;
    const std::vector<Grouping> right = groupings_of(expected);
    const std::vector<Grouping> yours = groupings_of(*marking.yours.tree);
    const std::vector<Grouping> lacking = unmatched(right, yours);
    for (const Grouping& one : lacking) marking.expected.differing.push_back(expected.slot_of(one.node));
    for (const Grouping& one : unmatched(yours, right))
        marking.yours.differing.push_back(marking.yours.tree->slot_of(one.node));

    tell_flaws(marking, "Your tree is valid, but it is not one that the algorithm gives.");
    if (lacking.empty()) {
        marking.reason += fmt::format("The right tree has {}, and height {}.",
                                      count_text(right.size(), "node"), expected.height());
        return;
    }
    const NodeId node = lacking[0].node;
    marking.reason +=
        fmt::format("In the right tree, {} has just {} under it. Yours has no such node.",
                    node_text(expected, node), list_text(expected, points_under(expected, node), 8));
    if (const std::optional<Playhead> step = step_that_made(lacking[0].places, *marking.yours.tree, solver)) {
        marking.step = *step;
        marking.reason += " The two part at " + solver.step_words(*step);
    }
}

}  // namespace

bool same_entries(Solver& solver, const Homework& homework) {
    const Tree yours = written_tree(solver, homework);
    return groupings_of(yours) == groupings_of(solver.result()) || is_a_packing(solver, yours);
}

Marking mark_entries(Solver& solver, const Homework& homework) {
    Marking marking{.yours = {std::make_shared<Tree>(written_tree(solver, homework))}};
    const std::vector<Grouping> yours = groupings_of(*marking.yours.tree);
    const bool by_the_rules = yours == groupings_of(solver.result());
    const bool packed = is_a_packing(solver, *marking.yours.tree);
    std::size_t fewest = std::numeric_limits<std::size_t>::max();
    marking.right = solver.any_choice([&] {
        const std::vector<Grouping> right = groupings_of(solver.result());
        const std::size_t differences = right == yours ? 0 : 1 + unmatched(right, yours).size();
        if (differences < fewest)
            std::tie(fewest, marking.commands) = std::pair(differences, solver.commands());
        return differences == 0 || packed;
    });
    solver.run(marking.commands);
    marking.step = solver.workspace.end();
    marking.expected = {std::make_shared<Tree>(solver.result())};
    if (!marking.right) {
        correct_entries(marking, solver);
        return marking;
    }
    marking.verdict = "Your tree is right.";
    marking.reason = by_the_rules ? "It is the tree that these rules give."
                     : packed     ? "It is packed in another way, and any packing that keeps `fill` is right."
                                  : "Where choices tie you took another than the first, which is as right.";
    if (fewest == 0 && given_text(*marking.yours.tree) != given_text(*marking.expected.tree))
        marking.reason += " Your entries are in another order, which does not matter.";
    return marking;
}

}  // namespace treeplane::practice
