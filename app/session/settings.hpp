// The user's preferences. Unlike rules, they change no answer.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace treeplane {

/// What a new operation does.
enum class Opening : std::uint8_t { plays, waits, completes };

/// Rules that are kept under a name.
struct Mix {
    std::string name;
    std::string rules;  ///< Where they differ from the defaults, as `set` takes them.

    bool operator==(const Mix&) const = default;
};

struct Settings {
    std::string theme = "light";
    double zoom = 1;
    bool snap = true;
    bool motion = true;
    bool folds = true;
    double speed = 1;
    Opening opening = Opening::plays;

    bool side_panel = true;
    double side_width = 312;
    double plane_share = 0.5;  ///< Of the room that plane and tree have together.

    static constexpr std::size_t most_recent = 10;
    std::vector<std::string> recent;        ///< Whole paths, the latest first.
    std::vector<std::string> lessons_done;  ///< Their names, the latest last.

    std::string logbook;  ///< The student's exercises, as core/practice/logbook.hpp writes them.
    std::vector<Mix> mixes;

    bool operator==(const Settings&) const = default;
};

/// From JSON. Whatever is missing, damaged or out of range takes its default.
Settings settings_from(std::string_view text);
std::string settings_text(const Settings& settings);

}  // namespace treeplane
