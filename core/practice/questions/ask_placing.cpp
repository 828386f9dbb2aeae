// Where points go, which cells split and collapse, and what a build chooses.
#include "core/practice/examiner.hpp"

namespace treeplane::practice {
namespace {

using namespace event;

/// In a larger tree every empty slot would be too many to read, and the plane serves to answer.
constexpr std::size_t most_nodes_opened = 40;

Question cell_question(std::string text, std::string hint, const NamedPoint& point, Slot slot) {
    return {.form = Form::cell,
            .text = std::move(text),
            .hint = std::move(hint),
            .right = {{.slot = slot}},
            .objection = [point, slot](const Tree& tree, const Reply& reply) {
                return why_not_there(tree, point, slot, *reply.slot);
            }};
}

void ask_landing(Examiner& x, NodeId node, PointId point) {
    const Slot slot = x.tree().slot_of(node);
    if (slot.parent == no_node) return;
    const Tree& tree = x.tree_at(x.began);
    const NamedPoint placed = named_point(tree.points(), point);
    Question question = cell_question(
        fmt::format("Where does {} go?", label(placed)),
        fmt::format("Start at the root. {} Go on down in the same way.", comparison_hint(tree, tree.root())),
        placed, slot);
    question.answer = fmt::format("{} goes into the {} of {}.", label(placed),
                                  child_text(tree, slot, placed.at), node_text(tree, slot.parent));
    if (!tree.has_leaves() && tree.size() <= most_nodes_opened)
        question.marked.opened = preorder(tree, tree.root());
    x.add(x.began, std::move(question));
}

void ask_child(Examiner& x, const std::string& text, const NamedPoint& point, Slot slot) {
    const Tree& tree = x.tree_at(x.step - 1);
    Question question = cell_question(text, comparison_hint(tree, slot.parent), point, slot);
    question.marked = {.here = tree.slot_of(slot.parent), .opened = {slot.parent}};
    x.add(x.step - 1, std::move(question));
}

std::string room_in_leaf(const Tree& tree) {
    return fmt::format("A leaf may hold {}.", count_text(tree.rules().bucket, "point"));
}

void ask_overflow(Examiner& x, NodeId leaf) {
    const Tree& tree = x.tree();
    const std::size_t bucket = tree.rules().bucket;
    const bool splits = tree.count(leaf) > bucket;
    x.add(x.step, {.text = fmt::format("Does {} split?", node_text(tree, leaf)),
                   .hint = "Count its points. It splits only if it has too many.",
                   .answer = fmt::format("The leaf has {} and may hold {}, so it {}.",
                                         count_text(tree.count(leaf), "point"), bucket,
                                         splits ? "splits" : "does not split"),
                   .right = {{.yes = splits}},
                   .marked = {.here = tree.slot_of(leaf)},
                   .facts = fmt::format("It has {} now.", count_text(tree.count(leaf), "point")),
                   .given = room_in_leaf(tree)});
}

void ask_next(const Compared& e, Examiner& x) {
    const Frame& frame = x.frame();
    const NamedPoint target = *frame.marks.target;
    ask_child(x,
              fmt::format("The search for {} is at {}. Where does it look next?", label(target),
                          node_text(*frame.tree, e.taken.parent)),
              target, e.taken);
}

void ask_moved(const MovedDown& e, Examiner& x) {
    const Tree& tree = x.tree();
    const NamedPoint point = named_point(tree.points(), e.point);
    const Slot slot = tree.slot_of(e.leaf);
    ask_child(x, fmt::format("The cell has split. Into which child does {} move?", label(point)), point,
              slot);
    Question& question = x.questions.back();
    question.marked.point = e.point;
    // The step's own sentence goes on to say whether that child overflows, which is the next question.
    question.answer = fmt::format("{} moves into the {}: {}.", label(point), child_noun(tree, slot.branch),
                                  comparison_text(tree, slot, point.at));
    if (x.event_at<MovedDown>(x.step + 1) == nullptr) ask_overflow(x, e.leaf);
}

/// Asked before the cells are tested one by one, where every answer may be yes.
void ask_highest_collapse(Examiner& x) {
    NodeId highest = no_node;
    for (std::size_t step = x.step; step < x.steps().size(); ++step) {
        const auto* tested = x.event_at<CollapseTested>(step);
        if (tested != nullptr && tested->collapses) highest = tested->node;
    }
    const Tree& tree = x.tree_at(x.began);
    const auto* found = x.event_at<Found>(x.began);
    if (found == nullptr) return;
    const std::string name = label(tree.points(), found->point);
    const std::size_t bucket = tree.rules().bucket;
    const auto objection = [name, bucket, leaf = found->node](const Tree& shown, const Reply& reply) {
        if (!reply.slot) return fmt::format("Count what is left in the cell above the leaf of {}.", name);
        const NodeId node = shown.at(*reply.slot);
        if (child_toward(shown, node, leaf) == no_node)
            return fmt::format("Only a divided cell above {} can collapse.", name);
        const std::size_t left = shown.count(node) - 1;
        return fmt::format(
            "That cell is left with {}, {}.", count_text(left, "point"),
            left > bucket ? "too many for a leaf" : "so it does collapse. But it is not the last to");
    };
    x.add(x.began,
          {.form = Form::node_or_none,
           .text = fmt::format("{} goes. Which is the highest node that then collapses into a leaf?", name),
           .hint = "Go up from its leaf, and count what is left.",
           .answer = highest == no_node
                         ? "None: the cell above its leaf keeps more points than a leaf may hold."
                         : fmt::format("The node at {} is the highest that is left with at most {}.",
                                       node_text(tree, highest), count_text(bucket, "point")),
           .right = {highest == no_node ? Reply{.yes = false} : Reply{.slot = tree.slot_of(highest)}},
           .objection = objection,
           .marked = {.point = found->point},
           .given = room_in_leaf(tree)});
}

void ask_collapse(const CollapseTested& e, Examiner& x) {
    if (x.event_at<TakenFromLeaf>(x.step - 1) != nullptr) ask_highest_collapse(x);
    const Tree& tree = x.tree();
    const std::string cell = "cell cut at " + node_text(tree, e.node);
    x.add_yes_no(fmt::format("Does the {} collapse?", cell),
                 "Count the points under it. It collapses if they fit in one leaf.", e.collapses,
                 {.here = tree.slot_of(e.node)},
                 fmt::format("It has {} under it.", count_text(tree.count(e.node), "point")));
    x.questions.back().given = room_in_leaf(tree);
    x.questions.back().answer =
        fmt::format("The {} {}. {}", cell, e.collapses ? "collapses" : "stays", x.frame().now.why);
}

void ask_promoted(const SiblingPromoted& e, Examiner& x) {
    const Tree& tree = x.tree_at(x.step - 1);
    const NodeId parent = tree[e.sibling].parent;
    const std::string line = node_text(tree, parent);
    x.add(x.step - 1, {.form = Form::node,
                       .text = fmt::format("A leaf is empty, so {} goes. Which node takes its place?", line),
                       .hint = "Only one of its two children still holds anything.",
                       .right = {{.slot = tree.slot_of(e.sibling)}},
                       .objection =
                           [line](const Tree& shown, const Reply& reply) {
                               return fmt::format(
                                   "It must be the child of {} that still has points, and {} is not.", line,
                                   node_text(shown, shown.at(*reply.slot)));
                           },
                       .marked = {.here = tree.slot_of(parent)}});
}

std::string why_not_median(const Tree& tree, const Sorted& sorted, const MedianChosen& e, PointId chosen) {
    const std::string name = label(tree.points(), chosen);
    const auto found = std::find(sorted.points.begin(), sorted.points.end(), chosen);
    if (found == sorted.points.end()) return name + " is not among the points of this subtree.";
    const auto index = static_cast<std::size_t>(found - sorted.points.begin());
    if (index == e.median) {
        return fmt::format(
            "{} is the median, but with it as the node, another point with {} would be on the "
            "side where ties never go.",
            name, coordinate_text(tree, sorted.axis, tree.points()[chosen][sorted.axis]));
    }
    const std::size_t after = sorted.points.size() - index - 1;
    const bool nearly = std::max(index, e.chosen) - std::min(index, e.chosen) == 1;
    return fmt::format(
        "By {}, {} has {} before it and {} after it. {}", tree.axis_name(sorted.axis), name,
        count_text(index, "point"), after,
        nearly ? "That is not how these rules divide them." : "The halves should be more even.");
}

/// Under cut=at, any point with the line's coordinate is right.
void ask_line(const MedianChosen& e, const Sorted& sorted, Examiner& x) {
    const Tree& tree = x.tree();
    const double line = tree.points()[sorted.points[e.chosen]][sorted.axis];
    Question question{.form = Form::point,
                      .text = fmt::format("These {} are sorted by {}. Through which does the {} run?",
                                          count_text(sorted.points.size(), "point"),
                                          tree.axis_name(sorted.axis), line_word(tree)),
                      .hint = "Look at index n/2, counting from 0. Some point must be left of the line.",
                      .right = {{.point = sorted.points[e.chosen]}},
                      .marked = {.here = sorted.slot}};
    for (const PointId point : sorted.points) {
        if (point != sorted.points[e.chosen] && tree.points()[point][sorted.axis] == line)
            question.right.push_back({.point = point});
    }
    x.add(x.step - 1, std::move(question));
}

void ask_median(const MedianChosen& e, Examiner& x) {
    const auto* sorted = x.event_at<Sorted>(x.step - 1);
    if (sorted == nullptr) return;
    const Tree& tree = x.tree();
    if (tree.has_leaves() && tree.rules().cut == CutRule::at) return ask_line(e, *sorted, x);
    x.add(x.step - 1,
          {.form = Form::point,
           .text = median_question(tree, sorted->points.size(), sorted->axis),
           .hint = fmt::format("Look at number {} in the sorted row{}.", e.median + 1,
                               e.chosen == e.median ? "" : ", and mind the points that tie with it"),
           .right = {{.point = sorted->points[e.chosen]}},
           .objection = [row = *sorted, e](
                            const Tree& shown,
                            const Reply& reply) { return why_not_median(shown, row, e, reply.point); },
           .marked = {.here = sorted->slot}});
}

/// The nearest ancestor's cut that shuts a coordinate out of a slot's cell.
std::optional<Slot> shut_out_by(const Tree& tree, Slot slot, const Point& place) {
    for (; slot.parent != no_node; slot = tree.slot_of(slot.parent)) {
        Box side = Box::everything(tree.dims());
        tree.narrow(side, slot);
        if (!side.contains(place)) return slot;
    }
    return std::nullopt;
}

std::string why_not_corner(const Tree& tree, Slot slot, const Point& corner, const Point& chosen) {
    if (const std::optional<Slot> cut = shut_out_by(tree, slot, chosen)) {
        return fmt::format("{} is outside the region: the node is in the {} of {}.", place_text(chosen),
                           child_text(tree, *cut), node_text(tree, cut->parent));
    }
    const Axis axis = chosen[0] != corner[0] ? 0 : 1;
    return fmt::format("The region goes on to {} {} {}. Only the line of an ancestor can bound it.",
                       tree.axis_name(axis), sign_of(corner[axis] <=> chosen[axis]),
                       number_text(chosen[axis]));
}

}  // namespace

void ask_region(const Found& event, Examiner& x) {
    const Tree& tree = x.tree_at(0);
    const std::optional<Box>& world = tree.setup().world;
    if (!world) return;
    const Slot slot = tree.slot_of(event.node);
    const std::string name = node_text(tree, event.node);
    for (const Side side : {Side::low, Side::high}) {
        const Point corner = world->nearest_to(tree.cell(slot).corner(side));
        x.add(
            0,
            {.form = Form::corner,
             .text = fmt::format("Which region belongs to {}? Click its corner of {} x and y.", name,
                                 least_word(side)),
             .hint =
                 "Walk down from the root. Each ancestor's line cuts one side off; the node's own does not.",
             .answer = fmt::format("{} of {} {} at {}{}.",
                                   corner == tree.cell(slot).corner(side)
                                       ? "The region"
                                       : "Where no line bounds it the square does, so the region",
                                   name, side == Side::low ? "starts" : "ends", place_text(corner),
                                   side == Side::low ? "" : ". It is " + region_text(tree, slot)),
             .right = {{.place = corner}},
             .objection = [slot, corner](const Tree& shown, const Reply& reply) {
                 return why_not_corner(shown, slot, corner, *reply.place);
             }});
    }
}

void ask(const OfSearch& event, Examiner& x) {
    if (const auto* e = std::get_if<Sought>(&event)) {
        x.purpose = e->purpose;
        x.began = x.step;
    }
    if (const auto* e = std::get_if<Compared>(&event); e != nullptr && x.purpose == Purpose::search)
        ask_next(*e, x);
    if (std::holds_alternative<Found>(event)) x.began = x.step;
    if (const auto* e = std::get_if<Attached>(&event)) ask_landing(x, e->node, x.tree()[e->node].point);
    if (const auto* e = std::get_if<PutInLeaf>(&event)) {
        ask_landing(x, e->leaf, e->point);
        ask_overflow(x, e->leaf);
    }
}

void ask(const OfLeaves& event, Examiner& x) {
    if (const auto* e = std::get_if<MovedDown>(&event)) ask_moved(*e, x);
    if (const auto* e = std::get_if<CollapseTested>(&event)) ask_collapse(*e, x);
    if (const auto* e = std::get_if<SiblingPromoted>(&event)) ask_promoted(*e, x);
}

void ask(const OfReinsertion& event, Examiner& x) {
    if (std::holds_alternative<Reinserting>(event)) x.began = x.step;
    const auto* tried = std::get_if<PromotionTried>(&event);
    if (tried == nullptr) return;
    const Tree& tree = x.tree();
    x.add_yes_no(
        fmt::format("Could {} just move up, with its siblings staying where they are?",
                    node_text(tree, tried->child)),
        "Draw its lines across the whole cell. Is every other point still in its quadrant, with room "
        "to hang there?",
        tried->obstacle == Obstacle::none,
        {.here = tree.slot_of(tried->node), .toward = tree.slot_of(tried->child)});
    x.questions.back().answer =
        fmt::format("{} {}. {}", node_text(tree, tried->child),
                    tried->obstacle == Obstacle::none ? "could, by luck" : "could not", x.frame().now.why);
}

void ask(const OfBuild& event, Examiner& x) {
    if (const auto* chosen = std::get_if<MedianChosen>(&event)) ask_median(*chosen, x);
    if (const auto* chosen = std::get_if<AxisChosen>(&event)) ask_axis(*chosen, x);
}

void ask(const OfScapegoat& event, Examiner& x) {
    const auto* weighed = std::get_if<AncestorWeighed>(&event);
    if (weighed == nullptr) return;
    const Tree& tree = x.tree();
    x.add_yes_no(fmt::format("Is {} the scapegoat?", node_text(tree, weighed->ancestor)),
                 fmt::format("The new node is {} below it. Compare that with log({}) / log(1/{}).",
                             count_text(weighed->depth, "level"), tree.count(weighed->ancestor),
                             number_text(tree.rules().alpha)),
                 weighed->too_deep, {.here = tree.slot_of(weighed->ancestor)},
                 fmt::format("Its subtree has {}.", count_text(tree.count(weighed->ancestor), "point")));
}

}  // namespace treeplane::practice
