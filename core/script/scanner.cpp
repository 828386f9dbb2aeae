#include "core/script/scanner.hpp"

#include <fmt/format.h>

#include <charconv>

#include "core/base/decode.hpp"
#include "core/geometry/word.hpp"

namespace treeplane {
namespace {

// A word processor turns straight quotes into these.
constexpr std::string_view open_quote = "“";
constexpr std::string_view close_quote = "”";

std::size_t word_length(std::string_view text) {
    constexpr std::string_view punctuation = "()[]{},;=\"#";
    std::size_t length = 0;
    for (; length < text.size(); ++length) {
        const std::string_view rest = text.substr(length);
        if (static_cast<unsigned char>(rest[0]) <= ' ' || punctuation.find(rest[0]) != std::string_view::npos)
            break;
        if (leading_space(rest) > 0 || rest.starts_with(open_quote)) break;
    }
    return length;
}

/// `5x` is more likely a mistyped number than a name, so a name like it needs quotes.
bool looks_numeric(std::string_view word) {
    const std::string plain = with_plain_minus(word);
    return !plain.empty() &&
           (std::string_view("0123456789+-.").find(plain[0]) != std::string_view::npos || read_number(plain));
}

}  // namespace

bool Scanner::is_bare_name(std::string_view name) {
    const std::string lower = lower_case(name);
    return !name.empty() && word_length(name) == name.size() && !looks_numeric(name) && lower != "to" &&
           lower != "auto";
}

std::string_view Scanner::raw_word() const {
    return line_.substr(position_, word_length(line_.substr(position_)));
}

void Scanner::advance(std::size_t bytes) {
    position_ += bytes;
    while (const std::size_t space = leading_space(line_.substr(position_))) position_ += space;
}

bool Scanner::at_number() const {
    return looks_numeric(raw_word());
}

bool Scanner::at_quote() const {
    return at('"') || line_.substr(position_).starts_with(open_quote);
}

bool Scanner::at_name() const {
    return at_quote() || (!raw_word().empty() && !at_number() && !at_setting());
}

bool Scanner::at_setting() const {
    Scanner ahead = *this;
    ahead.advance(raw_word().size());
    return !raw_word().empty() && ahead.at('=');
}

std::string Scanner::peek_word() const {
    return lower_case(with_plain_minus(raw_word()));
}

bool Scanner::take(char punctuation) {
    if (!at(punctuation)) return false;
    advance(1);
    return true;
}

bool Scanner::take_word(std::string_view word) {
    if (peek_word() != word) return false;
    advance(raw_word().size());
    return true;
}

void Scanner::expect(char punctuation, std::string_view expected) {
    if (!take(punctuation)) fail_expecting(expected);
}

std::string Scanner::word(std::string_view expected) {
    std::string found = peek_word();
    if (found.empty()) fail_expecting(expected);
    advance(raw_word().size());
    return found;
}

double Scanner::number(std::string_view expected) {
    const std::optional<double> value = read_number(peek_word());
    if (!value) fail_expecting(expected);
    advance(raw_word().size());
    return *value;
}

std::string Scanner::name() {
    if (at_quote()) return quoted_text();
    std::string found(raw_word());
    advance(found.size());
    return found;
}

std::string Scanner::quoted_text() {
    if (!at_quote()) fail_expecting("text in quotes");
    const std::size_t start = position_;
    const bool curly = !at('"');
    position_ += curly ? open_quote.size() : 1;
    std::string text;
    while (position_ < line_.size()) {
        const std::string_view rest = line_.substr(position_);
        if (rest[0] == '"' || (curly && rest.starts_with(close_quote))) {
            advance(rest[0] == '"' ? 1 : close_quote.size());
            return text;
        }
        text += rest[0] == '\\' ? escaped() : line_[position_++];
    }
    fail(start, "this quote is never closed; expected a closing \"");
}

/// A backslash before anything else is just a backslash.
char Scanner::escaped() {
    const std::string_view rest = line_.substr(++position_);
    if (rest.starts_with('"') || rest.starts_with('\\')) return line_[position_++];
    if (rest.starts_with('n')) {
        ++position_;
        return '\n';
    }
    unsigned code = 0;
    if (rest.size() < 3 || rest[0] != 'x' ||
        std::from_chars(&rest[1], &rest[1] + 2, code, 16).ptr != &rest[1] + 2 || code > 0x7f) {
        return '\\';
    }
    position_ += 3;
    return static_cast<char>(code);
}

double Scanner::coordinate() {
    if (at_quote()) return word_for(quoted_text());
    if (take_word("*")) return no_bound;
    return number(at_name() ? "a number, or text in quotes" : "a number");
}

Point Scanner::place() {
    expect('(', "a point such as (5,6)");
    const Point point = coordinates(false, nullptr);
    expect(')', "`,` or `)`");
    return point;
}

Point Scanner::bare_place(double* last) {
    return coordinates(true, last);
}

Point Scanner::coordinates(bool numbers_only, double* last) {
    const auto next = [&] { return numbers_only ? number("a number") : coordinate(); };
    const std::size_t start = position_;
    const std::size_t most = max_dims + (last != nullptr ? 1 : 0);
    std::vector<double> numbers{next()};
    std::vector<bool> commas;
    while (at(',') || (numbers_only ? at_number() : at_coordinate())) {
        commas.push_back(take(','));
        if (numbers.size() == most) fail(position_, "too many coordinates; expected at most 8");
        numbers.push_back(next());
    }
    if (last != nullptr) {
        *last = numbers.back();
        numbers.pop_back();
        if (!commas.empty()) commas.pop_back();
    }
    if (std::adjacent_find(commas.begin(), commas.end(), std::not_equal_to()) != commas.end()) {
        fail(start,
             "these numbers are parted by both commas and spaces; expected points such as (5,6) (7,8), "
             "with a full stop for decimals");
    }
    return Point(numbers);
}

void Scanner::fail_expecting(std::string_view expected) const {
    if (at_end()) fail(position_, fmt::format("the line ends too soon; expected {}", expected));
    const std::string_view found =
        raw_word().empty() ? first_characters(line_.substr(position_), 1) : raw_word();
    fail(position_, fmt::format("found `{}`; expected {}", excerpt(found), expected));
}

void Scanner::fail(std::size_t position, const std::string& problem) const {
    throw SyntaxError(line_number_, character_count(line_.substr(0, position)) + 1, problem);
}

}  // namespace treeplane
