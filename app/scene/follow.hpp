// The camera that follows the story.
#pragma once

#include "app/scene/camera.hpp"

namespace treeplane {

/// What a pane of that size shows at a step. It is `home` while the step can be seen there, and otherwise
/// closes in on what the step is about. It stays with `last`, the camera of the step before, for as long as
/// that will do.
Camera camera_for_step(const Frame& frame, const Camera& home, const Camera& last, Vec pane_size);

/// The places in the picture that a step must show, as `Facing::flat` gives them: the points that it names
/// or marks, the query or target, and the ends of the deciding distance.
std::vector<Vec> places_of_step(const Frame& frame, const Facing& facing);

}  // namespace treeplane
