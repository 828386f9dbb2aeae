#include "core/script/clauses.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/import/tokens.hpp"
#include "core/import/vocabulary.hpp"
#include "core/script/phrase.hpp"
#include "core/script/typed_line.hpp"

namespace treeplane {
namespace {

bool is_capital_prose(const Token& token) {
    return token == Token::word && token.text != lower_case(token.text) && !is_label(token.text) &&
           (use_of(token.text) != WordUse::other || verb_of(token.text) != Verb::none) &&
           lower_case(token.text) != "point";
}

class ClauseCutter {
public:
    explicit ClauseCutter(std::string_view text) : text_(text), tokens_(tokens_of(text)) {}

    std::vector<std::string_view> cut() {
        for (std::size_t i = 0; i < tokens_.size(); ++i) {
            const Token& token = tokens_[i];
            if (depth_ == 0 && begins_clause(i)) end_clause(start_of_joiners(i));
            depth_ = std::max(0, depth_ + (token == Token::open ? 1 : token == Token::close ? -1 : 0));
            const Verb verb = token == Token::word ? verb_of(token.text) : Verb::none;
            has_object_ = has_object_ || token == Token::number ||
                          (verb_ != Verb::none && token == Token::word &&
                           (is_label(token.text) || token.text == "root") && token.text != "a");
            if (verb_ == Verb::none) verb_ = verb;
            numbers_ += token == Token::number ? 1 : 0;
            // The points may follow the world's corners at once.
            const bool world_ends = verb_ == Verb::world && numbers_ >= 4 && token == Token::is;
            if (token == Token::stop || world_ends) end_clause(token.to);
        }
        end_clause(text_.size());
        return std::move(clauses_);
    }

private:
    Token at(std::size_t i) const { return i < tokens_.size() ? tokens_[i] : Token(); }

    bool begins_clause(std::size_t i) const {
        const Token& token = tokens_[i];
        const bool lettered = token == Token::open && at(i + 2) == Token::close &&
                              bullet_length("(" + at(i + 1).text + ") …") > 0;
        if (lettered || token == Token::bullet)
            return is_capital_prose(at(i + (lettered ? 3 : 1))) ||
                   verb_of(at(i + (lettered ? 3 : 1)).text) != Verb::none;
        if (token != Token::word) return false;
        const bool starts_line = at(i - 1) == Token::line_end || at(i - 1) == Token::semicolon;
        if (starts_line && (is_capital_prose(token) || starts_like_command(token.text))) return true;
        const Verb verb = verb_of(token.text);
        if (verb == Verb::world && verb_ <= Verb::build && (has_object_ || verb_ != Verb::none)) return true;
        if (!has_object_) return false;
        if (token.text == "among") return true;
        const bool operation = verb != Verb::none && (verb <= Verb::search || verb_ <= Verb::remove);
        return operation && token.text == lower_case(token.text) && !token.text.ends_with("ed") &&
               token.text != "query";
    }

    /// `, and then delete` starts its clause at the `and`.
    std::size_t start_of_joiners(std::size_t i) const {
        while (i > 0 && tokens_[i - 1] == Token::word && use_of(tokens_[i - 1].text) == WordUse::joins) --i;
        return tokens_[i].from;
    }

    void end_clause(std::size_t end) {
        if (end < start_) return;
        const std::string_view clause = trimmed(text_.substr(start_, end - start_));
        const Tokens words = tokens_of(clause);
        const auto means = [](const Token& token) { return token == Token::word || token == Token::number; };
        if (std::any_of(words.begin(), words.end(), means) &&
            bullet_length(std::string(clause) + " …") < clause.size())
            clauses_.push_back(clause);
        start_ = end;
        verb_ = Verb::none;
        has_object_ = false;
        depth_ = numbers_ = 0;
    }

