// `treeplane grade`.
#pragma once

#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

namespace CLI {  // NOLINT(readability-identifier-naming): the library's name.
class App;
}

namespace treeplane {

struct GradeOptions {
    std::vector<std::string> files;
    bool csv = false;
    std::optional<std::string> set;
    bool missed = false;
};

CLI::App* describe_grade(CLI::App& app, GradeOptions& options);

/// Returns the exit status. Throws SourceError.
int grade_files(const GradeOptions& options, std::ostream& out, std::ostream& err);

}  // namespace treeplane
