// The first pass over free text: each group of numbers that could be a point, with the tokens that lead up to
// it.
#pragma once

#include <deque>
#include <optional>

#include "core/base/progress.hpp"
#include "core/import/tokens.hpp"

namespace treeplane {

/// A point as it was written, or a stretch of text with none.
struct Mention {
    Tokens lead;                     ///< What stands between the point before and this one.
    std::vector<std::string> cells;  ///< Its coordinates, as text. Empty if there is no point.
    std::string name;
    char bracket = 0;  ///< The opening one; 0 for none.
    std::size_t line = 0;
    std::size_t from = 0;  ///< In bytes.
    std::size_t to = 0;
    bool in_matrix = false;  ///< One of several rows within the same brackets.
    std::string guess;       ///< A sentence, if it could have been read another way.
};

struct GroupStyle {
    bool bare = false;           ///< Whether numbers make a point without brackets, as in `2,3; 5,4`.
    bool decimal_comma = false;  ///< Whether `[1,5; 2,5]` is one point, and no matrix.
    bool lenient = false;        ///< Whether a doubtful group passes, as it may in a look at the format.
};

/// Throws ImportError.
class Groups {
public:
    Groups(std::string_view text, GroupStyle style)
        : tokens_(text), style_(style), meter_("Reading points", text.size(), bytes_per_report) {}

    /// The last one has no cells. Nothing comes after it.
    std::optional<Mention> next();

private:
    const Token& peek(std::size_t ahead = 0);
    Token pop();
    bool at_axis_value();
    void read_brackets();
    void read_bare();
    void read_axis_values();
    /// Makes points of a group, or else passes it on as prose.
    void finish(Tokens inside, const Token& first, std::size_t to, char bracket);
    void emit(Mention mention);

    Tokeniser tokens_;
    GroupStyle style_;
    Meter meter_;
    std::deque<Token> ahead_;
    Tokens lead_;
    std::deque<Mention> ready_;
    std::size_t depth_ = 0;
    std::size_t angles_ = 0;  // Each `<` in the present run of opening brackets. Elsewhere it is only a sign.
    bool ended_ = false;
};

}  // namespace treeplane
