#include "core/practice/answer.hpp"

#include "core/base/progress.hpp"
#include "core/explain/teller.hpp"
#include "core/geometry/ruler.hpp"
#include "core/script/notation.hpp"

namespace treeplane::practice {
namespace {

constexpr std::size_t most_points_written = 2000;
/// A larger subtree is given by its size.
constexpr std::size_t most_points_named = 8;

/// "the left subtree of A", "R3", "cell [1, 2]".
std::string subtree_words(const Tree& tree, Slot slot) {
    if (slot.parent == no_node) return "the whole tree";
    if (has_own_name(tree, slot)) return the_child_noun(tree, slot);
    return fmt::format("{} of {}", the_child_noun(tree, slot), short_node_text(tree, slot.parent));
}

/// "the left subtree of A, with B and C".
std::string subtree_with_points(const Tree& tree, Slot slot) {
    const std::size_t count = tree.count(tree.at(slot));
    if (count == 0) return subtree_words(tree, slot) + ", empty";
    return fmt::format("{}, with {}", subtree_words(tree, slot),
                       count > most_points_named ? count_text(count, "point")
                                                 : list_text(tree, points_under(tree, tree.at(slot)), count));
}

/// Follows the steps, with the tree as it is at each.
struct VisitLog {
    const Tree& tree;
    std::size_t step = 0;
    std::vector<Visit> visited = {};
    std::vector<Visit> pruned = {};
    std::vector<Visit> reported = {};

    void visit(NodeId node) {
        if (node == no_node || tree.is_tiled()) return;
        // Only its place tells one empty leaf from another.
        const bool nameless = tree[node].kind == NodeKind::leaf && tree.count(node) == 0;
        visited.push_back(
            {node, step, nameless ? subtree_with_points(tree, tree.slot_of(node)) : node_text(tree, node)});
    }
    /// A search that can back up has listed each node as it went in.
    void end_at(NodeId node) {
        if (std::none_of(visited.begin(), visited.end(), [&](const Visit& one) { return one.node == node; }))
            visit(node);
    }
    void add(std::vector<Visit>& subtrees, NodeId top) const {
        if (top != no_node) subtrees.push_back({top, step, subtree_with_points(tree, tree.slot_of(top))});
    }
    void add(std::vector<Visit>& cells, Slot cell) const {
        cells.push_back({tree.at(cell), step, subtree_with_points(tree, cell), cell});
    }

