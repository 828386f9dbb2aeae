// Building a balanced tree.
#include "core/explain/teller.hpp"

namespace treeplane {
namespace {

using namespace event;

struct BuildTeller : Teller {
    /// The build is a subroutine where it rebuilds a subtree, or cuts a leaf that overflows.
    void line(std::string_view name) const {
        const Pseudocode whole = pseudocode_of(Routine::build, tree);
        code(marks.topic == Routine::build ? whole : whole.as_subroutine(), name);
    }

    void show_sorted(const Sorted& sorted) const {
        now.here = sorted.slot;
        now.tray = {tree.cuts_per_node() > 1 ? "In whole-point order"
                                             : fmt::format("Sorted by {}", tree.axis_name(sorted.axis)),
                    {}};
        now.tray.sorted_by = sorted.axis;
        for (const PointId point : sorted.points) now.tray.items.push_back({point, ""});
    }

    std::string axis_reason(const Sorted& e) const {
        const std::string_view axis = tree.axis_name(e.axis);
        if (tree.cuts_per_node() > 1)
            return fmt::format("That is by {}, and where that is equal, by the next axis.",
                               tree.axis_name(0));
        if (tree.dims() == 1) return "There is only one axis.";
        const SplitRule rule = tree.structure().obeys("split") ? tree.rules().split : SplitRule::cycle;
        const AxisRule measure = tree.structure().obeys("axis") ? tree.rules().axis : AxisRule::cycle;
        if (rule == SplitRule::spread || measure == AxisRule::spread)
            return fmt::format("They spread no wider on any other axis than on {}.", axis);
        if (rule == SplitRule::variance || measure == AxisRule::variance)
            return fmt::format("They vary no more on any other axis than on {}.", axis);
        if (const Axis due = rule == SplitRule::x ? 0 : next_axis(tree, e.slot); due != e.axis) {
            return fmt::format(
                "They all have {}, so no {} across that axis can part them. The next that can is {}.",
                coordinate_text(tree, due, tree.points()[e.points[0]][due]), line_word(tree), axis);
        }
        if (rule == SplitRule::x) return "Under this rule every cut is on the first axis.";
        if (e.slot.parent == no_node) {
            return fmt::format("The root cuts {}. Where that is equal, the other axes settle the order.",
                               e.axis == 0 ? "the first axis" : axis);
        }
        return fmt::format("The parent cuts {}, so this node cuts {}.",
                           tree.axis_name(tree[e.slot.parent].axis), axis);
    }

    void operator()(const BuildBegan& e) const {
        now.here = e.slot;
        line(marks.topic == Routine::build ? "start" : "begin");
        what("Build {} of {}{}.", e.slot.parent == no_node ? with_article(whole_word(tree)) : "this subtree",
             count_text(marks.lifted_count, "point"), marks.topic == Routine::build ? "" : " again");
        now.why = tree.structure().nouns().build_plan;
    }

    void operator()(const Sorted& e) const {
        show_sorted(e);
        line("sort");
        what(
            "Sort the {} of this cell {}.", count_text(e.points.size(), "point"),
            tree.cuts_per_node() > 1 ? "in whole-point order" : fmt::format("by {}", tree.axis_name(e.axis)));
        now.why = axis_reason(e);
        for (std::size_t i = 1; i < e.points.size(); ++i)
            mind_case(tree.points()[e.points[i - 1]][e.axis], tree.points()[e.points[i]][e.axis]);
    }

    void operator()(const AxisChosen& e) const {
        line("axis");
        tell_axis(e, *this);
    }

    /// Under cut=at.
    void tell_line_at(const MedianChosen& e, const Sorted& sorted) const {
        const auto value_at = [&](std::size_t index) {
            return coordinate_text(tree, sorted.axis, tree.points()[sorted.points[index]][sorted.axis]);
        };
        what("The {} will run through {}, at {}.", line_word(tree), name(sorted.points[e.chosen]),
             value_at(e.chosen));
        why("Of {} points it has index {}, counting from 0. What is less goes left; what is equal or more, "
            "right.",
            sorted.points.size(), e.median);
        if (e.chosen == e.median) return;
        line("shift");
        now.tray.items[e.median].role = Role::current;
        why("Index {} has {}, but no point has less, so none would go left. The next larger is taken.",
            e.median, value_at(e.median));
    }

