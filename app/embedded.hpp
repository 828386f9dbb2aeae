// The files that the build puts inside the program (cmake/Embed.cmake).
#pragma once

#include <span>
#include <string_view>

namespace treeplane {

struct EmbeddedFile {
    std::string_view name;  ///< Such as "shaders/line.vert" or "fonts/Inter-Regular".
    std::string_view bytes;
};

std::span<const EmbeddedFile> embedded_files();

/// The file must exist.
std::string_view embedded(std::string_view name);

}  // namespace treeplane
