#include "core/text/file.hpp"

#include <cerrno>
#include <fstream>
#include <system_error>
#include <vector>

namespace treeplane {
namespace {

[[noreturn]] void refuse_as_too_large() {
    throw UnreadableFile("the file is larger than the limit of 512 MB");
}

}  // namespace

std::string read_text(const std::filesystem::path& path) {
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored))
        throw UnreadableFile("this is a folder; expected a file");
    if (std::filesystem::is_regular_file(path, ignored) &&
        std::filesystem::file_size(path, ignored) > max_file_bytes) {
        refuse_as_too_large();
    }
    std::ifstream stream(path, std::ios::binary);
    if (!stream) throw UnreadableFile("cannot open the file: " + std::generic_category().message(errno));
    return read_text(stream);
}

std::string read_text(std::istream& stream) {
    std::string bytes;
    std::vector<char> block(std::size_t{1} << 16U);
    while (stream.read(block.data(), std::ssize(block)).gcount() > 0) {
        const auto count = static_cast<std::size_t>(stream.gcount());
        if (bytes.size() + count > max_file_bytes) refuse_as_too_large();
        bytes.append(block.data(), count);
    }
    if (stream.bad()) throw UnreadableFile("reading the file failed part of the way through");
    return decode_text(std::move(bytes));
}

std::filesystem::path path_from(std::string_view utf8) {
    return std::u8string(utf8.begin(), utf8.end());
}

std::string path_text(const std::filesystem::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

}  // namespace treeplane
