#include "app/session/viewpoint.hpp"

#include "core/queries/search.hpp"
#include "core/structures/whole_tree.hpp"

namespace treeplane {

Pick Pick::of(const Tree& tree, const Spot& spot) {
    Pick pick{&tree, spot, tree.at(spot.slot), std::nullopt};
    if (spot.point != no_point) pick.place = Point(tree.points()[spot.point]);
    return pick;
}

std::optional<Spot> Pick::in(const Tree& other) const {
    const bool slot_stands =
        &other == tree && (spot.slot.parent == no_node || other.holds(spot.slot.parent)) &&
        (spot.slot.parent == no_node || spot.slot.branch < other.fanout(spot.slot.parent));
    if (!place) return slot_stands && other.at(spot.slot) == node ? std::optional(spot) : std::nullopt;
    if (place->dims() != other.dims()) return std::nullopt;

    // Of the two copies of a point during a delete, it stays with the one that was picked.
    if (slot_stands && node != no_node && other.at(spot.slot) == node) {
        for (const PointId point : other.points_of(node)) {
            if (same_place(other.points()[point], *place)) return Spot{spot.slot, point};
        }
    }
    const PointId point = point_at(other, *place);
    if (point == no_point) return std::nullopt;
    return Spot{other.slot_of(node_of(other, point)), point};
}

void Viewpoint::fit(const Frame& frame) {
    // What the user chose to face lasts for as long as the number of dimensions does.
    const bool same_dims = std::exchange(dims_, dims_shown(*frame.tree)) == dims_shown(*frame.tree);
    camera = (comparing_ ? tight_camera : home_camera)(
        frame, same_dims ? std::optional(camera.facing) : std::nullopt, ahead);
    visible = camera.shown;
    followers_ = {};
    yielded = false;
    tree_cameras = {};
    followed_ = frame.tree;
    ++fits;
}

void Viewpoint::follow(const Entry& entry, const Frame& frame, bool hold_still) {
    const Tree& tree = *frame.tree;
    const bool other_tree = std::exchange(followed_, frame.tree) != frame.tree;
    const bool other_panes = std::exchange(comparing_, entry.sides.size() > 1) != (entry.sides.size() > 1);
    // The view stays under the pointer that gave a command, but follows its steps.
    holds_still_ = std::exchange(serial_, entry.serial) != entry.serial && hold_still;
    const bool outgrown = other_tree && !yielded && !comparing_ && tree.has_world() && tree.size() > 0 &&
                          !visible.contains(camera.facing.flat(tree.root_cell()));
    close_ups = !yielded;
    if (hold_still && dims_ == dims_shown(tree) && !outgrown) return;
    const bool same_points = std::holds_alternative<command::Set>(entry.command) ||
                             std::holds_alternative<command::ChooseCourse>(entry.command);
    // Until the user moves the view, it keeps every point in sight, also of commands that were passed over.
    std::vector<Point> places = places_in_play(frame);
    if (const std::optional<Box> bounds = bounds_of(tree.points()))
        places.insert(places.end(), {bounds->low, bounds->high});
    if (ahead && ahead->dims() == dims_shown(tree)) places.insert(places.end(), {ahead->low, ahead->high});
    const Facing& facing = camera.facing;
    const bool out_of_view = !yielded && std::any_of(places.begin(), places.end(), [&](const Point& place) {
        return !visible.contains(facing.flat(place)) ||
               (facing.orbit && place.dims() == 3 &&
                !facing.orbit->room.contains(facing.spacing.position(place)));
    });
    const bool respaced = !yielded && facing.spacing != spacing_in(tree, facing);
    const bool turned_over = facing.orbit && facing.orbit->y_down != (frame.tree->rules().y == YAxis::down);
    if ((other_tree && !same_points) || other_panes || dims_ != dims_shown(tree) || out_of_view ||
        turned_over || respaced)
        fit(frame);
    close_ups = !yielded;
}

Camera Viewpoint::camera_on(std::size_t side, const Frame& frame, Vec pane_size) {
    if (!close_ups) return camera;
    Follower& follower = followers_.at(side);
    return holds_still_ ? follower.held(camera) : follower.camera_for(frame, camera, pane_size);
}

void Viewpoint::yield_to(const Camera& chosen) {
    camera = chosen;
    followers_ = {};
    yielded = true;
    close_ups = false;
}

}  // namespace treeplane
