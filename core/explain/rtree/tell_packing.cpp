// A build from the leaves up, by sort-tile-recursive.
#include "core/explain/entry_words.hpp"

namespace treeplane {
namespace {

using namespace event;

struct PackingTeller : Teller {
    Box box_around(const std::vector<Member>& entries) const {
        Box box = tree.bounds(entries[0]);
        for (const Member entry : entries) grow(box, Bounds::of(tree.bounds(entry)));
        return box;
    }

    void operator()(const PackingBegan& e) const {
        now.here = Slot{};
        line("start");
        what("Build a tree of {}.", count_text(e.points.size(), "point"));
        now.why = tree.structure().nouns().build_plan;
    }

    void operator()(const Sliced& e) const {
        const bool last = e.axis + 1 == tree.dims();
        const bool of_points = e.slabs[0][0].is_point();
        const std::string_view axis = tree.axis_name(e.axis);
        now.here = Slot{};
        line(last ? "last" : e.axis == 0 ? "first" : "middle");
        now.tray = {fmt::format("Sorted by {}, with their {}s", axis, last ? "run" : "slab"), {}};
        now.tray.sorted_by = e.axis;
        for (std::size_t slab = 0; slab < e.slabs.size(); ++slab) {
            const Role role = slab % 2 == 0 ? Role::query : Role::answer;
            now.boxes.push_back(
                {box_around(e.slabs[slab]), fmt::format("{} {}", last ? "run" : "slab", slab + 1), role});
            for (const Member entry : e.slabs[slab])
                now.tray.items.push_back(chip_for(tree, entry, std::to_string(slab + 1), role));
        }
        what("Sort {} {} by {}, and {} {}.", e.axis == 0 ? "the" : "this slab's",
             of_points ? count_text(now.tray.items.size(), "point")
                       : count_text(now.tray.items.size(), "node"),
             axis, e.slabs.size() == 1 ? "keep them as" : "cut them into",
             count_text(e.slabs.size(), last ? "run" : "slab"));
        const auto nodes_for = [&](std::size_t entries) { return (entries - 1) / tree.rules().capacity + 1; };
        why("{}{}",
            last ? "Each run will be one node, of entries that are close together."
                 : fmt::format("They will fill {}. A slab takes {} of those, so that they come out about {}.",
                               count_text(nodes_for(now.tray.items.size()), "node"),
                               nodes_for(e.slabs[0].size()), tree.dims() == 3 ? "cubic" : "square"),
            of_points ? "" : " A node is sorted by the centre of its box.");
    }

    void operator()(const Packed& e) const {
        const std::size_t entries = tree.entry_count(e.node);
        const Rules& rules = tree.rules();
        stand_at(e.node);
        line("pack");
        tag(e.node, "new", Role::answer);
        what("Pack {} into {}.", members_text(tree, tree.members(e.node)), name_of(e.node));
        if (entries == rules.capacity) {
            why("It is full, with {}. It waits under the root until its level is done.",
                entry_count_text(entries));
        } else if (e.last) {
            why("It is the last of its level, and takes what is left: {}.", entry_count_text(entries));
        } else {
            why("It takes only {}, so that the last node can reach fill={}.", entry_count_text(entries),
                rules.fill);
        }
    }

    void operator()(const LevelPacked& e) const {
        line("level");
        if (tree.root() == no_node) {
            for (const Member node : e.nodes)
                now.boxes.push_back({tree.bounds(node), "", Role::query, {}, true});
        }
        what("The {} are packed into {} {}.", count_text(e.entries, e.height == 0 ? "point" : "node"),
             count_text(e.count), e.height == 0 ? "leaves" : fmt::format("nodes of height {}", e.height));
        const std::size_t capacity = tree.rules().capacity;
        why("{} {} {}, so {}.", e.count, e.count > capacity ? ">" : "≤", capacity,
            e.count > capacity ? "they are too many for the root, and are packed in their turn"
                               : "they fit in the root");
    }

    void operator()(const RootPacked& /*e*/) const {
        now.here = Slot{};
        line("root");
        what("The root holds {}.", members_text(tree, tree.members(tree.root())));
        now.why = tree.height() == 0 ? "One leaf is enough." : "Every leaf is at one depth below it.";
    }
};

}  // namespace

void mark(const event::OfPacking& event, Marks& marks) {
    marks.topic = Routine::build;
    if (const auto* began = std::get_if<PackingBegan>(&event)) {
        marks.lifted = began->points;
        marks.lifted_count = began->points.size();
    }
}

void tell(const event::OfPacking& event, const Teller& t) {
    std::visit(PackingTeller{t}, event);
}

}  // namespace treeplane
