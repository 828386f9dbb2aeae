#include "core/practice/drawing.hpp"

#include <fmt/format.h>

#include "core/base/limits.hpp"
#include "core/base/lists.hpp"
#include "core/script/notation.hpp"

namespace treeplane::practice {
namespace {

/// Takes a subtree out, and returns it with its paths from its own top.
Outline cut_out(Outline& outline, const Path& top) {
    Outline subtree;
    auto place = outline.lower_bound(top);
    for (; place != outline.end() && place->first.starts_with(top); place = outline.erase(place))
        subtree[place->first.substr(top.size())] = place->second;
    return subtree;
}

void paste(Outline& outline, const Path& top, const Outline& subtree) {
    cut_out(outline, top);
    for (const auto& [path, part] : subtree) outline[top + path] = part;
}

/// A grid has leaves too, but its cells are fixed.
bool has_dividers(const Tree& tree) {
    return tree.has_leaves() && !tree.has_groups();
}

void leave_leaf(Outline& outline, const Path& leaf, const Point& place) {
    std::erase(outline[leaf].places, place);
    if (outline[leaf].places.empty()) outline.erase(leaf);
}

}  // namespace

Drawing::Drawing(const Tree& model, Outline start)
    : tree_(tree_of(start, model)), history_{std::move(start)} {
    if (!can_be_drawn(model.structure())) {
        throw Refusal(fmt::format(
            "{} is typed, not drawn: its boxes follow from its points, so all it takes is brackets, as in "
            "{}.",
            with_article(model.structure().traits().title, true), model.structure().nouns().example));
    }
}

bool can_be_drawn(const Structure& structure) {
    return !structure.traits().keeps_entries;
}

bool Drawing::waits(PointId point) const {
    return point < tree_.points().next_id() && !tree_.points().stored(point);
}

std::string Drawing::text() const {
    return notation(tree_);
}

void Drawing::show(std::size_t index) {
    present_ = index;
    tree_ = tree_of(outline(), tree_);
    held_ = no_point;
}

void Drawing::change(Outline changed) {
    if (sketch_of(changed) == sketch_of(outline())) return;
    history_.resize(present_ + 1);
    history_.push_back(std::move(changed));
    show(present_ + 1);
}

void Drawing::undo() {
    if (can_undo()) show(present_ - 1);
}

void Drawing::redo() {
    if (can_redo()) show(present_ + 1);
}

void Drawing::move(const Piece& piece, Slot onto) {
    if (piece.slot == onto || (piece.slot ? tree_.at(*piece.slot) == no_node : !waits(piece.point))) return;
    const NodeId target = tree_.at(onto);
    if (target != no_node && tree_[target].kind == NodeKind::group) return;
    Outline changed = outline();
    const Path to = path_of(tree_, onto);
    const Path from = piece.slot ? path_of(tree_, *piece.slot) : "";
    const NodeKind holder = tree_.has_leaves() ? NodeKind::leaf : NodeKind::point;
    const bool takes_a_point =
        target != no_node ? tree_[target].kind == holder : !piece.slot || holder == NodeKind::leaf;
    if (piece.point != no_point && takes_a_point) {
        const Point place(tree_.points()[piece.point]);
        if (piece.slot && tree_.childless(tree_.at(*piece.slot))) leave_leaf(changed, from, place);
        Part& part = changed[to];
        part.kind = holder;
        if (holder == NodeKind::point) part.places.clear();
        part.places.push_back(place);
    } else if (piece.slot && !to.starts_with(from)) {
        const Outline subtree = cut_out(changed, from);
        paste(changed, to, subtree);
    }
    change(std::move(changed));
}

void Drawing::remove(const Piece& piece) {
    if (!piece.slot || tree_.at(*piece.slot) == no_node) return;
    Outline changed = outline();
    const Path path = path_of(tree_, *piece.slot);
    if (piece.point != no_point && tree_[tree_.at(*piece.slot)].kind == NodeKind::leaf) {
        leave_leaf(changed, path, Point(tree_.points()[piece.point]));
    } else {
        cut_out(changed, path);
    }
    change(std::move(changed));
}

void Drawing::divide(Slot slot, const std::optional<Cut>& line) {
    if (!has_dividers(tree_) || line.has_value() == tree_.has_world()) return;
    Outline changed = outline();
    changed[path_of(tree_, slot)] = {NodeKind::divider, {}, line};
    change(std::move(changed));
}

void Drawing::merge(Slot slot) {
    if (!has_dividers(tree_)) return;
    Outline changed = outline();
    const Path path = path_of(tree_, slot);
    Part leaf{NodeKind::leaf};
    for (const auto& [below, part] : cut_out(changed, path)) append(leaf.places, part.places);
    if (!leaf.places.empty()) changed[path] = leaf;
    change(std::move(changed));
}

void Drawing::pick(PointId point) {
    if (!waits(point)) return;
    held_ = point;
    if (tree_.root() == no_node) hang({});
}

void Drawing::hang(Slot slot) {
    if (tree_.count(tree_.at(slot)) == 0) move({.point = held_}, slot);
}

Frame Drawing::frame() const {
    Frame frame{&tree_, {}, {.point = held_}};
    std::vector<NodeId> holders(tree_.points().next_id(), no_node);
    for (const NodeId node : preorder(tree_, tree_.root())) {
        if (tree_[node].kind != NodeKind::leaf) frame.now.opened.push_back(node);
        for (const PointId point : tree_.points_of(node)) {
            if (std::exchange(holders[point], node) != no_node)
                frame.now.tags.push_back({node, "old copy", Role::leaving});
        }
    }
    frame.now.tray.title = "Not in your " + std::string(tree_.structure().nouns().whole);
    for (PointId point = 0; point < holders.size(); ++point) {
        if (holders[point] != no_node) continue;
        frame.now.loose.push_back(point);
        frame.now.tray.items.push_back({point, "", point == held_ ? Role::current : Role::plain});
    }
    return frame;
}

}  // namespace treeplane::practice
