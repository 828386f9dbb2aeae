#include "app/cli/rule_options.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>

#include "core/script/arguments.hpp"

namespace treeplane {

void read_option(std::string_view flag, const std::string& value, const std::function<void(Scanner&)>& read) {
    try {
        Scanner in(value, 1);
        do {
            read(in);
            in.take(',');
        } while (!in.at_end());
    } catch (const SyntaxError& error) {
        throw BadOption(fmt::format("{} {}: {}", flag, value, error.what()));
    }
}

Rules RuleOptions::rules() const {
    Rules rules;
    if (course) {
        read_option("--course", *course, [&](Scanner& in) {
            apply({"course", read_course(in)}, rules);
            if (!in.at_end()) in.fail_expecting("one course");
        });
    }
    for (const std::string& setting : settings)
        read_option("--set", setting, [&](Scanner& in) { apply(read_setting(in), rules); });
    return rules;
}

void describe_rules(CLI::App& app, RuleOptions& options) {
    std::string names;
    for (const Course& course : courses()) names += (names.empty() ? "" : ", ") + std::string(course.name);
    app.add_option_function<std::string>(
           "--course", [&options](const std::string& name) { options.course = name; },
           "Whose rules: " + names)
        ->type_name("NAME");
    app.add_option("--set", options.settings, "One more rule, such as ties=left")
        ->allow_extra_args(false)
        ->type_name("OPTION=VALUE");
}

}  // namespace treeplane
