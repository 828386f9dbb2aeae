#include "core/queries/tour.hpp"

namespace treeplane {

Tour::Tour(const Tree& tree, const Query& query, Routine routine, const Observer& watcher, Overlap overlap)
    : observer(watcher), tree_(tree), routine_(routine), meter_("Searching", tree.size()) {
    const auto call = observer.call({routine});
    if (observer.watching())
        observer.step(event::QueryBegan{std::make_shared<Query>(query), tree.root(),
                                        tree.root() == no_node ? Overlap::none : overlap});
}

TREEPLANE_OWN_FRAME Tour::Visit Tour::enter(NodeId node) {
    cells_.push_back(cell_of(tree_.slot_of(node)));
    observer.entered();
    // An empty leaf is entered and left within one step, so there is no way back from it to show.
    if (tree_.count(node) > 0 && observer.watching()) last_ = node;
    return {*this, open_call(node)};
}

const Box& Tour::cell_of(Slot slot) {
    if (slot.parent == no_node) return tree_.root_cell();
    asked_cell_ = cells_.back();
    tree_.narrow(asked_cell_, slot);
    return asked_cell_;
}

TREEPLANE_OWN_FRAME void Tour::examined(NodeId node, PointId point, Verdict verdict) {
    observer.examined(point);
    meter_.advance();
    back_to(node);
    observer.step(event::Examined{node, point, verdict});
}

bool Tour::tested(const event::ChildTested& test) {
    back_to(test.slot.parent);
    observer.step(test);
    return test.entered;
}

void Tour::reported(NodeId node, std::span<const PointId> points) {
    observer.reported(points.size());
    last_ = node;
    const auto call = open_call(node);
    if (observer.watching()) observer.step(event::Reported{node, {points.begin(), points.end()}});
}

TREEPLANE_OWN_FRAME std::size_t Tour::counted(NodeId node) {
    observer.entered();
    last_ = node;
    const auto call = open_call(node);
    observer.step(event::Reported{node, {}, tree_.count(node)});
    return tree_.count(node);
}

Observer::Scope Tour::open_call(NodeId node) {
    return observer.call(
        {routine_, node, tree_[node].kind == NodeKind::point ? tree_[node].point : no_point});
}

void Tour::back_to(NodeId node) {
    if (!observer.watching()) return;
    if (last_ != node) observer.step(event::Backtracked{last_, node});
    last_ = node;
}

}  // namespace treeplane
