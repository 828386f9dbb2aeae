#include "core/workspace/exhibit.hpp"

#include <map>

#include "core/explain/wording.hpp"
#include "core/queries/check.hpp"
#include "core/queries/search.hpp"
#include "core/structures/whole_tree.hpp"
#include "core/workspace/execution.hpp"

namespace treeplane {
namespace {

/// The id of a written point in `points`, which has all those of the other tree. `strangers` are the rest.
PointId id_in_exhibit(const NamedPoint& point, const Tree& beside, PointStore& points,
                      std::map<std::vector<double>, PointId>& strangers) {
    if (point.at.dims() == 0) {
        const PointId named = beside.points().named(point.name);
        if (named == no_point) throw Refusal("No stored point is named " + name_text(point.name) + ".");
        return named;
    }
    if (has_words(point.at)) throw Refusal("A tree that is given for comparison takes no text.");
    require_usable(point.at, beside.dims());
    if (const PointId shared = point_at(beside, point.at); shared != no_point) return shared;
    const Coordinates place = point.at;
    const auto [entry, is_new] = strangers.try_emplace({place.begin(), place.end()}, points.next_id());
    if (is_new) points.add(place, point.name);
    return entry->second;
}

/// So that its stranded points are marked at every step.
Record with_stranded_points(Record record) {
    if (!record.outcome.points && !record.outcome.cost) record.outcome.points = check(*record.tree).stranded;
    return record;
}

}  // namespace

Tree exhibited_tree(const command::Given& given, const Tree& beside) {
    if (beside.dims() == 0 || beside.has_text())
        throw Refusal("A given tree can stand only beside one that has points, and no text.");
    PointStore points = beside.points();
    for (const PointId point : points.all()) points.set_stored(point, false);
    std::map<std::vector<double>, PointId> strangers;
    std::vector<PointId> ids;
    ids.reserve(given.nodes.size());
    for (const command::Given::Node& node : given.nodes) {
        if (node.kind != NodeKind::point || (given.fanout != 0 && given.fanout != 2) ||
            node.axis.value_or(0) >= beside.dims())
            throw Refusal(
                "A tree that is given for comparison is a k-d tree on the same axes, as in (4,5)[(2,1) -].");
        ids.push_back(id_in_exhibit(node.point, beside, points, strangers));
        if (!points.stored(ids.back())) points.set_stored(ids.back(), true);
    }

    Setup setup = beside.setup();
    setup.structure = &kd_tree();
    Tree tree = bare_tree(setup, std::move(points));
    Editor edit(tree);
    std::vector<NodeId> made;
    made.reserve(ids.size());
    for (const command::Given::Node& node : given.nodes) {
        const Slot slot = made.empty() ? Slot{} : Slot{made[node.parent], node.position};
        if (tree.depth(slot) > max_depth) throw TooDeep();
        const Axis usual = made.empty() ? 0 : next_axis(tree, slot);
        made.push_back(tree.new_point_node(ids[made.size()], node.axis.value_or(usual)));
        edit.link(slot, made.back());
    }
    setup.scrambled = setup.axes_as_given = true;
    return tree.with(setup);
}

Record exhibit_beside(const std::shared_ptr<Tree>& first, const command::Exhibit& exhibit) {
    try {
        const auto tree = std::make_shared<Tree>(exhibited_tree(exhibit.tree, *first));
        const std::vector<PointId> stranded = check(*tree).stranded;
        const std::string detail =
            stranded.empty() ? size_text(*tree) : "No search finds " + list_text(*tree, stranded) + ".";
        return with_stranded_points(
            execute(command::Say{"This tree is as it was given.", detail}, tree, false));
    } catch (const Refusal& refusal) {
        Record record = execute(command::Say{refusal.what()}, first, false);
        record.outcome.status = Status::refused;
        return record;
    }
}

bool can_stand_beside(const Tree& exhibit, const Tree& first) {
    return first.dims() == exhibit.dims() && !first.has_text();
}

Record run_on_exhibit(const Command& command, const std::shared_ptr<Tree>& exhibit, bool watching) {
    using namespace command;
    const auto* search = std::get_if<Search>(&command);
    const bool runs = (search != nullptr && !has_open_bound(search->point.at)) ||
                      std::holds_alternative<Say>(command) || std::holds_alternative<Title>(command) ||
                      std::holds_alternative<Show>(command) || std::holds_alternative<Check>(command);
    return with_stranded_points(
        execute(runs ? command : Say{"This tree stays as it is."}, exhibit, watching));
}

}  // namespace treeplane
