#include "core/queries/query.hpp"

#include "core/queries/collectors.hpp"

namespace treeplane {
namespace {

InCircle collector_for(const Tree& tree, const CircleQuery& query) {
    return {tree, query};
}
InBox collector_for(const Tree& tree, const BoxQuery& query) {
    return {tree, query};
}
NearestK collector_for(const Tree& tree, const NearestQuery& query) {
    return {tree, query};
}
Outermost collector_for(const Tree& tree, const ExtremeQuery& query) {
    return {tree, query};
}

}  // namespace

std::vector<PointId> answer(const Tree& tree, const Query& query, Observer& observer) {
    const auto ask = [&](const auto& asked) {
        auto collector = collector_for(tree, asked);
        const bool empty = tree.root() == no_node;
        if (observer.watching()) {
            const auto call = observer.call({collector.plan.routine});
            const Overlap overlap = empty ? Overlap::none : overlap_of(collector, tree.root_cell());
            observer.step(event::QueryBegan{std::make_shared<Query>(query), tree.root(), overlap});
        }
        if (!empty) walk(tree, collector, observer);
        return collector.result();
    };
    return std::visit(ask, query);
}

}  // namespace treeplane
