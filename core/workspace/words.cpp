#include "core/workspace/words.hpp"

#include <fmt/format.h>

#include "core/base/decode.hpp"
#include "core/base/limits.hpp"
#include "core/base/progress.hpp"
#include "core/import/vocabulary.hpp"
#include "core/structures/whole_tree.hpp"

namespace treeplane {
namespace {

void require_kind(const Tree& tree, Coordinates place, Axis axis, bool text) {
    if (place[axis] == no_bound || is_word(place[axis]) == text) return;
    throw Refusal(fmt::format("{} has {} for {}, but that axis holds {}.", place_text(place),
                              text ? "a number" : "text", tree.axis_name(axis),
                              text ? "text, which is written in quotes" : "numbers"));
}

/// For a word that is outside its bounds, if a dictionary would have it inside.
std::string why_outside(double value, double low, double high) {
    const auto small = [](double word) { return lower_case(word_text(word)); };
    const std::string word = in_quotes(word_text(value));
    const std::string_view end = is_word(high) ? word_text(high) : "";
    if (is_word(high) && value > high && word_text(value).starts_with(end) &&
        (!is_word(low) || word_text(low) != end))
        return fmt::format("{} is outside: it comes after {}, as a longer word does.", word, in_quotes(end));
    if ((!is_word(low) || small(low) <= small(value)) && (!is_word(high) || small(value) <= small(high)))
        return fmt::format("{} is outside: letter case counts, and capitals come first.", word);
    return "";
}

}  // namespace

void require_same_kinds(const Tree& tree, Coordinates place, Coordinates model) {
    for (Axis axis = 0; axis < model.size(); ++axis) {
        if (model[axis] != no_bound) require_kind(tree, place, axis, is_word(model[axis]));
    }
}

Point seated_in(const Tree& tree, const Point& place) {
    const Lexicon& words = tree.points().words();
    for (Axis axis = 0; axis < tree.dims(); ++axis) require_kind(tree, place, axis, words.holds_text(axis));
    return words.seated(place);
}

NamedPoint with_name_set_apart(const Tree& tree, const NamedPoint& point) {
    if (!point.name.empty() || point.at.dims() < 2 || !is_word(point.at[0]) || tree.has_text()) return point;
    const Coordinates rest = Coordinates(point.at).subspan(1);
    const std::string name(word_text(point.at[0]));
    const bool fits = tree.dims() == 0 ? rest.size() > 1 && is_label(name) && name != lower_case(name)
                                       : rest.size() == tree.dims();
    return fits && !has_words(rest) && !has_open_bound(rest) ? NamedPoint{Point(rest), name} : point;
}

std::optional<Tree> with_words_of(const Tree& tree, std::size_t count,
                                  const std::function<Coordinates(std::size_t)>& place) {
    if (count == 0) return std::nullopt;
    const Point first = seated_in(tree, Point(place(0)));
    for (std::size_t i = 1; i < count; ++i) require_same_kinds(tree, place(i), first);
    if (!has_words(first)) return std::nullopt;
    require_takes_text(tree.setup());
    Tree worded = tree.dims() == 0 ? bare_tree(tree.setup(), PointStore(first.dims())) : tree;
    Meter meter("Sorting the words", first.dims());
    for (Axis axis = 0; axis < first.dims(); ++axis, meter.advance()) {
        if (!is_word(first[axis])) continue;
        std::vector<WordId> words(count);
        for (std::size_t i = 0; i < count; ++i) words[i] = id_of_word(place(i)[axis]);
        worded.add_words(axis, std::move(words));
    }
    return worded;
}

std::string surprise_in(const Tree& tree, const Box& box) {
    constexpr std::size_t most_looked_through = 100'000;
    if (!tree.has_text() || tree.size() > most_looked_through) return "";
    for (const PointId point : tree.points().all()) {
        const Coordinates place = tree.points()[point];
        std::string sentence;
        bool expected = true;
        for (Axis axis = 0; axis < tree.dims() && expected; ++axis) {
            const double value = place[axis];
            if (box.low[axis] <= value && value <= box.high[axis]) continue;
            sentence = is_word(value) ? why_outside(value, box.low[axis], box.high[axis]) : "";
            expected = !sentence.empty();
        }
        if (!sentence.empty()) return sentence;
    }
    return "";
}

Box box_between(Point a, Point b) {
    for (Axis axis = 0; axis < a.dims(); ++axis) {
        if (a[axis] == no_bound) a[axis] = -infinity;
        if (b[axis] == no_bound) b[axis] = infinity;
        if (!is_word(a[axis]) || a[axis] == b[axis] || !is_word(b[axis]) ||
            seat_of(a[axis]) != seat_of(b[axis]))
            continue;
        // Two words that the tree does not know, between the same two that it does.
        if (word_text(b[axis]) < word_text(a[axis])) std::swap(a[axis], b[axis]);
        a[axis] = seated_word(id_of_word(a[axis]), seat_of(a[axis]) - 1);
        b[axis] = seated_word(id_of_word(b[axis]), seat_of(b[axis]) + 1);
    }
    return Box::between(a, b);
}

}  // namespace treeplane
