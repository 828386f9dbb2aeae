#include "app/cli/source.hpp"

#include <fmt/core.h>

#include "core/text/file.hpp"

namespace treeplane {

Script read_source(const std::string& name, std::istream& input) {
    try {
        return parse_script(name == "-" ? read_text(input) : read_text(path_from(name)));
    } catch (const UnreadableFile& error) {
        throw SourceError(fmt::format("{}:1:1: {}", name, error.what()));
    } catch (const SyntaxError& error) {
        throw SourceError(fmt::format("{}:{}:{}: {}", name, error.line, error.column, error.what()));
    }
}

}  // namespace treeplane
