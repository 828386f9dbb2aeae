#include "core/import/naming.hpp"

#include <algorithm>

#include "core/base/decode.hpp"
#include "core/import/vocabulary.hpp"

namespace treeplane {
namespace {

constexpr std::size_t most_words_in_a_name = 6;

bool is_lower_case(const Token& word) {
    return word.text[0] >= 'a' && word.text[0] <= 'z';
}

bool could_name(const Token& token) {
    return token == Token::word &&
           (use_of(token.text) == WordUse::other || (is_label(token.text) && is_ascii_letter(token.text[0])));
}

/// Within a name, as in `Rio de Janeiro`.
bool is_particle(const Token& token) {
    return token == Token::word &&
           is_among(token.text, "de del da do di la le el am an im upon on of van von der");
}

/// A word in lower case that cannot be part of a name, nor, if it is the `last`, a label such as `p`.
bool is_prose(const Token& word, bool last) {
    return is_lower_case(word) && !is_particle(word) && (!last || !is_label(word.text));
}

std::string words_text(const Tokens& tokens, std::size_t from, std::size_t to) {
    std::string text;
    for (std::size_t i = from; i < to; ++i)
        text += (i > from && tokens[i].spaced ? " " : "") + tokens[i].text;
    return text;
}

/// Where the name would end: before `= Point(`, `is at` and the like.
std::size_t end_of_label(const Tokens& lead, bool& declared) {
    std::size_t end = lead.size();
    for (; end > 0; --end) {
        const Token& token = lead[end - 1];
        const Token* const before = end > 1 ? &lead[end - 2] : nullptr;
        const bool assigned = before != nullptr && *before == Token::is && before->text == "=";
        const WordUse use = token == Token::word ? use_of(token.text) : WordUse::other;
        const bool call =
            use == WordUse::makes || lower_case(token.text) == "point" || (token.text == "c" && assigned);
        const bool opens_call =
            token == Token::open && before != nullptr && use_of(before->text) == WordUse::makes;
        // `("A", (2,3))`, or a row `A, (2,3)`
        const bool parts_name =
            token == Token::comma && before != nullptr &&
            (end == 2 ? before->from == 0 : lead[end - 3] == Token::line_end || lead[end - 3] == Token::open);
        const bool wkt = is_among(token.text, "Z") && before != nullptr && before->text.ends_with("POINT");
        if (token != Token::is && token != Token::bar && use != WordUse::links && !call && !opens_call &&
            !parts_name && !wkt)
            break;
        declared = declared || token == Token::is;
    }
    return end;
}

/// At the start of the next lead: `(2,3) A`, `(2,3): A`, `((2,3), "A")`.
NameWords label_after(const Tokens& lead) {
    const auto at = [&](std::size_t i) { return i < lead.size() ? lead[i] : Token(); };
    const bool paired = at(0) == Token::comma && (at(2) == Token::close || at(2) == Token::line_end);
    std::size_t first =
        paired || at(0) == Token::is || at(0) == Token::bar || is_among(at(0).text, "- → is as named called")
            ? 1
            : 0;
    const bool bracketed = at(first) == Token::open && at(first + 2) == Token::close;
    if (bracketed) ++first;
    if (at(first) == Token::quote) return {at(first).text, 0, first + (bracketed ? 2 : 1), true};
    std::size_t end = first;
    while (end < first + most_words_in_a_name &&
           (could_name(at(end)) || (end > first && at(end) == Token::number)))
        ++end;
    // What runs on into prose is prose.
    if (at(end) == Token::word && use_of(at(end).text) != WordUse::joins && !is_label(at(first).text))
        return {};
    if (end > first && is_label(at(first).text) && at(first + 1) == Token::word) end = first + 1;
    const std::string text = words_text(lead, first, end);
    return {text, 0, end + (bracketed ? 1 : 0), is_label(text)};
}

bool starts_sentence(const Tokens& lead) {
    return std::find(lead.begin(), lead.end(), Token::stop) != lead.end();
}

/// Prose of any language may run up to the first name. It ends with its last word in lower case; or if the
/// later names are `short_ones` such as `B`, just before the last word.
void cut_prose_from(NameWords& label, const Tokens& lead, bool short_ones) {
    std::size_t end = label.from;
    while (end < label.to && (lead[end] == Token::word || lead[end] == Token::number) &&
           use_of(lead[end].text) != WordUse::links)
        ++end;
    if (end < label.from + 2) return;
    std::size_t first = short_ones ? end - 1 : label.from;
    for (std::size_t i = first + 1; i < end && !is_lower_case(lead[label.from]); ++i) {
        if (is_prose(lead[i], i + 1 == end)) first = std::max(first, i + 1);
    }
    if (first == label.from) return;
    label.from = first;
    label.text = words_text(lead, first, end);
    label.sure = is_label(label.text);
}

void erase(Tokens& lead, const NameWords& label) {
    const auto at = [&](std::size_t i) {
        return lead.begin() + static_cast<std::ptrdiff_t>(std::min(i, lead.size()));
    };
    lead.erase(at(label.from), at(label.to));
}

}  // namespace

NameWords label_before(const Tokens& lead) {
    NameWords label{"", 0, lead.size()};
    const std::size_t end = end_of_label(lead, label.declared);
    label.from = end;
    if (end == 0) return label;
    const Token& last = lead[end - 1];
    if (last == Token::quote) return {last.text, end - 1, lead.size(), true, label.declared};

    // `Route 66`, `Point 1`
    const bool numbered = last == Token::number && end > 1 && lead[end - 2] == Token::word;
    std::size_t first = numbered ? end - 1 : end;
    if (numbered && lower_case(lead[first - 1].text) == "point") --first;
    // `Kansas City`
    if (last == Token::word && use_of(last.text) == WordUse::pads && !is_lower_case(last) &&
        !is_label(last.text) && end > 1 && could_name(lead[end - 2]) && !is_lower_case(lead[end - 2]) &&
        !is_label(lead[end - 2].text))
        --first;
    while (
        first > 0 && end - first < most_words_in_a_name &&
        (could_name(lead[first - 1]) || (first < end && first > 1 && is_particle(lead[first - 1]) &&
                                         could_name(lead[first - 2]) && !is_lower_case(lead[first - 2])))) {
        // `y Sevilla (1,2)` has one name, and `A B (1,2)` two.
        if (first < end && is_short_and(lead[first - 1].text)) break;
        if (first < end && is_label(lead[first].text) && is_label(lead[first - 1].text) && lead[first].spaced)
            break;
        --first;
    }
    if (first == end && last == Token::word && !is_lower_case(last) && use_of(last.text) == WordUse::pads &&
        (end == 1 || lead[end - 2] != Token::word))
        return {last.text, end - 1, lead.size(), false, label.declared, true};

    // After prose, a word in lower case is more of it: `Consider the towns (2,3)`.
    const bool after_prose =
        first > 0 && lead[first - 1] == Token::word && use_of(lead[first - 1].text) != WordUse::joins;
    for (std::size_t i = first; after_prose && i < end; ++i) {
        if (lead[i] == Token::word && is_prose(lead[i], i + 1 == end)) first = i + 1;
    }
    if (first == end || lead[first] != Token::word) return label;
    label.text = words_text(lead, first, end);
    label.from = first;
    label.sure = is_label(label.text);
    return label;
}

Naming::Naming(const std::deque<Mention>& sample, bool command) : command_(command) {
    std::vector<NameWords> before;
    std::size_t named = 0;
    std::size_t later_short = 0;
    std::size_t later_long = 0;
    std::size_t named_after = 0;
    for (std::size_t i = 0; i + 1 < sample.size(); ++i) {
        if (sample[i].cells.empty()) continue;
        before.push_back(label_before(sample[i].lead));
        named += before.back().text.empty() || (is_short_and(before.back().text) && !before[0].sure) ? 0 : 1;
        if (before.size() > 1 && (before.back().text.empty() || before.back().sure)) {
            ++later_short;
        } else if (before.size() > 1 && !starts_sentence(sample[i].lead)) {
            ++later_long;
        }
        const NameWords after = label_after(sample[i + 1].lead);
        named_after += after.text.empty() ? 0 : 1;
    }
    if (before.empty()) return;
    // With names before the points, the last point has none after it.
    after_ =
        named_after * 2 > before.size() && (named_after > named || (named_after == named && !before[0].sure));
    usual_ = named * 2 > before.size();
    short_ = later_short > 0 && later_long == 0;
    alike_ = !command && before.size() > 1 &&
             std::all_of(before.begin(), before.end(),
                         [&](const NameWords& label) { return label.text == before[0].text; });
}

void Naming::name(Mention& point, Mention& next) {
    const bool first = std::exchange(first_, false);
    if (after_) {
        const NameWords label = label_after(next.lead);
        if (point.name.empty()) point.name = label.text;
        if (!label.text.empty()) erase(next.lead, label);
        return;
    }
    NameWords label = label_before(point.lead);
    if (first && !command_ && !label.sure && !label.text.empty()) cut_prose_from(label, point.lead, short_);
    const auto lead_end = point.lead.begin() + static_cast<std::ptrdiff_t>(label.from);
    const bool in_list = !first && !starts_sentence(point.lead) && label.text != lower_case(label.text) &&
                         std::find(point.lead.begin(), lead_end, Token::word) == lead_end;
    // `P = (2,3), (5,4)` names the list.
    const bool names_list = first && !usual_ && (label.declared || point.in_matrix);
    const bool is_name = command_       ? !label.common
                         : label.common ? usual_ && !short_
                         : label.sure   ? !names_list && (usual_ || first || !is_short_and(label.text))
                                        : in_list || (usual_ && !short_);
    if (is_name && !alike_ && !point.in_matrix && point.name.empty()) point.name = label.text;
    if (is_name || alike_ || label.text.empty()) erase(point.lead, label);
}

}  // namespace treeplane
