// Reads the words, numbers, names and places of one line of script.
#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/decode.hpp"
#include "core/geometry/point.hpp"

namespace treeplane {

/// Text that cannot be understood. Lines and columns count from 1, and columns in characters.
class SyntaxError : public std::runtime_error {
public:
    SyntaxError(std::size_t at_line, std::size_t at_column, const std::string& problem)
        : std::runtime_error(problem), line(at_line), column(at_column) {}

    std::size_t line;
    std::size_t column;
};

class Scanner {
public:
    static constexpr std::size_t max_line_bytes = std::size_t{16} << 20U;

    Scanner(std::string_view line, std::size_t line_number) : line_(line), line_number_(line_number) {
        if (line.size() > max_line_bytes)
            fail(0, "this line is longer than the limit of 16 MB; expected one command");
        skip_space();
    }

    /// Whether a name reads back as itself without quotes.
    static bool is_bare_name(std::string_view name);

    bool at_end() const { return position_ == line_.size() || line_[position_] == '#'; }
    bool at(char punctuation) const { return !at_end() && line_[position_] == punctuation; }
    bool at_number() const;
    bool at_name() const;
    bool at_quote() const;
    /// At `word=`.
    bool at_setting() const;
    /// The word ahead, in lower case; empty before punctuation.
    std::string peek_word() const;
    std::size_t position() const { return position_; }

    bool take(char punctuation);
    bool take_word(std::string_view word);
    void expect(char punctuation, std::string_view expected);
    /// In lower case.
    std::string word(std::string_view expected);
    double number(std::string_view expected);
    std::string name();
    std::string quoted_text();
    /// A number, text in quotes, or `*`.
    double coordinate();
    /// `(5,6)`, `(5 6)` or `("Lyon",*)`.
    Point place();
    /// `5,6` or `5 6`. With `last`, the final number is set apart there.
    Point bare_place(double* last = nullptr);

    /// Says what was found here, and what was expected.
    [[noreturn]] void fail_expecting(std::string_view expected) const;
    [[noreturn]] void fail(std::size_t position, const std::string& problem) const;

private:
    std::string_view raw_word() const;
    bool at_coordinate() const { return at_number() || at_quote() || raw_word() == "*"; }
    Point coordinates(bool numbers_only, double* last);
    void advance(std::size_t bytes);
    void skip_space() { advance(0); }
    char escaped();

    std::string_view line_;
    std::size_t line_number_;
    std::size_t position_ = 0;
};

}  // namespace treeplane
