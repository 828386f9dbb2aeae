// A few words above the tree that say which operation this is a step of, for whoever looks up halfway
// through.
#pragma once

#include "app/scene/rounding.hpp"

namespace treeplane {

/// "3 nearest", "circle: 4 found", "delete (5, 6): min x". Nothing between operations.
std::string errand_of(const Frame& frame, const Rounding& digits);

}  // namespace treeplane
