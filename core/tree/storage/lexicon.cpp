#include "core/tree/storage/lexicon.hpp"

namespace treeplane {
namespace {

Seat seat_for(std::size_t rank) {
    return static_cast<Seat>(rank + 1) * seat_spacing;
}

std::string_view text_with_id(WordId id) {
    return word_text(seated_word(id, 0));
}

/// UTF-8 in the order of its bytes is in the order of its code points.
void sort_by_text(std::vector<WordId>& words) {
    std::sort(words.begin(), words.end());
    words.erase(std::unique(words.begin(), words.end()), words.end());
    std::vector<std::pair<std::string_view, WordId>> texts;
    texts.reserve(words.size());
    for (const WordId id : words) texts.emplace_back(text_with_id(id), id);
    std::sort(texts.begin(), texts.end());
    for (std::size_t i = 0; i < words.size(); ++i) words[i] = texts[i].second;
}

}  // namespace

void Reseating::operator()(double& value) const {
    if (!is_word(value)) return;
    const std::size_t rank = seat_of(value) / seat_spacing - 1;
    if (id_of_word(value) == id_of_word(arrival)) {
        value = arrival;
    } else if (rank < seats.size()) {
        value = seated_word(id_of_word(value), seats[rank]);
    }
}

void Reseating::operator()(std::span<double> places, std::size_t dims) const {
    for (std::size_t at = axis; at < places.size(); at += dims) (*this)(places[at]);
}

bool Lexicon::empty() const {
    return std::all_of(axes_.begin(), axes_.end(), [](const auto& words) { return words.empty(); });
}

double Lexicon::word(Axis axis, std::size_t rank) const {
    return seated_word(axes_[axis][rank], seat_for(rank));
}

std::size_t Lexicon::rank_for(Axis axis, WordId word) const {
    if (!holds_text(axis)) return 0;
    const std::vector<WordId>& words = axes_[axis];
    const auto earlier = [text = text_with_id(word)](WordId other) { return text_with_id(other) < text; };
    return static_cast<std::size_t>(std::partition_point(words.begin(), words.end(), earlier) -
                                    words.begin());
}

double Lexicon::seated(Axis axis, double value) const {
    if (!is_word(value)) return value;
    const WordId id = id_of_word(value);
    const std::size_t rank = rank_for(axis, id);
    const bool known = rank < count(axis) && axes_[axis][rank] == id;
    return seated_word(id, seat_for(rank) - (known ? 0 : seat_spacing / 2));
}

Point Lexicon::seated(Point place) const {
    for (Axis axis = 0; axis < place.dims(); ++axis) place[axis] = seated(axis, place[axis]);
    return place;
}

Reseating Lexicon::add(Axis axis, std::vector<WordId> words) {
    if (axes_.size() <= axis) axes_.resize(axis + 1);
    sort_by_text(words);
    const std::vector<WordId>& old = axes_[axis];
    Reseating moves{axis, {}};
    std::vector<WordId> merged;
    const auto keep_up_to = [&](std::size_t rank) {
        while (moves.seats.size() < rank) {
            merged.push_back(old[moves.seats.size()]);
            moves.seats.push_back(seat_for(merged.size() - 1));
        }
    };
    for (const WordId word : words) {
        const std::size_t rank = rank_for(axis, word);
        if (rank < old.size() && old[rank] == word) continue;
        keep_up_to(rank);
        moves.arrival = seated_word(word, seat_for(merged.size()));
        merged.push_back(word);
    }
    keep_up_to(old.size());
    axes_[axis] = std::move(merged);
    return moves;
}

Reseating Lexicon::remove(Axis axis, WordId word) {
    const std::size_t gone = rank_for(axis, word);
    Reseating moves{axis, std::vector<Seat>(count(axis))};
    for (std::size_t rank = 0; rank < count(axis); ++rank)
        moves.seats[rank] = seat_for(rank > gone ? rank - 1 : rank);
    std::erase(axes_[axis], word);
    return moves;
}

}  // namespace treeplane
