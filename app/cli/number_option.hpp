// An option that takes a whole number, such as `--seed`.
#pragma once

#include <CLI/CLI.hpp>

namespace treeplane {

/// It is read as text, since the library would take -1 for the greatest unsigned number, and 010 for 8.
template <class Number>
void add_whole_number(CLI::App& app, const std::string& flag, Number& number, const std::string& help) {
    const auto why_not = [](const std::string& text) {
        const bool digits =
            !text.empty() && text.size() <= 19 && text.find_first_not_of("0123456789") == std::string::npos;
        return digits ? "" : "expected a whole number, 0 or more, of at most 19 digits";
    };
    app.add_option_function<std::string>(
           flag, [&number](const std::string& digits) { number = std::stoull(digits); }, help)
        ->check(why_not)
        ->type_name("N");
}

}  // namespace treeplane
