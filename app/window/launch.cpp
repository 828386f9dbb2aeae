#include "app/window/launch.hpp"

#include <stdexcept>

namespace treeplane {

void launch(const LaunchOptions& /*options*/) {
    throw std::runtime_error("This build has no window. Use `treeplane run FILE`.");
}

}  // namespace treeplane
