#include "core/trial/habits.hpp"

#include <limits>

#include "core/queries/search.hpp"
#include "core/structures/kd/kd.hpp"
#include "core/trial/judge.hpp"

namespace treeplane::trial {
namespace {

bool has_bit(unsigned bits, std::size_t which) {
    return (bits >> which & 1U) != 0;
}

bool looks_at(Looks looks, const Tree& tree, NodeId u, Axis axis) {
    return looks == Looks::both || axis == (looks == Looks::cut ? tree[u].axis : looks == Looks::x ? 0U : 1U);
}

/// How far a node's point is from a place, on the axes that are looked at.
Whole distance_by_habit(const Tree& tree, NodeId u, Place place, const Habits& habits) {
    Place seen = place_of(tree, u);
    for (const Axis axis : {Axis{0}, Axis{1}}) {
        if (!looks_at(habits.tests, tree, u, axis)) seen[axis] = place[axis];
    }
    return measure(tree.rules().metric, seen, place);
}

Branch branch_by_habit(const Tree& tree, NodeId u, Place place, const Habits& habits) {
    const Axis axis = looks_at(habits.steers, tree, u, 0) ? 0 : 1;
    const Whole line = place_of(tree, u)[axis];
    if (place[axis] != line) return place[axis] < line ? 0 : 1;
    return branch_on(habits.ties_go.value_or(tree.structure().side_for_tie(tree, u, place.point())));
}

/// The slot of the first node that is taken for the place, or else the empty one where the search ends.
Slot search_by_habit(const Tree& tree, Slot slot, Place place, const Habits& habits) {
    for (NodeId u = tree.at(slot); u != no_node && distance_by_habit(tree, u, place, habits) != 0;
         u = tree.at(slot))
        slot = {u, branch_by_habit(tree, u, place, habits)};
    return slot;
}

void insert_by_habit(Tree& tree, Place place, const Habits& habits) {
    Editor edit(tree);
    const PointId point = tree.new_point(place.point());
    const Slot slot = search_by_habit(tree, {}, place, habits);
    edit.set_stored(point, true);
    if (tree.at(slot) != no_node) return;
    const NodeId added = attach(edit, point, {slot});
    if (tree.rules().balance == Balance::scapegoat) kd::rebalance_after_insert(edit, added, tree.depth(slot));
}

void lift(Tree& tree, NodeId u, Branch branch, const Habits& habits) {
    Editor edit(tree);
    if (habits.keeps_axes) {
        const NodeId child = edit.unlink({u, branch});
        edit.link(tree.slot_of(u), child);
        return;
    }
    // The node may hold the old copy of a replacement, which stays stored.
    const PointId point = tree[u].point;
    const bool stored = tree.points().stored(point);
    kd::splice(edit, u);
    edit.set_stored(point, stored);
}

std::vector<NodeId> extremes_below(const Tree& tree, NodeId u, Branch branch, Side side) {
    Observer nobody;
    const NodeId top = tree.child(u, branch);
    return tied_with(tree, top, kd::find_extreme(tree, top, tree[u].axis, side, nobody), tree[u].axis);
}

/// Deletes from a slot down, and adds each tree that this may give.
void delete_by_habit(Tree tree, Slot from, Place place, const Habits& habits, std::vector<Candidate>& all) {
    const Side high = kd::tie_side(tree.rules());
    const Branch right = branch_on(high);
    const Branch left = 1 - right;
    const Slot slot = search_by_habit(tree, from, place, habits);
    const NodeId u = tree.at(slot);
    const auto has = [&](Branch branch) { return u != no_node && tree.child(u, branch) != no_node; };
    const Branch lone = has(left) ? left : right;
    const bool lifts = has(left) != has(right) && has_bit(habits.lifts, lone);
    if (lifts || (!has(left) && !has(right))) {
        if (lifts) lift(tree, u, lone, habits);
        if (!lifts) Editor(tree).link(slot, no_node);
        all.push_back({std::move(tree)});
        return;
    }
    const bool from_left = !has(right) || (has(left) && habits.tries_left_first);
    const bool stays =
        from_left && (habits.takes_left_maximum || (tree.rules().deletion != DeleteRule::move &&
                                                    extremes_below(tree, u, left, high).size() == 1));
    if (from_left && !stays) {
        Editor edit(tree);
        edit.link({u, right}, edit.unlink({u, left}));
    }
    const Branch source = stays ? left : right;
    for (const NodeId r : extremes_below(tree, u, source, stays ? high : opposite(high))) {
        Tree next = tree;
        Editor(next).overwrite(u, tree[r].point);
        delete_by_habit(std::move(next), {u, source}, place_of(tree, r), habits, all);
    }
}

/// The points that a question's walk comes to, and takes.
class Walker {
public:
    Walker(const Tree& tree, const Line& question, const Habits& habits)
        : tree_(tree), question_(question), habits_(habits) {}

    std::vector<Place> range() {
        constexpr Whole far = Whole{1} << 30U;
        range(tree_.root(), {-far, -far}, {far, far});
        std::sort(taken_.begin(), taken_.end());
        return taken_;
    }

    /// All that tie.
    std::vector<Place> nearest() {
        nearest(tree_.root());
        return taken_;
    }

private:
    static bool within(Whole value, Whole bound, bool strictly) {
        return strictly ? value < bound : value <= bound;
    }
    Whole to_the_rim() const { return measure(tree_.rules().metric, {question_.radius, 0}); }
    bool follows_one_path() const { return habits_.descent >= Descent::one_path; }

