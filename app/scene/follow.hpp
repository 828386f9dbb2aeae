// The camera that follows the story.
#pragma once

#include "app/scene/camera.hpp"

namespace treeplane {

/// One plane's camera, from step to step.
class Follower {
public:
    /// What a pane of that size shows at a step. It is `home` while the step can be seen there, and otherwise
    /// closes in on what the step is about. It stays where it was for as long as that will do.
    Camera camera_for(const Frame& frame, const Camera& home, Vec pane_size);
    /// Where it was last, without moving.
    Camera held(const Camera& home) const { return {shown_.value_or(home.shown), home.facing, home.level}; }

private:
    /// How many times closer a view must be, to be worth a move.
    double gain_needed(const Frame& frame) const;

    std::optional<Rect> shown_;
    int steps_at_rest_ = 100;
    bool drew_back_ = false;  // In its last move.
};

/// The places in the picture that a step must show, as `Facing::flat` gives them: the points that it names
/// or marks, the query or target, and the ends of the deciding distance.
std::vector<Vec> places_of_step(const Frame& frame, const Facing& facing);

}  // namespace treeplane
