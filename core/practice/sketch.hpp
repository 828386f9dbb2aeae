// A tree as a student writes it down: what stands at each place, whether or not that makes a valid tree.
#pragma once

#include <map>
#include <string>

#include "core/tree/tree.hpp"

namespace treeplane::practice {

/// The way from the root to a place: one digit for each level, its position in child order. In a
/// grid it is the cell's number, in as many digits as the last cell's has.
using Path = std::string;

/// What stands at one place. Points go by their places, so that names do not matter.
struct Part {
    NodeKind kind = NodeKind::point;
    std::vector<Point> places = {};     ///< Of the node's own point, or of a leaf's points.
    std::optional<Cut> line = {};       ///< Of a divider, unless it cuts its cell in the middle.
    std::optional<Axis> axis = {};      ///< Of a node with a point, where the notation has to give it.
    std::optional<GridCell> cell = {};  ///< In a row of visits to a grid.
    std::uint32_t number = 0;  ///< In a row of visits, of a group that goes by its name. The root has 0.
};

/// The places that are not empty. A leaf without points is empty, and a grid's root goes without saying.
using Outline = std::map<Path, Part>;

/// The same in words: "(5, 6)", "x = 5", "{(1, 2) (3, 4)}" or "a divided cell".
using Sketch = std::map<Path, std::string>;

Path path_of(const Tree& tree, Slot slot);
Path path_of_cell(const Tree& grid, Branch cell);
/// Nothing if the path leaves the tree before its last step.
std::optional<Slot> slot_at(const Tree& tree, const Path& path);

Outline outline_of(const Tree& tree);
Sketch sketch_of(const Outline& outline);
Sketch sketch_of(const Tree& tree);

/// Reads the notation of `show`, for a tree like `model`, among whose points it looks names up. Both throw
/// SyntaxError.
Outline read_outline(std::string_view text, const Tree& model);
Sketch read_sketch(std::string_view text, const Tree& model);

/// The outline as a tree like `model`, to be shown. It knows every point that the model has or once had, and
/// those of them that the outline lacks are not stored.
Tree tree_of(const Outline& outline, const Tree& model);

/// The point at that place, stored or not; or `no_point`.
PointId known_at(const PointStore& points, Coordinates place);

/// The tree in the notation of `given`.
std::string given_text(const Tree& tree);

}  // namespace treeplane::practice
