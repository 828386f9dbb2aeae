// `--course` and `--set`, for every subcommand that takes rules.
#pragma once

#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "core/script/scanner.hpp"
#include "core/tree/rules.hpp"

namespace CLI {  // NOLINT(readability-identifier-naming): the library's name.
class App;
}

namespace treeplane {

/// The text names the option, and says what is wrong with it.
class BadOption : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Reads each item of an option's value as a script would. Throws BadOption.
void read_option(std::string_view flag, const std::string& value, const std::function<void(Scanner&)>& read);

struct RuleOptions {
    std::optional<std::string> course;
    std::vector<std::string> settings;

    /// Throws BadOption.
    Rules rules() const;
};

void describe_rules(CLI::App& app, RuleOptions& options);

}  // namespace treeplane
