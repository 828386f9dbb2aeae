// A delete from a tree of entries: nodes that are left with too few, and their entries going back in.
#include "core/base/lists.hpp"
#include "core/explain/entry_words.hpp"

namespace treeplane {
namespace {

using namespace event;

struct CondensingTeller : Teller {
    void operator()(const Delisted& e) const {
        now.here = e.leaf;
        line("take");
        const NodeId leaf = tree.at(e.leaf);
        what("Take {} out of {}.", name(e.point), leaf == no_node ? "the root" : name_of(leaf));
        if (leaf == no_node) return why("It was the last point, so the tree is empty.");
        if (leaf == tree.root()) return why("The root is a leaf, and may hold as few points as it likes.");
        why("The leaf has {} left. Its box, and those above it, shrink wherever they now can.",
            count_text(tree.count(leaf), "point"));
    }

    void operator()(const FillTested& e) const {
        stand_at(e.node);
        line("test");
        const std::size_t entries = tree.entry_count(e.node);
        const std::size_t fill = tree.rules().fill;
        if (e.underfull) tag(e.node, "underfull", Role::leaving);
        what("{} has {}: {}.", name_of(e.node), entry_count_text(entries),
             e.underfull ? "it is underfull" : "that is enough");
        why("{} {} {}, the fewest that a node may have. {}", entries, e.underfull ? "<" : "≥", fill,
            e.underfull ? "It cannot stay." : "It stays, so nothing above it loses an entry.");
    }

    void operator()(const CutOut& e) const {
        stand_at(e.parent);
        line("cut");
        what("Cut {} out of {}.{}", entry_name(tree, e.node), name_of(e.parent),
             e.entries.empty() ? ""
                               : fmt::format(" {} {} to go back in.", members_text(tree, e.entries),
                                             e.entries.size() == 1 ? "waits" : "wait"));
        if (e.entries.empty()) return why("It has no entries, so nothing has to go back in.");
        why("A B-tree would merge it with a sibling. Here, each entry can find the box that suits it best.");
    }

    void operator()(const Returning& e) const {
        now.here = Slot{};
        line("again");
        what("Insert {} again.", member_text(tree, e.entry));
        if (e.entry.is_point()) return why("It is an ordinary insert, from the root down to a leaf.");
        why("It goes in whole, with its {}, into a node of height {}, so that the leaves stay at one depth.",
            count_text(tree.count(e.entry.node), "point"), tree[e.entry.node].height + 1);
    }

    void operator()(const RootShrank& e) const {
        now.here = Slot{};
        line("shrink");
        what("The root had only one child, {}, so that is the root now.", entry_name(tree, e.root));
        why("The tree shrinks only at the top, so all its leaves stay at one depth.");
    }
};

}  // namespace

void tell_waiting(const Teller& t) {
    t.now.tray = {"Waiting", {}};
    for (const Member entry : t.marks.waiting) {
        const Role role = entry == t.marks.returning ? Role::current : Role::plain;
        t.now.tray.items.push_back(chip_for(t.tree, entry, "", role));
        if (entry.is_point()) {
            t.now.loose.push_back(entry.point);
            continue;
        }
        const std::vector<PointId> points = points_under(t.tree, entry.node);
        append(t.now.loose, points);
        t.now.boxes.push_back({t.tree.bounds(entry),
                               member_text(t.tree, entry),
                               role == Role::current ? Role::query : Role::leaving,
                               {},
                               role == Role::current});
    }
}

void mark(const event::OfCondensing& event, Marks& marks) {
    marks.entered.clear();
    marks.pruned.clear();
    marks.examined.clear();
    if (const auto* e = std::get_if<Delisted>(&event)) marks.gone = e->point;
    if (const auto* e = std::get_if<CutOut>(&event)) append(marks.waiting, e->entries);
    if (const auto* e = std::get_if<Returning>(&event)) {
        marks.returning = e->entry;
        marks.sought = e->entry.point;
    }
}

void tell(const event::OfCondensing& event, const Teller& t) {
    std::visit(CondensingTeller{t}, event);
}

}  // namespace treeplane
