#include "core/script/stated_rules.hpp"

#include <algorithm>

#include "core/base/decode.hpp"
#include "core/import/tokens.hpp"
#include "core/import/vocabulary.hpp"

namespace treeplane {
namespace {

/// A pattern is a row of words. `a|b` is either, `…` is a few others, and `#` is a value of the option.
struct Statement {
    std::string_view option;
    std::string_view pattern;
    std::string_view value = {};   ///< If the pattern has no `#`. With several, they are joined by `-`.
    std::string_view unless = {};  ///< A clause with one of these words is about something else.
    std::string_view given = {};   ///< And so is one with none of these.
};

constexpr std::array statements{
    Statement{"ties",
              "tie|ties|tied|equal|equals|same … "
              "go|goes|going|belong|belongs|placed|put|sent|stored|inserted|broken … #",
              "", "distance distances near nearest closest minimum maximum min max replacement"},
    Statement{"first", "root … discriminates|splits|cuts|compares|divides|uses … #"},
    Statement{"first", "first cut|split|level|discriminator … #"},
    Statement{"first", "splitting|split|cutting|cut|discriminating on|by|along … # first"},
    Statement{"first", "start|starting|begin|beginning with|on … #"},
    Statement{"median", "# median"},
    Statement{"metric", "# distance|distances|metric|norm"},
    Statement{"metric", "l1|taxicab", "manhattan"},
    Statement{"bucket", "leaf|leaves|bucket|buckets|cell … most|maximum|capacity … #", "",
              "depth level levels many"},
    Statement{"bucket", "bucket size … #"},
    Statement{"bucket", "at most # point|points per|in … leaf|bucket|cell"},
    Statement{"capacity", "most|maximum|max|and|to … # entries|children"},
    Statement{"capacity", "capacity … #"},
    Statement{"capacity", "M = #"},
    Statement{"fill", "least|minimum|min|between … #", "", "", "entries children"},
    Statement{"fill", "m = #"},
    Statement{"cells", "# ×|x|by # cells|grid|uniform|regular|array"},
    Statement{"children", "# # # #"},
    Statement{"y", "y … down|downward|downwards", "down"},
};

/// A gap has none of these, which would turn the sense.
constexpr std::string_view turning_words =
    "and while whereas but otherwise not never left right x y less smaller greater larger most least";
constexpr std::size_t longest_gap = 6;

std::string_view take_part(std::string_view& text, char separator) {
    const std::string_view part = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(part.size() + 1, text.size()));
    return part;
}

/// In lower case, with `three` as `3` and `y-axis` as `y`. An R-tree's `M` is not its `m`.
std::string plain_word(const Token& token) {
    if (token.text == "M") return token.text;
    const std::string word = lower_case(token.text);
    if (const std::optional<int> number = number_in_words(word)) return std::to_string(*number);
    return word.find('-') == 1 && is_ascii_letter(word[0]) ? word.substr(0, 1) : word;
}

class StatementFinder {
public:
    explicit StatementFinder(std::string_view clause) {
        for (Token& token : tokens_of(clause)) {
            if (token == Token::comma || token == Token::line_end) continue;
            token.text = plain_word(token);
            if (is_among(token.text, "axis coordinate") && !words_.empty()) {
                words_.back().to = token.to;
            } else {
                words_.push_back(std::move(token));
            }
        }
    }

    /// If it is there, its words are blanked.
    std::optional<Setting> take(const Statement& statement, std::string& clause) {
        if (has_any(statement.unless) || (!statement.given.empty() && !has_any(statement.given)))
            return std::nullopt;
        option_ = option_named(statement.option);
        for (std::size_t first = 0; first < words_.size(); ++first) {
            values_.clear();
            const std::optional<std::size_t> end = match(statement.pattern, first);
            if (!end) continue;
            Setting setting{std::string(statement.option), value_of(statement)};
            if (Rules rules; !treeplane::apply(setting, rules)) continue;
            const std::size_t length = words_[*end - 1].to - words_[first].from;
            clause.replace(words_[first].from, length, length, ' ');
            return setting;
        }
        return std::nullopt;
    }

private:
    bool has_any(std::string_view wanted) const {
        return std::any_of(words_.begin(), words_.end(),
                           [&](const Token& word) { return is_among(word.text, wanted); });
    }

    std::string value_of(const Statement& statement) {
        // A grid is square, so `4 × 4` has one value, and `4 × 3` none.
        values_.erase(std::unique(values_.begin(), values_.end()), values_.end());
        std::string value(statement.value);
        for (const std::string& part : values_) value += (value.empty() ? "" : "-") + part;
        return value;
    }

    bool is_value(const std::string& word) const {
        if (option_->name == "children") return is_among(word, "nw ne sw se");
        Rules rules;
        return option_->set(*option_, rules, word);
    }

    /// Where the words end that fit the pattern from this one on.
    std::optional<std::size_t> match(std::string_view pattern, std::size_t at) {
        if (pattern.empty()) return at;
        std::string_view wanted = take_part(pattern, ' ');
        if (wanted == "…") return match_after_gap(pattern, at);
        if (at == words_.size()) return std::nullopt;
        const std::string& word = words_[at].text;
        if (wanted == "#" && is_value(word)) {
            values_.push_back(word);
            return match(pattern, at + 1);
        }
        while (!wanted.empty()) {
            if (take_part(wanted, '|') == word) return match(pattern, at + 1);
        }
        return std::nullopt;
    }

    std::optional<std::size_t> match_after_gap(std::string_view pattern, std::size_t at) {
        const std::size_t found = values_.size();
        for (const std::size_t last = std::min(at + longest_gap + 1, words_.size()); at < last; ++at) {
            if (const std::optional<std::size_t> end = match(pattern, at)) return end;
            values_.resize(found);
            if (is_among(words_[at].text, turning_words) || words_[at] == Token::open) break;
        }
        return std::nullopt;
    }

    Tokens words_;
    const Option* option_ = nullptr;
    std::vector<std::string> values_;
};

}  // namespace

std::vector<Setting> take_stated_rules(std::string& clause, const Structure& structure) {
    StatementFinder finder(clause);
    std::vector<Setting> settings;
    for (const Statement& statement : statements) {
        if (!structure.obeys(statement.option) ||
            (!settings.empty() && settings.back().name == statement.option))
            continue;
        if (std::optional<Setting> setting = finder.take(statement, clause))
            settings.push_back(std::move(*setting));
    }
    return settings;
}

}  // namespace treeplane