    bool in_range(NodeId u) const {
        const Place point = place_of(tree_, u);
        if (question_.op == Op::circle) {
            return counts_for(question_, point, tree_.rules()) &&
                   within(distance_by_habit(tree_, u, question_.at, habits_), to_the_rim(),
                          habits_.open_edges != 0);
        }
        const auto fits = [&](Axis axis) {
            return !looks_at(habits_.tests, tree_, u, axis) ||
                   (within(question_.at[axis], point[axis], has_bit(habits_.open_edges, axis)) &&
                    within(point[axis], question_.high[axis], has_bit(habits_.open_edges, 2 + axis)));
        };
        return fits(0) && fits(1);
    }

    /// `low` and `high` are the corners of the child's cell.
    bool reaches(NodeId u, Branch branch, Place low, Place high) const {
        if (habits_.descent == Descent::everywhere) return true;
        const Place centre = question_.at;
        if (follows_one_path() && question_.op == Op::circle)
            return branch == branch_by_habit(tree_, u, centre, habits_);
        const bool shy = has_bit(habits_.shy_sides, branch);
        if (habits_.by_cell) {
            const Place closest{std::max(low.x, std::min(centre.x, high.x)),
                                std::max(low.y, std::min(centre.y, high.y))};
            return within(measure(tree_.rules().metric, centre, closest), to_the_rim(), shy);
        }
        const Axis axis = tree_[u].axis;
        const Whole line = place_of(tree_, u)[axis];
        if (branch == 0) return within(centre[axis] - question_.radius, line, shy);
        return within(line, question_.op == Op::box ? question_.high[axis] : centre[axis] + question_.radius,
                      shy);
    }

    void range(NodeId u, Place low, Place high) {
        if (u == no_node) return;
        if (in_range(u)) taken_.push_back(place_of(tree_, u));
        for (const Branch branch : {0U, 1U}) {
            std::array cell{low, high};
            cell[1 - branch][tree_[u].axis] = place_of(tree_, u)[tree_[u].axis];
            if (!reaches(u, branch, cell[0], cell[1])) continue;
            range(tree_.child(u, branch), cell[0], cell[1]);
            if (follows_one_path()) return;
        }
    }

    void examine(NodeId u) {
        const Whole distance = distance_by_habit(tree_, u, question_.at, habits_);
        if (distance > best_ || !counts_for(question_, place_of(tree_, u), tree_.rules())) return;
        if (distance < best_) taken_.clear();
        best_ = distance;
        taken_.push_back(place_of(tree_, u));
    }

    void nearest(NodeId u) {
        if (u == no_node) return;
        const Branch own = branch_by_habit(tree_, u, question_.at, habits_);
        const bool dead_end = tree_.child(u, own) == no_node;
        if (habits_.descent != Descent::last_node || dead_end) examine(u);
        nearest(tree_.child(u, own));
        const Whole gap = place_of(tree_, u)[tree_[u].axis] - question_.at[tree_[u].axis];
        if (habits_.descent == Descent::everywhere || (habits_.descent == Descent::one_child && dead_end) ||
            (habits_.descent == Descent::pruning && measure(tree_.rules().metric, {gap, 0}) <= best_))
            nearest(tree_.child(u, 1 - own));
    }

    const Tree& tree_;
    const Line& question_;
    const Habits& habits_;
    std::vector<Place> taken_;
    Whole best_ = std::numeric_limits<Whole>::max();
};

}  // namespace

std::vector<Candidate> changed_by_habit(const Candidate& before, const Line& change, const Habits& habits) {
    std::vector<Candidate> all;
    Tree tree = before.tree;
    if (change.op == Op::insert) {
        insert_by_habit(tree, change.at, habits);
        all.push_back({std::move(tree)});
        return all;
    }
    Editor edit(tree);
    if (tree.size() > tree.peak()) edit.set_peak(tree.size());
    for (const PointId point : tree.points().all()) {
        if (Place::of(tree.points()[point]) == change.at) edit.set_stored(point, false);
    }
    delete_by_habit(std::move(tree), {}, change.at, habits, all);
    for (Candidate& after : all) {
        Editor balancing(after.tree);
        if (after.tree.rules().balance == Balance::scapegoat &&
            after.tree.count(after.tree.root()) == after.tree.size())
            kd::rebalance_after_delete(balancing);
    }
    return all;
}

bool could_reply(const Tree& tree, const Line& question, const Reply& reply, const Habits& habits) {
    switch (question.op) {
        case Op::show: return reply.tree == preorder_of(tree);
        case Op::search:
            return reply.yes == (tree.at(search_by_habit(tree, {}, question.at, habits)) != no_node);
        case Op::min: {
            Observer nobody;
            const NodeId least = kd::find_extreme(tree, tree.root(), question.axis, Side::low, nobody);
            return least != no_node && reply.points[0][question.axis] == place_of(tree, least)[question.axis];
        }
        case Op::nearest: {
            // With nothing found, a program may print anything.
            const std::vector<Place> best = Walker(tree, question, habits).nearest();
            return best.empty() || std::find(best.begin(), best.end(), reply.points[0]) != best.end();
        }
        default: return reply.points == Walker(tree, question, habits).range();
    }
}

}  // namespace treeplane::trial
