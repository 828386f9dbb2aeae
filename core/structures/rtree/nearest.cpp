// Nearest, min and max. No child is the query's own, so the children are tried from the most promising on.
#include "core/queries/nearest.hpp"

#include <numeric>

#include "core/queries/extreme.hpp"
#include "core/structures/rtree/rtree.hpp"

namespace treeplane::rtree {
namespace {

/// The positions of a node's children, best first. `order(a, b)` compares two of them.
template <class Order>
std::vector<Branch> ranked(const Tree& tree, NodeId u, Chooser& chooser, Observer& observer, Order order) {
    std::vector<Branch> children(tree.childless(u) ? 0 : tree.entry_count(u));
    std::iota(children.begin(), children.end(), 0);
    std::sort(children.begin(), children.end(), [&](Branch a, Branch b) {
        const std::partial_ordering sooner = order(a, b);
        return sooner == 0 ? a < b : std::is_lt(sooner);
    });
    std::vector<std::size_t> equals;
    equals.reserve(children.size());
    for (auto next = children.begin(); next != children.end(); ++next) {
        const auto worse =
            std::find_if(next + 1, children.end(), [&](Branch c) { return order(*next, c) != 0; });
        equals.push_back(static_cast<std::size_t>(worse - next));
        const auto taken = next + static_cast<std::ptrdiff_t>(chooser.among(equals.back()));
        std::rotate(next, taken, taken + 1);
    }
    if (!children.empty() && observer.watching())
        observer.step(event::Ranked{u, children, std::move(equals)});
    return children;
}

class NearestByBoxes : public NearestSearch {
public:
    using NearestSearch::NearestSearch;

    void nearest(NodeId u, Chooser& chooser) {
        if (u == no_node) return;
        const auto visit = tour.enter(u);
        examine(u);
        const Ruler ruler(tree.rules().metric, q);
        const auto nearest_in = [&](Branch c) { return tree.entry_boxes(u)[c].box().nearest_to(q); };
        const auto by_distance = [&](Branch a, Branch b) {
            return ruler.compare(nearest_in(a), nearest_in(b));
        };
        for (const Branch c : ranked(tree, u, chooser, tour.observer, by_distance)) {
            if (cell_is_near_enough({u, c})) nearest(tree.child(u, c), chooser);
        }
    }
};

class ExtremeByBoxes : public ExtremeSearch {
public:
    using ExtremeSearch::ExtremeSearch;

    /// A box is tight, so the one that reaches farthest has the answer, and all the others are skipped.
    void extreme(NodeId u, const ExtremeQuery& query, Chooser& chooser) {
        if (u == no_node) return;
        const auto visit = tour.enter(u);
        examine(u);
        const EntryBoxes boxes = tree.entry_boxes(u);
        const auto by_edge = [&](Branch a, Branch b) {
            return query.side == Side::low ? boxes[a].low[query.axis] <=> boxes[b].low[query.axis]
                                           : boxes[b].high[query.axis] <=> boxes[a].high[query.axis];
        };
        for (const Branch c : ranked(tree, u, chooser, tour.observer, by_edge)) {
            if (can_beat_best({u, c})) extreme(tree.child(u, c), query, chooser);
        }
    }
};

}  // namespace

std::vector<PointId> nearest(const Tree& tree, const NearestQuery& query, const Observer& observer) {
    Chooser chooser({}, query.picks);
    NearestByBoxes search(tree, query, observer);
    search.nearest(tree.root(), chooser);
    chooser.require_all_taken();
    return search.result();
}

std::vector<PointId> extreme(const Tree& tree, const ExtremeQuery& query, const Observer& observer) {
    Chooser chooser({}, query.picks);
    ExtremeByBoxes search(tree, query, observer);
    search.extreme(tree.root(), query, chooser);
    chooser.require_all_taken();
    return search.result();
}

}  // namespace treeplane::rtree
