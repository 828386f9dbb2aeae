#include "core/script/phrase.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/base/decode.hpp"
#include "core/import/vocabulary.hpp"
#include "core/script/phrase_parts.hpp"

namespace treeplane {
namespace {

constexpr std::array<std::pair<Verb, std::string_view>, 13> spellings{{
    {Verb::insert,
     "insert ins add put plot inserting inserted insertion insertions adding insertpoint addpoint"},
    {Verb::build, "build construct building constructing"},
    {Verb::remove, "delete del remove rm erase deleting deleted deletion removing removed"},
    {Verb::search, "search find lookup look locate searching report query"},
    {Verb::min, "min findmin minimum smallest lowest least"},
    {Verb::max, "max findmax maximum largest highest greatest"},
    {Verb::nearest,
     "nearest nn knn closest neighbour neighbor neighbours neighbors nearestneighbour nearestneighbor "
     "nearestneighbours nearestneighbors findnearest knearest"},
    {Verb::range, "range rangesearch rangequery within"},
    {Verb::box, "box rect rectangle rectangular window"},
    {Verb::circle, "circle circular radius ball disc disk"},
    {Verb::move, "move"},
    {Verb::world, "world covering covers spanning bounded bounding region"},
    {Verb::splice, "splice"},
}};

bool is_search(Verb verb) {
    return verb >= Verb::search && verb <= Verb::circle;
}

/// `find` and `range` are made exact by a later word, as in `find the nearest`.
Verb refined(Verb verb, Verb later) {
    if (verb == Verb::none || (verb == Verb::build && later == Verb::insert)) return later;
    if (verb == Verb::search && later == Verb::world) return Verb::range;
    if (verb == Verb::search && is_search(later)) return later;
    return verb == Verb::range && (later == Verb::box || later == Verb::circle) ? later : verb;
}

struct Opening {
    Verb verb = Verb::none;
    Token word;
};

Opening find_verb(std::string_view text, bool prose) {
    constexpr int most_tokens = 200;
    Opening found;
    Tokeniser tokens(text);
    bool first = true;
    bool bounds = false;
    for (int i = 0; i < most_tokens; ++i) {
        const Token token = tokens.next();
        bounds = bounds || (token == Token::sign && token.text == "<") || token.text == "between";
        if (token != Token::word) continue;
        // A capital marks a name, such as Max; but not at the start.
        const bool named = !first && token.text.size() > 2 &&
                           token.text.substr(1) == lower_case(token.text.substr(1)) &&
                           token.text != lower_case(token.text);
        const Verb verb = named && found.verb != Verb::none ? Verb::none : verb_of(token.text);
        if (found.verb == Verb::none) found.word = token;
        if (verb != Verb::none) found.verb = refined(found.verb, verb);
        first = first && found.verb == Verb::none &&
                is_among(lower_case(token.text), "please now then and the k a");
        if (!prose && !first && found.verb == Verb::none) break;
    }
    if (bounds && found.verb == Verb::search) found.verb = Verb::box;
    return found;
}

}  // namespace

Verb verb_of(std::string_view word) {
    std::string plain = lower_case(word.substr(word.rfind('.') + 1));
    std::erase_if(plain, [](char c) { return c == '-' || c == '_'; });
    plain.erase(0, plain.find_first_not_of("0123456789"));
    for (const auto& [verb, words] : spellings) {
        if (is_among(plain, words)) return verb;
    }
    return Verb::none;
}

Phrase read_phrase(std::string_view text, bool prose) {
    const auto [verb, word] = find_verb(text, prose);
    Phrase phrase;
    phrase.verb = verb;
    if (verb > Verb::search && verb != Verb::splice) {
        read_query(phrase, text, prose);
    } else {
        // Or `del` would name the point after it.
        std::string rest(text);
        if (verb != Verb::none) rest.replace(word.from, word.to - word.from, word.to - word.from, ' ');
        read_list(phrase, rest, prose);
    }
    return phrase;
}

bool reads_as_prose(std::string_view name) {
    if (name.empty()) return false;
    const std::string lower = lower_case(name);
    if (is_among(lower, "the point points node of to for at from into with around near root") || name == "&")
        return true;
    if (lower == name && is_search(verb_of(name))) return true;
    if (name.size() > 2 && use_of(name) == WordUse::joins && !is_among(lower, "next plus")) return true;
    if (name.ends_with(':') || name.ends_with('.') || name.find_first_of("$\\*'`<") == 0 ||
        name.starts_with("np."))
        return true;
    for (; !name.empty(); name.remove_prefix(first_characters(name, 1).size())) {
        const char form = ascii_form(name);
        if (form != name[0] && form != 0 &&
            std::string_view("()[]{},;:=.").find(form) != std::string_view::npos)
            return true;
    }
    return false;
}

}  // namespace treeplane
