// A small picture of what a rule decides. It is a real example, run under that rule, so it cannot be untrue.
#pragma once

#include "app/scene/scene.hpp"
#include "core/script/options.hpp"

namespace treeplane {

inline constexpr Vec rule_picture_size{92, 92};

/// Under `ties=left`, the picture of a delete rule is `mirrored`. It is empty for a rule that has no example.
Scene rule_picture(const Setting& rule, bool mirrored, const Theme& theme);

}  // namespace treeplane
