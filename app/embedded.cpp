#include "app/embedded.hpp"

#include <stdexcept>
#include <string>

namespace treeplane {

std::string_view embedded(std::string_view name) {
    for (const EmbeddedFile& file : embedded_files()) {
        if (file.name == name) return file.bytes;
    }
    throw std::logic_error("the build did not embed " + std::string(name));
}

}  // namespace treeplane
