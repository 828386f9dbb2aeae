// The rules by name: the one table behind `set`, `course`, completion and the rules panel.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/tree/rules.hpp"

namespace treeplane {

struct Choice {
    std::string_view value;
    std::string_view meaning;
    std::string_view mirrored = {};  ///< Under `ties=left`, if that differs.

    std::string_view meaning_in(const Rules& rules) const {
        return rules.ties == Ties::left && !mirrored.empty() ? mirrored : meaning;
    }
};

struct Option {
    std::string_view name;
    std::string_view title;
    std::vector<Choice> choices;  ///< For a number, some usual values.
    std::string_view range;       ///< For a number or an order, what is allowed. Otherwise empty.
    std::string (*get)(const Option&, const Rules&);
    bool (*set)(const Option&, Rules&, std::string_view value);  ///< False if the value is not allowed.
    bool shapes = false;  ///< It can change which tree a list of commands makes, or how that is written.
    bool binds = false;   ///< A tree that is valid under one of its values may not be under another.

    /// Those that mean something for points of these dimensions.
    std::span<const Choice> choices_for(std::size_t dims) const;
    std::string value_in(const Rules& rules) const { return get(*this, rules); }
    std::string_view meaning_in(const Rules& rules) const;
};

/// `name=value`. The name `course` stands for all of a course's rules.
struct Setting {
    std::string name;
    std::string value;

    bool operator==(const Setting&) const = default;
};

struct Course {
    std::string_view name;
    std::string_view title;
    std::string_view school;
    std::vector<Setting> settings;  ///< Where it differs from the defaults.
};

std::span<const Option> options();
const Option* option_named(std::string_view name);

std::span<const Course> courses();
const Course* course_named(std::string_view name);
/// The course that has exactly these rules, or null.
const Course* course_with(const Rules& rules);

/// False, with the rules unchanged, if there is no such option or value.
bool apply(const Setting& setting, Rules& rules);
Rules with_settings(Rules rules, std::span<const Setting> settings);

/// The settings that turn one set of rules into another.
std::vector<Setting> differences(const Rules& from, const Rules& to);

/// "ties=left delete=max"
std::string settings_text(std::span<const Setting> settings);
/// "the rules of CMSC 420", "the default rules", "the rules ties=left"
std::string rules_text(const Rules& rules);

}  // namespace treeplane
