#include "core/import/groups.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/base/decode.hpp"
#include "core/import/headings.hpp"
#include "core/import/table.hpp"
#include "core/import/vocabulary.hpp"

namespace treeplane {
namespace {

using Span = std::span<const Token>;
using Texts = std::vector<std::string>;

constexpr std::size_t most_tokens_in_brackets = 2'000'000;
constexpr std::size_t longest_lead = 4096;

bool holds(Span tokens, Token::Kind kind) {
    return std::find(tokens.begin(), tokens.end(), kind) != tokens.end();
}

std::string joined(Span tokens) {
    std::string text;
    for (const Token& token : tokens) {
        if (token != Token::line_end) text += (token.spaced && !text.empty() ? " " : "") + token.text;
    }
    return text;
}

/// The stretches between the tokens of one kind. A last one that is empty is left out.
std::vector<Span> parts_between(Span tokens, Token::Kind kind) {
    std::vector<Span> parts;
    while (!tokens.empty()) {
        const auto length =
            static_cast<std::size_t>(std::find(tokens.begin(), tokens.end(), kind) - tokens.begin());
        parts.push_back(tokens.first(length));
        tokens = tokens.subspan(std::min(length + 1, tokens.size()));
    }
    if (!parts.empty() && joined(parts.back()).empty()) parts.pop_back();
    return parts;
}

/// `2, 3` or `2 3`; and where the comma is the decimal mark, `2,5; 3` or `2,5|3`.
std::vector<Span> cells_within(Span tokens) {
    for (const Token::Kind kind : {Token::semicolon, Token::bar, Token::comma}) {
        if (holds(tokens, kind)) return parts_between(tokens, kind);
    }
    std::vector<Span> cells;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const std::size_t length = i + 2 < tokens.size() && tokens[i + 1] == Token::is ? 3 : 1;
        if (tokens[i] != Token::line_end) cells.push_back(tokens.subspan(i, length));
        i += length - 1;
    }
    return cells;
}

/// `2,3; 5,4`, `2 3, 5 4`, or a row a line. None, unless there are several rows, all as wide and all of
/// numbers.
std::vector<Span> rows_within(Span tokens, bool semicolons_part_rows) {
    for (const Token::Kind kind : {Token::semicolon, Token::comma, Token::line_end}) {
        if (!holds(tokens, kind)) continue;
        std::vector<Span> rows = parts_between(tokens, kind);
        std::erase_if(rows, [](Span row) { return joined(row).empty(); });
        const auto width = [](Span row) { return std::count(row.begin(), row.end(), Token::number); };
        const auto fits = [&](Span row) { return width(row) == width(rows[0]) && !holds(row, Token::word); };
        if (rows.size() < 2 || width(rows[0]) < 2 || !std::all_of(rows.begin(), rows.end(), fits)) return {};
        // Three numbers with decimal commas are still one point.
        const bool could_be_decimals =
            kind == Token::semicolon && rows.size() <= 3 && width(rows[0]) == 2 && is_number(joined(rows[0]));
        return could_be_decimals && !semicolons_part_rows ? std::vector<Span>() : rows;
    }
    return {};
}

/// `(1,5, 2,5)` has four numbers or two; and `2,3 5,4` has one point or two.
void refuse_if_commas_are_mixed(Span tokens, const Mention& point) {
    if (holds(tokens, Token::semicolon) || holds(tokens, Token::bar) || tokens.size() < 6) return;
    std::string gaps;  // Between one number and the next: a tight comma, or a space.
    for (std::size_t i = 1; i < tokens.size(); ++i) {
        if (tokens[i] == Token::number) gaps += tokens[i].spaced ? ' ' : ',';
        if (tokens[i] != Token::comma && (tokens[i] != Token::number || !is_number(tokens[i].text) ||
                                          tokens[i].text.find('.') != std::string::npos))
            return;
    }
    for (std::size_t i = 0; i < gaps.size(); ++i) {
        if (gaps[i] != (i % 2 == 0 ? ',' : ' ') || gaps.size() % 2 == 0) return;
    }
    throw ImportError(point.line,
                      fmt::format("`{}` has both commas and spaces, so some commas may be decimal marks. "
                                  "Write `(1,5; 2,5)` if they are, and `(1,5) (2,5)` for two points",
                                  excerpt(joined(tokens))));
}

/// `x=2, y=3`, in any order, and among other keys. False if the keys name no axes.
bool take_by_keys(const std::vector<Span>& cells, Mention& point) {
    std::vector<std::string_view> keys;
    Texts values;
    for (const Span cell : cells) {
        const auto is =
            static_cast<std::size_t>(std::find(cell.begin(), cell.end(), Token::is) - cell.begin());
        keys.push_back(is > 0 && is < cell.size() ? std::string_view(cell[is - 1].text) : "");
        values.push_back(joined(cell.subspan(is < cell.size() ? is + 1 : 0)));
    }
    const std::vector<std::size_t> axes = axis_columns(keys);
    for (const std::size_t axis : axes) point.cells.push_back(values[axis]);
    for (std::size_t i = 0; i < keys.size() && !axes.empty(); ++i) {
        if (keys[i].empty() ? !is_number(values[i]) : heads_names(keys[i])) point.name = values[i];
    }
    return !axes.empty();
}

/// Fills in the cells, unless the tokens are prose.
void read_cells(Span tokens, Mention& point) {
    std::vector<Span> cells = cells_within(tokens);
    if (holds(tokens, Token::is)) {
        take_by_keys(cells, point);
        return;
    }
    Texts texts;
    for (const Span cell : cells) texts.push_back(joined(cell));
    const auto numbers = static_cast<std::size_t>(std::count_if(texts.begin(), texts.end(), is_number));
    const bool parted = cells.size() > 1 && cells[0].data() + cells[0].size() != cells[1].data();
    if (numbers + 1 == texts.size() && numbers >= 2) {
        // `('A', 2, 3)`, `(2, 3, A)`
        for (const std::size_t end : {std::size_t{0}, numbers}) {
            if (is_number(texts[end]) ||
                !(cells[end].size() == 1 ? cells[end][0] == Token::quote || cells[end][0] == Token::word
                                         : parted && !has_digit(texts[end])))
                continue;
            point.name = texts[end];
            texts.erase(texts.begin() + static_cast<std::ptrdiff_t>(end));
            break;
        }
    }
    // With a number and a comma, `(2, ?)` was meant as a point, and must not pass unseen. `[,1]` is R's
    // heading.
    const bool broken = parted && numbers > 0 && !texts[0].empty() && tokens.size() <= 2 * texts.size() + 2;
    const bool quoted = !cells.empty() && std::all_of(cells.begin(), cells.end(), [](Span cell) {
        return cell.size() == 1 && cell[0] == Token::quote;
    });
    const bool heading =
        numbers == 0 && names_axes(std::vector<std::string_view>(texts.begin(), texts.end()));
    if (texts.empty() || (numbers < texts.size() && !broken && !quoted && !heading)) return;
    if (texts.size() >= 2 && pole_of(texts[0]) == Pole::latitude && pole_of(texts[1]) == Pole::longitude)
        std::swap(texts[0], texts[1]);
    point.cells = std::move(texts);
}

}  // namespace

