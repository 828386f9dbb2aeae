// A step in three words, to stand on the plane, where the audience is looking.
#pragma once

#include "app/scene/rounding.hpp"

namespace treeplane {

/// The comparison that decides the step, in the sentence's own figures, and what comes of it:
/// "24 > 10.6: prune". Nothing if the step decides nothing.
std::string verdict_of(const Frame& frame, const Rounding& digits);

}  // namespace treeplane
