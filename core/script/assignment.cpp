#include "core/script/assignment.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/import/tokens.hpp"
#include "core/import/vocabulary.hpp"
#include "core/script/clauses.hpp"
#include "core/script/forms.hpp"
#include "core/script/phrase.hpp"
#include "core/script/stated_rules.hpp"
#include "core/script/typed_line.hpp"

namespace treeplane {
namespace {

constexpr std::size_t longest_question = 20'000;

bool has_verb(std::string_view text) {
    const Tokens tokens = tokens_of(text);
    return std::any_of(tokens.begin(), tokens.end(),
                       [](const Token& token) { return verb_of(token.text) != Verb::none; });
}

/// As a point has.
bool has_two_numbers(std::string_view text) {
    const Tokens tokens = tokens_of(text);
    for (std::size_t i = 2; i < tokens.size(); ++i) {
        if (tokens[i] == Token::number && (tokens[i - 1] == Token::number || tokens[i - 2] == Token::number))
            return true;
    }
    return false;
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

/// As a script does.
bool sets_rules(std::string_view text) try {
    Scanner in(text, 1);
    return is_among(in.peek_word(), "set tree compare") && !read_usual_spelling(in).empty();
} catch (const SyntaxError&) {
    return false;
}

template <class Kind>
bool gives(const Clause& clause) {
    return std::any_of(clause.commands.begin(), clause.commands.end(),
                       [](const Command& command) { return std::holds_alternative<Kind>(command); });
}

/// `T is closed. Remove it.` The name is that of a point which the question has brought.
void resolve_pronoun(Clause& clause, const std::vector<Clause>& before) {
    if (before.empty() || !clause.commands.empty() || !mentions(clause.text, "it") ||
        !mentions(clause.text, "delete remove") || mentions(clause.text, "not"))
        return;
    const Tokens words = tokens_of(before.back().text);
    std::vector<std::string> named;
    for (const Command& command : commands_of(before)) {
        const auto* insert = std::get_if<command::Insert>(&command);
        if (insert != nullptr && std::any_of(words.begin(), words.end(), [&](const Token& word) {
                return word == Token::word && word.text == insert->point.name;
            }))
            named.push_back(insert->point.name);
    }
    if (named.size() != 1) return;
    clause.commands = {command::Delete{{{}, named[0]}}};
    clause.guesses = {fmt::format("“It” is taken to be {}.", named[0])};
}

class QuestionReader {
public:
    QuestionReader(std::string_view text, const Structure& structure)
        : structure_(structure),
          balanced_(structure.traits().starts_built || mentions(text, "balanced median medians")) {
        const std::vector<std::string_view> texts = clauses_of(text);
        for (std::size_t i = 0; i < texts.size(); ++i) {
            Clause clause = read(texts[i]);
            // `Delete these points.` has them in the next sentence.
            if (i + 1 < texts.size() && (clause.commands.empty() || gives<command::Build>(clause)) &&
                mentions(texts[i], "following these below") &&
                !is_sentence(texts[i + 1].substr(0, texts[i + 1].find('\n'))) && !has_verb(texts[i + 1])) {
                const auto start = [&](std::size_t which) {
                    return static_cast<std::size_t>(texts[which].data() - text.data());
                };
                clause = read(text.substr(start(i), start(i + 1) + texts[i + 1].size() - start(i)));
                ++i;
            }
            add(std::move(clause));
        }
    }

    /// The rules that shape the tree, then its world, then the rest.
    std::vector<Clause> in_running_order() {
        const auto first_points = std::find_if(clauses_.begin(), clauses_.end(),
                                               [](const Clause& clause) { return !clause.commands.empty(); });
        std::stable_partition(first_points, clauses_.end(), gives<command::World>);
        // A `build` that comes before its points would build nothing.
        const auto build = std::find_if(clauses_.begin(), clauses_.end(), gives<command::Build>);
        if (build != clauses_.end() && build + 1 != clauses_.end() && gives<command::Insert>(build[1]) &&
            std::get<command::Build>(build->commands[0]).points.empty())
            std::iter_swap(build, build + 1);
        clauses_.insert(clauses_.begin(), rules_.begin(), rules_.end());
        return std::move(clauses_);
    }

private:
    /// The rules that it states are left in `stated_`.
    Clause read(std::string_view text) {
        std::string rest(text);
        stated_.clear();
        if (!sets_rules(text) && !mentions(text, "not don't never"))
            stated_ = take_stated_rules(rest, structure_);
        Clause clause = read_clause(trimmed(rest), balanced_,
                                    std::any_of(clauses_.begin(), clauses_.end(), gives<command::Insert>));

        // Words after `world` would pass for the names of its corners.
        if (gives<command::World>(clause) && !has_digit(rest)) clause.commands.clear();
        if (!stated_.empty()) {
            clause.text = text;
            if (gives<command::ChooseTree>(clause))
                clause.commands.clear();  // The question as a whole names it.
            clause.introduces = clause.commands.empty() && !has_two_numbers(rest);
        }
        resolve_pronoun(clause, clauses_);
        if (gives<command::BoxSearch>(clause) && mentions(text, "[") && mentions(text, "×") &&
            text.find(')', text.find('[')) != std::string_view::npos)
            clause.guesses.emplace_back("A box includes its edges, also where the question leaves one open.");
        return clause;
    }

    void add(Clause clause) {
        if (!stated_.empty()) {
            // Wherever it is said, a rule holds from the start; unless the question changes it on the way.
            const bool shapes = std::any_of(stated_.begin(), stated_.end(), [](const Setting& setting) {
                return option_named(setting.name)->shapes;
            });
            const bool stays =
                mentions(clause.text, "now repeat again instead") || (!shapes && !clause.commands.empty());
            (stays ? clauses_ : rules_).push_back({clause.text, {command::Set{stated_}}, {}, {}});
            if (clause.introduces) return;
        }
        // `Find the nearest to (6,3) among (2,3) and (5,4)` gives its data last.
        const bool data_last = !clauses_.empty() && clause.text.starts_with("among");
        clauses_.insert(clauses_.end() - (data_last ? 1 : 0), std::move(clause));
    }

    const Structure& structure_;
    bool balanced_;
    std::vector<Setting> stated_;
    std::vector<Clause> rules_;
    std::vector<Clause> clauses_;
};

}  // namespace

std::vector<Clause> read_assignment(std::string_view text, const Structure& present) {
    if (text.size() > longest_question) return {};
    const Structure* const named = structure_in(text);
    const bool changes = named != nullptr && !present.traits().name.starts_with(named->traits().name);
    std::vector<Clause> clauses =
        QuestionReader(plain_question(text), changes ? *named : present).in_running_order();
    if (changes && !commands_of(clauses).empty())
        clauses.insert(clauses.begin(), {"The question is about " + with_article(named->traits().title) + ".",
                                         {command::ChooseTree{named}},
                                         {},
                                         {}});
    return clauses;
}

bool may_matter(std::string_view words) {
    return has_two_numbers(words) ||
           mentions(words,
                    "tie ties equal equals left right most least rule rules convention assume median "
                    "boundary line "
                    "linear delete remove move nearest closest minimum maximum strictly");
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
