// Text that is about to be wrapped.
#pragma once

#include <string>
#include <string_view>

namespace treeplane {

/// With no-break spaces within brackets and after the number of an item, so that "3. (5, 6)" stays on one
/// line.
std::string with_points_unbroken(std::string_view text);

}  // namespace treeplane
