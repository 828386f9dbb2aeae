// `--seed`, for the subcommands that have it.
#pragma once

#include <CLI/CLI.hpp>
#include <cstdint>
#include <string>

namespace treeplane {

/// It is read as text, since the library would take -1 for the greatest unsigned number.
inline void add_seed_option(CLI::App& app, std::uint64_t& seed, const std::string& help) {
    app.add_option_function<std::string>(
           "--seed", [&seed](const std::string& digits) { seed = std::stoull(digits); }, help)
        ->check([](const std::string& text) {
            const bool digits = !text.empty() && text.size() <= 19 &&
                                text.find_first_not_of("0123456789") == std::string::npos;
            return digits ? "" : "a seed is a whole number, 0 or more, of at most 19 digits";
        })
        ->type_name("N");
}

}  // namespace treeplane
