#include "app/session/settings.hpp"

#include <nlohmann/json.hpp>

namespace treeplane {
namespace {

using nlohmann::json;

constexpr std::array<std::string_view, 3> openings{"plays", "waits", "completes"};

/// The one list of what is stored: `visit(key, value)`, with the range of each number.
template <class SomeSettings, class Visit>
void for_each_plain_setting(SomeSettings& settings, Visit visit) {
    visit("logbook", settings.logbook);
    visit("theme", settings.theme);
    visit("zoom", settings.zoom, 0.6, 2.0);
    visit("snap", settings.snap);
    visit("motion", settings.motion);
    visit("folds", settings.folds);
    visit("speed", settings.speed, 0.5, 8.0);
    visit("side_panel", settings.side_panel);
    visit("side_width", settings.side_width, 200.0, 2000.0);
    visit("plane_share", settings.plane_share, 0.25, 0.75);
}

void take(const json& stored, bool& value) {
    if (stored.is_boolean()) value = stored.get<bool>();
}

void take(const json& stored, std::string& value) {
    if (stored.is_string()) value = stored.get<std::string>();
}

void take(const json& stored, double& value, double least, double most) {
    if (stored.is_number() && stored.get<double>() >= least && stored.get<double>() <= most)
        value = stored.get<double>();
}

}  // namespace

Settings settings_from(std::string_view text) {
    Settings settings;
    json stored = json::parse(text, nullptr, false);
    if (!stored.is_object()) return settings;
    for_each_plain_setting(
        settings, [&](const char* key, auto& value, auto... range) { take(stored[key], value, range...); });
    if (settings.theme != "dark") settings.theme = "light";
    for (std::size_t i = 0; i < openings.size(); ++i) {
        if (stored["opening"] == std::string(openings[i])) settings.opening = static_cast<Opening>(i);
    }
    for (const json& file : stored["recent"]) {
        if (file.is_string() && settings.recent.size() < Settings::most_recent)
            settings.recent.push_back(file.get<std::string>());
    }
    for (const json& name : stored["lessons_done"]) {
        if (name.is_string()) settings.lessons_done.push_back(name.get<std::string>());
    }
    for (json& one : stored["mixes"]) {
        Mix mix;
        if (!one.is_object()) continue;
        take(one["name"], mix.name);
        take(one["rules"], mix.rules);
        if (!mix.name.empty()) settings.mixes.push_back(mix);
    }
    return settings;
}

std::string settings_text(const Settings& settings) {
    json stored{{"opening", openings[static_cast<std::size_t>(settings.opening)]},
                {"recent", settings.recent},
                {"lessons_done", settings.lessons_done}};
    for_each_plain_setting(
        settings, [&](const char* key, const auto& value, auto... /*range*/) { stored[key] = value; });
    for (const Mix& mix : settings.mixes)
        stored["mixes"].push_back({{"name", mix.name}, {"rules", mix.rules}});
    return stored.dump(2, ' ', false, json::error_handler_t::replace) + "\n";
}

}  // namespace treeplane
