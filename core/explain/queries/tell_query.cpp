// The steps that every kind of query takes, and the words that they share.
#include "core/explain/queries/query_teller.hpp"

namespace treeplane {

std::string_view QueryTeller::range_word() const {
    return marks.topic == Routine::circle ? ball_word(tree) : "box";
}

std::string QueryTeller::named_or(std::string words, NodeId node) const {
    return tree.has_entries() ? capitalised(name_of(node)) : std::move(words);
}

void QueryTeller::draw(const Length& drawn, std::string digits) const {
    std::erase_if(now.measures, [&](const Measure& other) { return other.to == drawn.to; });
    now.measures.push_back({drawn.from, drawn.to, std::move(digits), Role::current});
}

Comparison QueryTeller::set_against(const Length& gap, const Length& limit) const {
    Comparison comparison(gap, limit, tree);
    draw(gap, comparison.digits);
    now.comparisons.push_back(comparison.inequality);
    return comparison;
}

std::string QueryTeller::decision(const event::ChildTested& e) const {
    const std::size_t count = tree.count(e.child);
    const bool for_a_tie = e.bound == event::Bound::line && e.contact == Contact::touches;
    if (e.entered)
        return fmt::format("enter {}{}", the_child_text(tree, e.slot, for_a_tie),
                           count == 0 ? ", which turns out to be empty" : "");
    return fmt::format("prune {}{}", the_child_text(tree, e.slot),
                       count == 0 ? "" : fmt::format(", and spare {}", count_text(count, "point")));
}

Length QueryTeller::gap_to(const Point& centre, const event::ChildTested& e) const {
    Box bound = Box::everything(tree.dims());
    tree.narrow(bound, e.slot);
    return {tree.rules().metric, centre,
            (e.bound == event::Bound::line ? bound : tree.cell(e.slot)).nearest_to(centre)};
}

std::string QueryTeller::bound_text(const event::ChildTested& e) const {
    if (e.bound == event::Bound::cell) return capitalised(the_cell_text(tree, e.slot));
    return fmt::format("The {} {}", line_word(tree),
                       coordinate_text(tree, tree[e.slot.parent].axis, tree.cut(e.slot.parent).value));
}

void QueryTeller::tell_touch(const event::ChildTested& e, const std::string& equation) const {
    if (e.entered && !tree.structure().holds_ties(tree.rules(), side_of(e.slot.branch)))
        return why("{}: it only touches the {}, but these rules enter whatever is touched. So {}.", equation,
                   line_word(tree), decision(e));
    why("{}: it only touches the {}, and ties {} go {}. So {}.", equation, line_word(tree),
        e.entered ? "can" : "never", branch_name(tree, e.slot.branch), decision(e));
}

void QueryTeller::operator()(const event::QueryBegan& e) const {
    now.here = Slot{};
    line("start");
    std::visit([&](const auto& q) { begin(q); }, *e.query);
}

void QueryTeller::operator()(const event::Examined& e) const {
    stand_at(e.node);
    now.point = e.point;
    line("examine");
    if (e.verdict.kind == Verdict::anchor) {
        what("{} is the query's own place, so it does not count.", name(e.point));
        why("Under anchor=exclude, a query finds only the points around its own place.");
        return;
    }
    std::visit([&](const auto& q) { examine(q, e); }, *marks.query);
}

void QueryTeller::operator()(const event::ChildTested& e) const {
    stand_at(e.slot.parent);
    now.toward = e.slot;
    const std::string verdict = e.entered ? "enter" : "prune";
    const auto* nearest = std::get_if<NearestQuery>(marks.query.get());
    const bool own = nearest != nullptr && topic_code().has("near-" + verdict) &&
                     tree.structure().leads_into(tree, e.slot, nearest->centre);
    line(own ? "near-" + verdict : verdict);
    std::visit([&](const auto& q) { test(q, e); }, *marks.query);
}

void QueryTeller::operator()(const event::Reported& e) const {
    stand_at(e.node);
    line("report");
    const std::string count = count_text(e.points.size() + e.unlisted, "point");
    if (marks.topic == Routine::count) {
        tag(e.node, "+ " + count_text(e.unlisted), Role::answer);
        what("{} lies wholly in the box: add its size, {}. That makes {}.", named_or("This cell", e.node),
             count_text(e.unlisted), count_text(marks.counted));
        why("{} is {}. Its node knows how many points are under it, so none is examined.",
            named_or("The cell", e.node), region_text(tree, tree.slot_of(e.node)));
        return;
    }
    tag(e.node, "reported: " + count, Role::answer);
    what("{} lies wholly in the {}: report {} without a test.", named_or("This cell", e.node), range_word(),
         count);
    const bool has_anchor = e.points.size() + e.unlisted < tree.count(e.node);
    why("{} is {}, and every point under this node lies in it.{}", named_or("The cell", e.node),
        region_text(tree, tree.slot_of(e.node)),
        has_anchor ? " The one at the query's own place does not count." : "");
}

void QueryTeller::operator()(const event::Backtracked& e) const {
    NodeId finished = e.from;
    while (tree[finished].parent != e.to) finished = tree[finished].parent;
    stand_at(e.to);
    line("back");
    now.arrow = {e.from, e.to, Role::query, false};
    what("Back up to {}.", name_of(e.to));
    why("{} is finished, and there is more to decide here.",
        has_own_name(tree, tree.slot_of(finished)) ? name_of(finished)
                                                   : "Its " + child_text(tree, tree.slot_of(finished)));
}

void tell(const event::OfQuery& event, const Teller& t) {
    std::visit(QueryTeller{t}, event);
}

}  // namespace treeplane
