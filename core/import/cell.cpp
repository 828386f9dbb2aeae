#include "core/import/cell.hpp"

#include <algorithm>
#include <charconv>
#include <string>

#include "core/geometry/number.hpp"
#include "core/text/decode.hpp"

namespace treeplane {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view digits = "0123456789";

/// A plain space is not among these marks: `1 234` is as likely two numbers.
std::size_t group_mark(std::string_view text, Decimal mark) {
    for (const std::string_view group :
         {mark == Decimal::point ? ","sv : "."sv, "'"sv, "’"sv, "\u00A0"sv, "\u2009"sv, "\u202F"sv}) {
        if (text.starts_with(group)) return group.size();
    }
    return 0;
}

std::string_view take_digits(std::string_view& text) {
    const std::string_view run = text.substr(0, text.find_first_not_of(digits));
    text.remove_prefix(run.size());
    return run;
}

/// The same number with a decimal point and no groups; or nothing, if a mark is out of place.
std::optional<std::string> respelled(std::string_view text, Decimal mark) {
    std::string plain(text.substr(0, text.starts_with('-') || text.starts_with('+') ? 1 : 0));
    text.remove_prefix(plain.size());
    const std::string_view first = take_digits(text);
    plain += first;
    while (const std::size_t length = group_mark(text, mark)) {
        text.remove_prefix(length);
        const std::string_view group = take_digits(text);
        if (group.size() != 3 || first.empty() || first.size() > 3 || first[0] == '0') return std::nullopt;
        plain += group;
    }
    if (mark == Decimal::comma && text.starts_with(',')) {
        text.remove_prefix(1);
        // `5,` and `,5` are more likely a number beside a separator.
        if (first.empty() || !has_digit(text.substr(0, 1))) return std::nullopt;
        plain += '.';
    }
    return plain.append(text);
}

/// East Asian keyboards type `１２．５`. These forms lie in the order of ASCII, from U+FF01.
std::string with_narrow_digits(std::string text) {
    for (std::size_t at = text.find("\xEF\xBC"); at != std::string::npos && at + 2 < text.size();
         at = text.find("\xEF\xBC", at + 1)) {
        text.replace(at, 3, 1, static_cast<char>(static_cast<unsigned char>(text[at + 2]) - 0x60));
    }
    return text;
}

std::size_t space_at(std::string_view text) {
    return text.starts_with('\n') ? 1 : leading_space(text);
}

std::size_t trailing_space(std::string_view text) {
    for (std::size_t length = 1; length <= std::min<std::size_t>(3, text.size()); ++length) {
        if (space_at(text.substr(text.size() - length)) == length) return length;
    }
    return 0;
}

}  // namespace

std::optional<double> number_in(std::string_view cell, Decimal mark) {
    if (mark == Decimal::point) {
        if (const std::optional<double> value = read_number(cell)) return value;
    }
    constexpr std::size_t longest_respelled = 1000;
    if (cell.size() > longest_respelled) return std::nullopt;
    const std::optional<std::string> plain = respelled(with_narrow_digits(with_plain_minus(cell)), mark);
    return plain ? read_number(*plain) : std::nullopt;
}

bool is_number(std::string_view cell) {
    return number_in(cell, Decimal::point) || number_in(cell, Decimal::comma);
}

std::optional<std::size_t> count_in(std::string_view cell) {
    std::size_t count = 0;
    const char* const first = cell.data();
    const char* const last = first + cell.size();
    const auto [end, error] = std::from_chars(first, last, count);
    return error == std::errc() && end == last ? std::optional(count) : std::nullopt;
}

bool has_digit(std::string_view text) {
    return std::any_of(text.begin(), text.end(), [](char c) { return c >= '0' && c <= '9'; });
}

std::string_view trimmed(std::string_view text) {
    while (const std::size_t space = space_at(text)) text.remove_prefix(space);
    while (const std::size_t space = trailing_space(text)) text.remove_suffix(space);
    return text;
}

std::string_view take_line(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

std::size_t comment_mark(std::string_view line) {
    if (line.starts_with("//")) return 2;
    return line.starts_with('#') ? 1 : 0;
}

}  // namespace treeplane
