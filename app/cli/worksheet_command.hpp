// `treeplane worksheet`.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <string>
#include <vector>

#include "app/cli/rule_options.hpp"

namespace treeplane {

struct WorksheetOptions {
    std::vector<std::string> topics;
    std::string paper = "a4";
    std::string pages = "both";
    std::string difficulty = "medium";
    RuleOptions rules;
    std::uint64_t seed = 1;
    std::size_t count = 4;
    std::string output;
};

/// Adds the subcommand, which lets only known names into the options.
CLI::App* describe_worksheet(CLI::App& app, WorksheetOptions& options);

/// Returns the exit status. Throws UnwritableFile.
int write_worksheet(const WorksheetOptions& options, std::ostream& out, std::ostream& err);

}  // namespace treeplane
