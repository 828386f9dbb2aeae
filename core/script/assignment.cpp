#include "core/script/assignment.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/import/tokens.hpp"
#include "core/import/vocabulary.hpp"
#include "core/script/phrase.hpp"
#include "core/script/typed_line.hpp"

namespace treeplane {
namespace {

constexpr std::size_t longest_question = 20'000;

bool is_capital_prose(const Token& token) {
    return token == Token::word && token.text != lower_case(token.text) && !is_label(token.text) &&
           (use_of(token.text) != WordUse::other || verb_of(token.text) != Verb::none) &&
           lower_case(token.text) != "point";
}

/// Cuts a text where a sentence ends, where a part such as `(b)` begins, and where a second operation does.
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

bool mentions(std::string_view text, std::string_view words) {
    const Tokens tokens = tokens_of(text);
    return std::any_of(tokens.begin(), tokens.end(),
                       [&](const Token& token) { return is_among(lower_case(token.text), words); });
}

bool has_verb(std::string_view text) {
    const Tokens tokens = tokens_of(text);
    return std::any_of(tokens.begin(), tokens.end(),
                       [](const Token& token) { return verb_of(token.text) != Verb::none; });
}

/// `a quadtree on [0,16]x[0,16]` gives a world, and no points. So does `[0,16]²`.
std::string with_world_named(std::string_view text) {
    const Tokens tokens = tokens_of(text);
    Verb verb = Verb::none;
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        if (tokens[i] == Token::stop) verb = Verb::none;
        if (tokens[i] == Token::word && verb_of(tokens[i].text) != Verb::none) verb = verb_of(tokens[i].text);
        const std::size_t open = tokens[i + 1].from;
        const std::size_t close = text.find(']', open);
        if (verb > Verb::build || !is_among(tokens[i].text, "on over in of square") || text[open] != '[' ||
            close == std::string_view::npos)
            continue;
        const std::string_view interval = text.substr(open, close + 1 - open);
        const std::string_view rest = trimmed(text.substr(close + 1));
        for (const std::string_view sign : {"x", "×", "^2", "²"}) {
            if (!rest.starts_with(sign)) continue;
            const std::string_view after = trimmed(rest.substr(sign.size()));
            const bool squared = sign == "^2" || sign == "²";
            if (squared || after.starts_with('['))
                return fmt::format("{}covering {} x {} {}", text.substr(0, tokens[i].from), interval,
                                   squared ? interval : "", after);
        }
    }
    return std::string(text);
}

const Structure* structure_in(std::string_view text) {
    std::string plain = lower_case(text);
    // Without its spaces, "your tree" would end in it too.
    for (const char* const spelling : {" r-tree", " r tree", " rtree"}) {
        if ((" " + plain).find(spelling) != std::string::npos) return &r_tree();
    }
    std::erase_if(plain, [](char c) { return !is_ascii_letter(c) && c != '2' && c != '3'; });
    using Spelling = std::pair<std::string_view, std::string_view>;
    for (const auto& [words, name] : {Spelling{"pointquadtree", "point-quad"},
                                      {"leafbasedrangetree", "range-leaf"},
                                      {"rangeleaf", "range-leaf"},
                                      {"rangetree", "range"},
                                      {"leafbased", "kd-leaf"},
                                      {"kdleaf", "kd-leaf"},
                                      {"quadtree", "quad"},
                                      {"octree", "quad"},
                                      {"uniformgrid", "grid"},
                                      {"bintree", "bintree"},
                                      {"kdtree", "kd"},
                                      {"2dtree", "kd"},
                                      {"3dtree", "kd"}}) {
        if (plain.find(words) != std::string::npos) return structure_named(name);
    }
    return nullptr;
}

Clause read_clause(std::string_view text, bool balanced, bool has_points) {
    if (text.ends_with(';')) text.remove_suffix(1);
    Clause clause{std::string(text), {}, {}, {}};
    try {
        if (!is_sentence(text) && starts_like_command(text) && text.find('\n') == std::string_view::npos) {
            Reading reading = read_typed_line(text);
            return {clause.text, std::move(reading.commands), {}, std::move(reading.guesses)};
        }
    } catch (const SyntaxError&) {
        clause.commands.clear();  // It may still be understood in part.
    }
    try {
        // `Is (7,7) in the tree?`
        const bool asks_if =
            (text.find("Is ") < 6 || text.find("Does ") < 6) && mentions(text, "in contain contains");
        Phrase phrase = read_phrase(
            asks_if ? "search " + std::string(text.substr(text.find("s ") + 2)) : std::string(text), true);
        const bool aside = phrase.verb == Verb::none && has_points &&
                           is_sentence(text.substr(0, text.find('\n'))) &&
                           !mentions(text, "given among consider");
        if (aside || mentions(text, "not don't never")) phrase.commands.clear();
        clause.introduces = phrase.commands.empty() && phrase.unknown.empty() && !aside &&
                            phrase.verb <= Verb::build && mentions(text, "following below");
        if (phrase.verb == Verb::build && !balanced && !phrase.commands.empty()) {
            const std::vector<NamedPoint> points = std::get<command::Build>(phrase.commands[0]).points;
            phrase.commands.clear();
            for (const NamedPoint& point : points) phrase.commands.emplace_back(command::Insert{point});
            phrase.guesses.emplace_back(
                "Nothing asks for a balanced tree, so the points are inserted in their order.");
        }
        if (phrase.commands.empty() && phrase.verb == Verb::build && balanced)
            phrase.commands.emplace_back(command::Build{});
        if (phrase.commands.empty() && mentions(text, "draw show") &&
            mentions(text, "tree quadtree kd-tree") && phrase.unknown.empty())
            phrase.commands.emplace_back(command::Show{});
        if (!phrase.commands.empty())
            clause = {clause.text, std::move(phrase.commands), std::move(phrase.unknown),
                      std::move(phrase.guesses)};
    } catch (const ImportError& error) {
        clause.guesses.push_back(std::string(error.what()) + ".");
    }
    return clause;
}

template <class Kind>
bool gives(const Clause& clause) {
    return !clause.commands.empty() && std::holds_alternative<Kind>(clause.commands[0]);
}

}  // namespace

