#include <fmt/core.h>

#include <cerrno>
#include <cstdio>
#include <random>

#include "core/text/file.hpp"

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace treeplane {
namespace {

namespace fs = std::filesystem;

std::error_code last_error() {
    return {errno, std::generic_category()};
}

/// Fails rather than open a file that exists.
std::FILE* create(const fs::path& path) {
#ifdef _WIN32
    return _wfopen(path.c_str(), L"wbx");
#else
    return std::fopen(path.c_str(), "wbx");
#endif
}

bool reaches_the_disk(std::FILE* file) {
#ifdef _WIN32
    return std::fflush(file) == 0 && _commit(_fileno(file)) == 0;
#else
    return std::fflush(file) == 0 && fsync(fileno(file)) == 0;
#endif
}

std::error_code write_new(const fs::path& path, std::string_view bytes) {
    std::FILE* const file = create(path);
    if (file == nullptr) return last_error();
    std::error_code error;
    if (std::fwrite(bytes.data(), 1, bytes.size(), file) != bytes.size() || !reaches_the_disk(file))
        error = last_error();
    if (std::fclose(file) != 0 && !error) error = last_error();
    return error;
}

}  // namespace

void write_file(const fs::path& path, std::string_view bytes) {
    const auto fail = [&](std::string_view cause) {
        throw UnwritableFile(fmt::format("Cannot write {}: {}.", path_text(path), cause));
    };
    std::error_code ignored;
    const fs::file_status old = fs::status(path, ignored);
    const bool replaces = fs::exists(old);
    if (replaces && !fs::is_regular_file(old))
        fail(fs::is_directory(old) ? "it is a folder" : "it is not an ordinary file");
    if (replaces && (old.permissions() & fs::perms::owner_write) == fs::perms::none) fail("it is read-only");

    // Through a link to the file itself, so that the link stays one.
    const fs::path target = replaces ? fs::canonical(path, ignored) : path;
    const fs::path draft =
        target.parent_path() / fmt::format(".treeplane-{:08x}.tmp", std::random_device()());
    std::error_code error = write_new(draft, bytes);
    if (!error && replaces) fs::permissions(draft, old.permissions(), ignored);
    if (!error) fs::rename(draft, target, error);
    if (!error) return;
    fs::remove(draft, ignored);
    fail(error.message());
}

}  // namespace treeplane
