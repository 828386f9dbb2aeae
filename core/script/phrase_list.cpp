#include <fmt/format.h>

#include "core/base/decode.hpp"
#include "core/geometry/number.hpp"
#include "core/import/vocabulary.hpp"
#include "core/script/phrase_parts.hpp"

namespace treeplane {
namespace {

void add_target(Phrase& phrase, NamedPoint point, bool or_root = false) {
    if (phrase.verb == Verb::build) {
        if (phrase.commands.empty()) phrase.commands.emplace_back(command::Build{});
        std::get<command::Build>(phrase.commands[0]).points.push_back(std::move(point));
    } else if (phrase.verb == Verb::remove) {
        phrase.commands.emplace_back(command::Delete{std::move(point), {}, or_root});
    } else if (phrase.verb == Verb::search) {
        phrase.commands.emplace_back(command::Search{std::move(point)});
    } else if (phrase.verb == Verb::splice) {
        phrase.commands.emplace_back(command::Splice{std::move(point)});
    } else {
        phrase.commands.emplace_back(command::Insert{std::move(point)});
    }
}

/// `Paris (2,3)` alone is a point to insert, but `frob (2,3)` is a guess at a command.
void weigh_first_name(Phrase& phrase, const Mention& point, std::string_view text) {
    const std::string_view written = text.substr(0, point.from);
    const bool leads = point.lead.empty() && !point.name.empty() && written.starts_with(point.name);
    if (!leads || is_label(point.name) || written.find_first_of(":=") != std::string_view::npos) return;
    if (point.name[0] >= 'a' && point.name[0] <= 'z') phrase.unknown.push_back(point.name);
    phrase.guesses.push_back(fmt::format(
        "`{}` is no command, so it is taken as the name of a point to insert.", excerpt(point.name)));
}

}  // namespace

std::optional<Point> place_of(const Mention& mention, std::vector<std::string>& guesses) {
    if (mention.cells.size() > max_dims) return std::nullopt;
    if (mention.cells.size() == 1) refuse_if_slashed(mention.cells[0], mention.line);
    Point place = Point::filled(mention.cells.size(), 0);
    bool commas = false;
    for (Axis axis = 0; axis < place.dims(); ++axis) {
        const std::string& cell = mention.cells[axis];
        const bool comma = cell.find(',') != std::string::npos;
        const std::optional<double> value = number_in(cell, comma ? Decimal::comma : Decimal::point);
        if (!value) return std::nullopt;
        place[axis] = *value;
        commas = commas || comma;
    }
    if (commas && guesses.empty())
        guesses.push_back(fmt::format("The commas in {} are read as decimal marks.", place_text(place)));
    return place;
}

bool Leftovers::is_name(const Token& token) const {
    if (token != Token::word) return token == Token::quote;
    if (is_label(token.text))
        return !(prose_ && is_among(token.text, "a I")) && use_of(token.text) != WordUse::joins;
    const bool capital = token.text != lower_case(token.text);
    return use_of(token.text) == WordUse::other && verb_of(token.text) == Verb::none &&
           !has_digit(token.text.substr(0, 1)) && (!prose_ || (capital && token.from > 0));
}

void Leftovers::pass(const Token& token) {
    if (token == Token::word) {
        const std::string word = lower_case(token.text);
        const WordUse use = use_of(word);
        const bool fills = phrase_.verb <= Verb::build;
        const bool reverses = is_among(word, "not before after if") ||
                              (!prose_ && (word.starts_with("quad") || word == "octree"));
        const bool fits = use == WordUse::adds ? fills || prose_
                          : use == WordUse::asks
                              ? !fills && (phrase_.verb == Verb::remove) == (verb_of(word) == Verb::remove)
                              : use != WordUse::other || is_among(word, "balanced median up leaf-based") ||
                                    (prose_ && number_in_words(word));
        if (fits && (!reverses || (prose_ && word == "after"))) return;
    } else if (token != Token::number && token != Token::sign && token != Token::quote &&
               token != Token::ellipsis) {
        return;
    }
    add(token.from, token.to);
}

void Leftovers::add(std::size_t from, std::size_t to) {
    // Small words between two stretches belong to them; a point does not.
    constexpr std::size_t widest_gap = 16;
    const bool joins =
        to_ != 0 && from >= to_ && from - to_ <= widest_gap && !has_digit(text_.substr(to_, from - to_));
    if (joins) phrase_.unknown.pop_back();
    if (!joins) from_ = from;
    to_ = to;
    if (phrase_.unknown.size() < sample_rows)
        phrase_.unknown.push_back(excerpt(text_.substr(from_, to_ - from_), 120));
}

void read_list(Phrase& phrase, std::string_view text, bool prose) {
    const bool takes_names = phrase.verb > Verb::build;
    Leftovers leftovers(text, phrase, prose);
    Mentions mentions(text, {!prose});
    bool queries = false;
    while (const std::optional<Mention> mention = mentions.next()) {
        for (const Token& token : mention->lead) {
            queries = queries || (prose && !takes_names && use_of(token.text) == WordUse::asks);
            if (phrase.verb == Verb::remove && token == Token::word && lower_case(token.text) == "root") {
                // `Delete A, the root` is about one point.
                if (!prose || (mention->cells.empty() && phrase.commands.empty()))
                    add_target(phrase, {{}, token.text}, true);
            } else if (takes_names && leftovers.is_name(token)) {
                add_target(phrase, {{}, token.text});
            } else {
                leftovers.pass(token);
            }
        }
        if (!mention->guess.empty()) phrase.guesses.push_back(mention->guess);
        if (mention->cells.empty()) continue;
        if (phrase.verb == Verb::none && !prose && phrase.commands.empty())
            weigh_first_name(phrase, *mention, text);
        // A lone number in a sentence counts something, and `5x` is a mistyped number.
        const bool doubtful =
            queries ||
            (prose && mention->cells.size() == 1 && (mention->bracket == 0 || phrase.verb == Verb::none)) ||
            has_digit(mention->name.substr(0, text.find('"') == std::string_view::npos ? 1 : 0));
        const std::optional<Point> place = doubtful ? std::nullopt : place_of(*mention, phrase.guesses);
        if (place) add_target(phrase, {*place, mention->name});
        if (!place) leftovers.add(mention->from, mention->to);
    }
    if (phrase.commands.empty())
        phrase.lacking = takes_names ? "a point such as (4,7), or the name of one" : "a point such as (4,7)";
}

}  // namespace treeplane