    void operator()(const event::Indexed& e) {
        if (e.axis == 1) add(visited, tree.slot_of(e.cell));
    }
    void operator()(const event::CellTested& e) { add(e.entered() ? visited : pruned, e.slot); }
    void operator()(const event::Compared& e) { visit(e.taken.parent); }
    void operator()(const event::Found& e) { end_at(e.node); }
    void operator()(const event::Missed& e) { end_at(tree.at(e.slot)); }
    // The way down among entries is told by the children that it enters, and so would leave out the root.
    void operator()(const event::Sought& /*e*/) { visit(tree.has_entries() ? tree.root() : no_node); }
    void operator()(const event::Returning& /*e*/) { visit(tree.root()); }
    void operator()(const event::SubtreeChosen& e) { visit(tree.at(e.slot)); }
    void operator()(const event::BoxTested& e) { e.holds ? visit(e.child) : add(pruned, e.child); }
    void operator()(const event::PutInLeaf& e) { visit(e.leaf); }
    void operator()(const event::QueryBegan& e) { visit(e.root); }
    void operator()(const event::Reported& e) { add(reported, e.node); }
    void operator()(const event::ExtremeEntered& e) {
        visit(e.node);
        add(pruned, e.skipped);
    }
    void operator()(const event::ChildTested& e) {
        if (e.entered) visit(e.child);
        if (!e.entered) add(pruned, e.child);
    }
    /// In a range tree, a node with a point is visited when that is tested.
    void operator()(const event::Tested& e) { visit(e.examined.node); }
    void operator()(const event::EndRead& e) { visit(e.node); }
    void operator()(const event::Forked& e) {
        if (tree.has_leaves()) visit(e.node);
    }
    void operator()(const event::Turned& e) {
        if (tree.has_leaves() || e.leg == event::Leg::edge) visit(e.taken.parent);
        if (!e.outward) add(pruned, e.passed);
    }
    /// Best first, a cell counts as pruned unless it is opened later.
    void operator()(const event::Opened& e) {
        visit(e.node);
        std::erase_if(pruned, [&](const Visit& waiting) { return waiting.node == e.node; });
        for (const event::Queued& entry : e.added) {
            if (entry.point == no_point) add(pruned, entry.node);
        }
    }
    template <class Other>
    void operator()(const Other& /*event*/) {}
};

VisitLog visits_of(const Record& record) {
    const Trace& trace = record.trace;
    VisitLog log{*record.tree};
    std::size_t played = trace.changes.size();
    for (; log.step < trace.steps.size(); ++log.step) {
        const Step& step = trace.steps[log.step];
        trace.play(*record.tree, std::exchange(played, step.changes), step.changes);
        visit_fact(log, step.event);
    }
    return log;
}

Answer::List list_of(std::string title, const std::vector<Visit>& visits, bool numbered) {
    return {std::move(title), visits.size(), [visits](std::size_t i) { return visits[i].text; }, numbered};
}

Answer::List list_of(std::string title, const Tree& tree, const std::vector<PointId>& points, bool numbered) {
    return {std::move(title), points.size(),
            [&tree, &points](std::size_t i) { return label(tree.points(), points[i]); }, numbered};
}

Answer::List found_list(const Record& record, const std::vector<PointId>& points) {
    const Tree& tree = *record.tree;
    const auto* nearest = std::get_if<NearestQuery>(query_of(record));
    const auto item = [&tree, &points, nearest](std::size_t i) {
        if (nearest == nullptr) return full_label(tree, points[i]);
        const Length length = length_to(tree, nearest->centre, points[i]);
        return fmt::format("{} at {}", full_label(tree, points[i]), distance_text(tree, length));
    };
    return {nearest != nullptr ? "Found, nearest first" : "Found", points.size(), item, nearest != nullptr};
}

bool replaced(const Record& record) {
    return std::any_of(record.trace.steps.begin(), record.trace.steps.end(), [](const Step& step) {
        return std::holds_alternative<event::OfReplacement>(step.event);
    });
}

void add_result(Answer& answer, const Record& record) {
    const Tree& tree = *record.tree;
    const Outcome& outcome = record.outcome;
    if (outcome.points && outcome.points->size() > 1) {
        answer.lists.push_back(found_list(record, *outcome.points));
        return;
    }
    answer.summary = outcome.message;
    if (outcome.cost) return;
    if (tree.size() <= most_points_written)
        answer.lists.push_back({fmt::format("The {}", whole_word(tree)), 1,
                                [text = notation(tree)](std::size_t /*i*/) { return text; }});
    if (outcome.moved && !outcome.moved->empty()) {
        const bool reinserts = tree.structure().nouns().reinserts;
        answer.lists.push_back(list_of(!reinserts         ? "Replacements, in order"
                                       : replaced(record) ? "The replacement, and those inserted again"
                                                          : "Inserted again, in order",
                                       tree, *outcome.moved, true));
    }
}

/// The points that would have been as right as the last one found.
void add_ties(Answer& answer, const Record& record) {
    const Tree& tree = *record.tree;
    const std::optional<std::vector<PointId>>& found = record.outcome.points;
    if (!found || found->empty() || tree.size() > most_points_written) return;
    std::vector<PointId> tied = tree.points().all();
    std::erase_if(tied, [&](PointId point) {
        return std::count(found->begin(), found->end(), point) > 0 || !tie_in(record, point, found->back());
    });
    if (tied.empty()) return;
    answer.lists.push_back({fmt::format("As right as {}, by a tie", label(tree.points(), found->back())),
                            tied.size(), [&tree, tied](std::size_t i) { return full_label(tree, tied[i]); }});
}

/// Whether the list of points examined would only repeat that of the nodes visited.
bool same_order(const Tree& tree, const std::vector<Visit>& visited, const std::vector<PointId>& examined) {
    return std::equal(visited.begin(), visited.end(), examined.begin(), examined.end(),
                      [&](const Visit& visit, PointId point) {
                          return !visit.cell && tree[visit.node].kind == NodeKind::point &&
                                 tree[visit.node].point == point;
                      });
}

}  // namespace

const Query* query_of(const Record& record) {
    const Event& first = record.trace.steps.front().event;
    if (const auto* began = fact_of<event::QueryBegan>(first)) return began->query.get();
    if (const auto* paths = fact_of<event::PathsBegan>(first)) return paths->began.query.get();
    const auto* began = fact_of<event::QueueBegan>(first);
    return began != nullptr ? began->query.get() : nullptr;
}

bool tie_in(const Record& record, PointId a, PointId b) {
    const Tree& tree = *record.tree;
    const Coordinates one = tree.points()[a];
    const Coordinates other = tree.points()[b];
    const Event& first = record.trace.steps.front().event;
    if (const auto* sought = fact_of<event::ExtremeSought>(first))
        return tree.rules().ties != Ties::whole && one[sought->axis] == other[sought->axis];
    if (const auto* extreme = std::get_if<ExtremeQuery>(query_of(record)))
        return one[extreme->axis] == other[extreme->axis];
    const auto* nearest = std::get_if<NearestQuery>(query_of(record));
    return nearest != nullptr && Ruler(tree.rules().metric, nearest->centre).compare(one, other) == 0;
}

bool has_answer(const Record& record) {
    return record.trace.steps.size() > 1 || record.outcome.cost.has_value();
}

Answer answer_of(const Record& record) {
    const Tree& tree = *record.tree;
    Answer answer;
    add_result(answer, record);
    add_ties(answer, record);
    if (record.outcome.cost && record.outcome.cost->selected) {
        const std::vector<NodeId>& tops = *record.outcome.cost->selected;
        answer.lists.push_back({"Subtrees selected, in order", tops.size(), [&tree, &tops](std::size_t i) {
                                    return subtree_with_points(tree, tree.slot_of(tops[i]));
                                }});
    }
    // Where steps were left out, only the points examined are known.
    if (record.trace.steps_left_out == 0 && record.trace.changes.size() <= Trace::max_steps) {
        VisitLog log = visits_of(record);
        const Nouns& nouns = tree.structure().nouns();
        if (!log.visited.empty())
            answer.lists.push_back(
                list_of(fmt::format("{}, in order", nouns.visited_title), log.visited, true));
        const bool one_path = std::holds_alternative<event::OfSearch>(record.trace.steps.front().event);
        if (!log.pruned.empty() || (record.outcome.cost && !one_path))
            answer.lists.push_back(
                list_of(fmt::format("{}, in order", nouns.pruned_title), log.pruned, false));
        if (!log.reported.empty())
            answer.lists.push_back(list_of("Reported whole, without tests", log.reported, false));
        answer.visited = std::move(log.visited);
        answer.pruned = std::move(log.pruned);
    }
    if (const std::optional<Cost>& cost = record.outcome.cost;
        cost && !same_order(tree, answer.visited, cost->visited)) {
        answer.lists.push_back(list_of(
            cost->untested > 0 ? "Points examined or reported, in order" : "Points examined, in order", tree,
            cost->visited, true));
    }
    return answer;
}

std::string items_text(const Answer::List& list) {
    std::string text;
    Meter meter("Writing the answer", list.size);
    for (std::size_t i = 0; i < list.size; ++i, meter.advance())
        text += (i == 0 ? "" : "; ") + (list.numbered ? fmt::format("{}. ", i + 1) : "") + list.item(i);
    return list.size == 0 ? "none" : text;
}

std::string answer_text(const Answer& answer) {
    std::string text = answer.summary.empty() ? "" : answer.summary + "\n";
    for (const Answer::List& list : answer.lists) text += list.title + ": " + items_text(list) + "\n";
    return text;
}

std::vector<Tag> numbering(const Tree& tree, const Answer& answer) {
    std::vector<Tag> tags;
    for (std::size_t i = 0; i < answer.visited.size(); ++i) {
        const Visit& visit = answer.visited[i];
        if (!tree.holds(visit.cell ? visit.cell->parent : visit.node)) continue;
        const auto known = std::find_if(tags.begin(), tags.end(), [&](const Tag& tag) {
            return tag.node == visit.node && tag.slot == visit.cell;
        });
        if (known == tags.end()) {
            tags.push_back({visit.node, std::to_string(i + 1), Role::query, visit.cell});
        } else {
            known->text += fmt::format(", {}", i + 1);
        }
    }
    return tags;
}

}  // namespace treeplane::practice
