// The quadratic split. The two entries that fit together worst start two groups, and the others join them
// one by one, those with the clearest preference first.
#include "core/structures/rtree/rtree.hpp"
#include "core/structures/rtree/shortlist.hpp"

namespace treeplane::rtree {
namespace {

/// Entries go by their positions in the node, which stays as it is until all are assigned.
class QuadraticSplit {
public:
    QuadraticSplit(Editor& editor, NodeId node, double slack)
        : edit(editor), u(node), boxes(editor.tree.entry_boxes(node)), best(slack) {
        rest.reserve(boxes.count);
        for (Branch e = 0; e < boxes.count; ++e) rest.push_back(e);
        for (Group& group : groups) group.entries.reserve(boxes.count);
    }

    std::array<std::vector<Member>, 2> part() && {
        pick_seeds();
        while (!rest.empty()) {
            const std::size_t smaller = groups[0].entries.size() <= groups[1].entries.size() ? 0 : 1;
            if (groups[smaller].entries.size() + rest.size() <= edit.tree.rules().fill) {
                assign_the_rest(smaller);
            } else {
                assign(pick_next());
            }
        }
        return {std::move(groups[0].entries), std::move(groups[1].entries)};
    }

private:
    struct Group {
        std::vector<Member> entries;
        Box box;
    };

    /// The pair whose joint box wastes most area.
    void pick_seeds() {
        const auto waste = [&](std::uint32_t pair) {
            return BoxArea::waste(boxes[event::first_of(pair)], boxes[event::second_of(pair)]);
        };
        for (Branch a = 0; a < boxes.count; ++a) {
            for (Branch b = a + 1; b < boxes.count; ++b) best.offer(event::pair_of(a, b), Side::high, waste);
        }
        const std::uint32_t seeds = best.pick(edit);
        join(0, event::first_of(seeds));
        join(1, event::second_of(seeds));
        if (edit.observer.watching()) edit.observer.step(event::SeedsPicked{u, seeds, best.left()});
    }

    /// The entry whose growths for the two groups differ most.
    Branch pick_next() {
        if (rest.size() == 1) return rest[0];
        best.clear();
        for (const Branch e : rest) {
            best.offer(e, Side::high,
                       [&](Branch one) { return BoxArea::difference(box_of(0), box_of(1), boxes[one]); });
        }
        const Branch next = best.pick(edit);
        if (edit.observer.watching()) edit.observer.step(event::NextPicked{next, best.left()});
        return next;
    }

    /// To the group of less growth, then of less area, then of fewer entries.
    void assign(Branch e) {
        event::Decider by = event::Decider::growth;
        best.best_of(2, Side::low, [&](std::size_t g) { return BoxArea::growth(box_of(g), boxes[e]); });
        if (best.is_tied()) {
            by = event::Decider::area;
            best.narrow(Side::low, [&](std::size_t g) { return BoxArea::of(box_of(g)); });
        }
        if (best.is_tied()) by = event::Decider::entries;
        const std::size_t first = groups[0].entries.size();
        const std::size_t second = groups[1].entries.size();
        const bool by_size = best.is_tied() && first != second;
        const std::size_t group = by_size ? (first < second ? 0 : 1) : best.pick(edit);
        join(group, e);
        edit.observer.step(event::Assigned{e, group, by, best.is_tied() && !by_size});
    }

    /// The group needs them all, to reach `fill`.
    void assign_the_rest(std::size_t group) {
        if (edit.observer.watching()) edit.observer.step(event::RestAssigned{group, rest});
        while (!rest.empty()) join(group, rest.front());
    }

    void join(std::size_t g, Branch e) {
        if (groups[g].entries.empty()) groups[g].box = boxes[e].box();
        grow(groups[g].box, boxes[e]);
        groups[g].entries.push_back(edit.tree.member({u, e}));
        std::erase(rest, e);
    }

    Bounds box_of(std::size_t g) const { return Bounds::of(groups[g].box); }

    Editor& edit;
    NodeId u;
    EntryBoxes boxes;
    Shortlist best;
    std::array<Group, 2> groups;
    std::vector<Branch> rest;
};

}  // namespace

void split(Editor& edit, NodeId u, double slack) {
    Tree& tree = edit.tree;
    const auto call = edit.observer.call({Routine::split, u});
    tree.prefetch_members(u);
    const std::array<std::vector<Member>, 2> groups = QuadraticSplit(edit, u, slack).part();

    const bool is_root = u == tree.root();
    if (is_root) {
        edit.link({}, tree.new_group(0));
        edit.enlist(tree.root(), {.node = u});
    }
    const NodeId sibling = tree[u].kind == NodeKind::leaf ? tree.new_leaf({}) : tree.new_group(0);
    edit.relist(u, groups[0]);
    edit.relist(sibling, groups[1]);
    edit.enlist(tree[u].parent, {.node = sibling});
    edit.observer.step(event::NodeSplit{u, sibling, is_root});
}

}  // namespace treeplane::rtree
