#include "core/text/decode.hpp"

#include <utf8.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <optional>

namespace treeplane {
namespace {

using namespace std::string_view_literals;

struct Units {
    std::size_t size;
    bool big_endian;
};

/// By the byte-order mark; or without one, by the zero bytes that ASCII has in UTF-16.
std::optional<Units> wide_units(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv)) return Units{4, false};
    if (bytes.starts_with("\0\0\xFE\xFF"sv)) return Units{4, true};
    if (bytes.starts_with("\xFF\xFE")) return Units{2, false};
    if (bytes.starts_with("\xFE\xFF")) return Units{2, true};
    const std::string_view sample = bytes.substr(0, 400);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < sample.size(); ++i) zeros[i % 2] += sample[i] == '\0' ? 1 : 0;
    if (std::min(zeros[0], zeros[1]) * 8 < sample.size() / 2 &&
        std::max(zeros[0], zeros[1]) * 4 > sample.size()) {
        return Units{2, zeros[0] > zeros[1]};
    }
    return std::nullopt;
}

std::string from_wide(std::string_view bytes, Units units) {
    if (bytes.size() % units.size != 0) throw UnreadableFile("the file ends in the middle of a character");
    std::u32string wide(bytes.size() / units.size, 0);
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        const std::size_t place = units.big_endian ? units.size - 1 - i % units.size : i % units.size;
        wide[i / units.size] |= static_cast<char32_t>(static_cast<unsigned char>(bytes[i])) << (8 * place);
    }
    std::string text;
    try {
        if (units.size == 2) utf8::utf16to8(wide.begin(), wide.end(), std::back_inserter(text));
        if (units.size == 4) utf8::utf32to8(wide.begin(), wide.end(), std::back_inserter(text));
    } catch (const utf8::exception&) {
        throw UnreadableFile("the file starts as UTF-16 or UTF-32, but is not valid as that");
    }
    return text;
}

/// Only the bytes 80 to 9F differ from Unicode's first 256 characters.
constexpr std::u32string_view windows_1252_extras =
    U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

std::string from_windows_1252(std::string_view bytes) {
    std::string text;
    for (const char c : bytes) {
        const auto byte = static_cast<unsigned char>(c);
        utf8::append(byte >= 0x80 && byte < 0xA0 ? windows_1252_extras[byte - 0x80] : char32_t{byte},
                     std::back_inserter(text));
    }
    return text;
}

/// Text that is not valid UTF-8 is Windows-1252; unless it is mostly UTF-8, into which another editor has
/// put a few bytes. Then just those are.
std::string from_mixed(std::string_view bytes) {
    std::string text;
    std::size_t strays = 0;
    std::size_t valid = 0;
    for (std::string_view rest = bytes; !rest.empty();) {
        const auto stray = utf8::find_invalid(rest.begin(), rest.end());
        valid += static_cast<std::size_t>(
            std::count_if(rest.begin(), stray, [](char c) { return static_cast<unsigned char>(c) >= 0xC0; }));
        text.append(rest.begin(), stray);
        rest.remove_prefix(static_cast<std::size_t>(stray - rest.begin()));
        if (rest.empty()) break;
        text += from_windows_1252(rest.substr(0, 1));
        rest.remove_prefix(1);
        ++strays;
    }
    return valid >= strays ? text : from_windows_1252(bytes);
}

void unify_line_ends(std::string& text) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != '\r') {
            text[kept++] = text[i];
            continue;
        }
        // A file that passed through two conversions has CR CR LF.
        if (std::string_view(text).substr(i).starts_with("\r\r\n")) ++i;
        if (i + 1 == text.size() || text[i + 1] != '\n') text[kept++] = '\n';
    }
    text.resize(kept);
}

bool starts_character(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
}

}  // namespace

std::string decode_text(std::string bytes) {
    if (const std::optional<Units> units = wide_units(bytes)) bytes = from_wide(bytes, *units);
    if (bytes.find('\0') != std::string::npos) throw UnreadableFile("this is a binary file; expected text");
    if (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
    if (!utf8::is_valid(bytes.begin(), bytes.end())) bytes = from_mixed(bytes);
    if (bytes.ends_with('\x1A')) bytes.pop_back();  // The end-of-file mark of DOS.
    unify_line_ends(bytes);
    return bytes;
}

std::size_t leading_space(std::string_view text) {
    if (text.empty()) return 0;
    if (static_cast<unsigned char>(text[0]) < 0x80)
        return text[0] == ' ' || text[0] == '\t' || text[0] == '\f' ? 1 : 0;
    for (const std::string_view space :
         {"\u00A0"sv, "\u2009"sv, "\u200B"sv, "\u202F"sv, "\u3000"sv, "\uFEFF"sv}) {
        if (text.starts_with(space)) return space.size();
    }
    return 0;
}

std::string with_plain_minus(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const bool dash = text.starts_with("−") || text.starts_with("–");
        plain += dash ? '-' : text[0];
        text.remove_prefix(dash ? "−"sv.size() : 1);
    }
    return plain;
}

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return lower;
}

bool looks_garbled(std::string_view text) {
    std::size_t run = 0;
    for (auto at = text.begin(); at != text.end() && run < 4;) {
        const char32_t c = utf8::unchecked::next(at);
        run = (c >= 0xA0 && c <= 0xFF) || windows_1252_extras.find(c) != std::u32string_view::npos ? run + 1
                                                                                                   : 0;
    }
    return run == 4;
}

std::size_t character_count(std::string_view text) {
    return static_cast<std::size_t>(std::count_if(text.begin(), text.end(), starts_character));
}

std::string_view first_characters(std::string_view text, std::size_t count) {
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (starts_character(text[i]) && count-- == 0) return text.substr(0, i);
    }
    return text;
}

std::string excerpt(std::string_view text, std::size_t most) {
    std::string shown(first_characters(text, most));
    const bool whole = shown.size() == text.size();
    std::replace_if(
        shown.begin(), shown.end(), [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
    return whole ? shown : shown + "…";
}

}  // namespace treeplane