    void operator()(const MedianChosen& e) const {
        if (!marks.sorted) return;
        const Sorted& sorted = *marks.sorted;
        const std::size_t count = sorted.points.size();
        const PointId chosen = sorted.points[e.chosen];
        show_sorted(sorted);
        line("median");
        now.point = chosen;
        now.point_role = Role::answer;
        now.tray.items[e.chosen].role = Role::answer;
        if (tree.has_leaves() && tree.rules().cut == CutRule::at) {
            tell_line_at(e, sorted);
        } else if (tree.has_leaves()) {
            what("Part them after {}: {} to the left, {} to the right.", name(chosen), e.chosen + 1,
                 count - e.chosen - 1);
            const bool through = tree.rules().cut == CutRule::through;
            why("{}The {} will run {}.",
                count % 2 == 0 ? ""
                               : fmt::format("The {} half gets the odd one. ", through ? "left" : "right"),
                line_word(tree),
                through ? "through the last point on the left" : "midway between the halves");
        } else if (e.chosen != e.median) {
            line("shift");
            const bool ties_right = tree.rules().ties == Ties::right;
            now.tray.items[e.median].role = Role::current;
            what("The median is {}, but take {} instead.", name(sorted.points[e.median]), name(chosen));
            const bool own_run =
                tree.points()[chosen][sorted.axis] == tree.points()[sorted.points[e.median]][sorted.axis];
            why("Ties go {}, so the node must be the {} of a run of equal {}. {}",
                ties_right ? "right" : "left", ties_right ? "first" : "last", tree.axis_name(sorted.axis),
                own_run ? "No other run offers one nearer to the median."
                        : "The neighbouring run's is nearer to the median than its own.");
        } else {
            what("The median is {}.", name(chosen));
            why("It is number {} of {}{}.", e.median + 1, count,
                count % 2 == 1 ? ""
                               : fmt::format(": of the two in the middle, the {}",
                                             2 * e.median == count ? "upper" : "lower"));
        }
    }

    void operator()(const Divided& e) const {
        stand_at(e.node);
        line(e.count == 1 ? "leaf" : "divide");
        if (e.count == 1) {
            what("{} is alone in its cell, so it becomes a leaf.", name_of(e.node));
            why("There is nothing left to divide here.");
            return;
        }
        if (tree[e.node].kind == NodeKind::point) {
            what("{} becomes the node, and cuts the cell.", name_of(e.node));
        } else {
            what("Cut this cell of {} at {}.", count_text(e.count, "point"), name_of(e.node));
        }
        // A part is either a leaf by now, or still a pile.
        std::vector<std::size_t> counts(tree.fanout());
        for (Branch branch = 0; branch < tree.fanout(); ++branch)
            counts[branch] = tree.count(tree.child(e.node, branch));
        for (const auto& [slot, count] : now.piles) {
            if (slot.parent == e.node) counts[slot.branch] = count;
        }
        std::string parts;
        for (Branch position = 0; position < tree.fanout(); ++position) {
            const Branch branch = tree.in_child_order(position);
            const std::string part =
                tree.fanout() == 2 ? "the " + child_text(tree, {e.node, branch}) : branch_name(tree, branch);
            parts += fmt::format("{}{} for {}", position == 0 ? "" : ", ", counts[branch], part);
        }
        why("That leaves {}.", parts);
    }

    void operator()(const LevelBuilt& e) const {
        line("level");
        what("Level {} is done, with {}.", e.depth, count_text(e.nodes, "new node"));
        if (e.piles_left == 0) {
            why("Every point has its place.");
        } else {
            const std::size_t waiting = marks.lifted_count - tree.count(tree.at(marks.lifted_from));
            why("{} still {}, in {}.", count_text(waiting, "point"), waiting == 1 ? "waits" : "wait",
                count_text(e.piles_left, "cell"));
        }
    }
};

}  // namespace

void mark(const event::OfBuild& event, Marks& marks) {
    if (const auto* e = std::get_if<BuildBegan>(&event)) {
        if (!marks.target) marks.topic = Routine::build;
        marks.in_build = true;
        marks.entered.clear();
        marks.lifted = e->points;
        marks.lifted_count = e->points.size() + e->unlisted;
        marks.lifted_from = e->slot;
    }
    if (const auto* e = std::get_if<Sorted>(&event)) marks.sorted = *e;
}

void tell(const event::OfBuild& event, const Teller& t) {
    std::visit(BuildTeller{t}, event);
}

}  // namespace treeplane
