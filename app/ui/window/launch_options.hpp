// What a window opens with.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "core/script/parser.hpp"

namespace treeplane {

struct LaunchOptions {
    std::string file;  ///< Where the script came from.
    std::optional<Script> script;
    bool is_point_file = false;
    bool is_lesson = false;
    std::string theme;  ///< "light", "dark", or empty for the usual one.
    int width = 0;      ///< 0 to suit the monitor.
    int height = 0;
    /// If set, the file is still to be read. This fills in the script, and what kind it is.
    std::function<void(LaunchOptions&)> read_file = {};
    std::string exercises = {};  ///< The file's text, if it sets them.
};

}  // namespace treeplane
