#include "app/session/mixes.hpp"

namespace treeplane {

Rules rules_of(const Mix& mix) {
    Rules rules;
    for (std::string_view rest = mix.rules; !rest.empty();) {
        const std::string_view word = rest.substr(0, rest.find(' '));
        const std::size_t sign = word.find('=');
        if (sign != std::string_view::npos)
            treeplane::apply({std::string(word.substr(0, sign)), std::string(word.substr(sign + 1))}, rules);
        rest.remove_prefix(std::min(word.size() + 1, rest.size()));
    }
    return rules;
}

const Mix* mix_with(const Rules& rules, const Settings& settings) {
    const auto found = std::find_if(settings.mixes.begin(), settings.mixes.end(),
                                    [&](const Mix& mix) { return rules_of(mix) == rules; });
    return found == settings.mixes.end() ? nullptr : &*found;
}

std::string rules_title(const Rules& rules, const Settings& settings) {
    if (const Course* course = course_with(rules)) return std::string(course->title);
    const Mix* const mix = mix_with(rules, settings);
    return mix != nullptr ? excerpt(mix->name, 20) : "Own rules";
}

void take_rules(Session& session, const Rules& rules) {
    // The command goes after the last, and not where the playhead is; so it names all that differs from
    // either.
    const Workspace& workspace = session.workspace();
    std::vector<Setting> changes = differences(workspace.entries().back().tree().rules(), rules);
    for (const Setting& change : differences(with_settings(workspace.tree().rules(), changes), rules))
        changes.push_back(change);
    if (!changes.empty()) session.run(command::Set{changes});
}

void keep_rules_as_mix(Session& session, Documents& documents, const Rules& rules) {
    const auto keep = [&mixes = session.settings.mixes, rules](const std::string& name, const std::string&) {
        std::erase_if(mixes, [&](const Mix& mix) { return mix.name == name; });
        mixes.push_back({name, settings_text(differences({}, rules))});
    };
    documents.question = question::Words{"Keep these rules under a name", "", std::nullopt, keep,
                                         "Such as that of your course"};
}

}  // namespace treeplane
