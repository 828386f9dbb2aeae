#include "core/workspace/claims.hpp"

#include <fmt/format.h>

#include "core/explain/wording.hpp"
#include "core/queries/z_order.hpp"
#include "core/script/remark.hpp"
#include "core/workspace/stretches.hpp"

namespace treeplane {
namespace {

using About = command::Claim::About;

constexpr std::size_t most_answers_claimed = 20;

Entry::Figures figures_of(const Record& record) {
    const Outcome& outcome = record.outcome;
    Entry::Figures figures;
    if (outcome.cost) {
        figures.examined = std::to_string(outcome.cost->examined());
        figures.entered = std::to_string(outcome.cost->nodes);
    }
    if (outcome.cost && outcome.cost->selected) {
        figures.selected = std::to_string(outcome.cost->selected->size());
        figures.comparisons = std::to_string(outcome.cost->comparisons);
    }
    if (outcome.points) {
        figures.found = std::to_string(outcome.points->size());
        figures.answer = list_text(*record.tree, *outcome.points, most_answers_claimed);
    }
    if (outcome.count) figures.found = std::to_string(*outcome.count);
    if (outcome.moved) figures.moved = std::to_string(outcome.moved->size());
    return figures;
}

/// A white leaf counts as one.
std::size_t empty_slots(const Tree& tree) {
    std::size_t count = 0;
    for (const NodeId node : preorder(tree, tree.root())) {
        const bool leaf = tree[node].kind == NodeKind::leaf;
        count += leaf && tree.count(node) == 0 ? 1 : 0;
        for (Branch branch = 0; !leaf && branch < tree.fanout(node); ++branch)
            count += tree.child(node, branch) == no_node ? 1 : 0;
    }
    return count;
}

/// Empty if there is no such thing just now.
std::string true_value(About about, const Record& remark, const Entry::Figures& figures) {
    const Tree& tree = *remark.tree;
    const std::optional<Slot>& slot = remark.outcome.pointed_at;
    switch (about) {
        case About::size: return std::to_string(tree.size());
        case About::height: return std::to_string(tree.height());
        case About::nodes: return std::to_string(tree.node_count(tree.root()));
        case About::empty: return std::to_string(empty_slots(tree));
        case About::examined: return figures.examined;
        case About::entered: return figures.entered;
        case About::found: return figures.found;
        case About::moved: return figures.moved;
        case About::root: return tree.root() == no_node ? "" : short_node_text(tree, tree.root());
        case About::answer: return figures.answer;
        case About::code: return slot && shows_z_order(tree) ? z_code(tree, *slot) : "";
        case About::selected: return figures.selected;
        case About::comparisons: return figures.comparisons;
        case About::region: break;
    }
    return slot ? region_text(tree, *slot) : "";
}

}  // namespace

std::vector<Entry::Figures> figures_after(const Entry& previous) {
    if (is_remark(previous.command)) return previous.figures;
    // A postponed query has dropped its answer. It changes nothing, so it can be asked again.
    if (previous.postponed) return figures_after(perform(previous.command, previous, false));
    std::vector<Entry::Figures> figures;
    figures.reserve(previous.sides.size());
    for (const Record& side : previous.sides) figures.push_back(figures_of(side));
    return figures;
}

std::optional<std::string> false_claim(const command::Say& remark, const Entry& entry) {
    for (const command::Claim& claim : remark.claims) {
        const std::size_t side = claim.of_second ? 1 : 0;
        const std::string expects = fmt::format("The remark expects {}{}", claim_text(claim),
                                                claim.of_second ? " of the second tree" : "");
        if (side >= entry.sides.size()) return expects + ", but there is only one.";
        const std::string value = true_value(claim.about, entry.sides[side], entry.figures.at(side));
        if (value.empty()) return expects + ", but there is no such thing at that step.";
        if (value != claim.value)
            return fmt::format("{}, but in fact {}.", expects, claim_text({claim.about, value}));
    }
    return std::nullopt;
}

}  // namespace treeplane
