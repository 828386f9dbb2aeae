// What makes a picture hard to read, found from its shapes alone.
#pragma once

#include "app/scene/views.hpp"

namespace treeplane::test {

/// Each returns the first fault that it finds, in words; or nothing.

/// Text over text, or text that leaves its pane.
std::string fault_in_text(const Scene& scene);
/// Those; a label that covers a point in play or seems to be another point's; and whatever the sentence
/// names, or an answer, out of view or without a label.
std::string fault_in_plane(const Scene& scene, const Frame& frame, const Camera& camera);
/// Those of text; nodes that overlap; a tag that seems to be another node's; and a part of the shape that is
/// missing.
std::string fault_in_tree(const Scene& scene, const Frame& frame);

}  // namespace treeplane::test
