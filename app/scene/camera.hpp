// Which part of the plane a pane shows, and the grid that goes with it.
#pragma once

#include <optional>

#include "app/scene/facing.hpp"
#include "core/explain/frame.hpp"

namespace treeplane {

class Workspace;

/// The first two coordinates of a place. In one dimension, y is 0.
Vec flat(Coordinates place);

/// A step of 1, 2 or 5 times a power of ten.
struct GridStep {
    int digit = 1;
    int exponent = 0;

    /// The smallest such step that is at least this long.
    static GridStep at_least(double length);
    /// The double nearest to so many steps, so that three steps of 0.1 are 0.3.
    double times(double count) const;
    double length() const { return times(1); }
    double nearest(double value) const { return times(std::round(value / length())); }
};

/// What the user has chosen to look at. It fits any pane: the whole rectangle is shown, at one scale on both
/// axes.
struct Camera {
    Rect shown{{0, 0},
               {10, 10}};  ///< In the plane's own coordinates; in an orbit, as `Facing::flat` gives them.
    Facing facing = {};
    double level = 0;  ///< In three dimensions, the coordinate that a click cannot give.

    bool operator==(const Camera&) const = default;
};

/// The world, or else the points with round numbers at the edges. It takes in the frame's query or target.
/// It keeps the wanted facing if that suits the tree; the usual one for three dimensions is an orbit.
/// There is room for the points `ahead` as well.
Camera home_camera(const Frame& frame, const std::optional<Facing>& wanted = std::nullopt,
                   const std::optional<Box>& ahead = std::nullopt);

/// The same, but as close around the points as it can be, for the small planes of a comparison.
Camera tight_camera(const Frame& frame, const std::optional<Facing>& wanted = std::nullopt,
                    const std::optional<Box>& ahead = std::nullopt);

/// Around the points of the run of inserts that the playhead is in, or just before, from there on. One view
/// holds them all, so that no point moves as the next comes.
std::optional<Box> inserts_ahead(const Workspace& workspace);

/// The root cell of a region tree. While it is empty and has been given none, the one that clicks will fill.
std::optional<Box> world_of(const Tree& tree);

/// The places that a frame is about, apart from the tree's own points.
std::vector<Point> places_in_play(const Frame& frame);

/// A camera, set in a pane.
class Projection {
public:
    Projection(const Camera& camera, Vec pane_size, YAxis y);

    /// The part of the pane inside the axes.
    const Rect& plot() const { return plot_; }
    /// The part of the plot that the camera's rectangle is fitted into.
    Rect framed() const;
    const Camera& camera() const { return camera_; }
    const Facing& facing() const { return camera_.facing; }
    double scale() const { return scale_; }
    Vec to_screen(Vec place) const;
    /// A move on the plane, as one on the screen.
    Vec stretched(Vec move) const { return Vec{move.x, move.y * y_sign_} * scale_; }
    Vec to_plane(Vec screen) const;
    Rect visible() const { return Rect::between(to_plane(plot_.min), to_plane(plot_.max)); }
    /// A cell on the screen, cut off a little outside the plot.
    Rect to_screen(const Rect& cell) const;

    /// The spacing of the grid: whole numbers, for as long as they are not too far apart.
    GridStep grid_step() const;
    /// What clicks snap to: whole numbers, for as long as a hand can hit them.
    GridStep snap_step() const;
    /// The snapped place nearest to the pointer; or without snapping, the roundest place within a pixel of
    /// it.
    Vec place_at(Vec screen, bool snap) const;

    /// The same camera, on another part of the plane.
    Camera showing(const Rect& shown) const;
    Camera panned(Vec by) const;
    Camera zoomed(double factor, Vec fixed_on_screen) const;

private:
    Camera camera_;
    Rect plot_;
    double scale_ = 1;
    double y_sign_;
};

}  // namespace treeplane
