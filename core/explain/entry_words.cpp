#include "core/explain/entry_words.hpp"

namespace treeplane {

std::string area_text(const BoxArea& area) {
    return figure_text(figure_of(area));
}

std::string inequality_text(const BoxArea& a, const BoxArea& b) {
    const auto [left, right] = figures_of(a, b);
    return fmt::format("{} {} {}", left.digits, sign_of(compare(a, b)), right.digits);
}

std::string gain_text(const BoxArea& growth) {
    return "+" + figure_of(growth).digits;
}

std::string member_text(const Tree& tree, Member entry) {
    return entry.is_point() ? label(tree.points(), entry.point) : entry_name(tree, entry.node);
}

std::string members_text(const Tree& tree, std::span<const Member> entries) {
    return list_text(entries.size(), 6, [&](std::size_t i) { return member_text(tree, entries[i]); });
}

std::string entries_text(const Tree& tree, NodeId node, std::span<const Branch> positions) {
    std::vector<Member> entries(positions.size());
    for (std::size_t i = 0; i < entries.size(); ++i) entries[i] = tree.member({node, positions[i]});
    return members_text(tree, entries);
}

std::string entry_count_text(std::size_t count) {
    return count == 1 ? "1 entry" : count_text(count) + " entries";
}

std::string tie_choice_text(bool is_first) {
    return fmt::format("In a tie any choice is right, and {}.",
                       is_first ? "the first is taken" : "this is the one that was picked");
}

std::string flatness_text(const Tree& tree, const Box& all, std::string_view arbitrary) {
    if (!Bounds::of(all).is_flat()) return "";
    return fmt::format(" The points lie {}, so they have no {}, and the {} is arbitrary.",
                       tree.dims() == 3 ? "in one plane" : "on one line", area_word(tree), arbitrary);
}

Box box_around(const Tree& tree, NodeId node, std::span<const Branch> positions) {
    const EntryBoxes boxes = tree.entry_boxes(node);
    Box box = boxes[positions[0]].box();
    for (const Branch e : positions) grow(box, boxes[e]);
    return box;
}

Tray::Item chip_for(const Tree& tree, Member entry, std::string note, Role role) {
    return {entry.point, std::move(note), role, entry.is_point() ? "" : member_text(tree, entry), entry.node};
}

std::string fullness_text(NodeId node, const Teller& t) {
    const std::size_t entries = t.tree.entry_count(node);
    const std::size_t capacity = t.tree.rules().capacity;
    if (entries > capacity) t.tag(node, "too full", Role::leaving);
    return fmt::format("{} now has {}, and a node may hold {}, so {}.", capitalised(t.name_of(node)),
                       entry_count_text(entries), capacity,
                       entries > capacity ? "it must split" : "it need not split");
}

}  // namespace treeplane