const Token& Groups::peek(std::size_t ahead) {
    while (ahead_.size() <= ahead) ahead_.push_back(tokens_.next());
    return ahead_[ahead];
}

Token Groups::pop() {
    meter_.advance(peek().to - peek().from + 1);
    Token token = std::move(ahead_.front());
    ahead_.pop_front();
    if (token == Token::open && depth_ + angles_ + tokens_.hidden_braces() >= max_nesting)
        refuse_deep_nesting(token.line);
    if (token != Token::open) angles_ = token == Token::sign && token.text == "<" ? angles_ + 1 : 0;
    return token;
}

void Groups::emit(Mention mention) {
    mention.lead = std::exchange(lead_, {});
    ready_.push_back(std::move(mention));
}

void Groups::finish(Tokens inside, const Token& first, std::size_t to, char bracket) {
    const Mention blank{{}, {}, "", bracket, first.line, first.from, to};
    const std::vector<Span> rows = rows_within(inside, bracket != '(' && !style_.decimal_comma);
    for (const Span row : rows) {
        Mention point = blank;
        point.line = std::find(row.begin(), row.end(), Token::number)->line;
        point.in_matrix = true;
        read_cells(row, point);
        if (rows.size() == 2 && row.data() == rows[0].data() && is_number(joined(rows[0])) &&
            is_number(joined(rows[1]))) {
            point.guess = fmt::format(
                "`{}` is read as two points. For one point with decimal commas, put it in round "
                "brackets, or load it with `decimal=comma`.",
                excerpt(joined(inside)));
        }
        if (!point.cells.empty()) emit(std::move(point));
    }
    if (!rows.empty()) return;

    Mention point = blank;
    if (!style_.lenient) refuse_if_commas_are_mixed(inside, point);
    read_cells(inside, point);
    if (!point.cells.empty()) {
        emit(std::move(point));
    } else if (bracket == 0) {
        lead_.insert(lead_.end(), inside.begin(), inside.end());
    } else if (inside.size() == 1 && bullet_length("(" + inside[0].text + ") …") > 0) {
        lead_.push_back(
            {Token::bullet, first.spaced, first.line, first.from, static_cast<std::uint32_t>(to), ""});
    } else {
        lead_.push_back(first);
        lead_.insert(lead_.end(), inside.begin(), inside.end());
        lead_.push_back({Token::close, false, first.line, static_cast<std::uint32_t>(to - 1),
                         static_cast<std::uint32_t>(to), ")"});
    }
}

