// Where the boxes of two siblings overlap, so that a search must try both. The plane shades it, and the
// legend says so.
#pragma once

#include "core/explain/frame.hpp"

namespace treeplane {

struct SiblingOverlap {
    NodeId first;
    NodeId second;
    Box both;
};

/// None in a crowd or in space, and none in a step that shades something else.
std::vector<SiblingOverlap> overlaps_shown(const Frame& frame);

}  // namespace treeplane