    std::string_view text_;
    Tokens tokens_;
    std::vector<std::string_view> clauses_;
    std::size_t start_ = 0;
    int depth_ = 0;
    int numbers_ = 0;
    Verb verb_ = Verb::none;
    bool has_object_ = false;
};

/// Writes a question again, token by token.
class Rewriter {
public:
    explicit Rewriter(std::string_view text) : text_(text), tokens_(tokens_of(text)) {}

    std::string rewritten() {
        for (std::size_t i = 0; i < tokens_.size(); ++i) {
            const Token& token = tokens_[i];
            const std::string word = lower_case(token.text);
            if (token == Token::stop) std::tie(verb_, asks_) = std::pair(Verb::none, false);
            if (is_marks(i)) {
                put(i, i + 3, "");
            } else if (word == "range" && is_among(lower_case(at(i + 1).text), "tree trees")) {
                put(i, i + 1, token.text + "-tree");  // Or it would be a range search.
            } else if (is_interval(i)) {
                i = put_product(i);
            } else if (token == Token::word) {
                if (verb_of(word) != Verb::none) verb_ = verb_of(word);
                asks_ = asks_ || is_among(word, "which many count list lie fall");
            }
        }
        return written_.append(text_.substr(copied_));
    }

private:
    Token at(std::size_t i) const { return i < tokens_.size() ? tokens_[i] : Token(); }

    /// In place of these tokens.
    void put(std::size_t first, std::size_t last, const std::string& words) {
        if (tokens_[first].from < copied_) return;
        written_.append(text_.substr(copied_, tokens_[first].from - copied_)).append(words);
        copied_ = tokens_[last].to;
    }

    bool is_marks(std::size_t i) const {
        return at(i) == Token::open && at(i + 1) == Token::number && at(i + 3) == Token::close &&
               is_among(lower_case(at(i + 2).text), "pt pts point points mark marks");
    }

    /// `[0, 16]`, `[0, 16)` or `[0 : 16]`
    bool is_interval(std::size_t i) const {
        return at(i).text == "[" && at(i + 1) == Token::number && at(i + 3) == Token::number &&
               (at(i + 2) == Token::comma || at(i + 2).text == ":") && at(i + 4) == Token::close;
    }

    std::string interval_text(std::size_t i) const {
        return fmt::format("[{}, {}{}", at(i + 1).text, at(i + 3).text, at(i + 4).text);
    }

    /// `[0,16] × [0,8]` or `[0,16]²`, if that begins here. Returns its last token.
    std::size_t put_product(std::size_t first) {
        std::string product = interval_text(first);
        std::size_t last = first + 4;
        for (; is_among(at(last + 1).text, "x ×") && is_interval(last + 2); last += 6)
            product += " × " + interval_text(last + 2);
        if (last == first + 4) {
            const bool raised = at(last + 1).text == "^" && at(last + 2).text == "2";
            if (!raised && at(last + 1).text != "²") return first;
            product += " × " + interval_text(first);
            last += raised ? 2 : 1;
        }
        const bool is_box = verb_ == Verb::search || (verb_ == Verb::none && asks_);
        const bool is_world = !is_box && verb_ <= Verb::build;
        const bool has_preposition = is_world && is_among(at(first - 1).text, "on over in of");
        put(has_preposition ? first - 1 : first, last,
            (is_box     ? "box "
             : is_world ? "covering "
                        : "") +
                product);
        return last;
    }

    std::string_view text_;
    Tokens tokens_;
    std::string written_;
    std::size_t copied_ = 0;
    Verb verb_ = Verb::none;  // The last of the sentence so far.
    bool asks_ = false;
};

}  // namespace

std::string plain_question(std::string_view text) {
    return Rewriter(text).rewritten();
}

std::vector<std::string_view> clauses_of(std::string_view text) {
    return ClauseCutter(text).cut();
}

bool mentions(std::string_view text, std::string_view words) {
    const Tokens tokens = tokens_of(text);
    return std::any_of(tokens.begin(), tokens.end(),
                       [&](const Token& token) { return is_among(lower_case(token.text), words); });
}

}  // namespace treeplane
