#include "core/base/file.hpp"

#include <cerrno>
#include <fstream>
#include <system_error>
#include <vector>

#include "core/base/pipe.hpp"
#include "core/base/progress.hpp"

namespace treeplane {
namespace {

[[noreturn]] void refuse_as_too_large() {
    throw UnreadableFile("the file is larger than the limit of 512 MB");
}

/// `expected` is the number of bytes, if that is known. `read` fills the start of a block, and says how much.
std::string read_blocks(std::size_t expected, const std::function<std::size_t(std::span<char>)>& read) {
    std::string bytes;
    bytes.reserve(expected);
    std::vector<char> block(bytes_per_report);
    Meter meter("Reading the file", expected > 0 ? expected : max_file_bytes, bytes_per_report);
    while (const std::size_t count = read(block)) {
        if (bytes.size() + count > max_file_bytes) refuse_as_too_large();
        bytes.append(block.data(), count);
        meter.advance(count);
    }
    return bytes;
}

std::string read_stream(std::istream& stream, std::size_t expected) {
    std::string bytes = read_blocks(expected, [&](std::span<char> block) {
        return static_cast<std::size_t>(stream.read(block.data(), std::ssize(block)).gcount());
    });
    if (stream.bad()) throw UnreadableFile("reading the file failed part of the way through");
    return bytes;
}

}  // namespace

std::string read_bytes(const std::filesystem::path& path) {
    std::error_code error;
    if (std::filesystem::is_directory(path, error)) throw UnreadableFile("this is a folder; expected a file");
#ifdef TREEPLANE_NAMED_PIPES
    if (std::filesystem::is_fifo(path, error)) {
        NamedPipe pipe(path);
        return read_blocks(0, [&](std::span<char> block) { return pipe.read(block); });
    }
#endif
    std::uintmax_t size = std::filesystem::file_size(path, error);
    if (error) size = 0;
    if (size > max_file_bytes) refuse_as_too_large();
    std::ifstream stream(path, std::ios::binary);
    if (!stream) throw UnreadableFile("cannot open the file: " + std::generic_category().message(errno));
    return read_stream(stream, static_cast<std::size_t>(size));
}

std::string read_bytes(std::istream& stream) {
    return read_stream(stream, 0);
}

std::string read_regular_file(const std::filesystem::path& path) {
    std::error_code error;
    const std::filesystem::file_status status = std::filesystem::status(path, error);
    if (status.type() == std::filesystem::file_type::not_found)
        throw UnreadableFile("there is no file " + excerpt(path_text(path), 200));
    if (error) throw UnreadableFile("cannot open the file: " + error.message());
    if (std::filesystem::is_other(status))
        throw UnreadableFile("this is a device or a pipe; expected a file");
    // The kernel's own files pass as regular and empty, and reading some of them waits for ever.
    if (std::filesystem::is_regular_file(status) && std::filesystem::file_size(path, error) == 0) return "";
    return read_bytes(path);
}

std::string read_text(const std::filesystem::path& path) {
    return decode_text(read_bytes(path));
}

std::string read_text(std::istream& stream) {
    return decode_text(read_bytes(stream));
}

std::filesystem::path path_from(std::string_view utf8) {
    return std::u8string(utf8.begin(), utf8.end());
}

std::string path_text(const std::filesystem::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

}  // namespace treeplane
