// The commands about one point.
#include <fmt/format.h>

#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/queries/check.hpp"
#include "core/queries/search.hpp"
#include "core/structures/kd/kd.hpp"
#include "core/structures/whole_tree.hpp"
#include "core/workspace/execution.hpp"
#include "core/workspace/moving.hpp"
#include "core/workspace/rebuilding.hpp"

namespace treeplane {
namespace {

using event::Purpose;

void announce(Observer& observer, Purpose purpose, const NamedPoint& target) {
    if (observer.watching()) observer.step(event::Sought{purpose, std::make_shared<NamedPoint>(target)});
}

/// A search that ends with a step which says what it came to.
Landing seek(const Tree& tree, const NamedPoint& target, Observer& observer) {
    const Landing landing = search(tree, target.at, observer);
    if (landing.point != no_point) {
        observer.step(event::Found{tree.at(landing.slot), landing.point});
    } else {
        observer.step(event::Missed{landing.slot, point_at(tree, target.at)});
    }
    return landing;
}

void conclude_absent(Execution& x, const NamedPoint& target) {
    x.needs_no_closing_step();
    const bool stranded = point_at(x.tree(), target.at) != no_point;
    x.conclude(
        Status::absent,
        fmt::format("{} {}.", label(target),
                    stranded ? "cannot be found" : fmt::format("is not in the {}", whole_word(x.tree()))),
        stranded ? "It is stranded on the wrong side of a line. `build` repairs the tree." : "");
}

/// The point that a search or delete is for; or nothing, with the command concluded, if its name is unknown.
std::optional<NamedPoint> target_of(Execution& x, const NamedPoint& point) {
    std::optional<NamedPoint> target = x.look_up(point);
    if (!target)
        x.conclude(Status::absent, fmt::format("No stored point is named {}.", name_text(point.name)));
    const PointId stored = target ? point_at(x.tree(), target->at) : no_point;
    if (target && stored != no_point) target->name = x.tree().points().name(stored);
    return target;
}

/// Fixes the dimensions at the first point, and lets an automatic world grow. Says so, if it grew.
std::string make_room(Execution& x, const NamedPoint& point) {
    const Tree& tree = x.tree();
    if (tree.size() > 1 && tree.root_cell().contains(point.at)) return "";
    Box bounds = tree.points().bounds().value_or(Box{point.at, point.at});
    bounds.grow_to(point.at);
    const bool grows = outgrows(tree, bounds);
    std::optional<Tree> roomier = with_room_for(tree, point.at.dims(), bounds);
    if (!roomier) return "";
    const Box old = tree.root_cell();
    x.adopt(std::move(*roomier));
    if (!grows) return "";
    Observer observer = x.observer();
    const auto call = observer.call({Routine::insert});
    observer.step(event::WorldGrew{std::make_shared<NamedPoint>(point), x.tree().root_cell().contains(old)});
    return growth_text(old, x.tree().root_cell());
}

std::string warning_for(const Tree& tree, const Stranding& stranding) {
    const Side extreme = kd::tie_side(tree.rules());
    const std::string shared =
        fmt::format("{} and {} share the {} {}", label(tree.points(), stranding.replacement),
                    label(tree.points(), stranding.lost), extreme_word(extreme),
                    coordinate_text(tree, stranding.axis, tree.points()[stranding.lost][stranding.axis]));
    const std::string lost = label(tree.points(), stranding.lost);
    if (tree.rules().deletion == DeleteRule::max_always) {
        return fmt::format("{}, so {} stays on the {}, where no search looks.", shared, lost,
                           side_word(opposite(extreme)));
    }
    return fmt::format("{}, so {} would have been lost. That node was deleted by the `move` rule instead.",
                       shared, lost);
}

std::string remaking_text(const Tree& tree) {
    if (tree.is_static()) return "The tree is static, so it is built again.";
    const std::vector<PointId> all = tree.points().all();
    if (tree.is_tiled()) return size_text(tree);
    if (all.front() >= tree.setup().built_below)
        return "The points are inserted again, each in its old turn.";
    if (all.back() < tree.setup().built_below) return "The tree had been built, so it is built again.";
    return "The points that had been built are built again, and the later ones inserted in their turns.";
}

std::string removal_text(const Tree& tree, const Removal& removal) {
    if (removal.moved.empty()) return size_text(tree);
    if (removal.descendants > 0) {
        const std::span<const PointId> again = std::span(removal.moved).subspan(1);
        return fmt::format("{} took its place. Of its {}, {} had to be inserted again{}.",
                           label(tree.points(), removal.moved[0]),
                           count_text(removal.descendants, "descendant"),
                           again.empty() ? "none" : count_text(again.size()),
                           again.empty() ? "" : ": " + list_text(tree, again));
    }
    const std::string moved = list_text(tree, removal.moved);
    if (tree.structure().nouns().reinserts) return fmt::format("Inserted again: {}.", moved);
    return fmt::format("It took {}: {}.", count_text(removal.moved.size(), "replacement"), moved);
}

}  // namespace

void run(Execution& x, const command::Insert& insert) {
    NamedPoint point = x.resolve(insert.point);
    if (has_words(point.at)) require_takes_text(x.tree().setup());
    if (x.tree().dims() == 0 && point.at.dims() < insert.point.at.dims()) {
        x.outcome.warnings.push_back(fmt::format(
            "{} is taken as the point's name. To make it a coordinate, put a name before the brackets.",
            number_text(insert.point.at[0])));
    }
    const bool taken = point_at(x.tree(), point.at) != no_point;
    if (!taken) require_room(x.tree().structure(), x.tree().size() + 1);
    const std::string growth = taken ? "" : make_room(x, point);
    if (x.tree().is_static()) return insert_by_rebuilding(x, point);

    Editor edit(x.tree(), x.observer());
    edit.chooser = Chooser({}, insert.picks);
    point.at = edit.add_words(point.at);
    const auto call = edit.observer.call({Routine::insert});
    announce(edit.observer, Purpose::insert, point);
    if (taken) {
        x.needs_no_closing_step();
        seek(edit.tree, point, edit.observer);
        x.conclude(Status::duplicate, fmt::format("There is a point at {} already.", place_text(point.at)));
        return;
    }
    const std::size_t nodes_before = edit.tree.node_count(edit.tree.root());
    treeplane::insert(edit, edit.tree.new_point(point.at, point.name));
    edit.chooser.require_all_taken();
    const bool split = edit.tree.node_count(edit.tree.root()) > nodes_before + 1;
    if (!split && !edit.tree.structure().rebalances(edit.tree.rules())) x.needs_no_closing_step();
    x.conclude(Status::ok, fmt::format("Inserted {}.{}", label(point), growth), size_text(edit.tree));
}

void run(Execution& x, const command::Search& search) {
    if (has_open_bound(search.point.at)) return run(x, command::BoxSearch{{search.point, search.point}});
    x.outcome.cost.emplace();
    const std::optional<NamedPoint> target = target_of(x, search.point);
    if (!target) return;
    Observer observer = x.observer();
    const auto call = observer.call({Routine::search});
    announce(observer, Purpose::search, *target);
    const Landing landing = seek(x.tree(), *target, observer);
    x.outcome.points.emplace();
    if (landing.point == no_point) return conclude_absent(x, *target);
    x.outcome.points->push_back(landing.point);
    x.needs_no_closing_step();
    x.conclude(Status::ok, fmt::format("Found {}.", full_label(x.tree(), landing.point)),
               cost_text(x.tree(), *x.outcome.cost));
}

void run(Execution& x, const command::Delete& deletion) {
    require_unscrambled(x.tree());
    x.outcome.moved.emplace();
    const std::optional<NamedPoint> target = target_of(x, deletion.point);
    if (!target) return;
    if (x.tree().is_static()) return delete_by_rebuilding(x, deletion, *target);
    std::vector<Point> wanted;
    wanted.reserve(deletion.take.size());
    for (const NamedPoint& taken : deletion.take) wanted.push_back(x.resolve(taken).at);
    Editor edit(x.tree(), x.observer());
    edit.chooser = Chooser(wanted, deletion.picks);
    const auto call = edit.observer.call({Routine::remove});
    announce(edit.observer, Purpose::remove, *target);
    const Landing landing = [&] {
        const auto searching = edit.observer.call({Routine::search});
        return seek(edit.tree, *target, edit.observer);
    }();
    if (landing.point == no_point) return conclude_absent(x, *target);
    const Removal removal = edit.tree.structure().remove(edit, landing);
    edit.chooser.require_all_taken();
    for (const Stranding& stranding : removal.strandings)
        x.outcome.warnings.push_back(warning_for(edit.tree, stranding));
    if (!removal.warning.empty()) x.outcome.warnings.push_back(removal.warning);
    x.outcome.moved = removal.moved;
    x.conclude(Status::ok, fmt::format("{} is deleted.", label(*target)), removal_text(edit.tree, removal));
}

void run(Execution& x, const command::Splice& splice) {
    const NamedPoint target = x.resolve(splice.point);
    const Tree& old = x.tree();
    const Landing place = search(old, target.at);
    const NodeId node = old.at(place.slot);
    if (&old.structure() != &kd_tree() || place.point == no_point ||
        (old.child(node, 0) == no_node) == (old.child(node, 1) == no_node)) {
        throw Refusal(
            fmt::format("A splice needs a node of a k-d tree that has exactly one child, and {} is not one.",
                        label(target)));
    }
    const bool lone_leaf = old.count(node) == 2;
    Tree trial = old;
    Editor unseen(trial);
    kd::splice(unseen, node);
    const std::vector<PointId> stranded = x.outcome.points.emplace(check(trial).stranded);
    Setup setup = old.setup();
    setup.scrambled = !stranded.empty();
    x.adopt(old.with(setup));

    Editor edit(x.tree(), x.observer());
    const auto call = edit.observer.call({Routine::splice});
    announce(edit.observer, Purpose::splice, target);
    seek(edit.tree, target, edit.observer);
    kd::splice(edit, node);
    if (stranded.empty() && (lone_leaf || edit.tree.dims() == 1)) {
        x.conclude(Status::ok, "No point is lost.",
                   edit.tree.dims() == 1 ? "With one axis that is always so: this is a binary search tree."
                                         : "A leaf can always move up, as nothing hangs below it.");
    } else if (stranded.empty()) {
        x.conclude(Status::ok, "This time no point is lost.",
                   "That is luck: nothing made the points suit their new axes.");
    } else {
        x.conclude(Status::broken,
                   fmt::format("The tree is broken: no search finds {}.", list_text(edit.tree, stranded)),
                   "That is why a k-d tree copies a point up, and never moves a node up.");
    }
}

void run(Execution& x, const command::Move& move) {
    Point to = x.resolve(move.to).at;
    const std::optional<NamedPoint> from = target_of(x, move.from);
    if (!from) return;
    const PointId point = point_at(x.tree(), from->at);
    if (point == no_point) return conclude_absent(x, *from);
    if (const PointId other = point_at(x.tree(), to); other != no_point && other != point)
        return x.conclude(Status::duplicate, fmt::format("There is a point at {} already.", place_text(to)),
                          "Two points never share a place, so nothing moves.");
    if (from->at == to) return x.conclude(Status::ok, fmt::format("{} stays where it is.", label(*from)));
    x.adopt(with_point_moved(x.tree(), point, to));
    to = Point(x.tree().points()[point]);
    x.outcome.journey = {x.tree().points().words().seated(from->at), to};
    x.conclude(Status::ok, fmt::format("Moved {} to {}.", label(*from), place_text(to)),
               remaking_text(x.tree()));
}

}  // namespace treeplane
