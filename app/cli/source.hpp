// What FILE means on the command line and in the window.
#pragma once

#include <filesystem>
#include <iosfwd>
#include <stdexcept>
#include <string>

#include "core/script/parser.hpp"

namespace treeplane {

/// A script that cannot be read or understood. The text is `FILE:LINE:COLUMN: what is wrong`.
class SourceError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct Source {
    Script script;
    bool is_point_file = false;  ///< Then the script is its `load`, and `show`.
    bool is_lesson = false;
    std::string exercises = {};  ///< The text of a file that sets them. Then there is no script.
};

/// The commands of a file, or else of the built-in lesson of that name; or of `input` if the name is `-`.
/// Each `load` has read its file, from the script's own folder. Only the window takes a file of exercises.
Source read_source(const std::string& name, std::istream& input, bool for_window = false);

/// The files that it was read from, which no output may replace.
std::vector<std::filesystem::path> files_behind(const std::string& name, const Source& source);

}  // namespace treeplane
