// Building a balanced tree, and deciding when to build one again.
#include "core/explain/teller.hpp"
#include "core/structures/kd/kd.hpp"

namespace treeplane {
namespace {

using namespace event;

/// The build is a subroutine where it rebuilds a subtree, or cuts a leaf that overflows.
void line(const Teller& t, std::string_view name) {
    const Pseudocode code = pseudocode_of(Routine::build, t.tree);
    t.code(t.marks.topic == Routine::build ? code : code.as_subroutine(), name);
}

void show_sorted(const Sorted& sorted, const Teller& t) {
    t.now.here = sorted.slot;
    t.now.tray = {t.tree.cuts_per_node() > 1 ? "In whole-point order"
                                             : fmt::format("Sorted by {}", t.tree.axis_name(sorted.axis)),
                  {}};
    t.now.tray.sorted_by = sorted.axis;
    for (const PointId point : sorted.points) t.now.tray.items.push_back({point, ""});
}

std::string axis_reason(const Sorted& e, const Teller& t) {
    const std::string_view axis = t.tree.axis_name(e.axis);
    if (t.tree.cuts_per_node() > 1)
        return fmt::format("That is by {}, and where that is equal, by the next axis.", t.tree.axis_name(0));
    if (t.tree.dims() == 1) return "There is only one axis.";
    const SplitRule rule = t.tree.structure().obeys("split") ? t.tree.rules().split : SplitRule::cycle;
    const AxisRule measure = t.tree.structure().obeys("axis") ? t.tree.rules().axis : AxisRule::cycle;
    if (rule == SplitRule::spread || measure == AxisRule::spread)
        return fmt::format("They spread no wider on any other axis than on {}.", axis);
    if (rule == SplitRule::variance || measure == AxisRule::variance)
        return fmt::format("They vary no more on any other axis than on {}.", axis);
    if (const Axis due = rule == SplitRule::x ? 0 : next_axis(t.tree, e.slot); due != e.axis) {
        return fmt::format(
            "They all have {}, so no {} across that axis can part them. The next that can is {}.",
            coordinate_text(t.tree, due, t.tree.points()[e.points[0]][due]), line_word(t.tree), axis);
    }
    if (rule == SplitRule::x) return "Under this rule every cut is on the first axis.";
    if (e.slot.parent == no_node) {
        return fmt::format("The root cuts {}. Where that is equal, the other axes settle the order.",
                           e.axis == 0 ? "the first axis" : axis);
    }
    return fmt::format("The parent cuts {}, so this node cuts {}.",
                       t.tree.axis_name(t.tree[e.slot.parent].axis), axis);
}

void tell(const BuildBegan& e, const Teller& t) {
    t.now.here = e.slot;
    line(t, t.marks.topic == Routine::build ? "start" : "begin");
    t.what("Build {} of {}{}.", e.slot.parent == no_node ? "a tree" : "this subtree",
           count_text(t.marks.lifted_count, "point"), t.marks.topic == Routine::build ? "" : " again");
    t.now.why = t.tree.structure().nouns().build_plan;
}

void tell(const Sorted& e, const Teller& t) {
    show_sorted(e, t);
    line(t, "sort");
    t.what(
        "Sort the {} of this cell {}.", count_text(e.points.size(), "point"),
        t.tree.cuts_per_node() > 1 ? "in whole-point order" : fmt::format("by {}", t.tree.axis_name(e.axis)));
    t.now.why = axis_reason(e, t);
    for (std::size_t i = 1; i < e.points.size(); ++i)
        t.mind_case(t.tree.points()[e.points[i - 1]][e.axis], t.tree.points()[e.points[i]][e.axis]);
}

void tell(const AxisChosen& e, const Teller& t) {
    line(t, "axis");
    tell_axis(e, t);
}

/// Under cut=at.
void tell_line_at(const MedianChosen& e, const Sorted& sorted, const Teller& t) {
    const auto value_at = [&](std::size_t index) {
        return coordinate_text(t.tree, sorted.axis, t.tree.points()[sorted.points[index]][sorted.axis]);
    };
    t.what("The {} will run through {}, at {}.", line_word(t.tree), t.name(sorted.points[e.chosen]),
           value_at(e.chosen));
    t.why(
        "Of {} points it has index {}, counting from 0. What is less goes left; what is equal or more, "
        "right.",
        sorted.points.size(), e.median);
    if (e.chosen == e.median) return;
    line(t, "shift");
    t.now.tray.items[e.median].role = Role::current;
    t.why("Index {} has {}, but no point has less, so none would go left. The next larger is taken.",
          e.median, value_at(e.median));
}

void tell(const MedianChosen& e, const Teller& t) {
    if (!t.marks.sorted) return;
    const Sorted& sorted = *t.marks.sorted;
    const std::size_t count = sorted.points.size();
    const PointId chosen = sorted.points[e.chosen];
    show_sorted(sorted, t);
    line(t, "median");
    t.now.point = chosen;
    t.now.point_role = Role::answer;
    t.now.tray.items[e.chosen].role = Role::answer;
    if (t.tree.has_leaves() && t.tree.rules().cut == CutRule::at) {
        tell_line_at(e, sorted, t);
    } else if (t.tree.has_leaves()) {
        t.what("Part them after {}: {} to the left, {} to the right.", t.name(chosen), e.chosen + 1,
               count - e.chosen - 1);
        const bool through = t.tree.rules().cut == CutRule::through;
        t.why("{}The {} will run {}.",
              count % 2 == 0 ? "" : fmt::format("The {} half gets the odd one. ", through ? "left" : "right"),
              line_word(t.tree),
              through ? "through the last point on the left" : "midway between the halves");
    } else if (e.chosen != e.median) {
        line(t, "shift");
        const bool ties_right = t.tree.rules().ties == Ties::right;
        t.now.tray.items[e.median].role = Role::current;
        t.what("The median is {}, but take {} instead.", t.name(sorted.points[e.median]), t.name(chosen));
        const bool own_run =
            t.tree.points()[chosen][sorted.axis] == t.tree.points()[sorted.points[e.median]][sorted.axis];
        t.why("Ties go {}, so the node must be the {} of a run of equal {}. {}",
              ties_right ? "right" : "left", ties_right ? "first" : "last", t.tree.axis_name(sorted.axis),
              own_run ? "No other run offers one nearer to the median."
                      : "The neighbouring run's is nearer to the median than its own.");
    } else {
        t.what("The median is {}.", t.name(chosen));
        t.why("It is number {} of {}{}.", e.median + 1, count,
              count % 2 == 1 ? ""
                             : fmt::format(": of the two in the middle, the {}",
                                           2 * e.median == count ? "upper" : "lower"));
    }
}

void tell(const Divided& e, const Teller& t) {
    t.stand_at(e.node);
    line(t, e.count == 1 ? "leaf" : "divide");
    if (e.count == 1) {
        t.what("{} is alone in its cell, so it becomes a leaf.", t.name_of(e.node));
        t.why("There is nothing left to divide here.");
        return;
    }
    if (t.tree[e.node].kind == NodeKind::point) {
        t.what("{} becomes the node, and cuts the cell.", t.name_of(e.node));
    } else {
        t.what("Cut this cell of {} at {}.", count_text(e.count, "point"), t.name_of(e.node));
    }
    // A part is either a leaf by now, or still a pile.
    std::vector<std::size_t> counts(t.tree.fanout());
    for (Branch branch = 0; branch < t.tree.fanout(); ++branch)
        counts[branch] = t.tree.count(t.tree.child(e.node, branch));
    for (const auto& [slot, count] : t.now.piles) {
        if (slot.parent == e.node) counts[slot.branch] = count;
    }
    std::string parts;
    for (Branch position = 0; position < t.tree.fanout(); ++position) {
        const Branch branch = t.tree.in_child_order(position);
        const std::string part = t.tree.fanout() == 2 ? "the " + child_text(t.tree, {e.node, branch})
                                                      : branch_name(t.tree, branch);
        parts += fmt::format("{}{} for {}", position == 0 ? "" : ", ", counts[branch], part);
    }
    t.why("That leaves {}.", parts);
}

void tell(const LevelBuilt& e, const Teller& t) {
    line(t, "level");
    t.what("Level {} is done, with {}.", e.depth, count_text(e.nodes, "new node"));
    if (e.piles_left == 0) {
        t.why("Every point has its place.");
    } else {
        const std::size_t waiting = t.marks.lifted_count - t.tree.count(t.tree.at(t.marks.lifted_from));
        t.why("{} still {}, in {}.", count_text(waiting, "point"), waiting == 1 ? "waits" : "wait",
              count_text(e.piles_left, "cell"));
    }
}

/// "depth 5 > 4.51", with enough digits to be true.
std::string limit_text(std::size_t depth, std::size_t size, bool too_deep, const Teller& t) {
    const double limit = kd::depth_allowed(size, t.tree.rules().alpha);
    std::string digits;
    for (int decimals = 2; decimals <= 15; ++decimals) {
        digits = fmt::format("{:.{}f}", limit, decimals);
        if ((static_cast<double>(depth) > read_number(digits).value_or(0)) == too_deep) break;
    }
    return fmt::format("{} {} log {} / log(1/{}) ≈ {}", depth, too_deep ? ">" : "≤", size,
                       number_text(t.tree.rules().alpha), digits);
}

void tell(const DepthTested& e, const Teller& t) {
    t.stand_at(e.node);
    t.code(scapegoat_pseudocode(), "depth");
    t.tag(e.node, fmt::format("depth {}", e.depth), e.too_deep ? Role::leaving : Role::plain);
    t.what("{} is at depth {}, which is {} for {}.", t.name_of(e.node), e.depth,
           e.too_deep ? "too deep" : "fine", count_text(t.tree.size(), "point"));
    if (e.depth == 0) {
        t.why("A tree of one point cannot lean.");
        return;
    }
    t.why("{}. {}", limit_text(e.depth, t.tree.size(), e.too_deep, t),
          e.too_deep ? "Some ancestor must be lopsided: walk up to find it." : "Nothing is rebuilt.");
}

void tell(const AncestorWeighed& e, const Teller& t) {
    const std::size_t size = t.tree.count(e.ancestor);
    t.stand_at(e.ancestor);
    t.code(scapegoat_pseudocode(), e.too_deep ? "rebuild" : "walk");
    for (NodeId node = e.added; node != e.ancestor; node = t.tree[node].parent) {
        if (t.now.tags.size() < 40) t.tag(node, fmt::format("size {}", t.tree.count(node)), Role::plain);
    }
    t.tag(e.ancestor, fmt::format("{}size {}", e.too_deep ? "lopsided: " : "", size),
          e.too_deep ? Role::leaving : Role::current);
    t.what("The subtree of {} has {}, and {}.", t.name_of(e.ancestor), count_text(size, "point"),
           e.too_deep ? "is lopsided: it is the scapegoat" : "is even enough");
    t.why("The new node is {} below it: {}.", count_text(e.depth, "level"),
          limit_text(e.depth, size, e.too_deep, t));
}

void tell(const Shrank& e, const Teller& t) {
    t.now.here = Slot{};
    t.code(scapegoat_pseudocode(), "shrank");
    t.what("The tree has shrunk from {} to {}, so all of it is built again.", count_text(e.peak, "point"),
           count_text(t.tree.size()));
    t.why("{} < {} × {}: its height may suit its old size, and not its new one.", t.tree.size(),
          number_text(t.tree.rules().alpha), e.peak);
}

}  // namespace

void mark(const event::OfBuild& event, Marks& marks) {
    std::visit(Match{[&](const BuildBegan& e) {
                         if (!marks.target) marks.topic = Routine::build;
                         marks.in_build = true;
                         marks.entered.clear();
                         marks.lifted = e.points;
                         marks.lifted_count = e.points.size() + e.unlisted;
                         marks.lifted_from = e.slot;
                     },
                     [&](const Sorted& e) { marks.sorted = e; }, [](const auto&) {}},
               event);
}

void mark(const event::OfScapegoat& /*event*/, Marks& /*marks*/) {}

void tell(const event::OfBuild& event, const Teller& t) {
    std::visit([&](const auto& e) { tell(e, t); }, event);
}

void tell(const event::OfScapegoat& event, const Teller& t) {
    std::visit([&](const auto& e) { tell(e, t); }, event);
}

}  // namespace treeplane
