// Paths that may name a network share. MinGW's library takes \\server\share for a folder of the current
// drive.
#pragma once

#include <filesystem>

namespace treeplane {

/// Whether it means the same from every folder.
bool is_whole_path(const std::filesystem::path& path);

/// `folder / path`, which is `path` alone if that is whole.
std::filesystem::path path_within(const std::filesystem::path& folder, const std::filesystem::path& path);

/// From the root, and without `.`, `..` or a separator at its end. Links are not followed.
std::filesystem::path whole_path(const std::filesystem::path& path);

/// Whether two paths name one file, also through a link.
bool same_file(const std::filesystem::path& a, const std::filesystem::path& b);

}  // namespace treeplane
