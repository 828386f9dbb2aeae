// What is wrong with a student's tree in itself: its points, where they hang, and its shape.
#include <fmt/format.h>

#include "core/explain/grid_wording.hpp"
#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/practice/sketch.hpp"
#include "core/practice/solver.hpp"

namespace treeplane::practice {
namespace {

constexpr std::size_t most_flawed_named = 12;

void find_wrong_points(MarkedTree& yours, const Tree& expected, std::vector<std::string>& sentences) {
    const Tree& tree = *yours.tree;
    std::vector<bool> wanted(tree.points().next_id());
    for (const PointId point : expected.points().all())
        wanted[known_at(tree.points(), expected.points()[point])] = true;
    std::vector<bool> seen(wanted.size());
    std::vector<PointId> extra;
    std::vector<PointId> twice;
    for (const NodeId node : preorder(tree, tree.root())) {
        for (const PointId point : tree.points_of(node)) {
            if (seen[point] || !wanted[point]) {
                (seen[point] ? twice : extra).push_back(point);
                yours.now.tags.push_back({node, seen[point] ? "twice" : "not to be here", Role::leaving});
            }
            seen[point] = true;
        }
    }
    std::vector<PointId> missing;
    for (PointId point = 0; point < wanted.size(); ++point) {
        if (!wanted[point] || seen[point]) continue;
        missing.push_back(point);
        yours.now.tray.title = fmt::format("Missing from your {}", whole_word(tree));
        yours.now.tray.items.push_back({point, "", Role::leaving});
    }
    const auto named = [&](const std::vector<PointId>& points) {
        return list_text(tree, points, most_flawed_named);
    };
    if (!missing.empty()) {
        sentences.push_back(fmt::format("Your {} lacks {} of the {}: {}.", whole_word(tree), missing.size(),
                                        count_text(expected.size(), "point"), named(missing)));
    }
    if (!extra.empty())
        sentences.push_back(fmt::format("Your {} has {}, and should not.", whole_word(tree), named(extra)));
    if (!twice.empty())
        sentences.push_back(fmt::format("Your {} has {} twice.", whole_word(tree), named(twice)));
}

/// Whether a place may lie under a slot, as far as the slot's parent is concerned.
bool may_hang_under(const Tree& tree, Slot slot, Coordinates place) {
    const Structure& structure = tree.structure();
    // A written line does not say which point settles its ties.
    if (tree[slot.parent].kind == NodeKind::divider && !tree.has_world() &&
        lies_on_cut(tree, slot.parent, place))
        return structure.holds_ties(tree.rules(), side_of(slot.branch));
    return structure.leads_into(tree, slot, place);
}

std::string why_misplaced(const Tree& tree, PointId point, Slot wrong) {
    if (has_own_name(tree, wrong)) return misplaced_text(tree, point, wrong);
    return fmt::format("{} is in the {} of {}, but {}", full_label(tree, point), child_text(tree, wrong),
                       node_text(tree, wrong.parent), comparison_text(tree, wrong, tree.points()[point]));
}

/// The first in preorder, and the highest node whose other side it belongs on.
std::optional<std::string> find_misplaced(MarkedTree& yours) {
    const Tree& tree = *yours.tree;
    std::optional<std::string> sentence;
    for (const NodeId node : preorder(tree, tree.root())) {
        for (const PointId point : tree.points_of(node)) {
            const Coordinates place = tree.points()[point];
            std::optional<Slot> wrong;
            for (Slot slot = tree.slot_of(node); slot.parent != no_node; slot = tree.slot_of(slot.parent)) {
                const bool old_copy =
                    tree[slot.parent].kind == NodeKind::point && tree[slot.parent].point == point;
                if (!old_copy && !may_hang_under(tree, slot, place)) wrong = slot;
            }
            if (!wrong) continue;
            yours.now.tags.push_back({node, "misplaced", Role::leaving});
            if (!sentence) sentence = why_misplaced(tree, point, *wrong);
        }
    }
    return sentence;
}

std::optional<std::string> find_wrong_shape(MarkedTree& yours) {
    const Tree& tree = *yours.tree;
    for (const NodeId node : preorder(tree, tree.root())) {
        std::optional<std::string> flaw = tree.structure().flaw(tree, node);
        if (tree[node].kind == NodeKind::leaf && tree.structure().obeys("bucket") &&
            tree.count(node) > tree.rules().bucket)
            flaw = fmt::format("a leaf may hold only {}", count_text(tree.rules().bucket, "point"));
        for (Branch branch = 0; tree[node].kind == NodeKind::divider && branch < tree.fanout(node);
             ++branch) {
            if (tree.child(node, branch) == no_node) flaw = "a line must have points on both sides";
        }
        if (!flaw) continue;
        yours.now.tags.push_back({node, "not valid", Role::leaving});
        return fmt::format("at {}, {}", node_text(tree, node), *flaw);
    }
    return std::nullopt;
}

}  // namespace

Flaws flaws_of(MarkedTree& yours, const Tree& expected) {
    Flaws flaws;
    find_wrong_points(yours, expected, flaws.sentences);
    const bool all_there = flaws.sentences.empty();
    std::optional<std::string> invalid = find_misplaced(yours);
    // A tree that lacks points may have the wrong shape for that reason alone.
    if (!invalid && all_there) invalid = find_wrong_shape(yours);
    if (invalid)
        flaws.sentences.push_back(fmt::format("Your {} is not valid: {}.", whole_word(expected), *invalid));
    flaws.fault = !all_there ? Fault::points : invalid ? Fault::invalid : Fault::other_tree;
    return flaws;
}

void tell_flaws(Marking& marking, std::string_view if_valid) {
    const Flaws flaws = flaws_of(marking.yours, *marking.expected.tree);
    marking.fault = flaws.fault;
    marking.verdict = flaws.sentences.empty() ? std::string(if_valid) : flaws.sentences.front();
    for (std::size_t i = 1; i < flaws.sentences.size(); ++i) marking.reason += flaws.sentences[i] + " ";
}

}  // namespace treeplane::practice