std::vector<Clause> read_assignment(std::string_view text, const Structure& present) {
    std::vector<Clause> clauses;
    if (text.size() > longest_question) return clauses;
    const std::string named_world = with_world_named(text);
    text = named_world;
    const Structure* const named = structure_in(text);
    const bool same_family = named != nullptr && present.traits().name.starts_with(named->traits().name);
    const Structure& meant = named == nullptr || same_family ? present : *named;
    const bool balanced = meant.traits().starts_built || mentions(text, "balanced median medians");
    const std::vector<std::string_view> texts = ClauseCutter(text).cut();
    for (std::size_t i = 0; i < texts.size(); ++i) {
        const bool has_points = std::any_of(clauses.begin(), clauses.end(), gives<command::Insert>);
        Clause clause = read_clause(texts[i], balanced, has_points);
        // `Delete these points.` has them in the next sentence.
        if (i + 1 < texts.size() && (clause.commands.empty() || gives<command::Build>(clause)) &&
            mentions(texts[i], "following these below") &&
            !is_sentence(texts[i + 1].substr(0, texts[i + 1].find('\n'))) && !has_verb(texts[i + 1])) {
            const auto start = [&](std::size_t which) {
                return static_cast<std::size_t>(texts[which].data() - text.data());
            };
            clause = read_clause(text.substr(start(i), start(i + 1) + texts[i + 1].size() - start(i)),
                                 balanced, has_points);
            ++i;
        }
        // `Find the nearest to (6,3) among (2,3) and (5,4)` gives its data last.
        const bool data_last = !clauses.empty() && clause.text.starts_with("among");
        clauses.insert(clauses.end() - (data_last ? 1 : 0), std::move(clause));
    }
    const auto first_points = std::find_if(clauses.begin(), clauses.end(),
                                           [](const Clause& clause) { return !clause.commands.empty(); });
    std::stable_partition(first_points, clauses.end(), gives<command::World>);
    // A `build` that comes before its points would build nothing.
    const auto build = std::find_if(clauses.begin(), clauses.end(), gives<command::Build>);
    if (build != clauses.end() && build + 1 != clauses.end() && gives<command::Insert>(build[1]) &&
        std::get<command::Build>(build->commands[0]).points.empty())
        std::iter_swap(build, build + 1);

    if (named != nullptr && !same_family && !commands_of(clauses).empty())
        clauses.insert(clauses.begin(), {"The question is about " + with_article(named->traits().title) + ".",
                                         {command::ChooseTree{named}},
                                         {},
                                         {}});
    return clauses;
}

std::vector<Command> commands_of(const std::vector<Clause>& clauses) {
    std::vector<Command> commands;
    for (const Clause& clause : clauses)
        commands.insert(commands.end(), clause.commands.begin(), clause.commands.end());
    return commands;
}

bool is_sentence(std::string_view line) {
    std::size_t words = 0;
    std::size_t small_words = 0;
    const Tokens tokens = tokens_of(first_characters(line, 1000));
    for (const Token& token : tokens) {
        if (token != Token::word || (is_label(token.text) && token.text != "a")) continue;
        ++words;
        small_words += use_of(token.text) == WordUse::pads || use_of(token.text) == WordUse::links ? 1 : 0;
    }
    const bool command = starts_like_command(line) && line[0] >= 'a' && line[0] <= 'z';
    const bool stop = !tokens.empty() && tokens.back() == Token::stop;
    return !command && (words >= 5 || (words >= 2 && small_words > 0) || (words > 0 && stop));
}

}  // namespace treeplane