void Groups::read_brackets() {
    const Token open = pop();
    Tokens inside;
    while (peek() != Token::end && peek() != Token::open && peek() != Token::close) {
        if (inside.size() == most_tokens_in_brackets)
            throw ImportError(open.line, "these brackets hold more than the limit of 1,000,000 values");
        inside.push_back(pop());
        // With these dots MATLAB goes on in the next line.
        if (inside.size() > 1 && inside.back() == Token::line_end &&
            inside[inside.size() - 2] == Token::ellipsis)
            inside.resize(inside.size() - 2);
    }
    if (peek() == Token::close) {
        const std::size_t to = pop().to;
        // The sizes in `int points[4][2] =` are no points.
        const bool subscript = open.text == "[" && !open.spaced && inside.size() <= 1 &&
                               (peek().text == "=" || (peek().text == "[" && !peek().spaced));
        if (!subscript) finish(std::move(inside), open, to, open.text[0]);
        return;
    }
    ++depth_;
    lead_.push_back(open);
    lead_.insert(lead_.end(), inside.begin(), inside.end());
}

void Groups::read_bare() {
    Tokens inside{pop()};
    const auto parts = [](const Token& token) { return token == Token::comma || token == Token::semicolon; };
    while (peek() == Token::number || (parts(peek()) && peek(1) == Token::number)) {
        if (inside.size() == most_tokens_in_brackets) refuse_long_row(peek().line);
        inside.push_back(pop());
    }
    const Token first = inside.front();
    const std::size_t to = inside.back().to;
    // `1. ` and `Point 1: ` count things.
    if (inside.size() == 1 && (peek() == Token::is || peek() == Token::word || peek() == Token::stop)) {
        lead_.push_back(first);
    } else {
        finish(std::move(inside), first, to, 0);
    }
}

/// At `x=2`, if another axis follows it: `x = 2, 5, 9` is a list.
bool Groups::at_axis_value() {
    if (peek() != Token::word || peek(1) != Token::is || peek(2) != Token::number) return false;
    std::size_t next = 3;
    while (next < 6 && (peek(next) == Token::comma || peek(next) == Token::semicolon ||
                        peek(next) == Token::line_end || peek(next).text == "and"))
        ++next;
    const std::array<std::string_view, 2> keys{peek().text, peek(next).text};
    return peek(next + 1) == Token::is && names_axes(keys);
}

void Groups::read_axis_values() {
    const Token first = peek();
    Tokens inside;
    for (;;) {
        for (int i = 0; i < 3; ++i) inside.push_back(pop());
        std::size_t next = 0;
        while (next < 3 && peek(next) != Token::end && peek(next + 1) != Token::is) ++next;
        const std::string key = peek(next).text;
        const bool again =
            std::any_of(inside.begin(), inside.end(), [&](const Token& seen) { return seen.text == key; });
        if (peek(next + 1) != Token::is || peek(next + 2) != Token::number || again || role_of(key).empty())
            break;
        for (; next > 0; --next) pop();
    }
    const std::size_t to = inside.back().to;
    finish(std::move(inside), first, to, 0);
}

std::optional<Mention> Groups::next() {
    while (ready_.empty() && !ended_) {
        if (peek() == Token::end || lead_.size() > longest_lead) {
            ended_ = peek() == Token::end;
            emit({{}, {}, "", 0, peek().line, peek().from, peek().from});
        } else if (peek() == Token::open) {
            read_brackets();
        } else if (at_axis_value()) {
            read_axis_values();
        } else if (peek() == Token::number && style_.bare) {
            read_bare();
        } else {
            if (peek() == Token::close && depth_ > 0) --depth_;
            lead_.push_back(pop());
        }
    }
    if (ready_.empty()) return std::nullopt;
    Mention mention = std::move(ready_.front());
    ready_.pop_front();
    return mention;
}

}  // namespace treeplane
