// Reading a text file, within the limit on its size.
#pragma once

#include <filesystem>
#include <iosfwd>
#include <string>
#include <string_view>

#include "core/text/decode.hpp"

namespace treeplane {

inline constexpr std::size_t max_file_bytes = std::size_t{512} << 20U;

/// The decoded text. Both throw UnreadableFile.
std::string read_text(const std::filesystem::path& path);
std::string read_text(std::istream& stream);

/// Paths are UTF-8 everywhere in the program, on Windows too.
std::filesystem::path path_from(std::string_view utf8);
std::string path_text(const std::filesystem::path& path);

}  // namespace treeplane
