// What shows throughout a query: how far it reaches, what it has kept, and the kinds of node that it has met.
#include "core/base/lists.hpp"
#include "core/explain/teller.hpp"
#include "core/queries/collectors.hpp"

namespace treeplane {
namespace {

using namespace event;

constexpr std::size_t longest_queue_shown = 24;

bool is_range(Routine topic) {
    return topic == Routine::circle || topic == Routine::box || topic == Routine::count;
}

NodeKinds count_kinds(const Teller& t) {
    NodeKinds kinds;
    for (const auto& [node, overlap] : t.marks.overlap) {
        if (overlap == Overlap::part) ++kinds.partly;
        if (overlap == Overlap::none) ++kinds.in_vain;
        if (overlap == Overlap::whole)
            kinds.wholly += t.marks.reported.contains(node) ? t.tree.node_count(node) : 1;
    }
    for (const NodeId top : t.marks.pruned) kinds.never += t.tree.node_count(top);
    return kinds;
}

void show_queue(const NearestQuery& query, const Teller& t) {
    const std::vector<PointId>& queue = t.marks.ranked;

    t.now.reach =
        queue.size() < query.k ? infinity : Ruler::approximate(length_to(t.tree, query.centre, queue.back()));
    t.now.tray.title =
        query.k == 1 ? "Best so far" : fmt::format("Queue of the best {}", count_text(query.k));
    if (squares_distances(t.tree)) t.now.tray.title += ", by squared distance";
    for (const PointId point : std::span(queue).first(std::min(queue.size(), longest_queue_shown))) {
        t.now.tray.items.push_back(
            {point, distance_digits(t.tree, length_to(t.tree, query.centre, point)), Role::answer});
    }
    t.now.tray.empty_places = std::min(query.k, longest_queue_shown) - t.now.tray.items.size();
    if (queue.size() == query.k) {
        const Length worst = length_to(t.tree, query.centre, queue.back());
        t.now.measures.push_back({worst.from, worst.to, distance_digits(t.tree, worst), Role::answer});
    }
}

}  // namespace

void rank(const event::OfQuery& event, const Tree& tree, Marks& marks) {
    const auto* examined = std::get_if<Examined>(&event);
    const auto* query = std::get_if<NearestQuery>(marks.query.get());
    if (query == nullptr || examined == nullptr || examined->verdict.kind != Verdict::taken) return;
    if (examined->verdict.pushed_out != no_point) marks.ranked.pop_back();
    const Ruler ruler(tree.rules().metric, query->centre);
    const auto nearer = [&](PointId a, PointId b) { return ranks_before(tree, ruler, a, b, false); };
    marks.ranked.insert(std::upper_bound(marks.ranked.begin(), marks.ranked.end(), examined->point, nearer),
                        examined->point);
}

void tell_progress(const Query& query, const Teller& t) {
    if (t.marks.best_first) return tell_queue(t);
    if (!t.picture) return;
    if (t.marks.topic == Routine::count) t.now.counted = t.marks.counted;
    if (const auto* nearest = std::get_if<NearestQuery>(&query)) show_queue(*nearest, t);
    if (const auto* circle = std::get_if<CircleQuery>(&query)) t.now.reach = circle->radius;
    if (is_range(t.marks.topic)) t.now.kinds = count_kinds(t);
}

void mark(const event::OfQuery& event, Marks& marks) {
    const auto enter = [&](NodeId node, Overlap overlap) {
        marks.entered.insert(node);
        if (is_range(marks.topic)) marks.overlap[node] = overlap;
    };
    const auto topic = Match{[](const CircleQuery&) { return Routine::circle; },
                             [](const BoxQuery& q) { return q.counts ? Routine::count : Routine::box; },
                             [](const NearestQuery&) { return Routine::nearest; },
                             [](const ExtremeQuery& q) { return extreme_routine(q.side); }};
    std::visit(Match{[&](const QueryBegan& e) {
                         marks.query = e.query;
                         marks.topic = std::visit(topic, *e.query);
                         if (e.root != no_node) enter(e.root, e.overlap);
                     },
                     [&](const Examined& e) {
                         marks.examined.insert(e.point);
                         if (e.verdict.pushed_out != no_point)
                             std::erase(marks.answers, e.verdict.pushed_out);
                         if (e.verdict.kind == Verdict::taken) marks.answers.push_back(e.point);
                         marks.counted += e.verdict.kind == Verdict::taken ? 1 : 0;
                     },
                     [&](const ChildTested& e) {
                         if (e.entered) enter(e.child, e.overlap);
                         if (!e.entered) marks.pruned.insert(e.child);
                     },
                     [&](const Reported& e) {
                         marks.reported.insert(e.node);
                         marks.counted += e.points.size() + e.unlisted;
                         append(marks.answers, e.points);
                     },
                     [](const Backtracked&) {}},
               event);
}

}  // namespace treeplane
