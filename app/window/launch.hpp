// Opening the window and running it until it closes.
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
};

/// Throws std::runtime_error, saying what to do, if there is no display or no OpenGL 3.3.
void launch(const LaunchOptions& options);

}  // namespace treeplane
