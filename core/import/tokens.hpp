// Cuts free text into words, numbers and signs, and drops what only dresses them: LaTeX, Markdown, comments,
// a program's wrappers around numbers. Full-width forms come out as their plain ones.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace treeplane {

struct Token {
    enum Kind : std::uint8_t {
        end,
        number,
        word,
        quote,  ///< Its text is without the quotes.
        open,   ///< Its text is `(`, `[` or `{`; an angle bracket counts as round.
        close,
        comma,
        semicolon,
        bar,
        is,    ///< `:` or `=`, which also stands for `<-` and `=>`.
        stop,  ///< The end of a sentence.
        line_end,
        bullet,  ///< `-`, `2.`, `b)` at the start of a line.
        ellipsis,
        sign,  ///< Any other.
    };

    Kind kind = end;
    bool spaced = false;  ///< Whether a space comes before it.
    std::uint32_t line = 0;
    std::uint32_t from = 0;  ///< In bytes.
    std::uint32_t to = 0;
    std::string text;

    bool operator==(Kind other) const { return kind == other; }
};
using Tokens = std::vector<Token>;

class Tokeniser {
public:
    explicit Tokeniser(std::string_view text) : text_(text) {}

    /// Throws ImportError for a token past the limit on its size.
    Token next();
    /// Those of `\text{` and the like that are open. They give no token.
    std::size_t hidden_braces() const { return hidden_braces_; }

private:
    /// The ASCII character that stands at this place, or that the one there is a form of; 0 for any other.
    char peek(std::size_t at) const;
    std::size_t after(std::size_t at) const;
    bool take(std::string_view text);
    void skip_to(std::size_t at);

    /// Each is false, and takes nothing, if what is ahead is not of its kind.
    bool skip_dress();
    bool skip_transposition();
    bool read_bullet(Token& token);
    bool read_number(Token& token);
    bool read_quote(Token& token);
    bool read_word(Token& token);
    /// False for one that gives no token.
    bool read_latex(Token& token);
    void read_sign(Token& token);
    void unwrap(Token& word);
    std::string latex_argument();

    std::string_view text_;
    std::size_t at_ = 0;
    std::uint32_t line_ = 1;
    bool line_begins_ = true;
    bool in_angle_ = false;
    bool in_matrix_ = false;
    bool transposes_ = false;
    std::size_t hidden_braces_ = 0;
};

/// All of a short text's tokens, without the `end`.
Tokens tokens_of(std::string_view text);

/// How many bytes the mark of a list's item takes at the start of a line, with the spaces after it; or 0.
/// Such as `-`, `2)`, `(b)`, `3.`, or R's `[3,]`.
std::size_t bullet_length(std::string_view line);

}  // namespace treeplane
