// `treeplane try`.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "app/cli/rule_options.hpp"

namespace treeplane {

struct TryOptions {
    RuleOptions rules;
    std::optional<std::string> ops;
    std::uint64_t seed = 1;
    std::optional<double> timeout;
    std::optional<std::string> output;
    bool json = false;
    std::string starter;
    std::vector<std::string> command;
};

CLI::App* describe_try(CLI::App& app, TryOptions& options);

/// Moves what follows `try … --` into the options as it is. The library would read `[a,b]` there as a list.
void take_command_to_try(std::vector<std::string>& arguments, TryOptions& options);

/// Returns the exit status.
int try_command(const TryOptions& options, std::ostream& out, std::ostream& err);

}  // namespace treeplane
