#include "core/trial/right_trees.hpp"

#include <set>

#include "core/queries/search.hpp"
#include "core/structures/list.hpp"
#include "core/structures/whole_tree.hpp"

namespace treeplane::trial {
namespace {

constexpr std::size_t most_candidates = 200;

void write_preorder(const Tree& tree, NodeId node, Preorder& items) {
    if (node == no_node) {
        items.emplace_back();
        return;
    }
    items.emplace_back(place_of(tree, node));
    write_preorder(tree, tree.left(node), items);
    write_preorder(tree, tree.right(node), items);
}

/// Returns the replacements, of which the first are those `wanted`.
std::vector<PointId> delete_taking(Tree& tree, Place place, std::span<const Point> wanted) {
    Editor edit(tree);
    edit.chooser = Chooser(wanted);
    const Landing landing = search(tree, place.point());
    return landing.point == no_point ? std::vector<PointId>() : tree.structure().remove(edit, landing).moved;
}

/// Adds every delete whose replacements start with those `wanted`.
void add_deletes(const Candidate& before, Place place, std::vector<Point> wanted,
                 std::vector<Candidate>& all) {
    const Tree& tree = before.tree;
    Candidate& after = all.emplace_back(before);
    const std::vector<PointId> moved = delete_taking(after.tree, place, wanted);
    std::vector<Place>& taken = after.taken.emplace_back();
    for (const PointId point : moved) taken.push_back(Place::of(tree.points()[point]));

    // Each replacement comes from a subtree that the earlier ones have left as it was.
    for (std::size_t level = wanted.size(); level < moved.size(); ++level) {
        const NodeId above = node_of(tree, level == 0 ? point_at(tree, place.point()) : moved[level - 1]);
        const NodeId chosen = node_of(tree, moved[level]);
        NodeId top = chosen;
        while (tree[top].parent != above) top = tree[top].parent;
        wanted.emplace_back();
        for (const NodeId other : tied_with(tree, top, chosen, tree[above].axis)) {
            wanted.back() = place_of(tree, other).point();
            if (other != chosen) add_deletes(before, place, wanted, all);
        }
        wanted.back() = place_of(tree, chosen).point();
    }
}

/// The same for two trees only if they have the same nodes, on the same axes.
std::string fingerprint(const Tree& tree) {
    std::string text;
    for (const NodeId node : preorder(tree, tree.root())) {
        const Place place = place_of(tree, node);
        const int links = (tree.left(node) != no_node ? 1 : 0) + (tree.right(node) != no_node ? 2 : 0);
        for (const Whole number : {place.x, place.y, Whole{links * 2 + tree[node].axis}})
            text.append(std::to_string(number)).push_back(' ');
    }
    return text;
}

}  // namespace

Tree empty_tree(const Rules& rules) {
    return bare_tree({&kd_tree(), rules, std::nullopt}, PointStore(2));
}

Place place_of(const Tree& tree, NodeId node) {
    return Place::of(tree.points()[tree[node].point]);
}

Preorder preorder_of(const Tree& tree) {
    Preorder items;
    write_preorder(tree, tree.root(), items);
    return items;
}

std::vector<Place> places_in(const Tree& tree) {
    std::vector<Place> places;
    places.reserve(tree.size());
    for (const NodeId node : preorder(tree, tree.root())) places.push_back(place_of(tree, node));
    return places;
}

void make_change(Tree& tree, const Line& change) {
    if (change.op == Op::remove) {
        delete_taking(tree, change.at, {});
        return;
    }
    Editor edit(tree);
    insert(edit, tree.new_point(change.at.point()));
}

command::Given given_for(const Preorder& shown, const Tree& right) {
    struct Opening {
        std::size_t parent;
        Branch position;
        Axis usual;
        NodeId twin;
    };
    command::Given given{{}, 2};
    std::vector<Opening> waiting{{0, 0, 0, right.root()}};
    for (const std::optional<Place>& item : shown) {
        const Opening here = waiting.back();
        waiting.pop_back();
        if (!item) continue;
        const bool has_twin = here.twin != no_node && place_of(right, here.twin) == *item;
        const Axis axis = has_twin              ? right[here.twin].axis
                          : given.nodes.empty() ? next_axis(right, {})
                                                : here.usual;
        for (const Branch branch : {1U, 0U}) {
            waiting.push_back({given.nodes.size(), branch, 1 - axis,
                               here.twin == no_node ? no_node : right.child(here.twin, branch)});
        }
        given.nodes.push_back({{item->point(), ""}, here.parent, here.position});
        if (axis != here.usual) given.nodes.back().axis = axis;
    }
    return given;
}

std::vector<Candidate> every_delete(const Candidate& before, Place place) {
    std::vector<Candidate> all;
    add_deletes(before, place, {}, all);
    return all;
}

void Candidates::change(const Line& line) {
    if (line.op == Op::remove) {
        replace_each([&](const Candidate& before) { return every_delete(before, line.at); });
        return;
    }
    for (Candidate& candidate : all_) make_change(candidate.tree, line);
}

void Candidates::replace_each(const std::function<std::vector<Candidate>(const Candidate&)>& outcomes) {
    std::vector<Candidate> next;
    std::set<std::string> seen;
    for (const Candidate& before : all_) {
        std::vector<Candidate> made = outcomes(before);
        const bool alone = all_.size() == 1 && made.size() == 1;
        for (Candidate& after : made) {
            if (alone || seen.insert(fingerprint(after.tree)).second) next.push_back(std::move(after));
        }
        if (next.size() > most_candidates) break;
    }
    all_ = std::move(next);
    if (all_.size() > most_candidates || !complete_) lose_track();
}

bool Candidates::keep(const std::function<bool(const Tree&)>& fits) {
    const auto misfits = [&](const Candidate& one) { return !fits(one.tree); };
    const auto first = std::find_if_not(all_.begin(), all_.end(), misfits);
    if (first == all_.end()) return false;
    all_.erase(std::remove_if(first + 1, all_.end(), misfits), all_.end());
    all_.erase(all_.begin(), first);
    return true;
}

bool Candidates::keep(const Preorder& shown) {
    return keep([&](const Tree& tree) { return preorder_of(tree) == shown; });
}

const Candidate& Candidates::closest_to(const Preorder& shown) const {
    const auto agreement = [&](const Candidate& one) {
        const Preorder own = preorder_of(one.tree);
        return std::mismatch(own.begin(), own.end(), shown.begin(), shown.end()).first - own.begin();
    };
    return *std::max_element(all_.begin(), all_.end(), [&](const Candidate& a, const Candidate& b) {
        return agreement(a) < agreement(b);
    });
}

void Candidates::lose_track() {
    all_.erase(all_.begin() + 1, all_.end());
    complete_ = false;
}

}  // namespace treeplane::trial
