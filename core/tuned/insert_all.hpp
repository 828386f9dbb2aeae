// Inserting many points, one by one, with nobody watching.
#pragma once

#include <functional>
#include <span>

#include "core/base/limits.hpp"
#include "core/tree/tree.hpp"

namespace treeplane {

class Editor;

using OnRefusal = std::function<void(PointId, const Refusal&)>;

/// Makes the tree that inserting the points in turn makes; their ids must rise, and in a tree of entries
/// their places must be new. A point that the tree refuses goes to `skip`, in its turn, and is left out.
/// Without `skip`, and always for TooDeep, the refusal is thrown. That or Cancelled leaves the tree half
/// filled, so it must be a new one.
void insert_all(Tree& tree, std::span<const PointId> points, const OnRefusal& skip = {});
/// The same through an editor, which may keep the changes.
void insert_all(Editor& edit, std::span<const PointId> points, const OnRefusal& skip = {});

}  // namespace treeplane
