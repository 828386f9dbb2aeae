// The user's preferences, from one start to the next.
#pragma once

#include <filesystem>

#include "app/session/settings.hpp"

namespace treeplane {

/// Whatever is missing, damaged or out of range takes its default.
Settings load_settings(const std::filesystem::path& folder);

/// A failure is passed over: the preferences then last only until the window closes.
void store_settings(const std::filesystem::path& folder, const Settings& settings);

}  // namespace treeplane
