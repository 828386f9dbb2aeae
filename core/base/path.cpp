#include "core/base/path.hpp"

namespace treeplane {
namespace {

namespace fs = std::filesystem;

bool names_share(const fs::path& path) {
    const fs::path::string_type& text = path.native();
    const auto parts = [&](std::size_t i) { return fs::path(text.substr(i, 1)).has_root_directory(); };
    return text.size() > 2 && parts(0) && parts(1) && !parts(2);
}

fs::path tidied(const fs::path& path) {
    const fs::path normal = path.lexically_normal();
    return normal.has_filename() || !normal.has_relative_path() ? normal : normal.parent_path();
}

}  // namespace

bool is_whole_path(const fs::path& path) {
    return path.is_absolute() || names_share(path);
}

fs::path path_within(const fs::path& folder, const fs::path& path) {
    return is_whole_path(path) ? path : folder / path;
}

fs::path whole_path(const fs::path& path) {
    std::error_code error;
    const fs::path joined = is_whole_path(path) ? path : fs::current_path(error) / path;
    // With one separator less it is an ordinary path, which every library tidies alike.
    if (names_share(joined))
        return fs::path::preferred_separator + tidied(joined.native().substr(1)).make_preferred().native();
    const fs::path whole = fs::absolute(joined, error);
    return tidied(error ? joined : whole);
}

bool same_file(const fs::path& a, const fs::path& b) {
    std::error_code ignored;
    // Under Wine, `equivalent` does not match a relative path with its whole form.
    return !a.empty() && !b.empty() && (whole_path(a) == whole_path(b) || fs::equivalent(a, b, ignored));
}

}  // namespace treeplane
